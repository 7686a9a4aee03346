package dev.knotwork.trim;

import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Turns loops whose direction a file leaves open. Such a face is a draft that no model holds, and turning its loops is no
 * repair, so its layout is neither kept nor reported.
 */
public final class Turning {
    /** A side is held against a surface on a grid of so many steps. */
    private static final int STEPS = 4;

    private Turning() {}

    /** The same face with each loop running so that the face is to its left, by what {@link TrimmedFace} finds. */
    public static Face toTheLeft(Face face, Units units) {
        return toTheLeft(face, FaceLayout.of(face, units).orThrow());
    }

    /**
     * The side that was taken of some loops.
     *
     * @param guessed whether they go round the surface, and nothing spoke against their other side
     */
    public record Side(Face face, boolean guessed) {}

    /**
     * As {@link #toTheLeft}, for loops whose directions need mean nothing. Of two sides of loops that go round the surface,
     * it takes the one that has the holes, or else the one that the loops bound without the surface's border, or else the
     * one that alone keeps to a given part of the surface. Failing that it takes the stated side, or else the lesser.
     *
     * @param stated 1 for the side to the left of the first loop, −1 for that to its right, and 0 if none is stated
     */
    public static Side toTheInside(Face face, Surface part, int stated, Units units) {
        TrimmedFace given = FaceLayout.of(face, units).orThrow();
        Face one = toTheLeft(face, given);
        if (!given.has(Arc.Kind.SEAM)) {
            return new Side(one, false);
        }
        Face reversed = new Face(
                face.label(), face.surface(), face.sameSense(), one.reversed().loops());
        TrimmedFace trimmed = FaceLayout.of(reversed, units).orThrow();
        Face other = toTheLeft(reversed, trimmed);
        if (other.equals(one)) {
            return new Side(one, false);
        }
        int better = Comparator.comparing(Turning::holdsItsHoles)
                .thenComparing(side -> !side.has(Arc.Kind.BORDER))
                .thenComparing(side -> part instanceof TrimmedSurface && keepsTo(side, part))
                .compare(trimmed, given);
        if (better != 0) {
            return new Side(better > 0 ? other : one, false);
        }
        if (stated != 0) {
            boolean kept = one.loops().get(0).equals(face.loops().get(0));
            return new Side(kept == (stated > 0) ? one : other, false);
        }
        return new Side(area(trimmed) < area(given) ? other : one, trimmed.has(Arc.Kind.SEAM));
    }

    private static boolean holdsItsHoles(TrimmedFace face) {
        List<UvLoop> outer =
                face.loops().stream().filter(loop -> loop.area() > 0).toList();
        return face.loops().stream()
                .filter(loop -> loop.area() < 0)
                .allMatch(hole -> outer.stream().anyMatch(loop -> loop.windingAround(hole.middle()) != 0));
    }

    /** By samples. */
    private static boolean keepsTo(TrimmedFace face, Surface part) {
        return RoughBox.samplesWithin(face, STEPS).stream()
                .allMatch(point -> part.pointAt(part.project(point)).distanceTo(point)
                        <= face.tolerances().gross());
    }

    private static double area(TrimmedFace face) {
        return face.loops().stream().mapToDouble(UvLoop::area).sum();
    }

    /** As {@link #toTheLeft(Face, Units)}, for a face that is laid out already. */
    public static Face toTheLeft(Face face, TrimmedFace trimmed) {
        IdentityHashMap<Edge, Integer> ways = new IdentityHashMap<>();
        trimmed.arcs()
                .flatMap(arc -> arc.stretch().stream())
                .forEach(stretch -> ways.merge(
                        stretch.use().edge(), stretch.use().forward() == trimmed.sameSense() ? 1 : -1, Integer::sum));
        return new Face(
                face.label(),
                face.surface(),
                face.sameSense(),
                face.loops().stream()
                        .map(loop -> loop instanceof Loop.OfEdges edges
                                        && edges.uses().stream()
                                                        .mapToInt(
                                                                use -> Integer.signum(ways.getOrDefault(use.edge(), 0))
                                                                        * (use.forward() ? 1 : -1))
                                                        .sum()
                                                < 0
                                ? edges.reversed()
                                : loop)
                        .toList());
    }
}
