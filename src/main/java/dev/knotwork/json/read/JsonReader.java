package dev.knotwork.json.read;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.model.Body;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.text.Damage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a JSON document into a model. A bad item is reported, and costs only what depends on it. */
public final class JsonReader {
    private final Node document;
    private final Tables tables;
    private final Reading reading;
    private final boolean damaged;

    /** The unit that each curve and surface states, or else the document's. */
    private final IdentityHashMap<Geometry, LengthUnit> units = new IdentityHashMap<>();

    private JsonReader(Node document, Limits limits, List<Diagnostic> diagnostics) {
        this.document = document;
        damaged = !diagnostics.isEmpty();
        reading = new Reading(limits, diagnostics);
        tables = new Tables(document, reading);
    }

    public static Model read(InputStream in, String file, ReadOptions options) throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            Node document = NodeParser.parse(in, file, options, diagnostics);
            requireKnownFormat(document);
            return new JsonReader(document, options.limits(), diagnostics).model(file);
        } catch (BadValue e) {
            throw new KnotworkException(e.location, e.problem, e).after(new Report(diagnostics));
        } catch (KnotworkException refusal) {
            throw refusal.after(new Report(diagnostics));
        }
    }

    private static void requireKnownFormat(Node document) {
        document.find("version").ifPresent(version -> {
            if (version.integer() < 1 || version.integer() > JsonFormat.VERSION) {
                throw new BadValue(
                        version.location(),
                        "this is format version " + version.integer() + ", and the newest that this Knotwork reads is "
                                + JsonFormat.VERSION);
            }
        });
        if (Stream.of("curves", "surfaces", "parts")
                .allMatch(key -> document.find(key).isEmpty())) {
            throw new BadValue(
                    document.location(), "this is no Knotwork JSON: it has no \"curves\", \"surfaces\" or \"parts\"");
        }
    }

    private Model model(String file) {
        tables.readAll();
        tables.geometry()
                .forEach(entry -> units.putIfAbsent(entry.value(), UnitNodes.length(entry.node(), tables.unit)));
        if (units.isEmpty() && tables.parts.entries().isEmpty() && !reading.isWhole()) {
            Diagnostic first = reading.diagnostics().get(0);
            throw new BadValue(first.location(), first.entity() + " " + first.message());
        }
        List<Part> roots = new ArrayList<>(roots());
        List<InUnits<Geometry>> unused = new ArrayList<>(listedAsUnused());
        boolean hasParts = document.find("parts").isPresent();
        List<InUnits<Geometry>> free = new ArrayList<>();
        for (Table.Entry<? extends Geometry> entry : tables.geometry()) {
            if (!entry.referredTo()) {
                InUnits<Geometry> item = new InUnits<>(entry.value(), Units.of(unitOf(entry.value())));
                ((hasParts && !damaged) || LooseGeometry.isPlanar(entry.value()) ? unused : free).add(item);
            }
        }
        roots.addAll(LooseGeometry.parts(free));
        if (damaged) {
            roots.add(remains());
        }
        reportLooseTopology();
        document.find("$schema").ifPresent(Node::text); // For editors.
        document.unread().forEach(reading::unknownKey);
        Model model = new Model(roots, unused, origin(file, reading.sources()), Report.EMPTY);
        reportUnitConflicts(model);
        return model.withReport(new Report(reading.diagnostics()));
    }

    /** The topology of a damaged document that has lost what held it. */
    private Part remains() {
        List<Body> bodies = new ArrayList<>(
                tables.bodies.loose().stream().map(Table.Entry::value).toList());
        bodies.add(new Body.Sheet(
                Label.NONE,
                tables.faces.loose().stream()
                        .map(face -> new Shell(Label.NONE, List.of(face.value()), false))
                        .toList()));
        bodies.add(new Body.Wireframe(
                Label.NONE,
                tables.edges.loose().stream().map(Table.Entry::value).toList()));
        return Part.of("", tables.unit, bodies, List.of());
    }

    /** Static, so that the model does not keep the whole document alive. */
    private static Origin origin(String file, Map<String, Location> sources) {
        return source -> sources.getOrDefault(source, Location.of(file));
    }

    private List<Part> roots() {
        if (document.find("roots").isEmpty()) {
            return tables.parts.loose().stream().map(Table.Entry::value).toList();
        }
        List<Part> roots = new ArrayList<>();
        for (Node index : document.all("roots")) {
            reading.attempt(index, "a root is skipped", tables.parts::at).ifPresent(roots::add);
        }
        return roots;
    }

    private List<InUnits<Geometry>> listedAsUnused() {
        Table<InUnits<Geometry>> listed = new Table<>(document, "unused", reading, node -> {
            Geometry item = tables.curveOrSurface(node);
            return new InUnits<>(item, UnitNodes.units(node, unitOf(item)));
        });
        listed.readAll();
        return listed.entries().stream().map(Table.Entry::value).toList();
    }

    private LengthUnit unitOf(Geometry item) {
        return units.getOrDefault(item, tables.unit);
    }

    /** Each item that is in no part is reported, unless one that refers to it is. */
    private void reportLooseTopology() {
        reportLoose(tables.vertices, "vertices", "vertex", "start", "end");
        List<Table.Entry<?>> shape = new ArrayList<>();
        if (!damaged) {
            reportLoose(tables.edges, "edges", "edge");
            shape.addAll(reportLoose(tables.faces, "faces"));
            shape.addAll(reportLoose(tables.bodies, "bodies"));
        }
        if (document.find("roots").isPresent()) {
            shape.addAll(reportLoose(tables.parts, "roots", "part"));
        }
        if (!shape.isEmpty()) {
            String others = shape.size() == 1 ? "" : " (" + shape.size() + " in all)";
            report(Damage.UNREAD_SHAPE, shape.get(0), "is shape that the document holds and its model lacks" + others);
        }
    }

    /** A skipped item may have been given up before it came to its references, which stand under these keys. */
    private <T> List<Table.Entry<T>> reportLoose(Table<T> table, String... keys) {
        Set<Double> reported = reading.mentionedBySkipped(Set.of(keys));
        List<Table.Entry<T>> loose = table.loose().stream()
                .filter(entry -> !reported.contains((double) entry.index()))
                .toList();
        loose.forEach(entry -> report("loose item", entry, "is skipped: nothing refers to it"));
        return loose;
    }

    /** A model has one unit for all that a part holds. */
    private void reportUnitConflicts(Model model) {
        IdentityHashMap<Geometry, LengthUnit> actual = new IdentityHashMap<>();
        model.geometry()
                .forEach(item -> actual.put(item.geometry(), item.units().length()));
        for (Table.Entry<? extends Geometry> entry : tables.geometry()) {
            LengthUnit stated = unitOf(entry.value());
            LengthUnit used = actual.getOrDefault(entry.value(), stated);
            if (entry.node().find("unit").isPresent() && !used.equals(stated)) {
                report(
                        "conflicting units",
                        entry,
                        "is in " + stated + ", but what uses it is in " + used + "; its numbers are taken as " + used);
            }
        }
    }

    private void report(String kind, Table.Entry<?> entry, String message) {
        reading.diagnostics().add(Diagnostic.loss(kind, entry.node().location(), entry.entity(), message));
    }
}
