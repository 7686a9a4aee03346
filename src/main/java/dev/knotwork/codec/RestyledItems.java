package dev.knotwork.codec;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what kind of item a restyle names. */
final class RestyledItems {
    enum Kind {
        BODY_WITH_FACES,
        FACE_OR_SHELL,
        EDGE_OF_FACE,
        /** A wireframe or a set of free geometry, or a member of one. */
        FREE,
        /** Its part has no such item, or the path leads to no part. */
        NONE
    }

    private record Index(Map<String, Part> placed, Map<String, Kind> items) {}

    private final IdentityHashMap<Part, Index> indices = new IdentityHashMap<>();

    Kind of(Occurrence place, Occurrence.Restyle restyle) {
        Part part = place.part();
        for (String step : restyle.path()) {
            part = index(part).placed.get(step);
            if (part == null) {
                return Kind.NONE;
            }
        }
        return index(part).items.getOrDefault(restyle.item(), Kind.NONE);
    }

    private Index index(Part part) {
        return indices.computeIfAbsent(part, same -> {
            Index index = new Index(new HashMap<>(), new HashMap<>());
            part.occurrences().forEach(each -> index.placed.put(each.label().source(), each.part()));
            part.bodies().forEach(body -> add(body, index.items));
            return index;
        });
    }

    private static void add(Body body, Map<String, Kind> items) {
        Cancellation.check();
        boolean hasFaces = !body.shells().isEmpty();
        put(Stream.of(body), hasFaces ? Kind.BODY_WITH_FACES : Kind.FREE, items);
        put(Stream.concat(body.shells().stream(), body.allFaces()), Kind.FACE_OR_SHELL, items);
        put(body.allEdges(), hasFaces ? Kind.EDGE_OF_FACE : Kind.FREE, items);
        if (body instanceof Body.FreeGeometry free) {
            put(Stream.of(free.points(), free.curves(), free.surfaces()).flatMap(List::stream), Kind.FREE, items);
        }
    }

    private static void put(Stream<? extends Labelled> found, Kind kind, Map<String, Kind> items) {
        found.forEach(item -> items.putIfAbsent(item.label().source(), kind));
    }
}
