package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.coordinates;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.logical;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.visit.BodyVisitor;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.step.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes the bodies of one part. */
final class BodyWriter implements BodyVisitor<Optional<BodyWriter.Item>> {
    /** The representation that puts no limits on its items, unless it is itself the shape of a product. */
    static final String ANY_SHAPE = "SHAPE_REPRESENTATION";

    private final Output out;
    final GeometryWriter geometry;
    private final StyleWriter styles;
    final TopologyWriter topology;
    private final Written points;

    /** A body's instance, and the type of representation that may hold it. */
    record Item(Value instance, String representation) {}

    BodyWriter(Output out, GeometryWriter geometry, StyleWriter styles) {
        this.out = out;
        this.geometry = geometry;
        this.styles = styles;
        this.topology = new TopologyWriter(out, geometry, new Written(out, styles));
        this.points = new Written(out, styles);
    }

    /** Empty if the body holds nothing that can be written. */
    Optional<Item> add(Body body) {
        return visit(body);
    }

    @Override
    public Optional<Item> solid(Body.Solid solid) {
        Value outer = topology.shell(solid.outer(), true);
        List<Value> voids = solid.voids().stream()
                .map(shell -> out.add(
                        "ORIENTED_CLOSED_SHELL", NO_NAME, Value.DERIVED, topology.shell(shell, true), logical(false)))
                .toList();
        boolean advanced = ShapeRules.allFaces(solid, ShapeRules::isAdvanced);
        return Optional.of(new Item(
                voids.isEmpty()
                        ? out.add("MANIFOLD_SOLID_BREP", solid.label(), outer)
                        : out.add("BREP_WITH_VOIDS", solid.label(), outer, list(voids)),
                advanced ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : ANY_SHAPE));
    }

    @Override
    public Optional<Item> sheet(Body.Sheet sheet) {
        List<Value> shells = sheet.shells().stream()
                .map(shell -> topology.shell(shell, shell.closed()))
                .toList();
        boolean fits = ShapeRules.allFaces(sheet, ShapeRules::fitsSheet);
        return item(
                sheet, "SHELL_BASED_SURFACE_MODEL", shells, fits ? "MANIFOLD_SURFACE_SHAPE_REPRESENTATION" : ANY_SHAPE);
    }

    @Override
    public Optional<Item> wireframe(Body.Wireframe wires) {
        boolean fits = wires.edges().stream().allMatch(edge -> ShapeRules.isBasicOrOffset(edge.curve()));
        return item(
                wires,
                "EDGE_BASED_WIREFRAME_MODEL",
                edgeSets(wires),
                fits ? "EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION" : ANY_SHAPE);
    }

    @Override
    public Optional<Item> freeGeometry(Body.FreeGeometry free) {
        if (free.surfaces().isEmpty()) {
            boolean fits = ShapeRules.fitBoundedWireframe(free.curves());
            return item(
                    free,
                    "GEOMETRIC_CURVE_SET",
                    elements(free),
                    fits ? "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION" : ANY_SHAPE);
        }
        boolean fits = ShapeRules.fitBoundedSurfaces(free.curves()) && ShapeRules.fitBoundedSurfaces(free.surfaces());
        return item(
                free,
                "GEOMETRIC_SET",
                elements(free),
                fits ? "GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION" : ANY_SHAPE);
    }

    private Optional<Item> item(Body body, String type, List<Value> members, String representation) {
        if (members.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Item(
                out.add(type, body.label(), list(members.stream().distinct().toList())), representation));
    }

    /** One set for each group of edges that hang together. */
    private List<Value> edgeSets(Body.Wireframe wires) {
        IdentityHashMap<Vertex, List<Edge>> unvisited = new IdentityHashMap<>();
        for (Edge edge : wires.edges()) {
            Stream.of(edge.start(), edge.end())
                    .forEach(vertex -> unvisited
                            .computeIfAbsent(vertex, key -> new ArrayList<>())
                            .add(edge));
        }
        IdentityHashMap<Vertex, Set<Value>> groupOf = new IdentityHashMap<>();
        List<Set<Value>> groups = new ArrayList<>();
        for (Edge edge : wires.edges()) {
            Set<Value> group = groupOf.get(edge.start());
            if (group == null) {
                group = new LinkedHashSet<>();
                groups.add(group);
                for (Deque<Vertex> next = new ArrayDeque<>(List.of(edge.start())); !next.isEmpty(); ) {
                    Vertex vertex = next.pop();
                    groupOf.put(vertex, group);
                    Objects.requireNonNullElse(unvisited.remove(vertex), List.<Edge>of())
                            .forEach(each -> Collections.addAll(next, each.start(), each.end()));
                }
            }
            group.add(topology.edge(edge));
        }
        return groups.stream()
                .map(group -> out.add("CONNECTED_EDGE_SET", NO_NAME, list(List.copyOf(group))))
                .toList();
    }

    private List<Value> elements(Body.FreeGeometry free) {
        List<Value> elements = new ArrayList<>();
        for (Vertex point : free.points()) {
            elements.add(points.once(
                    point, () -> out.add("CARTESIAN_POINT", point.label(), coordinates(point.point(), 3))));
        }
        for (Curve curve : free.curves()) {
            Supplier<Value> whole = () -> geometry.curves.add(curve);
            elements.addAll(curve instanceof SplineCurve spline ? spline(spline, whole) : List.of(whole.get()));
        }
        for (Surface surface : free.surfaces()) {
            Supplier<Value> whole = () -> geometry.surfaces.add(surface);
            elements.addAll(surface instanceof SplineSurface spline ? spline(spline, whole) : List.of(whole.get()));
        }
        return elements;
    }

    /** STEP's splines are continuous, so one whose pieces do not meet is written as several. */
    private <N extends Nurbs<N>> List<Value> spline(Freeform<N> spline, Supplier<Value> whole) {
        Label label = spline.label();
        if (spline.spline().dimension() == 2) {
            out.loss(
                    "pcurve without its surface",
                    label,
                    "has two coordinates, so it is a pcurve and no free geometry; skipped");
            return List.of();
        }
        List<N> parts = spline.onKnots().continuousParts();
        if (parts.size() == 1) {
            return List.of(whole.get());
        }
        out.warning("split spline", label, "has pieces that do not meet; written as " + parts.size() + " splines");
        List<Value> instances = parts.stream()
                .<Value>map(part -> new SplineWriter(out, part, 3).add(label.name()))
                .toList();
        instances.forEach(instance -> styles.add(instance, spline, label.style()));
        return instances;
    }
}
