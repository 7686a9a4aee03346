package dev.knotwork.iges.schema;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.numeric.Samples;
import dev.knotwork.report.Limit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The parameters of a 126 or a 128.
 *
 * @param ranges the part that is meant, in each direction
 * @param repairs what was wrong with the record that it was read from
 */
public record KnotRecord(Nurbs<?> spline, List<Domain> ranges, List<String> repairs) {
    /** A range that ends within this share of the domain from its end was meant to end there. */
    private static final double DIGITS = 1e-7;

    /** A curve is planar if it keeps within this share of its size of a plane. */
    private static final double FLAT = 1e-12;

    /** The whole of a spline that has positive weights. */
    public static KnotRecord of(Nurbs<?> spline) {
        return new KnotRecord(
                spline, spline.knotVectors().stream().map(KnotRecord::whole).toList(), List.of());
    }

    private static Domain whole(Knots knots) {
        return new Domain(knots.start(), knots.end(), false);
    }

    public boolean isWhole() {
        for (int i = 0; i < ranges.size(); i++) {
            Knots knots = spline.knotVectors().get(i);
            if (ranges.get(i).start() != knots.start() || ranges.get(i).end() != knots.end()) {
                return false;
            }
        }
        return true;
    }

    public static KnotRecord read(Parameters p) {
        int directions = p.entity().type() == Type.SPLINE_CURVE ? 1 : 2;
        int at = directions == 1 ? 7 : 10;
        List<Knots> knots = new ArrayList<>();
        for (int i = 1; i <= directions; i++) {
            int degree = p.count(directions + i, 1);
            p.file().require(Limit.DEGREE, degree, p.entity());
            int count = p.count(i, 1) + degree + 2;
            p.require(at + count);
            knots.add(Knots.of(degree, p.reals(at, count)));
            at += count;
        }
        int along = knots.get(0).pointCount();
        int across = directions == 1 ? 1 : knots.get(1).pointCount();
        p.require(at + 4.0 * along * across - 1);
        p.file().require(Limit.COUNT, (long) along * across, p.entity());
        double[] weights = new double[along * across];
        Vector3[] points = new Vector3[weights.length];
        for (int i = 0; i < along; i++) {
            for (int j = 0; j < across; j++) {
                weights[i * across + j] = p.real(at + j * along + i, 1);
                points[i * across + j] = p.vector(at + weights.length + 3 * (j * along + i));
            }
        }
        Nurbs<?> spline = directions == 1
                ? NurbsCurve.of(knots.get(0), Arrays.asList(points))
                : NurbsSurface.of(knots.get(0), knots.get(1), rows(Arrays.asList(points), across));
        List<String> repairs = new ArrayList<>();
        spline = weighted(spline, weights, p.integer(directions == 1 ? 5 : 7) == 1, repairs);
        List<Domain> ranges = new ArrayList<>();
        for (int i = 0; i < directions; i++) {
            ranges.add(range(p, at + 4 * weights.length + 2 * i, knots.get(i), repairs));
        }
        return new KnotRecord(
                spline,
                ranges,
                repairs.isEmpty() ? repairs : repairs.stream().distinct().toList());
    }

    private static List<List<Vector3>> rows(List<Vector3> points, int length) {
        List<List<Vector3>> rows = new ArrayList<>();
        for (int at = 0; at < points.size(); at += length) {
            rows.add(points.subList(at, at + length));
        }
        return rows;
    }

    private static Nurbs<?> weighted(Nurbs<?> spline, double[] weights, boolean polynomial, List<String> repairs) {
        boolean equal = areEqual(weights);
        if (polynomial && !equal) {
            repairs.add("is flagged as polynomial, but its weights differ; took the weights");
        } else if (equal && weights[0] == 0) {
            repairs.add("has weights that are all zero; took them as 1");
        }
        return equal && (weights[0] == 1 || weights[0] == 0) ? spline : spline.withWeights(weights);
    }

    private static boolean areEqual(double[] weights) {
        for (double weight : weights) {
            if (weight != weights[0]) {
                return false;
            }
        }
        return true;
    }

    private static Domain range(Parameters p, int at, Knots knots, List<String> repairs) {
        double slack = DIGITS * (knots.end() - knots.start());
        double from = p.real(at);
        double to = p.real(at + 1);
        double start = from < knots.start() + slack ? knots.start() : from;
        double end = to > knots.end() - slack ? knots.end() : to;
        if (!(start < end)) {
            repairs.add("has no range of parameters; took its whole domain");
            return whole(knots);
        }
        if (from < start - slack || to > end + slack) {
            repairs.add("has a range of parameters beyond its knots; cut it to them");
        }
        return new Domain(start, end, false);
    }

    public int type() {
        return spline instanceof NurbsCurve ? Type.SPLINE_CURVE : Type.SPLINE_SURFACE;
    }

