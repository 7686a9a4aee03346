package dev.knotwork.json.write;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.visit.BodyVisitor;
import dev.knotwork.space.LengthUnit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The place of each item of a model in its array of the document. Items are told apart by identity. */
final class Indices implements BodyVisitor<Runnable> {
    final List<InUnits<Geometry>> curves = new ArrayList<>();
    final List<InUnits<Geometry>> surfaces = new ArrayList<>();
    final List<Vertex> vertices = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Face> faces = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();

    private final IdentityHashMap<Labelled, Integer> indices = new IdentityHashMap<>();

    Indices(Model model) {
        for (InUnits<Geometry> item : model.geometry()) {
            List<InUnits<Geometry>> array = arrayOf(item.geometry());
            indices.put(item.geometry(), array.size());
            array.add(item);
        }
        for (Part part : model.parts()) {
            add(parts, part);
            part.bodies().forEach(this::addBody);
        }
    }

    int of(Labelled item) {
        return Objects.requireNonNull(indices.get(item));
    }

    LengthUnit unitOf(Geometry item) {
        return arrayOf(item).get(of(item)).units().length();
    }

    private List<InUnits<Geometry>> arrayOf(Geometry item) {
        return item instanceof Curve ? curves : surfaces;
    }

    private <T extends Labelled> void add(List<T> array, T item) {
        if (indices.putIfAbsent(item, array.size()) == null) {
            array.add(item);
        }
    }

    private void addBody(Body body) {
        add(bodies, body);
        visit(body).run();
    }

    @Override
    public Runnable solid(Body.Solid solid) {
        return () -> solid.allFaces().forEach(this::addFace);
    }

    @Override
    public Runnable sheet(Body.Sheet sheet) {
        return () -> sheet.allFaces().forEach(this::addFace);
    }

    @Override
    public Runnable wireframe(Body.Wireframe wires) {
        return () -> wires.edges().forEach(this::addEdge);
    }

    @Override
    public Runnable freeGeometry(Body.FreeGeometry free) {
        return () -> free.points().forEach(point -> add(vertices, point));
    }

    private void addFace(Face face) {
        add(faces, face);
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges chain) {
                chain.uses().forEach(use -> addEdge(use.edge()));
            } else if (loop instanceof Loop.OfVertex point) {
                add(vertices, point.vertex());
            }
        }
    }

    private void addEdge(Edge edge) {
        add(edges, edge);
        add(vertices, edge.start());
        add(vertices, edge.end());
    }
}
