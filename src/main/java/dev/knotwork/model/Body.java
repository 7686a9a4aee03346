package dev.knotwork.model;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.visit.BodyVisitor;
import java.util.List;
import java.util.stream.Stream;

/**
 * One piece of a part's shape.
 *
 * <p>Identity counts, though {@code equals} compares values: its topology is in which vertex, edge and face objects it
 * shares. Two equal bodies may differ in that, and are two bodies.
 */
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
        return new BodyVisitor<Stream<Edge>>() {
            @Override
            public Stream<Edge> solid(Body.Solid solid) {
                return allFaces().flatMap(Face::uses).map(EdgeUse::edge);
            }

            @Override
            public Stream<Edge> sheet(Body.Sheet sheet) {
                return allFaces().flatMap(Face::uses).map(EdgeUse::edge);
            }

            @Override
            public Stream<Edge> wireframe(Body.Wireframe wires) {
                return wires.edges.stream();
            }

            @Override
            public Stream<Edge> freeGeometry(Body.FreeGeometry free) {
                return Stream.empty();
            }
        }.visit(this);
    }

    /** The same body under another label. */
    default Body with(Label label) {
        return new BodyVisitor<Body>() {
            @Override
            public Body solid(Body.Solid solid) {
                return new Solid(label, solid.outer, solid.voids);
            }

            @Override
            public Body sheet(Body.Sheet sheet) {
                return new Sheet(label, sheet.shells);
            }

            @Override
            public Body wireframe(Body.Wireframe wires) {
                return new Wireframe(label, wires.edges);
            }

            @Override
            public Body freeGeometry(Body.FreeGeometry free) {
                return new FreeGeometry(label, free.points, free.curves, free.surfaces);
            }
        }.visit(this);
    }

    /** The space within one closed shell and outside the others. A void's normals point out of the void. */
    record Solid(Label label, Shell outer, List<Shell> voids) implements Body {
        public Solid {
            voids = List.copyOf(voids);
        }

        @Override
        public List<Shell> shells() {
            return voids.isEmpty()
                    ? List.of(outer)
                    : Stream.concat(Stream.of(outer), voids.stream()).toList();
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