    /** For each direction, whether the ends of its range meet: within a distance, or to rounding. */
    public List<Boolean> closures(double resolution) {
        if (spline instanceof NurbsSurface surface) {
            return List.of(isClosed(surface, Direction.U, resolution), isClosed(surface, Direction.V, resolution));
        }
        NurbsCurve curve = (NurbsCurve) spline;
        Domain range = ranges.get(0);
        return List.of(curve.pointAt(range.start()).distanceTo(curve.pointAt(range.end())) <= resolution
                || (isWhole() && curve.isClosed()));
    }

    /** The two sides are compared at more samples in each span than the polynomials there have coefficients. */
    private boolean isClosed(NurbsSurface surface, Direction direction, double resolution) {
        int axis = direction == Direction.U ? 0 : 1;
        Domain across = ranges.get(axis);
        Domain along = ranges.get(1 - axis);
        Knots knots = surface.knotVectors().get(1 - axis);
        if (isWhole() && endRowsMeet(surface, direction, resolution)) {
            return true;
        }
        DoubleFunction<Vector3> gap = t -> axis == 0
                ? surface.pointAt(across.start(), t).minus(surface.pointAt(across.end(), t))
                : surface.pointAt(t, across.start()).minus(surface.pointAt(t, across.end()));
        double[] breaks = Samples.between(
                along.start(), along.end(), along.breaksWithin(knots.breaks(), along.start(), along.end()), 1);
        int steps = 2 * knots.degree() + 2;
        for (int span = 1; span < breaks.length; span++) {
            Cancellation.check();
            for (int i = 0; i <= steps; i++) {
                double t = Math.min(breaks[span], breaks[span - 1] + (breaks[span] - breaks[span - 1]) * i / steps);
                if (gap.apply(t).length() > resolution) {
                    return isWhole() && surface.isClosed(direction);
                }
            }
        }
        return true;
    }

    /**
     * The sides of a clamped surface are the splines on its first and last row. With equal positive weights, the gap between
     * them is a mean of the gaps between their control points.
     */
    private static boolean endRowsMeet(NurbsSurface surface, Direction direction, double resolution) {
        int last = surface.knots(direction).pointCount() - 1;
        boolean meet = surface.knots(direction).isClamped();
        for (int k = 0; meet && k < surface.knots(direction.other()).pointCount(); k++) {
            int i = direction == Direction.U ? 0 : k;
            int j = direction == Direction.U ? k : 0;
            int farI = direction == Direction.U ? last : k;
            int farJ = direction == Direction.U ? k : last;
            meet = surface.weight(i, j) > 0
                    && surface.weight(i, j) == surface.weight(farI, farJ)
                    && surface.point(i, j).distanceTo(surface.point(farI, farJ)) <= resolution;
        }
        return meet;
    }

    /**
     * Adds the parameters to a record that has only its type so far.
     *
     * @param resolution the distance within which ends count as closed
     */
    public void write(FreeText text, double resolution) {
        List<Knots> knots = spline.knotVectors();
        List<Vector3> points = spline.points();
        double[] weights = spline.weights();
        for (Knots each : knots) {
            text.integers(each.pointCount() - 1);
        }
        for (Knots each : knots) {
            text.integers(each.degree());
        }
        int polynomial = areEqual(weights) ? 1 : 0;
        Vector3 normal = spline instanceof NurbsCurve ? normal(points) : Vector3.ZERO;
        if (spline instanceof NurbsCurve) {
            text.integers(normal.equals(Vector3.ZERO) ? 0 : 1);
        }
        for (boolean closed : closures(resolution)) {
            text.integers(closed ? 1 : 0);
        }
        text.integers(polynomial);
        // None is flagged as periodic.
        text.integers(new int[knots.size()]);
        for (Knots each : knots) {
            text.reals(each.toArray());
        }
        int along = knots.get(0).pointCount();
        int[] firstFastest = new int[weights.length];
        for (int i = 0; i < weights.length; i++) {
            firstFastest[i] = i % along * (weights.length / along) + i / along;
            text.reals(weights[firstFastest[i]]);
        }
        for (int i : firstFastest) {
            text.vector(points.get(i));
        }
        for (Domain range : ranges) {
            text.reals(range.start(), range.end());
        }
        if (spline instanceof NurbsCurve) {
            text.vector(normal);
        }
    }

    /** The unit normal of a plane through some points; zero if they lie in none, or in many and not level. */
    private static Vector3 normal(List<Vector3> points) {
        Vector3 first = points.get(0);
        boolean level = true;
        Vector3 along = Vector3.ZERO;
        for (Vector3 point : points) {
            level &= point.z() == first.z();
            along = longer(along, point.minus(first));
        }
        if (level) {
            return Vector3.Z;
        }
        Vector3 across = Vector3.ZERO;
        for (Vector3 point : points) {
            across = longer(across, along.cross(point.minus(first)));
        }
        double allowed = FLAT * along.length() * across.length();
        boolean planar = across.length() > FLAT * along.dot(along);
        for (Vector3 point : points) {
            planar &= Math.abs(point.minus(first).dot(across)) <= allowed;
        }
        return planar ? across.unit() : Vector3.ZERO;
    }

    private static Vector3 longer(Vector3 one, Vector3 other) {
        return other.length() > one.length() ? other : one;
    }
}
