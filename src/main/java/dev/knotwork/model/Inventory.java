package dev.knotwork.model;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.visit.BodyVisitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lists the parts and the geometry of a model, each once, and each after what it is made from. */
final class Inventory {
    /** A surface, and the curves of the three or so edges that a face has to itself. */
    private static final int ITEMS_PER_FACE = 4;

    /** Shared shells are counted again and again, so the guess has a bound. */
    private static final int MOST_EXPECTED = 1 << 20;

    private final Set<Labelled> seen;
    private final List<Part> parts = new ArrayList<>();
    private final List<InUnits<Geometry>> geometry = new ArrayList<>();

    private Inventory(int expected) {
        seen = Collections.newSetFromMap(new IdentityHashMap<>(expected));
    }

    static List<Part> partsOf(List<Part> roots) {
        Inventory inventory = new Inventory(roots.size());
        for (Part root : roots) {
            inventory.add(root);
        }
        return Collections.unmodifiableList(inventory.parts);
    }

    static List<InUnits<Geometry>> geometryOf(List<Part> parts, List<InUnits<Geometry>> unused) {
        Inventory inventory = new Inventory(expectedSize(parts) + unused.size());
        for (Part part : parts) {
            Bodies bodies = inventory.new Bodies(part.units());
            for (Body body : part.bodies()) {
                bodies.visit(body);
            }
        }
        for (InUnits<Geometry> item : unused) {
            inventory.add(item.geometry(), item.units());
        }
        return Collections.unmodifiableList(inventory.geometry);
    }

    /** Growing the set would fetch each item from memory again. */
    private static int expectedSize(List<Part> parts) {
        long faces = 0;
        for (Part part : parts) {
            for (Body body : part.bodies()) {
                for (Shell shell : body.shells()) {
                    faces += shell.faces().size();
                }
            }
        }
        return (int) Math.min(MOST_EXPECTED, ITEMS_PER_FACE * faces);
    }

    private void add(Part part) {
        if (seen.add(part)) {
            for (Occurrence occurrence : part.occurrences()) {
                add(occurrence.part());
            }
            parts.add(part);
        }
    }

    private void add(Geometry item, Units units) {
        if (seen.add(item)) {
            addAll(Ingredients.of(item), units);
            geometry.add(new InUnits<>(item, units));
        }
    }

    private void addAll(List<? extends Geometry> items, Units units) {
        for (int i = 0; i < items.size(); i++) {
            add(items.get(i), units);
        }
    }

    /** Adds the geometry of bodies in some units, and gives each body back. */
    private final class Bodies implements BodyVisitor<Body> {
        private final Units units;

        Bodies(Units units) {
            this.units = units;
        }

        @Override
        public Body solid(Body.Solid solid) {
            return withFaces(solid);
        }

        @Override
        public Body sheet(Body.Sheet sheet) {
            return withFaces(sheet);
        }

        @Override
        public Body wireframe(Body.Wireframe wires) {
            for (Edge edge : wires.edges()) {
                add(edge.curve(), units);
            }
            return wires;
        }

        @Override
        public Body freeGeometry(Body.FreeGeometry free) {
            addAll(free.curves(), units);
            addAll(free.surfaces(), units);
            return free;
        }

        private Body withFaces(Body body) {
            for (Shell shell : body.shells()) {
                for (Face face : shell.faces()) {
                    addFace(face);
                }
            }
            return body;
        }

        private void addFace(Face face) {
            add(face.surface(), units);
            for (Loop loop : face.loops()) {
                if (loop instanceof Loop.OfEdges edges) {
                    for (EdgeUse use : edges.uses()) {
                        add(use.edge().curve(), units);
                    }
                }
            }
        }
    }
}
