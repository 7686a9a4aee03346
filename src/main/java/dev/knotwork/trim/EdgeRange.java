package dev.knotwork.trim;

import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Units;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of an edge's curve at its start and at its end. On a periodic curve they may leave the domain.
 *
 * @param guessed whether the edge's vertices and its sense name no part of its curve, so that the likeliest was taken
 */
public record EdgeRange(double from, double to, boolean guessed) {

    /** Vertices whose parameters differ by less than this share of a period are the same. */
    private static final double SAME_PLACE = 1e-9;

    /** For an edge whose part is not known, so that only its own size tells which gaps are small. */
    public static EdgeRange of(Edge edge) {
        return of(edge, 0, false);
    }

    /**
     * For an edge of a part with these units.
     *
     * @param alone whether it is a loop by itself. It then goes all round a closed curve, if its vertices are close.
     */
    public static EdgeRange of(Edge edge, Units units, boolean alone) {
        return of(edge, units.tolerance(), alone);
    }

    @SuppressWarnings("ReferenceEquality")
    private static EdgeRange of(Edge edge, double stated, boolean alone) {
        Curve curve = edge.curve();
        Domain domain = curve.domain();
        Ends ends = domain.isBounded() && !(curve instanceof Conic) ? Ends.of(curve) : null;
        double low = parameter(curve, ends, (edge.sameSense() ? edge.start() : edge.end()).point());
        double high = parameter(curve, ends, (edge.sameSense() ? edge.end() : edge.start()).point());
        boolean guessed = false;
        if (domain.periodic()) {
            double length = high - low - domain.length() * Math.floor((high - low) / domain.length());
            boolean whole = edge.start() == edge.end()
                    || length < SAME_PLACE * domain.length()
                    || (alone
                            && length < domain.length() / 2
                            && meet(edge.start().point(), edge.end().point(), curve, stated));
            high = low + (whole ? domain.length() : length);
        } else if (domain.isBounded() && (edge.start() == edge.end() || low == high)) {
            low = domain.start();
            high = domain.end();
            guessed = !nearlyCloses(curve, stated);
        } else if (low > high && nearlyCloses(curve, stated)) {
            // A vertex on the seam was taken for the wrong end. If the edge's vertices meet, both were.
            boolean both =
                    meet(edge.start().point(), edge.end().point(), curve, stated) && low - high > domain.length() / 2;
            boolean lowOnSeam = domain.end() - low < high - domain.start();
            low = both || lowOnSeam ? domain.start() : low;
            high = both || !lowOnSeam ? domain.end() : high;
        } else {
            guessed = low > high;
        }
        EdgeRange range = new EdgeRange(low, high, guessed);
        return edge.sameSense() ? range : range.reversed();
    }

    /** The range as a loop runs through it. */
    public static EdgeRange of(EdgeUse use) {
        EdgeRange range = of(use.edge());
        return use.forward() ? range : range.reversed();
    }

    /** What it mends or guesses, as the range of an edge that has no face. */
    public List<Repair> repairsOf(Edge edge, Units units) {
        Vector3 start = edge.curve().pointAt(from);
        Vector3 end = edge.curve().pointAt(to);
        Tolerances tolerances = Tolerances.of(
                units,
                Box.of(List.of(start, edge.curve().pointAt((from + to) / 2), end))
                        .diagonal());
        RepairLog log = new RepairLog(tolerances);
        log.measured(Repair.Kind.VERTEX_OFF_EDGE, start.distanceTo(edge.start().point()));
        log.measured(Repair.Kind.VERTEX_OFF_EDGE, end.distanceTo(edge.end().point()));
        if (guessed && tolerances.size() > tolerances.gross()) {
            log.add(Repair.Kind.WIRE_GUESSED);
        }
        return log.repairs();
    }

    EdgeRange reversed() {
        return new EdgeRange(to, from, guessed);
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }

    /** The ends of a curve, and the distance within which a point is one of them. */
    private record Ends(Vector3 start, Vector3 end, double rounding) {
        static Ends of(Curve curve) {
            Domain domain = curve.domain();
            DoubleFunction<Vector3> points = CurveEvaluator.points(curve);
            Vector3 start = points.apply(domain.start());
            double extent = start.distanceTo(points.apply(domain.start() + domain.length() / 2));
            return new Ends(start, points.apply(domain.end()), new Tolerances(0, extent).rounding());
        }
    }

    private static double parameter(Curve curve, @Nullable Ends ends, Vector3 point) {
        if (ends != null) {
            double toStart = ends.start.distanceTo(point);
            double toEnd = ends.end.distanceTo(point);
            if (Math.min(toStart, toEnd) <= ends.rounding) {
                Domain domain = curve.domain();
                return toStart <= toEnd || domain.periodic() ? domain.start() : domain.end();
            }
        }
        return curve.project(point);
    }

    private static boolean nearlyCloses(Curve curve, double stated) {
        Domain domain = curve.domain();
        return domain.isBounded() && meet(curve.pointAt(domain.start()), curve.pointAt(domain.end()), curve, stated);
    }

    private static boolean meet(Vector3 one, Vector3 other, Curve curve, double stated) {
        return one.distanceTo(other) < new Tolerances(stated, extent(curve)).meeting();
    }

    private static double extent(Curve curve) {
        Domain domain = curve.domain();
        return curve.pointAt(domain.start()).distanceTo(curve.pointAt(domain.start() + domain.length() / 2));
    }
}
