package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.numeric.Triples;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Evaluates at many parameters, with the work that they share done once. The result has x, y and z for each. */
public final class BatchEvaluation {
    /** Up to this degree, the power form about the middle of a span loses no digit that matters. */
    private static final int POWER_DEGREE = 5;

    private static final int WIDTH = 4;

    private BatchEvaluation() {}

    /** Homogeneous and in space, so that the loops have one shape. */
    private static ControlNet widened(ControlNet net) {
        return NetTransforms.widen(net, 3, true);
    }

    public static double[] ofCurve(ControlNet given, double[] parameters) {
        ControlNet net = widened(given);
        KnotVector knots = net.knots(0);
        double[] points = new double[Math.multiplyExact(3, parameters.length)];
        NetEvaluator taylor = new NetEvaluator(net, Math.min(knots.degree(), POWER_DEGREE), 0);
        NetEvaluator single = new NetEvaluator(given, 0, 0);
        double[] point = Triples.of(1);
        for (int first = 0, end; first < parameters.length; first = end) {
            int span = knots.span(knots.inDomain(parameters[first]));
            double low = knots.get(span);
            double high = knots.get(span + 1);
            end = endWithin(parameters, first, Math.min(parameters.length, first + knots.degree() + 1L), low, high);
            if (end - first > knots.degree() && knots.degree() <= POWER_DEGREE) {
                end = byHorner(taylor, knots, span, parameters, first, points);
            } else {
                end = Math.max(end, first + 1);
                for (int i = first; i < end; i++) {
                    Checkpoints.at(i, (long) WIDTH * knots.degree() * knots.degree());
                    single.evaluate(parameters[i], 0, point);
                    Triples.set(points, i, point, 0);
                }
            }
        }
        return points;
    }

    /** The end of the run of parameters that lie in a span, or else a limit. */
    private static int endWithin(double[] parameters, int first, long limit, double low, double high) {
        int end = first;
        while (end < limit && parameters[end] >= low && parameters[end] < high) {
            end++;
        }
        return end;
    }

    /** Evaluates the run of parameters that lie in a span, by Taylor's series about its middle, and returns the run's end. */
    private static int byHorner(
            NetEvaluator evaluator, KnotVector knots, int span, double[] parameters, int first, double[] points) {
        double low = knots.get(span);
        double high = knots.get(span + 1);
        double middle = (low + high) / 2;
        Site site = new Site(middle, span);
        double[] derivatives = evaluator.homogeneous(site, site);
        Quintic x = Quintic.of(derivatives, 0);
        Quintic y = Quintic.of(derivatives, 1);
        Quintic z = Quintic.of(derivatives, 2);
        Quintic w = Quintic.of(derivatives, 3);
        int i = first;
        if (knots.degree() <= 3) {
            for (; i < parameters.length && parameters[i] >= low && parameters[i] < high; i++) {
                double s = parameters[i] - middle;
                put(points, i, x.cubicAt(s), y.cubicAt(s), z.cubicAt(s), w.cubicAt(s));
            }
        } else {
            for (; i < parameters.length && parameters[i] >= low && parameters[i] < high; i++) {
                double s = parameters[i] - middle;
                put(points, i, x.at(s), y.at(s), z.at(s), w.at(s));
            }
        }
        return i;
    }

    /** One coordinate in power form. The compiler keeps fields in registers, but would read an array again after each result. */
    private record Quintic(double a0, double a1, double a2, double a3, double a4, double a5) {
        static Quintic of(double[] derivatives, int c) {
            return new Quintic(
                    derivatives[c],
                    of(derivatives, c, 1),
                    of(derivatives, c, 2) / 2,
                    of(derivatives, c, 3) / 6,
                    of(derivatives, c, 4) / 24,
                    of(derivatives, c, 5) / 120);
        }

        private static double of(double[] derivatives, int c, int order) {
            return order * WIDTH < derivatives.length ? derivatives[order * WIDTH + c] : 0;
        }

        double cubicAt(double s) {
            return ((a3 * s + a2) * s + a1) * s + a0;
        }

        double at(double s) {
            return ((((a5 * s + a4) * s + a3) * s + a2) * s + a1) * s + a0;
        }
    }

    /** Each u gives a curve in v, and the basis at each v serves all of those. */
    public static double[] ofSurface(ControlNet given, double[] us, double[] vs) {
        ControlNet net = widened(given);
        KnotVector across = net.knots(1);
        int[] spans =
                Arrays.stream(vs).map(across::inDomain).mapToInt(across::span).toArray();
        double[][] bases = IntStream.range(0, vs.length)
                .mapToObj(j -> BasisFunctions.values(across, spans[j], across.inDomain(vs[j])))
                .toArray(double[][]::new);
        ControlPolygon rows = net.polygon(0);
        double[] curve = new double[rows.width];
        double[] points = new double[Math.multiplyExact(3 * us.length, vs.length)];
        for (int i = 0; i < us.length; i++) {
            Checkpoints.at(i, (rows.degree() + 1L) * rows.width + (across.degree() + 1L) * WIDTH * vs.length);
            double u = rows.knots.inDomain(us[i]);
            int span = rows.knots.span(u);
            rows.blend(span - rows.degree(), BasisFunctions.values(rows.knots, span, u), curve, 0);
            for (int j = 0; j < vs.length; j++) {
                blend(curve, WIDTH * (spans[j] - across.degree()), bases[j], points, i * vs.length + j);
            }
        }
        return points;
    }

    private static void blend(double[] curve, int offset, double[] basis, double[] points, int index) {
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int k = 0, at = offset; k < basis.length; k++, at += WIDTH) {
            x += basis[k] * curve[at];
            y += basis[k] * curve[at + 1];
            z += basis[k] * curve[at + 2];
            w += basis[k] * curve[at + 3];
        }
        put(points, index, x, y, z, w);
    }

    private static void put(double[] points, int index, double x, double y, double z, double w) {
        double inverse = 1 / w;
        points[3 * index] = x * inverse;
        points[3 * index + 1] = y * inverse;
        points[3 * index + 2] = z * inverse;
    }
}
