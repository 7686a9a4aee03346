package dev.knotwork.iges.schema;

import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.Piecewise;
import dev.knotwork.spline.PiecewiseCurve;
import dev.knotwork.spline.PiecewiseSurface;
import dev.knotwork.spline.Spline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The parameters of a 112 or a 114: cubics in t − T(i), where a model's pieces each run over [0, 1]. */
public final class PowerRecord {
    public static final int DEGREE = 3;
    private static final int ORDER = DEGREE + 1;
    private static final int SEGMENT = 3 * ORDER;
    private static final int PATCH = SEGMENT * ORDER;

    /** Pieces that miss each other by less than this share of the spline's size differ by a file's digits. */
    private static final double DIGITS = 1e-4;

    /** A segment that moves by less than this share of its distance from the origin is a point. */
    private static final double ROUNDING = 1e-13;

    private PowerRecord() {}

    /** Whether a spline is in the power form, and of a kind that these entities hold. */
    public static boolean holds(Freeform<?> spline) {
        return spline.form() == Form.POWER
                && !spline.spline().isRational()
                && Collections.max(spline.spline().degrees()) <= DEGREE
                && !(spline.spline() instanceof PiecewiseCurve curve && standsStill(curve));
    }

    /** No segment of a 112 may be a point, as the side of a face at a pole is. */
    private static boolean standsStill(PiecewiseCurve curve) {
        return IntStream.range(0, curve.segmentCount()).mapToObj(curve::segment).anyMatch(segment -> {
            double rounding =
                    ROUNDING * Arrays.stream(segment[0]).map(Math::abs).sum();
            return Arrays.stream(segment, 1, segment.length)
                    .flatMapToDouble(Arrays::stream)
                    .allMatch(coefficient -> Math.abs(coefficient) <= rounding);
        });
    }

    /** The curve, with its pieces made to meet, and how far that moved it. */
    public static Approximation<Spline<NurbsCurve>> curve(Parameters p) {
        int count = p.count(4, SEGMENT + 1);
        p.require(5.0 + count + SEGMENT * count);
        double[] breaks = p.reals(5, count + 1);
        double[][][] segments = new double[count][ORDER][3];
        for (int k = 0; k < count; k++) {
            for (int c = 0; c < SEGMENT; c++) {
                segments[k][c % ORDER][c / ORDER] = p.real(6 + count + k * SEGMENT + c) * power(breaks, k, c % ORDER);
            }
        }
        return closed(
                PiecewiseCurve.of(Basis.POWER, breaks, segments, false), (curve, axis, knot) -> curve.removeKnot(knot));
    }

    /** Each row of patches ends with one that means nothing. */
    public static Approximation<Spline<NurbsSurface>> surface(Parameters p) {
        int rows = p.count(3, PATCH);
        int columns = p.count(4, PATCH);
        p.require(6.0 + rows + columns + PATCH * (rows * (columns + 1.0) - 1));
        double[] us = p.reals(5, rows + 1);
        double[] vs = p.reals(6 + rows, columns + 1);
        double[][][][][] patches = new double[rows][columns][ORDER][ORDER][3];
        for (int n = 0; n < rows * columns; n++) {
            int k = n / columns;
            int l = n % columns;
            for (int c = 0; c < PATCH; c++) {
                int i = c % ORDER;
                int j = c / ORDER % ORDER;
                patches[k][l][i][j][c / (ORDER * ORDER)] =
                        p.real(7 + rows + columns + (n + k) * PATCH + c) * power(us, k, i) * power(vs, l, j);
            }
        }
        return closed(
                PiecewiseSurface.of(Basis.POWER, us, vs, patches, false),
                (surface, axis, knot) -> surface.removeKnot(axis == 0 ? Direction.U : Direction.V, knot));
    }

    private static double power(double[] breaks, int span, int exponent) {
        return StrictMath.pow(breaks[span + 1] - breaks[span], exponent);
    }

    private interface Removal<N> {
        Approximation<N> apply(N spline, int axis, double knot);
    }

    private static <N extends Nurbs<N>> Approximation<Spline<N>> closed(Piecewise<N> pieces, Removal<N> removal) {
        N given = pieces.toBezierKnots();
        N joined = given;
        double allowed = DIGITS * given.hullBox().diagonal();
        for (int axis = 0; axis < given.degrees().size(); axis++) {
            Knots knots = given.knotVectors().get(axis);
            for (double knot : knots.breaks()) {
                if (knot > knots.start() && knot < knots.end() && knots.multiplicity(knot) == ORDER) {
                    Approximation<N> fewer = removal.apply(joined, axis, knot);
                    joined = fewer.errorBound() <= allowed ? fewer.value() : joined;
                }
            }
        }
        return joined.equals(given)
                ? new Approximation<>(pieces, 0)
                : new Approximation<>(joined.to(Basis.POWER), joined.distanceBound(given));
    }

    /** Adds the parameters to a record that has only its type so far. The last are the end point and its derivatives. */
    public static void write(Spline<NurbsCurve> spline, FreeText text) {
        PiecewiseCurve curve = ((PiecewiseCurve) spline.to(Basis.POWER)).elevate(DEGREE);
        NurbsCurve nurbs = curve.toNurbs();
        Knots knots = nurbs.knots();
        double[] breaks = curve.breaks();
        int repeats = Arrays.stream(breaks, 1, breaks.length - 1)
                .mapToInt(knots::multiplicity)
                .max()
                .orElse(1);
        text.integers(DEGREE, Math.max(0, Math.min(2, DEGREE - repeats)), 3, curve.segmentCount())
                .reals(breaks);
        for (int k = 0; k < curve.segmentCount(); k++) {
            double[][] segment = curve.segment(k);
            for (int c = 0; c < SEGMENT; c++) {
                text.reals(coordinate(segment[c % ORDER], c / ORDER) / power(breaks, k, c % ORDER));
            }
        }
        List<Vector3> end = nurbs.derivativesAt(knots.end(), DEGREE);
        double[] factorials = {1, 1, 2, 6};
        IntStream.range(0, SEGMENT).forEach(c -> text.reals(end.get(c % ORDER).get(c / ORDER) / factorials[c % ORDER]));
    }

    private static double coordinate(double[] coefficient, int axis) {
        return axis < coefficient.length ? coefficient[axis] : 0;
    }

    public static void writeSurface(Spline<NurbsSurface> spline, FreeText text) {
        PiecewiseSurface surface = ((PiecewiseSurface) spline.to(Basis.POWER)).elevate(DEGREE);
        double[] us = surface.breaks(Direction.U);
        double[] vs = surface.breaks(Direction.V);
        text.integers(DEGREE, 1, us.length - 1, vs.length - 1).reals(us).reals(vs);
        for (int n = 0; n < us.length * vs.length; n++) {
            int k = n / vs.length;
            int l = n % vs.length;
            if (k == us.length - 1 || l == vs.length - 1) {
                text.reals(new double[PATCH]);
                continue;
            }
            double[][][] patch = surface.patch(k, l);
            for (int c = 0; c < PATCH; c++) {
                int i = c % ORDER;
                int j = c / ORDER % ORDER;
                text.reals(coordinate(patch[i][j], c / (ORDER * ORDER)) / (power(us, k, i) * power(vs, l, j)));
            }
        }
    }
}
