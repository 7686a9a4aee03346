package dev.knotwork.geometry;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.basis.BezierInterpolator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A spline within a tolerance of a curve or a surface that has no exact form.
 *
 * <p>It interpolates each cell of a grid at Chebyshev–Lobatto nodes. Along one direction of length h, a function whose
 * m-th derivative is at most M lies within 2M(h/4)^m / m! of a polynomial of degree m − 1, and interpolation misses by at
 * most 1 + Λ times that, for its Lebesgue constant Λ. {@link DerivativeBounds} give M. Cells are halved until that is within
 * half the tolerance, and the other half is spent on removing knots.
 *
 * <p>A cut runs through the whole grid, and the bound is known before any point is evaluated. So it refines in rounds,
 * and not piece after piece as the fitters on {@link dev.knotwork.numeric.AdaptiveSubdivision} do.
 */
final class Approximant {
    private static final BezierInterpolator INTERPOLATOR = BezierInterpolator.CHEBYSHEV_QUINTIC;
    private static final int DEGREE = INTERPOLATOR.degree();
    private static final double[] NODES = INTERPOLATOR.nodes();
    private static final double LEBESGUE = 2;

    /** Beyond this many more cells than the source has spans, the derivatives have no useful bound. */
    private static final int MOST_CELLS = 10_000;

    /** A cell's rim is compared with points this share of it further in, since the source may jump there. */
    private static final double INSET = 1e-10;

    private final Function<Uv, Vector3> points;
    private final BiFunction<Stretch, Stretch, double[][]> majorants;
    private final List<List<Stretch>> spans;
    private final double tolerance;

    /** A curve has one span in v, of no length. */
    private Approximant(
            Function<Uv, Vector3> points,
            BiFunction<Stretch, Stretch, double[][]> majorants,
            List<List<Stretch>> spans,
            double tolerance) {
        if (!(tolerance > 0)) {
            throw new GeometryException("there is no exact NURBS form, so a tolerance is needed");
        }
        this.points = points;
        this.majorants = majorants;
        this.spans = spans;
        this.tolerance = tolerance;
    }

    static NurbsForm<NurbsCurve> of(Curve curve, double from, double to, double tolerance) {
        Approximant fit = new Approximant(
                at -> curve.pointAt(at.u()),
                (us, vs) -> Arrays.stream(DerivativeBounds.of(curve, us, DEGREE + 1))
                        .mapToObj(bound -> Arrays.copyOf(new double[] {bound}, DEGREE + 2))
                        .toArray(double[][]::new),
                List.of(Stretch.between(from, to, curve.breaksWithin(from, to)), List.of(new Stretch(0, 0))),
                tolerance);
        return fit.form(grid -> NurbsCurve.of(
                knots(grid.get(0)),
                fit.net(grid).stream().map(row -> row.get(0)).toList()));
    }

    static NurbsForm<NurbsSurface> of(Surface surface, Stretch us, Stretch vs, double tolerance) {
        Approximant fit = new Approximant(
                surface::pointAt,
                (u, v) -> DerivativeBounds.of(surface, u, v, DEGREE + 1),
                List.of(
                        Stretch.between(us.from(), us.to(), surface.breaksWithin(Direction.U, us.from(), us.to())),
                        Stretch.between(vs.from(), vs.to(), surface.breaksWithin(Direction.V, vs.from(), vs.to()))),
                tolerance);
        return fit.form(grid -> NurbsSurface.of(knots(grid.get(0)), knots(grid.get(1)), fit.net(grid)));
    }

    /** The errors of a cell that halving it along u, and along v, would reduce. */
    private interface Estimate {
        Uv of(Stretch u, Stretch v);
    }

    private record Grid(List<List<Stretch>> spans, double error, boolean fine) {}

    private <N extends Nurbs<N>> NurbsForm<N> form(Function<List<List<Stretch>>, N> spline) {
        Grid derived = refine(this::derivedError);
        Grid grid = derived.fine ? derived : refine(this::sampledError);
        double error = grid.error + LEBESGUE * LEBESGUE * widestJump();
        Approximation<N> smooth = spline.apply(grid.spans).removeKnots(Math.max(0, tolerance - error));
        return NurbsForm.of(smooth.value(), error + smooth.errorBound(), derived.fine);
    }

    private Grid refine(Estimate estimate) {
        int most = MOST_CELLS + spans.get(0).size() * spans.get(1).size();
        Map<List<Stretch>, Uv> errors = new HashMap<>();
        for (List<List<Stretch>> grid = spans; ; ) {
            List<Set<Stretch>> coarse = List.of(new HashSet<>(), new HashSet<>());
            double worst = 0;
            for (Stretch u : grid.get(0)) {
                for (Stretch v : grid.get(1)) {
                    Cancellation.check();
                    Uv error = errors.computeIfAbsent(List.of(u, v), cell -> estimate.of(u, v));
                    worst = Math.max(worst, error.u() + error.v());
                    if (!(error.u() + error.v() <= tolerance / 2)) {
                        coarse.get(0).addAll(error.u() <= tolerance / 4 ? List.of() : List.of(u));
                        coarse.get(1).addAll(error.v() <= tolerance / 4 ? List.of() : List.of(v));
                    }
                }
            }
            List<List<Stretch>> finer = List.of(halved(grid.get(0), coarse.get(0)), halved(grid.get(1), coarse.get(1)));
            if (finer.equals(grid) || (long) finer.get(0).size() * finer.get(1).size() > most) {
                return new Grid(grid, worst, worst <= tolerance / 2);
            }
            grid = finer;
        }
    }

