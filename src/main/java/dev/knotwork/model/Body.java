package dev.knotwork.model;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import java.util.List;
import java.util.stream.Stream;

/** One piece of a part's shape. */
public sealed interface Body extends Labelled {
    /** All its shells. */
    default List<Shell> shells() {
        return List.of();
    }

    default Stream<Face> allFaces() {
        return shells().stream().flatMap(shell -> shell.faces().stream());
    }

    /** The edges of its faces or its wires, once for each use. */
    default Stream<Edge> allEdges() {
        return this instanceof Wireframe wires
                ? wires.edges.stream()
                : allFaces().flatMap(Face::uses).map(EdgeUse::edge);
    }

    /** The same body under another label. */
    default Body with(Label label) {
        if (this instanceof Solid solid) {
            return new Solid(label, solid.outer, solid.voids);
        } else if (this instanceof Wireframe wires) {
            return new Wireframe(label, wires.edges);
        }
        return this instanceof FreeGeometry free
                ? new FreeGeometry(label, free.points, free.curves, free.surfaces)
                : new Sheet(label, shells());
    }

    /** The space within one closed shell and outside the others. A void's normals point out of the void. */
    record Solid(Label label, Shell outer, List<Shell> voids) implements Body {
        public Solid {
            voids = List.copyOf(voids);
        }

        @Override
        public List<Shell> shells() {
            return Stream.concat(Stream.of(outer), voids.stream()).toList();
        }
    }

    /** Shells that enclose no material. */
    record Sheet(Label label, List<Shell> shells) implements Body {
        public Sheet {
            shells = List.copyOf(shells);
        }
    }

    /** Edges with no faces. */
    record Wireframe(Label label, List<Edge> edges) implements Body {
        public Wireframe {
            edges = List.copyOf(edges);
        }
    }

    /** Points, curves and surfaces with no topology. */
    record FreeGeometry(Label label, List<Vertex> points, List<Curve> curves, List<Surface> surfaces) implements Body {
        public FreeGeometry {
            points = List.copyOf(points);
            curves = List.copyOf(curves);
            surfaces = List.copyOf(surfaces);
        }
    }
}
