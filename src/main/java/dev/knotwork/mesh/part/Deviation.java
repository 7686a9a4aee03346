package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.evaluation.ElementaryDistance;
import dev.knotwork.space.Vector3;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place where a triangle is furthest from its surface, among a grid of barycentric steps and its centre, and
 * looks closer round one that nearly fails. A side has two triangles and outlives most of them, so what was found on it is
 * remembered.
 */
final class Deviation {
    /** Stands for a side, where the worst place is on none. */
    static final int WITHIN = -1;

    private static final int LEAST_STEPS = 4;
    private static final int MOST_STEPS = 12;

    /** Weights count so many to a step, so that the centre and the thirds of a step have whole ones. */
    private static final int UNITS = 6;

    /** Where the worst sample is beyond this share of the chord, the peak between the samples may be beyond it all. */
    private static final double DOUBTFUL = 0.8;

    /** Samples that are three times as close miss a peak by far less, so they may come to this share of the chord. */
    private static final double CLOSELY = 0.96;

    /** Room for the sides at the front of the refinement. A side that loses its place is only sampled again. */
    private static final int PLACES_PER_NODE = 8;

    private static final int MOST_PLACES = 1 << 18;

    /** Allows for the normal at a pole, which is taken a little beside it. */
    private static final double SURELY = 0.95;

    /** The worst sample of a side, so many steps from its older node. */
    private record Sampled(int older, int newer, int steps, double error, int step) {}

    private final SurfaceProbe probe;
    private final @Nullable ToDoubleFunction<Vector3> exact;
    private final boolean ruled;
    private final Fineness fineness;
    private final double leastCosine;
    private final int[] weights = new int[3];
    private @Nullable Sampled[] known = new Sampled[64];

    /** What the last search found: the greatest error, its parameters, and the side that it is on. */
    double error;

    double u;
    double v;
    int side;

    Deviation(Surface surface, SurfaceProbe probe, Fineness fineness) {
        this.probe = probe;
        this.exact = surface instanceof Elementary elementary ? distancesTo(elementary) : null;
        this.ruled = surface instanceof Cylinder || surface instanceof Cone;
        this.fineness = fineness;
        this.leastCosine = StrictMath.cos(fineness.angle());
    }

    private static ToDoubleFunction<Vector3> distancesTo(Elementary surface) {
        ElementaryDistance direct = ElementaryDistance.of(surface);
        return direct != null
                ? direct::to
                : point -> surface.pointAt(surface.project(point)).distanceTo(point);
    }

    /**
     * Searches a triangle, and tells whether it is too far away. Nodes within the face cannot mend its rim, so the error
     * of a side of the rim only raises what is allowed.
     *
     * @param onRim for the side that starts at each corner
     */
    boolean isExcessive(Site[] corners, boolean[] onRim) {
        int steps = steps(corners[0], corners[1], corners[2]);
        error = 0;
        for (int k = 0; k < 3; k++) {
            if (!onRim[k]) {
                trySide(corners[k], corners[(k + 1) % 3], k, steps);
            }
        }
        int whole = UNITS * steps;
        for (int i = UNITS; i < whole; i += UNITS) {
            for (int j = UNITS; i + j < whole; j += UNITS) {
                tryPlace(corners, whole - i - j, i, j);
            }
        }
        if (steps % 3 != 0) {
            tryPlace(corners, whole / 3, whole / 3, whole / 3);
        }
        boolean excessive = error > fineness.forSamples()
                || (error > DOUBTFUL * fineness.chord() && isExcessiveNearby(corners, onRim));
        for (int k = 0; k < 3 && excessive; k++) {
            if (onRim[k]) {
                double ofRim = sample(corners[k], corners[(k + 1) % 3], steps, false).error;
                excessive = error > ofRim * fineness.chord() / fineness.forSides();
            }
        }
        return excessive;
    }

    /** An even number, and more for a triangle that covers more spans. */
    private int steps(Site a, Site b, Site c) {
        if (exact != null) {
            return 2;
        }
        int spans = Math.max(spread(a.uSpan(), b.uSpan(), c.uSpan()), spread(a.vSpan(), b.vSpan(), c.vSpan()));
        return Math.min(MOST_STEPS, LEAST_STEPS + spans / 2 * 2);
    }

