package dev.knotwork;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Header;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.read.OtherFiles;
import dev.knotwork.step.read.StepReader;
import dev.knotwork.step.schema.SplineKind;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An input that has been parsed as far as every job needs it. */
sealed interface Document {
    Model model();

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
            return StepReader.read(file, others);
        }

        @Override
        public Info info() {
            Header header = file.header();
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

    record Json(Model model) implements Document {
        @Override
        public Info info() {
            List<Body> bodies = model.parts().stream()
                    .flatMap(part -> part.bodies().stream())
                    .toList();
            List<Shell> shells =
                    bodies.stream().flatMap(body -> body.shells().stream()).toList();
            List<Face> faces =
                    shells.stream().flatMap(shell -> shell.faces().stream()).toList();
            List<Edge> edges = Stream.concat(
                            faces.stream().flatMap(Face::uses).map(EdgeUse::edge),
                            bodies.stream()
                                    .flatMap(body -> body instanceof Body.Wireframe wires
                                            ? wires.edges().stream()
                                            : Stream.empty()))
                    .toList();
            List<Geometry> geometry =
                    model.geometry().stream().map(InUnits::geometry).toList();
            Map<String, Integer> counts = new LinkedHashMap<>();
            counts.put("solids", different(bodies.stream().filter(Body.Solid.class::isInstance)));
            counts.put("shells", different(shells.stream()));
            counts.put("faces", different(faces.stream()));
            counts.put("edges", different(edges.stream()));
            counts.put("vertices", different(edges.stream().flatMap(edge -> Stream.of(edge.start(), edge.end()))));
            int topology = counts.values().stream().mapToInt(Integer::intValue).sum();
            counts.put("spline curves", different(geometry.stream().filter(SplineCurve.class::isInstance)));
            counts.put("spline surfaces", different(geometry.stream().filter(SplineSurface.class::isInstance)));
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
                    counts,
                    types,
                    null,
                    model.report());
        }

        private static int different(Stream<?> items) {
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            items.forEach(seen::add);
            return seen.size();
        }
    }
}
