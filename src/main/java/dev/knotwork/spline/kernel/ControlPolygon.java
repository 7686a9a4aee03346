package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import java.util.Arrays;

/**
 * A polynomial B-spline in any number of dimensions: the kernel that all curves and surfaces share.
 *
 * <p>Control point i is {@code values[i * width]} and the numbers after it. A rational spline is a polygon in
 * homogeneous space, and a surface is a polygon whose points are whole rows. The array is never changed.
 */
public final class ControlPolygon {
    public final KnotVector knots;
    public final double[] values;
    public final int width;

    public ControlPolygon(KnotVector knots, double[] values, int width) {
        this.knots = knots;
        this.values = values;
        this.width = width;
    }

    public int degree() {
        return knots.degree();
    }

    public int size() {
        return knots.pointCount();
    }

    /** Inserts ascending knots of the domain by Boehm's algorithm, in one sweep. */
    public ControlPolygon insert(double[] added) {
        if (added.length == 0) {
            return this;
        }
        int degree = degree();
        int lastSpan = knots.span(knots.end());
        double[] newKnots = Arrays.copyOf(knots.toArray(), knots.size() + added.length);
        double[] points = new double[values.length + added.length * width];
        System.arraycopy(values, 0, points, 0, (degree + 1) * width);
        int span = degree;
        // The spline so far has the new arrays up to index span + done, and the old ones from span + 1.
        for (int done = 0; done < added.length; done++) {
            Checkpoints.at(done, (degree + 1L) * width);
            double knot = added[done];
            while (span < lastSpan && knots.get(span + 1) <= knot) {
                span++;
                newKnots[span + done] = knots.get(span);
                System.arraycopy(values, span * width, points, (span + done) * width, width);
            }
            int top = span + done;
            System.arraycopy(points, top * width, points, (top + 1) * width, width);
            for (int i = top; i > top - degree; i--) {
                cutCorner(points, i, knot - newKnots[i], knots.get(i + degree - done) - knot);
            }
            newKnots[top + 1] = knot;
        }
        for (int i = span + 1; i < knots.size(); i++) {
            newKnots[i + added.length] = knots.get(i);
        }
        int rest = (span + 1) * width;
        System.arraycopy(values, rest, points, rest + added.length * width, values.length - rest);
        return new ControlPolygon(new KnotVector(degree, newKnots), points, width);
    }

    /**
     * Moves point i to where the leg from point i − 1 is divided as before : after. Stepping from the nearer end keeps
     * constant coordinates constant, and small weights accurate beside large ones.
     */
    private void cutCorner(double[] points, int i, double before, double after) {
        int target = i * width;
        int near = before <= after ? target - width : target;
        int far = before <= after ? target : target - width;
        double share = Math.min(before, after) / (before + after);
        for (int c = 0; c < width; c++) {
            points[target + c] = points[near + c] + share * (points[far + c] - points[near + c]);
        }
    }

    /** The same spline on clamped knots that hold its own, at its degree or a higher one. */
    public ControlPolygon refineTo(KnotVector finer) {
        ControlPolygon raised = clamp().elevate(finer.degree());
        return raised.insert(finer.minus(raised.knots));
    }

    /** The part between two parameters of the domain, clamped. */
    public ControlPolygon trim(double from, double to) {
        int order = degree() + 1;
        int[] missing = {order - knots.multiplicity(from), order - knots.multiplicity(to)};
        ControlPolygon cut = insert(KnotVector.repeat(new double[] {from, to}, missing));
        int first = cut.knots.countBelow(from);
        int end = cut.knots.countBelow(to);
        return new ControlPolygon(
                new KnotVector(degree(), Arrays.copyOfRange(cut.knots.toArray(), first, end + order)),
                Arrays.copyOfRange(cut.values, first * width, end * width),
                width);
    }

    public ControlPolygon clamp() {
        return knots.isClamped() ? this : trim(knots.start(), knots.end());
    }

    /** Bézier extraction: with degree + 1 knots at every break, each piece has control points of its own. */
    public ControlPolygon pieces() {
        if (!knots.isClamped()) {
            return clamp().pieces();
        }
        int degree = degree();
        int order = degree + 1;
        double[] breaks = knots.breaks();
        double[] points = new double[(breaks.length - 1) * order * width];
        System.arraycopy(values, 0, points, 0, order * width);
        // The piece before a break is Bézier at its start. Each knot that the break gains gives a point of the next
        // piece.
        for (int piece = 1, span = degree; piece < breaks.length - 1; piece++) {
            Checkpoints.at(piece, (long) order * order * width);
            int count = 1;
            while (knots.get(span + 1 + count) == breaks[piece]) {
                count++;
            }
            int next = piece * order;
            System.arraycopy(values, (span + count - degree) * width, points, next * width, order * width);
            for (int added = 1; added <= degree - count; added++) {
                for (int k = degree; k >= count + added; k--) {
                    cutCorner(
                            points,
                            next - order + k,
                            breaks[piece] - breaks[piece - 1],
                            knots.get(span + 1 + k - added) - breaks[piece]);
                }
                System.arraycopy(points, (next - 1) * width, points, (next + degree - count - added) * width, width);
            }
            span += count;
        }
        int[] counts = new int[breaks.length];
        Arrays.fill(counts, order);
        return new ControlPolygon(new KnotVector(degree, KnotVector.repeat(breaks, counts)), points, width);
    }

    /** The same spline at that degree or above. One that is raised comes back clamped. */
    public ControlPolygon elevate(int degree) {
        return degree() < degree ? DegreeElevation.to(clamp(), degree) : this;
    }

    /** Writes the mean of control points, from point {@code first} on, into {@code target}. The weights add up to one. */
    public void blend(int first, double[] weights, double[] target, int offset) {
        Combinations.of(values, width, first, weights, Combinations.heaviest(weights), true, target, offset);
    }
}