    private static int spread(int a, int b, int c) {
        return Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c));
    }

    /** Samples the six places that lie a third of a step round the worst one. */
    private boolean isExcessiveNearby(Site[] corners, boolean[] onRim) {
        int[] middle = weights.clone();
        for (int n = 0; n < 6; n++) {
            int[] near = middle.clone();
            int less = (n + 1 + n / 3) % 3;
            near[n % 3] += UNITS / 3;
            near[less] -= UNITS / 3;
            int on = sideOf(near[0], near[1], near[2]);
            if (near[less] >= 0 && (on == WITHIN || !onRim[on])) {
                tryPlace(corners, near[0], near[1], near[2]);
            }
        }
        return error > CLOSELY * fineness.chord();
    }

    private static int sideOf(int i, int j, int k) {
        return k == 0 ? 0 : i == 0 ? 1 : j == 0 ? 2 : WITHIN;
    }

    /** The place has these weights for the three corners. */
    private void tryPlace(Site[] corners, int i, int j, int k) {
        Site a = corners[0];
        Site b = corners[1];
        Site c = corners[2];
        double toB = (double) j / (i + j + k);
        double toC = (double) k / (i + j + k);
        double toA = 1 - toB - toC;
        double atU = a.u() + toB * (b.u() - a.u()) + toC * (c.u() - a.u());
        double atV = a.v() + toB * (b.v() - a.v()) + toC * (c.v() - a.v());
        Vector3 p = a.point();
        Vector3 q = b.point();
        Vector3 r = c.point();
        double distance = distance(
                atU,
                atV,
                toA * p.x() + toB * q.x() + toC * r.x(),
                toA * p.y() + toB * q.y() + toC * r.y(),
                toA * p.z() + toB * q.z() + toC * r.z());
        if (distance > error) {
            error = distance;
            u = atU;
            v = atV;
            side = sideOf(i, j, k);
            weights[0] = i;
            weights[1] = j;
            weights[2] = k;
        }
    }

    private void trySide(Site one, Site other, int index, int steps) {
        Site older = one.number() < other.number() ? one : other;
        Site newer = one.number() < other.number() ? other : one;
        if (known.length < MOST_PLACES && known.length < PLACES_PER_NODE * newer.number()) {
            known = new Sampled[Math.min(MOST_PLACES, 4 * Integer.highestOneBit(PLACES_PER_NODE * newer.number()))];
        }
        int place = (int) (Triangulation.key(older.number(), newer.number()) >>> Integer.SIZE) & (known.length - 1);
        Sampled worst = known[place];
        if (worst == null || worst.older != older.number() || worst.newer != newer.number() || worst.steps != steps) {
            worst = sample(older, newer, steps, true);
            known[place] = worst;
        }
        if (worst.error > error) {
            error = worst.error;
            double share = (double) worst.step / steps;
            u = older.u() + share * (newer.u() - older.u());
            v = older.v() + share * (newer.v() - older.v());
            side = index;
            weights[index] = UNITS * (one.number() < other.number() ? steps - worst.step : worst.step);
            weights[(index + 1) % 3] = UNITS * steps - weights[index];
            weights[(index + 2) % 3] = 0;
        }
    }

    private Sampled sample(Site from, Site to, int steps, boolean withTurn) {
        Vector3 p = from.point();
        Vector3 q = to.point();
        boolean mayTurn = withTurn && mayTurn(from, to);
        double worst = 0;
        int worstStep = 0;
        for (int i = 1; i < steps; i++) {
            double share = (double) i / steps;
            double atU = from.u() + share * (to.u() - from.u());
            double atV = from.v() + share * (to.v() - from.v());
            double distance = distance(
                    atU,
                    atV,
                    p.x() + share * (q.x() - p.x()),
                    p.y() + share * (q.y() - p.y()),
                    p.z() + share * (q.z() - p.z()));
            if (mayTurn) {
                if (exact != null) {
                    probe.moveTo(atU, atV);
                }
                distance = Math.max(distance, turn(from, to));
            }
            if (distance > worst) {
                worst = distance;
                worstStep = i;
            }
        }
        return new Sampled(from.number(), to.number(), steps, worst, worstStep);
    }

    /** From a point of a triangle to the surface. Unless that is elementary, this moves the probe to the parameters. */
    private double distance(double atU, double atV, double x, double y, double z) {
        if (exact != null) {
            return exact.applyAsDouble(new Vector3(x, y, z));
        }
        probe.moveTo(atU, atV);
        return probe.distanceTo(x, y, z, 1.0 / MOST_STEPS);
    }

    /** The normal of an elementary surface turns no faster than its angles do. */
    private boolean mayTurn(Site from, Site to) {
        double angles = Math.abs(to.u() - from.u()) + (ruled ? 0 : Math.abs(to.v() - from.v()));
        return exact == null || angles / 2 > SURELY * fineness.angle();
    }

    /**
     * A side that turns too far counts as too far away. It must turn on both sides of the probe, since no refining smooths
     * a crease.
     */
    private double turn(Site from, Site to) {
        if (probe.cosineTo(from.normal()) > leastCosine || probe.cosineTo(to.normal()) > leastCosine) {
            return 0;
        }
        Vector3 normal = probe.normal();
        Vector3 point = probe.point();
        double angle = Math.min(normal.angleTo(from.normal()), normal.angleTo(to.normal()));
        return angle > fineness.angle()
                        && Math.min(point.distanceTo(from.point()), point.distanceTo(to.point())) > fineness.chord()
                ? fineness.forSamples() * angle / fineness.angle()
                : 0;
    }
}
