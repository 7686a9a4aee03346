package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.numeric.Samples;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The area of a face, and the signed volume of the cone from an apex to it.
 *
 * <p>By Green's theorem, the integral of f over the face is that of −G du along its loops, where G integrates f along v.
 * Both integrals are cut at the surface's breaks and taken by Gauss's rule, so the integrands are smooth.
 */
final class FaceIntegral {
    /** On a plane the integrands are quadratic. */
    private static final GaussRule ON_PLANES = new GaussRule(2);

    /** A spline with few knots can still turn a lot, so each direction is cut into at least this many pieces. */
    private static final int LEAST_FREEFORM_PIECES = 6;

    /** An arc that keeps this close to a break, as a share of the face's range, does not cross it. */
    private static final double MARGIN = 1e-9;

    private final TrimmedFace face;
    private final Vector3 apex;
    private final GaussRule outer;
    private final GaussRule inner;
    private final double[] vBreaks;
    private final double base;

    private final SurfaceEvaluator evaluator;
    private final double[] d = Triples.forDerivatives(1, 1);
    private final double[] normal = Triples.of(1);

    private final double[] areaMoment = Triples.of(1);
    private final double[] volumeMoment = Triples.of(1);
    private double area;
    private double volume;

    FaceIntegral(TrimmedFace face, Vector3 apex) {
        this(face, apex, GaussRule.EIGHT);
    }

    /** With a rule of fewer nodes, it is a rough estimate. */
    FaceIntegral(TrimmedFace face, Vector3 apex, GaussRule rule) {
        this.face = face;
        this.outer = rule;
        this.apex = apex;
        this.evaluator = face.evaluator(1);
        this.inner = face.surface() instanceof Plane ? ON_PLANES : rule;
        this.vBreaks = withAxisCrossings(breaks(Direction.V));
        this.base = face.range(Direction.V).start();
        double[] uBreaks = breaks(Direction.U);
        double uMargin = MARGIN * face.range(Direction.U).length();
        double vMargin = MARGIN * face.range(Direction.V).length();
        face.arcs()
                .filter(arc -> arc.max(Direction.U) - arc.min(Direction.U) > uMargin * MARGIN)
                .forEach(arc -> {
                    double[] stops = Stream.of(
                                    DoubleStream.of(0, 1),
                                    crossings(arc, Direction.U, uBreaks, uMargin),
                                    crossings(arc, Direction.V, vBreaks, vMargin))
                            .flatMapToDouble(stream -> stream)
                            .sorted()
                            .toArray();
                    for (int i = 1; i < stops.length; i++) {
                        addPiece(arc, stops[i - 1], stops[i]);
                    }
                });
    }

    Mass area() {
        return new Mass(area, Triples.get(areaMoment, 0)).mapped(Transform.translation(apex), 2);
    }

    /** Positive where Su × Sv points away from the apex. */
    Mass volume() {
        return new Mass(volume, Triples.get(volumeMoment, 0)).mapped(Transform.translation(apex), 3);
    }

    private double[] breaks(Direction direction) {
        double[] breaks = face.breaks(direction);
        if (face.surface() instanceof Elementary) {
            return breaks;
        }
        Domain range = face.range(direction);
        return Samples.between(
                range.start(), range.end(), breaks, (LEAST_FREEFORM_PIECES + breaks.length) / (breaks.length + 1));
    }

    /** Where a face passes through its axis, the density of its area has a kink. */
    private double[] withAxisCrossings(double[] breaks) {
        Domain range = face.range(Direction.V);
        double margin = SeamCut.MARGIN * range.length();
        double[] inner = face.axisCrossings()
                .filter(v -> v > range.start() + margin && v < range.end() - margin)
                .toArray();
        return inner.length == 0
                ? breaks
                : DoubleStream.concat(Arrays.stream(breaks), Arrays.stream(inner))
                        .sorted()
                        .toArray();
    }

    private static DoubleStream crossings(Arc arc, Direction direction, double[] breaks, double margin) {
        double min = arc.min(direction);
        double max = arc.max(direction);
        return Arrays.stream(breaks)
                .filter(at -> at > min && at < max)
                .flatMap(at -> arc.crossings(direction, at, margin));
    }

    private void addPiece(Arc arc, double from, double to) {
        Cancellation.check();
        for (int i = 0; i < outer.size(); i++) {
            double s = from + outer.node(i) * (to - from);
            double du = -outer.weight(i) * (to - from) * arc.slope(Direction.U, s);
            Uv at = arc.at(s);
            double low = base;
            for (int k = 0; k < vBreaks.length && vBreaks[k] < at.v(); k++) {
                addStrip(at.u(), low, vBreaks[k], du);
                low = vBreaks[k];
            }
            addStrip(at.u(), low, at.v(), du);
        }
    }

    private void addStrip(double u, double low, double high, double du) {
        for (int j = 0; j < inner.size() && low != high; j++) {
            evaluator.evaluate(u, low + inner.node(j) * (high - low), d);
            double weight = du * inner.weight(j) * (high - low);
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
