package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.space.Vector3;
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
        for (int first = 0, end; first < parameters.length; first = end) {
            int span = knots.span(knots.inDomain(parameters[first]));
            double low = knots.get(span);
            double high = knots.get(span + 1);
            end = endWithin(parameters, first, Math.min(parameters.length, first + knots.degree() + 1L), low, high);
            if (end - first > knots.degree() && knots.degree() <= POWER_DEGREE) {
                end = byHorner(powers(net, span), low, high, parameters, first, points);
            } else {
                end = Math.max(end, first + 1);
                for (int i = first; i < end; i++) {
                    Checkpoints.at(i, (long) WIDTH * knots.degree() * knots.degree());
                    Vector3 point = given.pointAt(parameters[i]);
                    put(points, i, point.x(), point.y(), point.z(), 1);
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

    /** Taylor's coefficients about the middle of a span. */
    private static double[] powers(ControlNet net, int span) {
        KnotVector knots = net.knots(0);
        Site middle = new Site((knots.get(span) + knots.get(span + 1)) / 2, span);
        double[] powers = Derivatives.homogeneous(net, middle, middle, knots.degree(), 0);
        double factorial = 1;
        for (int k = 0; k <= knots.degree(); factorial *= ++k) {
            for (int c = 0; c < WIDTH; c++) {
                powers[WIDTH * k + c] /= factorial;
            }
        }
        return powers;
    }

    /** Evaluates the run of parameters that lie in a span, and returns its end. */
    private static int byHorner(
            double[] powers, double low, double high, double[] parameters, int first, double[] points) {
        double[] padded = Arrays.copyOf(powers, WIDTH * (POWER_DEGREE + 1));
        boolean cubic = powers.length <= WIDTH * 4;
        double middle = (low + high) / 2;
        int i = first;
        for (; i < parameters.length && parameters[i] >= low && parameters[i] < high; i++) {
            double s = parameters[i] - middle;
            put(
                    points,
                    i,
                    horner(padded, 0, cubic, s),
                    horner(padded, 1, cubic, s),
                    horner(padded, 2, cubic, s),
                    horner(padded, 3, cubic, s));
        }
        return i;
    }

    /** One coordinate of a cubic or a quintic. A loop over so few terms would cost more than they do. */
    private static double horner(double[] powers, int c, boolean cubic, double s) {
        double third = cubic
                ? powers[3 * WIDTH + c]
                : (powers[5 * WIDTH + c] * s + powers[4 * WIDTH + c]) * s + powers[3 * WIDTH + c];
        return ((third * s + powers[2 * WIDTH + c]) * s + powers[WIDTH + c]) * s + powers[c];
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
