package dev.knotwork.spline;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The largest distance between two splines on a dense grid over the spans of both. */
final class DenseError {
    private static final int CURVE_SAMPLES = 24;
    private static final int SURFACE_SAMPLES = 4;

    private DenseError() {}

    /** It uses the library's evaluation, which {@link ConversionLawsTest} holds to the definition. */
    static <N extends Nurbs<N>> double between(N a, N b) {
        if (a instanceof NurbsCurve first && b instanceof NurbsCurve second) {
            return samples(first.knots(), second.knots(), CURVE_SAMPLES)
                    .map(t -> first.pointAt(t).distanceTo(second.pointAt(t)))
                    .max()
                    .orElseThrow();
        }
        NurbsSurface first = (NurbsSurface) a;
        NurbsSurface second = (NurbsSurface) b;
        double[] across = samples(first.knots(Direction.V), second.knots(Direction.V), SURFACE_SAMPLES)
                .toArray();
        return samples(first.knots(Direction.U), second.knots(Direction.U), SURFACE_SAMPLES)
                .flatMap(u -> Arrays.stream(across).map(v -> first.pointAt(u, v).distanceTo(second.pointAt(u, v))))
                .max()
                .orElseThrow();
    }

    private static DoubleStream samples(Knots a, Knots b, int perSpan) {
        return DoubleStream.concat(
                Arrays.stream(Textbook.samples(a, 3 * perSpan)), Arrays.stream(Textbook.samples(b, perSpan)));
    }
}
