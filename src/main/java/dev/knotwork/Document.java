package dev.knotwork;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.Audit;
import dev.knotwork.iges.read.IgesReader;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Header;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.read.OtherFiles;
import dev.knotwork.step.read.StepReader;
import dev.knotwork.step.schema.SplineKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An input that has been parsed as far as every job needs it. */
sealed interface Document {
    Model model();

    /** What is wrong with the entities that no model is read from. */
    default List<Diagnostic> flaws() {
        return List.of();
    }

    /** Without the measures. */
    Info info();

    record Step(StepFile file, OtherFiles others) implements Document {
        /** What is counted, and the types that count as it. */
        private static final List<Map.Entry<String, List<String>>> KINDS = List.of(
                Map.entry("solids", List.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP")),
                Map.entry("shells", List.of("CLOSED_SHELL", "OPEN_SHELL")),
                Map.entry("faces", List.of("ADVANCED_FACE", "FACE_SURFACE", "FACE")),
                Map.entry("edges", List.of("EDGE_CURVE")),
                Map.entry("vertices", List.of("VERTEX_POINT")),
                Map.entry("spline curves", SplineKind.CURVE.types()),
                Map.entry("spline surfaces", SplineKind.SURFACE.types()));

        @Override
        public Model model() {
            return Expansion.checked(
                    StepReader.read(file, others), file.options().limits());
        }

        @Override
        public List<Diagnostic> flaws() {
            return file.danglingReferences();
        }

        @Override
        public Info info() {
            Header header = file.header().decoded(file.options().encoding());
            Map<String, String> fields = new LinkedHashMap<>();
            fields.put("schema", String.join(", ", header.schemas()));
            fields.put("name", header.name());
            fields.put("description", String.join(", ", header.description()));
            fields.put("time", header.time());
            fields.put("author", String.join(", ", header.authors()));
            fields.put("organization", String.join(", ", header.organizations()));
            fields.put("preprocessor", header.preprocessor());
            fields.put("system", header.originatingSystem());
            fields.put("authorization", header.authorization());
            fields.values().removeIf(String::isEmpty);
            Map<String, Integer> counts = new LinkedHashMap<>();
            StepReader.Outline outline = StepReader.outline(file, others);
            KINDS.forEach(kind -> counts.put(
                    kind.getKey(),
                    outline.files().stream()
                            .mapToInt(each -> each.count(kind.getValue()))
                            .sum()));
            return new Info(
                    Format.STEP,
                    fields,
                    outline.units(),
                    Info.Product.of(outline.roots()),
                    file.size(),
                    counts,
                    file.countsByType(),
                    null,
                    outline.report());
        }
    }

    record Iges(IgesFile file) implements Document {
        @Override
        public Model model() {
            return Expansion.checked(IgesReader.read(file), file.options().limits());
        }

        @Override
        public List<Diagnostic> flaws() {
            return Audit.of(file);
        }

        @Override
        public Info info() {
            Global global = file.global();
            Map<String, String> fields = new LinkedHashMap<>();
            fields.put("version", global.version());
            fields.put("name", file.text(Global.FILE_NAME));
            fields.put(
                    "description",
                    file.start().stream()
                            .map(line -> file.decode(line).strip())
                            .collect(Collectors.joining(" "))
                            .strip());
            fields.put("time", file.text(Global.TIME));
            fields.put("author", file.text(Global.AUTHOR));
            fields.put("organization", file.text(Global.ORGANIZATION));
            fields.put("preprocessor", file.text(Global.PREPROCESSOR));
            fields.put("system", file.text(Global.SYSTEM));
            fields.values().removeIf(String::isBlank);
            SortedMap<String, Integer> types = new TreeMap<>();
            file.entities().forEach(entity -> types.merge(Integer.toString(entity.type()), 1, Integer::sum));
            Model model = model();
            Map<String, Integer> counts = Counts.ofTopology(model);
            counts.put("spline curves", (int) file.entities().stream()
                    .filter(Type::isSpline)
                    .filter(Type::isCurve)
                    .count());
            counts.put("spline surfaces", (int) file.entities().stream()
                    .filter(Type::isSpline)
                    .filter(Type::isSurface)
                    .count());
            return new Info(
                    Format.IGES,
                    fields,
                    List.of(model.roots().get(0).units().length()),
                    Info.Product.of(model.roots()),
                    file.entities().size(),
                    counts,
                    types,
                    null,
                    model.report());
        }
    }

    record Json(Model model) implements Document {
        @Override
        public Info info() {
            List<Geometry> geometry =
                    model.geometry().stream().map(InUnits::geometry).toList();
            int topology = Counts.ofTopology(model).values().stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            SortedMap<String, Integer> types = new TreeMap<>();
            geometry.forEach(item -> types.merge(
                    item instanceof Freeform<?> spline
                            ? spline.form() + (item instanceof Curve ? " curve" : " surface")
                            : item.getClass().getSimpleName(),
                    1,
                    Integer::sum));
            List<LengthUnit> units = model.geometry().stream()
                    .map(item -> item.units().length())
                    .distinct()
                    .toList();
            return new Info(
                    Format.JSON,
                    Map.of(),
                    units,
                    Info.Product.of(model.roots()),
                    geometry.size() + topology,
                    Counts.of(model),
                    types,
                    null,
                    model.report());
        }
    }
}
