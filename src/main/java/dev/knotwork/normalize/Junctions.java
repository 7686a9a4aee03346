package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.numeric.Groups;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Pairs the borders anew where more than two faces meet at an edge, as where solids touch. Their gaps say nothing there,
 * and a wrong pair joins one solid to another that is inside out.
 *
 * <p>Faces that hang together by other edges are paired first. Where none do, the junction with the fewest faces is taken,
 * and in it the two faces with the least angle between them that do not lie on each other.
 */
final class Junctions {
    /** Edges are at one junction if they are no more than so many times further apart than the sides of either. */
    private static final double SPREAD = 5;

    /** An edge of fewer than so many gaps in length is fine detail, which its ends have paired already. */
    private static final double SHORTEST = 4;

    /** Each pair of a junction is compared, so one with more borders than this stays as it is. */
    private static final int MOST_BORDERS = 64;

    /** The share of an edge over which its direction is taken. */
    private static final double STEP = 1e-3;

    /** Gives the match of two borders, if their gap is no wider. */
    interface Matcher {
        Optional<Match> match(Border a, Border b, double widest);
    }

    /** The angle is in whole degrees, so that rounding decides nothing. */
    private record Choice(Match match, int borders, long angle) {
        private static final Comparator<Choice> BY_SHAPE = Comparator.comparing((Choice choice) -> choice.angle == 0)
                .thenComparingInt(Choice::borders)
                .thenComparingLong(Choice::angle);
        private static final Comparator<Choice> BEST_FIRST = BY_SHAPE.thenComparingInt(choice -> choice.match.rank())
                .thenComparingDouble(choice -> choice.match.sampled());
    }

    private final List<Face> faces;
    private final Matcher matcher;
    private final double narrowest;
    private final double limit;

    /** Of both sides of each face, which are 2i and 2i + 1. Sides are joined if they are the same side of a shell. */
    private final Groups sides;

    private final Set<Border> paired = new HashSet<>();
    private final List<Match> chosen = new ArrayList<>();
    private final List<Match> guesses = new ArrayList<>();

    private final List<Border> crowded = new ArrayList<>();

    /** The choices of each group of faces that hang together. */
    private final Map<Integer, List<Choice>> waiting = new HashMap<>();

    Junctions(List<Face> faces, Matcher matcher, double narrowest, double limit) {
        this.faces = faces;
        this.matcher = matcher;
        this.narrowest = narrowest;
        this.limit = limit;
        this.sides = new Groups(2 * faces.size());
    }

    /** The pairs that only their angle spoke for. */
    List<Match> guesses() {
        return guesses;
    }

    /** A border of each junction that has too many to be paired anew. */
    List<Border> crowded() {
        return crowded;
    }

    /** All the matches, with new ones at the junctions; nothing if there is no junction. Call it once. */
    Optional<List<Match>> paired(List<Match> sewn, List<Border> open) {
        List<List<Border>> junctions = find(sewn, open);
        if (junctions.isEmpty()) {
            return Optional.empty();
        }
        Set<Border> free = new HashSet<>();
        junctions.forEach(free::addAll);
        joinAtSharedEdges();
        sewn.stream().filter(match -> !free.contains(match.kept())).forEach(this::take);
        List<Choice> choices = junctions.stream()
                .flatMap(this::choices)
                .sorted(Choice.BEST_FIRST)
                .toList();
        for (Choice choice : choices) {
            for (Border border : List.of(choice.match.kept(), choice.match.gone())) {
                waiting.computeIfAbsent(shellOf(border), shell -> new ArrayList<>())
                        .add(choice);
            }
        }
        takeThoseThatAgree(choices);
        for (Choice choice : inOrderOfGuessing(choices)) {
            Cancellation.check();
            if (isFree(choice.match) && shellOf(choice.match.kept()) != shellOf(choice.match.gone())) {
                guess(choice.match);
            }
        }
        choices.forEach(choice -> takeIfFree(choice.match));
        return Optional.of(chosen);
    }

    /**
     * Where angles tie, shells that meet at more junctions come first. So a bush gets one whole wall for its bore before the
     * ends of a pin in it can take a half of each wall.
     */
    private List<Choice> inOrderOfGuessing(List<Choice> choices) {
        List<Choice> open =
                choices.stream().filter(choice -> isFree(choice.match)).toList();
        Map<List<Integer>, Integer> meetings = new HashMap<>();
        open.stream()
                .filter(choice -> choice.angle > 0)
                .forEach(choice -> meetings.merge(shellsOf(choice), 1, Integer::sum));
        return open.stream()
                .sorted(Choice.BY_SHAPE.thenComparingInt(choice -> -meetings.getOrDefault(shellsOf(choice), 0)))
                .toList();
    }

