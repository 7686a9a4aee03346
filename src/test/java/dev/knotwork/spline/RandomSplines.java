package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded splines for property tests, from tame to extreme. */
public final class RandomSplines {
    private final Random random;
    private final boolean extreme;

    private RandomSplines(long seed, boolean extreme) {
        this.random = new Random(seed);
        this.extreme = extreme;
    }

    /** Degrees up to 7, spans within a factor of 10, weights from 1/3 to 3, near the origin. */
    public static RandomSplines tame(long seed) {
        return new RandomSplines(seed, false);
    }

    /** Degrees up to 15, spans that differ by 1e9, weights from 1e-3 to 1e3, repeated points, coordinates near 1e6. */
    public static RandomSplines extreme(long seed) {
        return new RandomSplines(seed, true);
    }

    public Random random() {
        return random;
    }

    /** Clamped or not, rational or not, in space or in the plane. */
    public NurbsCurve curve() {
        NurbsCurve curve = curve(knots(extreme ? 15 : 7, 6, random.nextBoolean()));
        return random.nextInt(4) == 0 ? curve.planar() : curve;
    }

    /** Its points are random, so it has no knot and no degree to spare. */
    public NurbsCurve clampedCurve() {
        return curve(knots(extreme ? 15 : 7, 6, true));
    }

    public NurbsSurface surface() {
        return surface(random.nextBoolean(), random.nextBoolean());
    }

    public NurbsSurface clampedSurface() {
        return surface(true, true);
    }

    public NurbsCurve curve(Knots knots) {
        return weighted(NurbsCurve.of(knots, points(knots.pointCount(), origin())));
    }

    private NurbsSurface surface(boolean clampedInU, boolean clampedInV) {
        Knots u = knots(extreme ? 15 : 4, 3, clampedInU);
        Knots v = knots(4, 3, clampedInV);
        Vector3 origin = origin();
        return weighted(NurbsSurface.of(
                u,
                v,
                Stream.generate(() -> points(v.pointCount(), origin))
                        .limit(u.pointCount())
                        .toList()));
    }

    private <N extends Nurbs<N>> N weighted(N spline) {
        double range = extreme && random.nextBoolean() ? 1e3 : 3;
        return random.nextBoolean()
                ? spline
                : spline.withWeights(random.doubles(spline.points().size(), -1, 1)
                        .map(exponent -> Math.pow(range, exponent))
                        .toArray());
    }

    private Vector3 origin() {
        return extreme && random.nextInt(3) == 0 ? new Vector3(1e6, -1e6, 1e6) : Vector3.ZERO;
    }

    private List<Vector3> points(int count, Vector3 origin) {
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean repeat = extreme && i > 0 && random.nextInt(8) == 0;
            points.add(repeat ? points.get(i - 1) : origin.plus(vector()));
        }
        return points;
    }

    public Vector3 vector() {
        return new Vector3(random.nextDouble(-10, 10), random.nextDouble(-10, 10), random.nextDouble(-10, 10));
    }

    public Knots knots(int highestDegree, int mostSpans, boolean clamped) {
        int degree = random.nextInt(1, highestDegree + 1);
        int spans = random.nextInt(1, mostSpans + 1);
        boolean uneven = extreme && random.nextBoolean();
        DoubleStream.Builder knots = DoubleStream.builder();
        double knot = random.nextDouble(-2, 2);
        for (int i = 0; i <= degree; i++) {
            knot += clamped ? 0 : random.nextDouble(0.1, 1);
            knots.add(knot);
        }
        for (int span = 1; span <= spans; span++) {
            knot += random.nextDouble(0.1, 1) * (uneven && random.nextInt(3) == 0 ? 1e-9 : 1);
            int multiplicity = span == spans || random.nextBoolean() ? 1 : random.nextInt(1, degree + 1);
            for (int i = 0; i < multiplicity; i++) {
                knots.add(knot);
            }
        }
        for (int i = 0; i < degree; i++) {
            knot += clamped ? 0 : random.nextDouble(0.1, 1);
            knots.add(knot);
        }
        return Knots.of(degree, knots.build().toArray());
    }

    static boolean hasVeryShortSpan(Knots knots) {
        double[] breaks = knots.breaks();
        return IntStream.range(1, breaks.length).anyMatch(i -> breaks[i] - breaks[i - 1] < 1e-6);
    }
}
