package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.numeric.Groups;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which way each face of a shell really points, and whether the faces enclose a space at all. Files get some faces wrong,
 * and their neighbours tell which: two faces that agree run along their edge in opposite directions.
 */
public final class ShellOrientation {
    /** Each pass turns the faces at the rim of a patch of wrong ones. */
    private static final int MOST_PASSES = 8;

    private record Side(int face, int direction) {}

    /** The sign is the product of the two faces' senses where they agree. */
    private record Neighbour(int face, int sign) {}

    private final List<TrimmedFace> faces;
    private final List<List<Neighbour>> neighbours = new ArrayList<>();
    private final Optional<String> opening;
    private final Groups lumps;
    private int[] senses;

    public ShellOrientation(List<TrimmedFace> faces) {
        this.faces = faces;
        this.senses = IntStream.range(0, faces.size()).map(this::given).toArray();
        this.lumps = new Groups(faces.size());
        this.opening = link();
        outvote();
        if (!agree(senses)) {
            int[] spread = spread();
            senses = agree(spread) ? spread : senses;
        }
    }

    private int given(int face) {
        return faces.get(face).sameSense() ? 1 : -1;
    }

    /** Finds the neighbours of each face, and returns the first place where one lacks. */
    private Optional<String> link() {
        IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();
        List<Edge> edges = new ArrayList<>();
        boolean bordered = false;
        for (int i = 0; i < faces.size(); i++) {
            Cancellation.check();
            neighbours.add(new ArrayList<>());
            bordered |= faces.get(i).has(Arc.Kind.BORDER);
            for (EdgeUse use : faces.get(i).uses()) {
                List<Side> users = sides.get(use.edge());
                if (users == null) {
                    users = new ArrayList<>();
                    sides.put(use.edge(), users);
                    edges.add(use.edge());
                }
                addOnce(users, i, use.forward() ? 1 : -1);
            }
        }
        Optional<String> found = bordered
                ? Optional.of("a face ends at the border of its surface, where it has no neighbour")
                : Optional.empty();
        for (Edge edge : edges) {
            List<Side> users = sides.getOrDefault(edge, List.of());
            Side one = users.get(0);
            Side other = users.get(users.size() - 1);
            for (Side user : users) {
                lumps.join(one.face, user.face);
            }
            if (users.size() == 2 && one.face != other.face) {
                neighbours.get(one.face).add(new Neighbour(other.face, -one.direction * other.direction));
                neighbours.get(other.face).add(new Neighbour(one.face, -one.direction * other.direction));
            } else if (users.size() % 2 == 1 && found.isEmpty() && hasLength(edge, faces.get(one.face))) {
                found = Optional.of((users.size() == 1 ? "it has no second face" : "it has " + users.size() + " faces")
                        + " at the edge "
                        + (edge.label().source().isEmpty()
                                ? "from " + edge.start().point().rounded()
                                : edge.label().source()));
            }
        }
        return found.or(() -> hasAFaceTwice() ? Optional.of("it has a face twice") : Optional.empty());
    }

    /** Faces come in order, so the sides of this one are the last. */
    private static void addOnce(List<Side> users, int face, int direction) {
        for (int i = users.size() - 1; i >= 0 && users.get(i).face == face; i--) {
            if (users.get(i).direction == direction) {
                return;
            }
        }
        users.add(new Side(face, direction));
    }

    /** Faces that lie on one surface, and on the same side of the same edges, are the same. So are faces without edges whose samples are equal. */
    private boolean hasAFaceTwice() {
        IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
        Set<Map.Entry<Object, Set<Integer>>> seen = new HashSet<>();
        for (TrimmedFace face : faces) {
            Cancellation.check();
            Set<Integer> sides = new HashSet<>();
            for (EdgeUse use : face.uses()) {
                sides.add((use.forward() ? 1 : -1) * numberOf(use.edge(), numbers));
            }
            Object surface = sides.isEmpty() ? RoughBox.samples(face) : numberOf(face.surface(), numbers);
            if (!seen.add(Map.entry(surface, sides))) {
                return true;
            }
        }
        return false;
    }

    private static int numberOf(Object item, IdentityHashMap<Object, Integer> numbers) {
        return numbers.computeIfAbsent(item, unseen -> numbers.size() + 1);
    }

    private static boolean hasLength(Edge edge, TrimmedFace face) {
        Tolerances tolerances = face.tolerances();
        return new EdgePath(edge, face.rangeOf(edge)).length() > Math.max(tolerances.coincident(), tolerances.stated());
    }

    /** Turns each face that most of its neighbours disagree with. One bad edge cannot mislead this. */
    private void outvote() {
        boolean turned = true;
        for (int pass = 0; pass < MOST_PASSES && turned; pass++) {
            Cancellation.check();
            turned = false;
            for (int i = 0; i < senses.length; i++) {
                int votes = 0;
                for (Neighbour neighbour : neighbours.get(i)) {
                    votes += neighbour.sign * senses[neighbour.face] * senses[i];
                }
                if (votes < 0) {
                    senses[i] = -senses[i];
                    turned = true;
                }
            }
        }
    }

    /** Spreads one face's sense over all that hang together with it, and takes the side that turns fewer of them. */
    private int[] spread() {
        int[] spread = new int[senses.length];
        for (int first = 0; first < spread.length; first++) {
            if (spread[first] == 0) {
                spread[first] = given(first);
                List<Integer> reached = new ArrayList<>(List.of(first));
                for (int i = 0; i < reached.size(); i++) {
                    for (Neighbour neighbour : neighbours.get(reached.get(i))) {
                        if (spread[neighbour.face] == 0) {
                            spread[neighbour.face] = neighbour.sign * spread[reached.get(i)];
                            reached.add(neighbour.face);
                        }
                    }
                }
                if (reached.stream()
                                .mapToInt(face -> spread[face] * given(face))
                                .sum()
                        < 0) {
                    reached.forEach(face -> spread[face] = -spread[face]);
                }
            }
        }
        return spread;
    }

    private boolean agree(int[] candidate) {
        for (int i = 0; i < candidate.length; i++) {
            for (Neighbour neighbour : neighbours.get(i)) {
                if (candidate[i] * candidate[neighbour.face] != neighbour.sign) {
                    return false;
                }
            }
        }
        return true;
    }

    /** 1 if the normal of the face with that index is along Su × Sv, and else −1. */
    int sense(int face) {
        return senses[face];
    }

    /** The index of one face, which is the same for all that hang together by their edges. */
    int lumpOf(int face) {
        return lumps.first(face);
    }

    /** Whether the face with that index points the other way than its model says. */
    public boolean isTurned(int face) {
        return senses[face] != given(face);
    }

    /** Why the faces enclose no definite space, if they do not. */
    public Optional<String> defect() {
        return opening.or(
                () -> agree(senses) ? Optional.empty() : Optional.of("its faces cannot all be turned to one side"));
    }

    /**
     * Warns of the faces that were turned, and of a shell that was turned as a whole.
     *
     * @param labels of the faces, by index
     */
    public void report(Label shell, IntFunction<Label> labels, boolean insideOut, Tally report) {
        IntStream.range(0, senses.length)
                .filter(this::isTurned)
                .forEach(i -> report.warn(
                        "face turned", labels.apply(i), "points the other way than its neighbours; turned it"));
        if (insideOut) {
            report.warn("shell turned", shell, "is inside out; turned it");
        }
    }
}
