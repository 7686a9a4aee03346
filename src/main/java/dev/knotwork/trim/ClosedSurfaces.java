package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.numeric.Groups;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the faces that are all of a closed surface but some holes. As in {@link Turning}, no layout is kept or reported. */
public final class ClosedSurfaces {
    /** A hole is held against the border at the ends of so many steps along each edge. */
    private static final int STEPS = 8;

    private ClosedSurfaces() {}

    /**
     * A face whose first loop is the border of its surface, with every loop turned to have it to the left. If a hole
     * meets a seam, the seams are made afresh, so that no loop crosses another.
     *
     * @param isDirected whether the loop of that index runs the right way already. Any other hole is the lesser of its sides.
     */
    public static Turning.Side pierced(Face face, IntPredicate isDirected, Units units) {
        List<Loop> loops = new ArrayList<>(face.loops());
        boolean guessed = false;
        for (int i = 1; i < loops.size(); i++) {
            if (!isDirected.test(i)) {
                Turning.Side hole = Turning.toTheInside(with(face, List.of(loops.get(i))), face.surface(), 0, units);
                loops.set(i, hole.face().reversed().loops().get(0));
                guessed |= hole.guessed();
            }
        }
        Face seamed = with(face, loops);
        boolean meetsSeam = loops.stream().skip(1).anyMatch(loop -> !seams(loop).isEmpty())
                || FaceLayout.of(seamed, units).orThrow().has(Arc.Kind.SEAM);
        Face pierced = meetsSeam
                ? withSeams(
                        with(
                                face,
                                loops.stream()
                                        .flatMap(ClosedSurfaces::withoutSeams)
                                        .toList()),
                        units)
                : seamed;
        return new Turning.Side(pierced, guessed);
    }

    /**
     * What is left of a closed surface by loops that all run as holes do. Empty if they do not, or if one touches the
     * border, where it has nothing to its left.
     *
     * @param clockwise whether they are known to run so
     * @param whole the face of all the surface
     */
    public static Optional<Face> outside(Face face, boolean clockwise, Supplier<Face> whole, Units units) {
        if (!clockwise && !areHoles(face, units)) {
            return Optional.empty();
        }
        Face border = with(
                face,
                whole.get().loops().stream()
                        .flatMap(ClosedSurfaces::withoutSeams)
                        .toList());
        List<Vector3> points = face.uses().flatMap(use -> points(use, units)).toList();
        double near = Tolerances.of(units, Box.of(points).diagonal()).meeting();
        boolean touches = border.uses()
                .map(use -> use.edge().curve())
                .anyMatch(curve -> points.stream()
                        .anyMatch(point -> curve.pointAt(curve.project(point)).distanceTo(point) < near));
        if (touches) {
            return Optional.empty();
        }
        List<Loop> loops = new ArrayList<>(border.loops());
        face.loops().stream().flatMap(ClosedSurfaces::withoutSeams).forEach(loops::add);
        return Optional.of(withSeams(with(face, loops), units));
    }

    /**
     * Other systems take a lone loop for an outer one whichever way it runs, and a seam leaves them no doubt. A face that
     * cannot get one stays as it is, and whoever lays it out reports why.
     */
    private static Face withSeams(Face face, Units units) {
        Body sheet = new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false)));
        return Seams.add(List.of(sheet), units, FaceLayout::of, new Tally(Origin.NONE))
                .get(0)
                .allFaces()
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Vector3> points(EdgeUse use, Units units) {
        Cancellation.check();
        EdgeRange range = EdgeRange.of(use.edge(), units, false);
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> use.edge().curve().pointAt(range.from() + (range.to() - range.from()) * i / STEPS));
    }

    /** Whether each loop, run backwards, encloses a piece of the surface by itself. */
    private static boolean areHoles(Face face, Units units) {
        return FaceLayout.of(with(face, face.reversed().loops()), units) instanceof FaceLayout.Done backwards
                && backwards.repairs().stream().noneMatch(repair -> repair.kind() == Repair.Kind.LOOP_TURNED)
                && backwards
                        .face()
                        .arcs()
                        .noneMatch(arc -> arc.kind() == Arc.Kind.SEAM || arc.kind() == Arc.Kind.BORDER)
                && backwards.face().loops().stream().allMatch(loop -> loop.area() > 0);
    }

    private static Face with(Face face, List<Loop> loops) {
        return new Face(face.label(), face.surface(), face.sameSense(), loops);
    }

    /** The edges that a loop uses twice. */
    private static Set<Edge> seams(Loop loop) {
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Edge> twice = Collections.newSetFromMap(new IdentityHashMap<>());
        if (loop instanceof Loop.OfEdges edges) {
            edges.uses().stream()
                    .map(EdgeUse::edge)
                    .filter(edge -> !seen.add(edge))
                    .forEach(twice::add);
        }
        return twice;
    }

    /** The loops that only its seams had joined. */
    private static Stream<Loop> withoutSeams(Loop loop) {
        Set<Edge> seams = seams(loop);
        if (seams.isEmpty() || !(loop instanceof Loop.OfEdges edges)) {
            return Stream.of(loop);
        }
        List<EdgeUse> rest =
                edges.uses().stream().filter(use -> !seams.contains(use.edge())).toList();
        IdentityHashMap<Vertex, Integer> starts = new IdentityHashMap<>();
        IntStream.range(0, rest.size()).forEach(i -> starts.put(rest.get(i).start(), i));
        Groups rings = new Groups(rest.size());
        IntStream.range(0, rest.size())
                .forEach(i -> rings.join(i, starts.getOrDefault(rest.get(i).end(), i)));
        Map<Integer, List<EdgeUse>> uses = new LinkedHashMap<>();
        IntStream.range(0, rest.size())
                .forEach(i -> uses.computeIfAbsent(rings.first(i), first -> new ArrayList<>())
                        .add(rest.get(i)));
        return uses.values().stream().map(ring -> new Loop.OfEdges(loop.label(), ring, false));
    }
}
