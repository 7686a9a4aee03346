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
import java.util.stream.Stream;

/** Lists the parts and the geometry of a model, each once, and each after what it is made from. */
final class Inventory {
    private static final GeometryOf GEOMETRY = new GeometryOf();

    final List<Part> parts;
    final List<InUnits<Geometry>> geometry;

    private final Set<Labelled> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Part> foundParts = new ArrayList<>();
    private final List<InUnits<Geometry>> found = new ArrayList<>();

    Inventory(List<Part> roots, List<InUnits<Geometry>> unused) {
        roots.forEach(this::add);
        unused.forEach(item -> add(item.geometry(), item.units()));
        parts = Collections.unmodifiableList(foundParts);
        geometry = Collections.unmodifiableList(found);
    }

    private void add(Part part) {
        if (seen.add(part)) {
            part.occurrences().forEach(occurrence -> add(occurrence.part()));
            part.bodies().stream().flatMap(GEOMETRY::visit).forEach(item -> add(item, part.units()));
            foundParts.add(part);
        }
    }

    private void add(Geometry item, Units units) {
        if (seen.add(item)) {
            Ingredients.of(item).forEach(ingredient -> add(ingredient, units));
            found.add(new InUnits<>(item, units));
        }
    }

    private static final class GeometryOf implements BodyVisitor<Stream<Geometry>> {
        @Override
        public Stream<Geometry> solid(Body.Solid solid) {
            return ofFaces(solid);
        }

        @Override
        public Stream<Geometry> sheet(Body.Sheet sheet) {
            return ofFaces(sheet);
        }

        @Override
        public Stream<Geometry> wireframe(Body.Wireframe wires) {
            return wires.edges().stream().map(Edge::curve);
        }

        @Override
        public Stream<Geometry> freeGeometry(Body.FreeGeometry free) {
            return Stream.concat(free.curves().stream(), free.surfaces().stream());
        }

        private static Stream<Geometry> ofFaces(Body body) {
            return body.allFaces()
                    .flatMap(face -> Stream.concat(
                            Stream.of(face.surface()),
                            face.uses().map(use -> use.edge().curve())));
        }
    }
}
