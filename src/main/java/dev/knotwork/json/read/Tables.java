package dev.knotwork.json.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The arrays of a document that items refer to each other through. */
final class Tables {
    final Reading reading;
    final LengthUnit unit;
    final Table<Curve> curves;
    final Table<Surface> surfaces;
    final Table<Vertex> vertices;
    final Table<Edge> edges;
    final Table<Face> faces;
    final Table<Body> bodies;
    final Table<Part> parts;

    Tables(Node document, Reading reading) {
        this.reading = reading;
        unit = UnitNodes.length(document, LengthUnit.MILLIMETRE);
        curves = new Table<>(document, "curves", reading, node -> CurveNodes.curve(withValidUnit(node), this));
        surfaces = new Table<>(document, "surfaces", reading, node -> SurfaceNodes.surface(withValidUnit(node), this));
        vertices = new Table<>(document, "vertices", reading, node -> TopologyNodes.vertex(node, this));
        edges = new Table<>(document, "edges", reading, node -> TopologyNodes.edge(node, this));
        faces = new Table<>(document, "faces", reading, node -> TopologyNodes.face(node, this));
        bodies = new Table<>(document, "bodies", reading, node -> TopologyNodes.body(node, this));
        parts = new Table<>(document, "parts", reading, node -> PartNodes.part(node, this));
    }

    /** Geometry holds no unit itself, but one that is wrong must cost the item before anything is built on it. */
    private Node withValidUnit(Node item) {
        SplineNodes.requireWithin(item, reading.limits);
        UnitNodes.length(item, unit);
        return item;
    }

    void readAll() {
        Stream.of(curves, surfaces, vertices, edges, faces, bodies, parts).forEach(Table::readAll);
    }

    Label label(Node item) {
        return LabelNodes.label(item, reading);
    }

    /** What an object points to with one of the keys {@code curve} and {@code surface}. */
    Geometry curveOrSurface(Node reference) {
        if (reference.find("curve").isPresent() == reference.find("surface").isPresent()) {
            throw reference.expected("either \"curve\" or \"surface\"");
        }
        return reference.find("curve").isPresent()
                ? curves.at(reference.get("curve"))
                : surfaces.at(reference.get("surface"));
    }

    /** The curves and then the surfaces that are not skipped. */
    List<Table.Entry<? extends Geometry>> geometry() {
        List<Table.Entry<? extends Geometry>> all = new ArrayList<>(curves.entries());
        all.addAll(surfaces.entries());
        return all;
    }
}
