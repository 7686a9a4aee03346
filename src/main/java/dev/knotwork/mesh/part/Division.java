package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Where a curve is divided, so that its chords follow it and each surface that it bounds. */
final class Division {
    /** A stretch is halved no more often than this: at a cusp it would go on for ever. */
    private static final int MOST_HALVINGS = 16;

    private static final int LEAST_SAMPLES = 4;
    private static final int MOST_SAMPLES = 24;
    private static final int MOST_PARTS = 64;

    /** Too few segments leave a closed curve no inside. */
    private static final int LEAST_OF_CLOSED = 3;

    /** A side of a face along the curve. */
    record Side(TrimmedFace face, DoubleFunction<Uv> path, double low, double high) {}

    /**
     * The nodes of a curve.
     *
     * @param parameters ascending
     * @param fine false if the halvings ran out before every chord was near enough
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Nodes(double[] parameters, boolean fine) {}

    private final DoubleFunction<Vector3> curve;
    private final double[] breaks;
    private final Fineness fineness;
    private final List<SideProbe> sides = new ArrayList<>();
    private double[] found = new double[16];
    private int size;
    private boolean fine = true;

    private Division(DoubleFunction<Vector3> curve, double[] breaks, List<Side> sides, Fineness fineness) {
        this.curve = curve;
        this.breaks = breaks;
        for (Side side : sides) {
            this.sides.add(new SideProbe(side));
        }
        this.fineness = fineness;
    }

    /**
     * The nodes, with the given stops among them.
     *
     * @param breaks where the curve may change its nature, ascending
     */
    static Nodes of(
            DoubleFunction<Vector3> curve, double[] stops, double[] breaks, List<Side> sides, Fineness fineness) {
        Division division = new Division(curve, breaks, sides, fineness);
        division.add(stops[0]);
        for (int i = 1; i < stops.length; i++) {
            Vector3 start = curve.apply(stops[i - 1]);
            boolean closed = curve.apply(stops[i]).distanceTo(start)
                    < curve.apply((stops[i - 1] + stops[i]) / 2).distanceTo(start) / 2;
            division.divide(
                    stops[i - 1],
                    stops[i],
                    Math.max(closed ? LEAST_OF_CLOSED : 1, division.partsNeeded(stops[i - 1], stops[i])),
                    MOST_HALVINGS);
        }
        return new Nodes(Arrays.copyOf(division.found, division.size), division.fine);
    }

    private void add(double t) {
        if (size == found.length) {
            found = Arrays.copyOf(found, 2 * size);
        }
        found[size++] = t;
    }

    private void divide(double from, double to, int parts, int halvings) {
        Cancellation.check();
        for (int i = 0; i < parts; i++) {
            double low = from + (to - from) * i / parts;
            double high = i == parts - 1 ? to : from + (to - from) * (i + 1) / parts;
            int needed = parts == 1 || halvings <= 0 ? 1 : partsNeeded(low, high);
            int corner = needed == 1 ? -1 : loneBreak(low, high);
            if (corner >= 0) {
                divide(low, breaks[corner], partsNeeded(low, breaks[corner]), halvings - 1);
                divide(breaks[corner], high, partsNeeded(breaks[corner], high), halvings - 1);
            } else if (needed > 1) {
                divide(low, high, needed, halvings - (Integer.SIZE - Integer.numberOfLeadingZeros(needed - 1)));
            } else {
                fine &= parts == 1 || halvings > 0 || mayJump(low, high) || partsNeeded(low, high) == 1;
                add(high);
            }
        }
    }

    /** At a break a careless curve may jump, and no number of segments would turn gently there. */
    private boolean mayJump(double from, double to) {
        return index(from) < index(Math.nextUp(to));
    }

    private int index(double t) {
        return countBelow(breaks, t);
    }

    /** How many of some ascending values are less than one. */
    static int countBelow(double[] values, double value) {
        int at = Arrays.binarySearch(values, value);
        return at < 0 ? -at - 1 : at;
    }

    /** The only break within a range, if the curve has a corner there; else −1. */
    private int loneBreak(double from, double to) {
        int first = index(Math.nextUp(from));
        if (index(to) != first + 1) {
            return -1;
        }
        double step = Math.min(breaks[first] - from, to - breaks[first]) / MOST_SAMPLES;
        Vector3 at = curve.apply(breaks[first]);
        return at.minus(curve.apply(breaks[first] - step))
                                .angleTo(curve.apply(breaks[first] + step).minus(at))
                        > fineness.angle() / 2
                ? first
                : -1;
    }

    /** A chord's distance from a curve falls with the square of its length. */
    private int partsNeeded(double from, double to) {
        int firstBreak = index(from);
        int spans = index(to) - firstBreak;
        int count = 2 * Math.min(MOST_SAMPLES / 2, LEAST_SAMPLES / 2 + spans);
        Vector3 start = curve.apply(from);
        Vector3 end = curve.apply(to);
        double sag = 0;
        double turn = 0;
        double length = 0;
        Vector3 before = start;
        Vector3 heading = Vector3.ZERO;
        for (int i = 1; i <= count; i++) {
            Vector3 point = i == count ? end : curve.apply(from + (to - from) * i / count);
            sag = Math.max(sag, point.distanceToSegment(start, end));
            Vector3 step = point.minus(before);
            turn += i == 1 ? 0 : heading.angleTo(step);
            heading = step;
            length += heading.length();
            before = point;
        }
        for (int i = firstBreak; i < firstBreak + spans && spans < MOST_PARTS * MOST_PARTS; i++) {
            sag = Math.max(sag, curve.apply(breaks[i]).distanceToSegment(start, end));
        }
        for (SideProbe side : sides) {
            sag = Math.max(sag, side.sag(from, to));
        }
        double byAngle = length > fineness.chord() / LEAST_SAMPLES ? turn * count / (count - 1) / fineness.angle() : 0;
        double needed = Math.max(Math.max(Math.sqrt(sag / fineness.forSides()), byAngle), length / fineness.longest());
        return (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(needed - Math.sqrt(Math.ulp(1.0)))));
    }

    /** The mesh takes the straight way between two nodes in the parameter plane, and that too must follow the chord. */
    private static final class SideProbe {
        private final Side side;
        private final SurfaceEvaluator surface;
        private final double[] point = Triples.of(1);

        // Each stretch starts where the last one ended, as a rule.
        private double last = Double.NaN;
        private Uv lastPlace = new Uv(0, 0);
        private Vector3 lastPoint = Vector3.ZERO;

        SideProbe(Side side) {
            this.side = side;
            this.surface = side.face.evaluator(0);
        }

        double sag(double from, double to) {
            if (from < side.low || to > side.high) {
                return 0;
            }
            Uv place = from == last ? lastPlace : side.path.apply(from);
            Vector3 start = from == last ? lastPoint : pointAt(place);
            last = to;
            lastPlace = side.path.apply(to);
            lastPoint = pointAt(lastPlace);
            return pointAt(place.towards(lastPlace, 0.5)).distanceToSegment(start, lastPoint);
        }

        private Vector3 pointAt(Uv place) {
            surface.evaluate(place.u(), place.v(), point);
            return Triples.get(point, SurfaceEvaluator.POINT);
        }
    }
}