    private static List<Stretch> halved(List<Stretch> spans, Set<Stretch> coarse) {
        double least = INSET * (spans.get(spans.size() - 1).to() - spans.get(0).from());
        return spans.stream()
                .flatMap(span -> coarse.contains(span) && span.length() > least
                        ? Stream.of(new Stretch(span.from(), span.middle()), new Stretch(span.middle(), span.to()))
                        : Stream.of(span))
                .toList();
    }

    private Uv derivedError(Stretch u, Stretch v) {
        double[][] bounds = majorants.apply(u, v);
        return new Uv(remainder(u, m -> bounds[m][0]), LEBESGUE * remainder(v, m -> bounds[0][m]));
    }

    private static double remainder(Stretch span, IntToDoubleFunction derivative) {
        double best = Double.POSITIVE_INFINITY;
        double factor = 2 * (1 + LEBESGUE);
        for (int m = 1; m <= DEGREE + 1; m++) {
            factor *= span.length() / (4 * m);
            double bound = factor * derivative.applyAsDouble(m);
            best = bound < best ? bound : best;
        }
        return best;
    }

    private Uv sampledError(Stretch u, Stretch v) {
        Vector3[][] net = cell(u, v);
        DoubleBinaryOperator miss = (s, t) -> {
            double[] alongU = Basis.BEZIER.values(DEGREE, s);
            double[] alongV = Basis.BEZIER.values(DEGREE, t);
            Vector3 sum = points.apply(new Uv(u.at(s), v.at(t)));
            for (int i = 0; i < NODES.length * NODES.length; i++) {
                sum = sum.plus(
                        net[i / NODES.length][i % NODES.length], -alongU[i / NODES.length] * alongV[i % NODES.length]);
            }
            return LEBESGUE * sum.length();
        };
        double alongU = 0;
        double alongV = 0;
        for (int i = 0; i < DEGREE * NODES.length; i++) {
            double between = (NODES[i % DEGREE] + NODES[i % DEGREE + 1]) / 2;
            alongU = Math.max(alongU, miss.applyAsDouble(between, NODES[i / DEGREE]));
            alongV = Math.max(alongV, v.length() == 0 ? 0 : miss.applyAsDouble(NODES[i / DEGREE], between));
        }
        return new Uv(alongU, alongV);
    }

    /** An offset jumps where its basis has a kink, and a node there belongs to one side only. */
    private double widestJump() {
        double widest = 0;
        for (Stretch u : spans.get(0)) {
            for (Stretch v : spans.get(1)) {
                Cancellation.check();
                for (double s : NODES) {
                    for (double t : NODES) {
                        Uv inside = new Uv(u.at(s + INSET * (0.5 - s)), v.at(t + INSET * (0.5 - t)));
                        widest = Math.max(
                                widest, points.apply(new Uv(u.at(s), v.at(t))).distanceTo(points.apply(inside)));
                    }
                }
            }
        }
        return widest;
    }

    /** The Bézier points of one cell. */
    private Vector3[][] cell(Stretch u, Stretch v) {
        Vector3[][] values = Jets.of(DEGREE, DEGREE, (i, j) -> points.apply(new Uv(u.at(NODES[i]), v.at(NODES[j]))));
        Vector3[][] rows = Jets.of(DEGREE, DEGREE, (i, j) -> bezierPoint(j, k -> values[i][k]));
        return Jets.of(DEGREE, DEGREE, (i, j) -> bezierPoint(i, k -> rows[k][j]));
    }

    private static Vector3 bezierPoint(int index, IntFunction<Vector3> values) {
        return INTERPOLATOR.addOffset(values.apply(0), index, values);
    }

    private List<List<Vector3>> net(List<List<Stretch>> grid) {
        Vector3[][] net =
                new Vector3[grid.get(0).size() * DEGREE + 1][grid.get(1).size() * DEGREE + 1];
        for (int k = 0; k < grid.get(0).size(); k++) {
            for (int l = 0; l < grid.get(1).size(); l++) {
                Cancellation.check();
                Vector3[][] cell = cell(grid.get(0).get(k), grid.get(1).get(l));
                for (int i = 0; i <= DEGREE; i++) {
                    System.arraycopy(cell[i], 0, net[k * DEGREE + i], l * DEGREE, DEGREE + 1);
                }
            }
        }
        return Arrays.stream(net).map(List::of).toList();
    }

    private static Knots knots(List<Stretch> spans) {
        return Knots.clamped(
                DEGREE,
                DEGREE,
                DoubleStream.concat(
                                DoubleStream.of(spans.get(0).from()),
                                spans.stream().mapToDouble(Stretch::to))
                        .toArray());
    }
}
