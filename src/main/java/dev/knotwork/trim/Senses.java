package dev.knotwork.trim;

import dev.knotwork.model.Edge;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Which way each face of a shell really points. Files get some wrong, and their neighbours tell which. */
public final class Senses {
    /** Each pass turns the faces at the rim of a patch of wrong ones. */
    private static final int MOST_PASSES = 8;

    private Senses() {}

    private record Side(int face, int direction) {}

    /** For each face, 1 if its normal is along Su × Sv, and else −1. Neighbours run along their edge in opposite directions. */
    public static int[] of(List<TrimmedFace> faces) {
        int[] senses =
                faces.stream().mapToInt(face -> face.sameSense() ? 1 : -1).toArray();
        IdentityHashMap<Edge, Set<Side>> sides = new IdentityHashMap<>();
        List<List<Edge>> edges = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            List<Edge> own = new ArrayList<>();
            for (Arc.Stretch stretch :
                    faces.get(i).arcs().flatMap(arc -> arc.stretch().stream()).toList()) {
                Set<Side> users = sides.computeIfAbsent(stretch.use().edge(), edge -> new LinkedHashSet<>());
                if (users.add(new Side(i, stretch.use().forward() ? 1 : -1))) {
                    own.add(stretch.use().edge());
                }
            }
            edges.add(own);
        }
        boolean turned = true;
        for (int pass = 0; pass < MOST_PASSES && turned; pass++) {
            turned = false;
            for (int i = 0; i < faces.size(); i++) {
                int against = edges.get(i).stream()
                        .map(edge -> List.copyOf(Objects.requireNonNull(sides.get(edge))))
                        .filter(pair -> pair.size() == 2 && pair.get(0).face != pair.get(1).face)
                        .mapToInt(pair -> pair.stream()
                                .mapToInt(side -> side.direction * senses[side.face])
                                .reduce(1, (a, b) -> a * b))
                        .sum();
                if (against > 0) {
                    senses[i] = -senses[i];
                    turned = true;
                }
            }
        }
        return senses;
    }
}