    private List<Integer> shellsOf(Choice choice) {
        int one = shellOf(choice.match.kept());
        int other = shellOf(choice.match.gone());
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    /** The borders of each place where there are more than two. A face that is there twice is a narrow strip, and no junction. */
    private List<List<Border>> find(List<Match> sewn, List<Border> open) {
        List<Match> pairs = sewn.stream().filter(match -> !match.isSeam()).toList();
        List<List<Border>> edges = Stream.concat(
                        pairs.stream().map(match -> List.of(match.kept(), match.gone())),
                        open.stream().map(List::of))
                .toList();
        BoxTree<Integer> middles = BoxTree.of(
                IntStream.range(0, edges.size()).boxed().toList(),
                i -> edges.get(i).get(0).middle());
        Groups groups = new Groups(edges.size());
        for (int i = 0; i < pairs.size(); i++) {
            Match pair = pairs.get(i);
            double reach = Math.min(limit, SPREAD * Math.max(narrowest, pair.sampled()));
            for (int other : middles.near(pair.kept().middle(), reach)) {
                Cancellation.check();
                if (groups.first(i) != groups.first(other)
                        && pair.kept().path().length() > SHORTEST * reach
                        && edges.get(other).stream()
                                .anyMatch(border -> matcher.match(pair.kept(), border, reach)
                                        .isPresent())) {
                    groups.join(i, other);
                }
            }
        }
        Map<Integer, List<Border>> junctions = new TreeMap<>();
        for (int i = 0; i < edges.size(); i++) {
            junctions
                    .computeIfAbsent(groups.first(i), first -> new ArrayList<>())
                    .addAll(edges.get(i));
        }
        junctions.values().stream()
                .filter(borders -> borders.size() > MOST_BORDERS)
                .forEach(borders -> crowded.add(borders.get(0)));
        return junctions.values().stream()
                .filter(borders -> borders.size() > 2 && borders.size() <= MOST_BORDERS)
                .filter(borders -> borders.stream().map(Border::face).distinct().count() == borders.size())
                .toList();
    }

    private Stream<Choice> choices(List<Border> junction) {
        Vector3 place = junction.get(0).path().at(0.5);
        List<Vector3> ways =
                junction.stream().map(border -> intoFace(border, place)).toList();
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < junction.size(); i++) {
            for (int j = i + 1; j < junction.size(); j++) {
                long angle = Math.round(Math.toDegrees(ways.get(i).angleTo(ways.get(j))));
                matcher.match(junction.get(i), junction.get(j), limit)
                        .ifPresent(match -> choices.add(new Choice(match, junction.size(), angle)));
            }
        }
        return choices.stream();
    }

    /** The direction in which a face leaves its border near a place. It is zero, and so comes last, if it is not known. */
    private Vector3 intoFace(Border border, Vector3 place) {
        Face face = faces.get(border.face());
        EdgePath path = border.path();
        try {
            double share = path.shareOf(path.project(place));
            Vector3 along = path.at(Math.min(1, share + STEP)).minus(path.at(Math.max(0, share - STEP)));
            Vector3 left =
                    face.surface().normalAt(face.surface().project(place)).cross(along);
            return face.sameSense() == border.forward() ? left : left.times(-1);
        } catch (GeometryException e) {
            return Vector3.ZERO;
        }
    }

    private void joinAtSharedEdges() {
        IdentityHashMap<Edge, Integer> firstSides = new IdentityHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            int face = i;
            faces.get(i).uses().forEach(use -> {
                int side = 2 * face + (use.forward() ? 0 : 1);
                Integer other = firstSides.putIfAbsent(use.edge(), side);
                if (other != null) {
                    join(other, side ^ 1);
                }
            });
        }
    }

    private void join(int side, int other) {
        sides.join(side, other);
        sides.join(side ^ 1, other ^ 1);
    }

    /** The same for all faces that hang together. */
    private int shellOf(Border border) {
        return Math.min(sides.first(2 * border.face()), sides.first(2 * border.face() + 1));
    }

    /** The side of the face that goes which belongs to the front of the face that stays. */
    private static int frontOf(Match match) {
        return 2 * match.gone().face() + (match.turns() ? 1 : 0);
    }

    private boolean isFree(Match match) {
        return !paired.contains(match.kept()) && !paired.contains(match.gone());
    }

    private void take(Match match) {
        chosen.add(match);
        paired.add(match.kept());
        paired.add(match.gone());
        join(2 * match.kept().face(), frontOf(match));
    }

    private void takeIfFree(Match match) {
        if (isFree(match)) {
            take(match);
        }
    }

    private void takeThoseThatAgree(List<Choice> choices) {
        for (Choice choice : choices) {
            Cancellation.check();
            if (choice.angle > 0 && sides.first(2 * choice.match.kept().face()) == sides.first(frontOf(choice.match))) {
                takeIfFree(choice.match);
            }
        }
    }

    /** Joins two shells, and then at all their other junctions. The shorter of their lists has those too. */
    private void guess(Match match) {
        List<List<Choice>> both = Stream.of(match.kept(), match.gone())
                .map(border -> waiting.getOrDefault(shellOf(border), new ArrayList<>()))
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        guesses.add(match);
        take(match);
        takeThoseThatAgree(both.get(0).stream().sorted(Choice.BEST_FIRST).toList());
        both.get(1).addAll(both.get(0));
        waiting.put(shellOf(match.kept()), both.get(1));
    }
}
