package dev.knotwork.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The spline kernel, on one thread: a rational cubic curve of 1000 points, and such a surface of 50 by 50. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 2,
        jvmArgs = {"-XX:+UseParallelGC", "-Xms1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
    private final NurbsCurve curve = NurbsCurve.of(
                    knots(1000),
                    IntStream.range(0, 1000).mapToObj(i -> point(i, i)).toList())
            .withWeights(IntStream.range(0, 1000).mapToDouble(i -> weight(i, i)).toArray());
    private final NurbsSurface surface = NurbsSurface.of(
                    knots(50),
                    knots(50),
                    IntStream.range(0, 50)
                            .mapToObj(i -> IntStream.range(0, 50)
                                    .mapToObj(j -> point(i, j))
                                    .toList())
                            .toList())
            .withWeights(IntStream.range(0, 2500)
                    .mapToDouble(k -> weight(k / 50, k % 50))
                    .toArray());
    private final double[] million = evenly(1_000_000);
    private final double[] thousand = evenly(1000);

    private static Vector3 point(int i, int j) {
        return new Vector3(i + Math.sin(0.7 * j), j + Math.cos(0.3 * i), Math.sin(0.5 * i) * Math.cos(0.4 * j));
    }

    private static double weight(int i, int j) {
        return 1 + 0.5 * Math.sin(1.3 * i + 0.9 * j);
    }

    private static double[] evenly(int count) {
        return IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray();
    }

    private static Knots knots(int points) {
        return Knots.clamped(
                3,
                1,
                Arrays.stream(evenly(points - 2))
                        .map(share -> Math.pow(share, 1.2))
                        .toArray());
    }

    /** The sums are those that Open CASCADE finds. */
    @Setup
    public void checkSums() {
        assertThat(sumOfZ(curveAtAMillion())).isCloseTo(-2814.649422969, within(1e-7));
        assertThat(sumOfZ(surfaceAtAMillion())).isCloseTo(-19.349388832, within(1e-7));
    }

    private static double sumOfZ(double[] points) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(i -> points[3 * i + 2])
                .sum();
    }

    @Benchmark
    public double[] curveAtAMillion() {
        return curve.pointsAt(million);
    }

    @Benchmark
    public double[] surfaceAtAMillion() {
        return surface.pointsAt(thousand, thousand);
    }

    @Benchmark
    public Object curveToBezier() {
        return curve.to(Basis.BEZIER);
    }

    @Benchmark
    public Object surfaceToBezier() {
        return surface.to(Basis.BEZIER);
    }

    @Benchmark
    public Object curveToQuintic() {
        return curve.elevate(5);
    }

    @Benchmark
    public Object surfaceToQuintic() {
        return surface.elevate(5);
    }
}
