package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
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
 * integrates f along v from its level. Both integrands are smooth, and are taken by Gauss's rule. On a free-form surface, a range
 * is halved where the samples show that the rule may not do.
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

    /** Where the tail of eight samples is beyond this share of them, the rule may err by over 1e-9 or so. */
    private static final double ROUGH = 1e-4;

    /** The same for four samples. */
    private static final double ROUGH_FOR_FOUR = 2e-3;

    /** A tail that stands for less than this share of the square on the face's size is left, since at a pole it is only noise. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Along a fold the density of area has a kink, and would be halved for ever. */
    private static final int MOST_HALVINGS = 12;

    /** So many strips make a task of some milliseconds. The order of the sums follows from it, and not from the threads. */
    private static final int STRIPS_PER_TASK = 256;

    private final Vector3 apex;
    private final GaussRule full;
    private final GaussRule four;
    private final GaussRule two;
    private final SurfaceEvaluator evaluator;
    private final double narrow;
    private final double negligible;
    private final boolean flat;

    /** Whether the integrands are quadratic in v. */
    private final boolean ruled;

    private final double[] d = Triples.forDerivatives(1, 1);
    private final double[] normal = Triples.of(1);
    private final int mostHalvings;
    private final double[] densities;
    private final double[] lineAreas;
    private final Sums total = new Sums();
    private final Sums ofStrip = new Sums();
    private final Sums ofLine = new Sums();

    /** The integrals over some region, with their moments about the apex. */
    private static final class Sums {
        final double[] areaMoment = Triples.of(1);
        final double[] volumeMoment = Triples.of(1);
        double area;
        double volume;

        void clear() {
            area = 0;
            volume = 0;
            Triples.set(areaMoment, 0, 0, 0, 0);
            Triples.set(volumeMoment, 0, 0, 0, 0);
        }

        void add(Sums part) {
            area += part.area;
            volume += part.volume;
            Triples.add(areaMoment, 0, part.areaMoment, 0, 1);
            Triples.add(volumeMoment, 0, part.volumeMoment, 0, 1);
        }
    }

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
                .forEach(part -> whole.total.add(part.total));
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
        this.mostHalvings = surface instanceof Elementary || full.size() < GaussRule.EIGHT.size() ? 0 : MOST_HALVINGS;
        this.densities = new double[full.size()];
        this.lineAreas = new double[full.size()];
        this.negligible = NEGLIGIBLE * face.size() * face.size();
        this.flat = surface instanceof Plane;
        this.ruled =
                flat || surface instanceof Cylinder || surface instanceof Cone || surface instanceof ExtrudedSurface;
    }

    Mass area() {
        return new Mass(total.area, Triples.get(total.areaMoment, 0).plus(apex, total.area));
    }

    /** Positive where Su × Sv points away from the apex. */
    Mass volume() {
        return new Mass(total.volume, Triples.get(total.volumeMoment, 0).plus(apex, total.volume));
    }

    private FaceIntegral with(List<Strip> strips) {
        for (Strip strip : strips) {
            add(strip, strip.from(), strip.to() - strip.from(), mostHalvings);
        }
        return this;
    }

    /** Adds the part of a strip over a range of its arc. */
    private void add(Strip strip, double from, double length, int halvings) {
        Cancellation.check();
        Arc arc = strip.arc();
        GaussRule along = flat && arc.isStraight() ? two : full;
        double size = 0;
        double ofRow = 0;
        ofStrip.clear();
        for (int i = 0; i < along.size(); i++) {
            double s = from + along.node(i) * length;
            double width = length * arc.slope(Direction.U, s);
            double height = arc.value(Direction.V, s) - strip.level();
            lineAreas[i] = 0;
            if (width != 0 && height != 0) {
                double share = Math.abs(height) / strip.rowHeight();
                GaussRule across =
                        ruled || share < VERY_LOW || Math.abs(width) < narrow ? two : share < LOW ? four : full;
                double du = -strip.times() * along.weight(i) * width;
                double area = addLine(arc.value(Direction.U, s), strip.level(), height, du, across, mostHalvings);
                lineAreas[i] = area / along.weight(i);
                size += Math.abs(area);
                ofRow += Math.abs(area) / share;
            }
        }
        // The error counts as a share of the whole row, of which a strip may be mere noise.
        if (halvings > 0 && along.tail(lineAreas) > Math.max(negligible, ROUGH * Math.sqrt(size * ofRow))) {
            add(strip, from, length / 2, halvings - 1);
            add(strip, from + length / 2, length / 2, halvings - 1);
        } else {
            total.add(ofStrip);
        }
    }

    /** Adds to the strip the integrals along v, times du, and tells their area. */
    private double addLine(double u, double level, double height, double du, GaussRule rule, int halvings) {
        double mean = 0;
        ofLine.clear();
        for (int j = 0; j < rule.size(); j++) {
            evaluator.evaluate(u, level + rule.node(j) * height, d);
            double weight = du * rule.weight(j) * height;
            Triples.add(d, SurfaceEvaluator.POINT, apex, -1);
            Triples.setCross(normal, 0, d, SurfaceEvaluator.BY_U, d, SurfaceEvaluator.BY_V);
            densities[j] = Triples.length(normal, 0);
            mean += rule.weight(j) * densities[j];
            double patch = weight * densities[j];
            double cone = weight * Triples.dot(d, SurfaceEvaluator.POINT, normal, 0) / 3;
            ofLine.area += patch;
            Triples.add(ofLine.areaMoment, 0, d, SurfaceEvaluator.POINT, patch);
            ofLine.volume += cone;
            // A cone's centroid is three quarters of the way from its apex.
            Triples.add(ofLine.volumeMoment, 0, d, SurfaceEvaluator.POINT, 0.75 * cone);
        }
        double tail = halvings > 0 ? rule.tail(densities) : 0;
        boolean counts = tail * Math.abs(du * height) > negligible;
        if (counts && rule.size() == four.size() && tail > ROUGH_FOR_FOUR * mean) {
            return addLine(u, level, height, du, full, halvings);
        }
        if (counts && rule.size() == full.size() && tail > ROUGH * mean) {
            return addLine(u, level, height / 2, du, full, halvings - 1)
                    + addLine(u, level + height / 2, height / 2, du, full, halvings - 1);
        }
        ofStrip.add(ofLine);
        return ofLine.area;
    }
}
