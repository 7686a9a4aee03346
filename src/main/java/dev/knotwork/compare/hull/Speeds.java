package dev.knotwork.compare.hull;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.ArrayList;
import java.util.List;

/**
 * Upper bounds over a cell on |Su| and |Sv|, and on |Su · Sv|. They bound how far apart the points of two places of the
 * cell can be.
 */
public record Speeds(double u, double v, double dot) {
    /** Holds every value of a derivative. */
    private record Ball(Vector3 centre, double radius, double longest) {}

    static Speeds of(BezierPatch patch) {
        Ball u = derivative(patch, 0);
        Ball v = derivative(patch, 1);
        double dot = Math.abs(u.centre.dot(v.centre))
                + u.radius * v.centre.length()
                + v.radius * u.centre.length()
                + u.radius * v.radius;
        return new Speeds(u.longest, v.longest, Math.min(dot, u.longest * v.longest));
    }

    /**
     * With N for the weighted points about any origin, S′ = (N′ − S w′) / w. So w S′ is a mean of the differences of N,
     * give or take the patch's radius times the steepest difference of the weights.
     */
    private static Ball derivative(BezierPatch patch, int axis) {
        double[] weights = patch.weights().values;
        int columns = patch.weights().columns;
        int step = axis == 0 ? columns : 1;
        double factor = ((axis == 0 ? patch.weights().rows : columns) - 1) / (patch.high[axis] - patch.low[axis]);
        List<Vector3> points = patch.points();
        Vector3 origin = Box.of(points).centre();
        List<Vector3> slopes = new ArrayList<>();
        double steepest = 0;
        double lightest = weights[0];
        double heaviest = weights[0];
        for (int i = 0; i < weights.length; i++) {
            lightest = Math.min(lightest, weights[i]);
            heaviest = Math.max(heaviest, weights[i]);
            if (axis == 0 ? i >= columns : i % columns > 0) {
                slopes.add(points.get(i)
                        .minus(origin)
                        .times(factor * weights[i])
                        .plus(points.get(i - step).minus(origin), -factor * weights[i - step]));
                steepest = Math.max(steepest, factor * Math.abs(weights[i] - weights[i - step]));
            }
        }
        Vector3 centre = Box.of(slopes).centre();
        double drift = steepest * Hulls.furthest(points, origin);
        return new Ball(
                centre.dividedBy(lightest),
                (Hulls.furthest(slopes, centre) + drift) / lightest + centre.length() * (1 / lightest - 1 / heaviest),
                (Hulls.furthest(slopes, Vector3.ZERO) + drift) / lightest);
    }

    Speeds max(Speeds other) {
        return new Speeds(Math.max(u, other.u), Math.max(v, other.v), Math.max(dot, other.dot));
    }

    public double along(int axis) {
        return axis == 0 ? u : v;
    }

    /** A step (du, dv) moves a point by at most this times the length of (u du, v dv). It is 1 for parameters at right angles. */
    public double skew() {
        return dot > 0 ? Math.sqrt(1 + Math.min(1, dot / (u * v))) : 1;
    }

    /** A step of unit length moves a point by at most this. */
    public double stretch() {
        return Math.max(u, v) * skew();
    }
}
