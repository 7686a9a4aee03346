package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Strips.Strip;
import java.util.List;

/**
 * The area of a face, and the signed volume of the cone from an apex to it.
 *
 * <p>Both are sums over the face's {@link Strips}. The integral of f over a strip is that of −G du along its arc, where G
 * integrates f along v from its level. Both integrands are smooth, and are taken by Gauss's rule.
 */
final class FaceIntegral {
    private static final GaussRule TWO = new GaussRule(2);
    private static final GaussRule FOUR = new GaussRule(4);

    /** Across this share of a cell, four nodes err by less than eight do across all of it, or by rounding. */
    private static final double LOW = 0.1;

    /** The same for two nodes. */
    private static final double VERY_LOW = 2e-3;

    /** A strip that has less than this share of the face's range of u is noise on an upright arc, and two nodes do for it. */
    private static final double NARROW = 1e-11;

    /** So many strips make a task of some milliseconds. The order of the sums follows from it, and not from the threads. */
    private static final int STRIPS_PER_TASK = 256;

    private final Vector3 apex;
    private final GaussRule full;
    private final GaussRule four;
    private final GaussRule two;
    private final SurfaceEvaluator evaluator;
    private final double narrow;
    private final boolean flat;

    /** Whether the integrands are quadratic in v. */
    private final boolean ruled;

    private final double[] d = Triples.forDerivatives(1, 1);
    private final double[] normal = Triples.of(1);
    private final double[] areaMoment = Triples.of(1);
    private final double[] volumeMoment = Triples.of(1);
    private double area;
    private double volume;

    static FaceIntegral of(TrimmedFace face, Vector3 apex) {
        return of(face, Strips.of(face), apex, GaussRule.EIGHT);
    }

    /** With a rule of fewer nodes than eight, it is a rough estimate. */
    static FaceIntegral of(TrimmedFace face, List<Strip> strips, Vector3 apex, GaussRule rule) {
        FaceIntegral whole = new FaceIntegral(face, apex, rule);
        if (strips.size() <= STRIPS_PER_TASK) {
            return whole.with(strips);
        }
        Parallel.mapRange(
                        (strips.size() - 1) / STRIPS_PER_TASK + 1,
                        task -> new FaceIntegral(face, apex, rule)
                                .with(strips.subList(
                                        task * STRIPS_PER_TASK, Math.min(strips.size(), (task + 1) * STRIPS_PER_TASK))))
                .forEach(whole::add);
        return whole;
    }

    private FaceIntegral(TrimmedFace face, Vector3 apex, GaussRule full) {
        Surface surface = face.surface();
        this.apex = apex;
        this.full = full;
        this.four = full.size() < FOUR.size() ? full : FOUR;
        this.two = full.size() < TWO.size() ? full : TWO;
        this.evaluator = face.evaluator(1);
        this.narrow = NARROW * face.range(Direction.U).length();
        this.flat = surface instanceof Plane;
        this.ruled =
                flat || surface instanceof Cylinder || surface instanceof Cone || surface instanceof ExtrudedSurface;
    }

    Mass area() {
        return new Mass(area, Triples.get(areaMoment, 0).plus(apex, area));
    }

    /** Positive where Su × Sv points away from the apex. */
    Mass volume() {
        return new Mass(volume, Triples.get(volumeMoment, 0).plus(apex, volume));
    }

    private void add(FaceIntegral part) {
        area += part.area;
        volume += part.volume;
        Triples.add(areaMoment, 0, part.areaMoment, 0, 1);
        Triples.add(volumeMoment, 0, part.volumeMoment, 0, 1);
    }

    private FaceIntegral with(List<Strip> strips) {
        for (Strip strip : strips) {
            Cancellation.check();
            add(strip);
        }
        return this;
    }

    private void add(Strip strip) {
        Arc arc = strip.arc();
        double length = strip.to() - strip.from();
        GaussRule along = flat && arc.isStraight() ? two : full;
        for (int i = 0; i < along.size(); i++) {
            double s = strip.from() + along.node(i) * length;
            double width = length * arc.slope(Direction.U, s);
            double height = arc.value(Direction.V, s) - strip.level();
            if (width != 0 && height != 0) {
                double share = Math.abs(height) / strip.rowHeight();
                GaussRule across =
                        ruled || share < VERY_LOW || Math.abs(width) < narrow ? two : share < LOW ? four : full;
                addLine(
                        arc.value(Direction.U, s),
                        strip.level(),
                        height,
                        -strip.times() * along.weight(i) * width,
                        across);
            }
        }
    }

    private void addLine(double u, double level, double height, double du, GaussRule rule) {
        for (int j = 0; j < rule.size(); j++) {
            evaluator.evaluate(u, level + rule.node(j) * height, d);
            double weight = du * rule.weight(j) * height;
            Triples.add(d, SurfaceEvaluator.POINT, apex, -1);
            Triples.setCross(normal, 0, d, SurfaceEvaluator.BY_U, d, SurfaceEvaluator.BY_V);
            double patch = weight * Triples.length(normal, 0);
            double cone = weight * Triples.dot(d, SurfaceEvaluator.POINT, normal, 0) / 3;
            area += patch;
            Triples.add(areaMoment, 0, d, SurfaceEvaluator.POINT, patch);
            volume += cone;
            // A cone's centroid is three quarters of the way from its apex.
            Triples.add(volumeMoment, 0, d, SurfaceEvaluator.POINT, 0.75 * cone);
        }
    }
}
