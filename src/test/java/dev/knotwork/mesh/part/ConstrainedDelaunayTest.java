package dev.knotwork.mesh.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class ConstrainedDelaunayTest {
    private static final double[] SQUARE = {0, 0, 9, 0, 9, 9, 0, 9};

    /** Each ring is x and y in turn. */
    private static Polygon polygon(double[]... rings) {
        int[] firsts = new int[rings.length + 1];
        List<Double> all = new ArrayList<>();
        for (int i = 0; i < rings.length; i++) {
            firsts[i + 1] = firsts[i] + rings[i].length / 2;
            for (double value : rings[i]) {
                all.add(value);
            }
        }
        return new Polygon(
                IntStream.range(0, all.size() / 2)
                        .mapToDouble(i -> all.get(2 * i))
                        .toArray(),
                IntStream.range(0, all.size() / 2)
                        .mapToDouble(i -> all.get(2 * i + 1))
                        .toArray(),
                firsts);
    }

    private static double[] star(Random random, double least, double most, int sense) {
        int count = 8 + random.nextInt(60);
        double[] ring = new double[2 * count];
        for (int i = 0; i < count; i++) {
            double radius = least + (most - least) * random.nextDouble();
            ring[2 * i] = radius * Math.cos(2 * Math.PI * i / count);
            ring[2 * i + 1] = sense * radius * Math.sin(2 * Math.PI * i / count);
        }
        return ring;
    }

    private static void assertFills(Triangulation mesh, Polygon polygon) {
        double expected = 0;
        for (int node = 0; node < polygon.size(); node++) {
            int after = polygon.after(node);
            expected += (polygon.xs[node] * polygon.ys[after] - polygon.xs[after] * polygon.ys[node]) / 2;
        }
        double[] areas =
                IntStream.range(0, mesh.sideCount() / 3).mapToDouble(mesh::area).toArray();
        assertThat(areas).hasSize(polygon.size() + 2 * polygon.rings() - 4);
        assertThat(Arrays.stream(areas).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(areas).sum()).isCloseTo(expected, within(1e-9 * expected));
        assertThat(IntStream.range(0, mesh.sideCount()).filter(side -> mesh.twin(side) == Triangulation.OUTLINE))
                .hasSize(polygon.size())
                .allMatch(side -> polygon.hasSide(mesh.start(side), mesh.end(side)));
    }

    @Property(seed = "18", tries = 100)
    void theTrianglesFillAPolygonWithAHole(@ForAll long seed) {
        Random random = new Random(seed);
        Polygon polygon = polygon(star(random, 2, 30, 1), star(random, 0.05, 1.5, -1));
        assertFills(Objects.requireNonNull(ConstrainedDelaunay.of(polygon)), polygon);
    }

    @Property(seed = "18", tries = 1000)
    void aRingOnAGridIsTakenIfAndOnlyIfItIsSimpleAndAnticlockwise(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 3 + random.nextInt(5);
        Polygon polygon = polygon(random.ints(2L * count, 0, 5).asDoubleStream().toArray());
        Coordinate[] ring = IntStream.rangeClosed(0, count)
                .mapToObj(i -> new Coordinate(polygon.xs[i % count], polygon.ys[i % count]))
                .toArray(Coordinate[]::new);
        boolean sound = IntStream.range(0, count).noneMatch(i -> ring[i].equals(ring[i + 1]))
                && new GeometryFactory().createPolygon(ring).isValid()
                && Orientation.isCCW(ring);
        Triangulation mesh = ConstrainedDelaunay.of(polygon);
        assertThat(mesh != null).isEqualTo(sound);
        if (mesh != null) {
            assertFills(mesh, polygon);
        }
    }

    @Test
    void aHoleThatIsOutsideOrRunsTheWrongWayIsRefused() {
        assertThat(ConstrainedDelaunay.of(polygon(SQUARE, new double[] {11, 1, 11, 2, 12, 1})))
                .isNull();
        assertThat(ConstrainedDelaunay.of(polygon(SQUARE, new double[] {1, 1, 2, 1, 1, 2})))
                .isNull();
    }

    @Test
    void ringsThatTouchArePartedAtTheirCorners() {
        for (Polygon polygon : List.of(
                polygon(SQUARE, new double[] {0, 0, 1, 2, 2, 1}),
                polygon(SQUARE, new double[] {4, 0, 3, 2, 5, 2}),
                polygon(SQUARE, new double[] {4, 4, 3, 6, 5, 6}, new double[] {4, 4, 5, 2, 3, 2}))) {
            assertThat(ConstrainedDelaunay.of(polygon)).isNull();
            int[] triangles = Objects.requireNonNull(ConstrainedDelaunay.of(polygon.withBluntCorners()))
                    .triangles();
            assertThat(triangles).hasSize(3 * (polygon.size() + 2 * polygon.rings() - 4));
            assertThat(polygon.overlap(triangles)).isFalse();
        }
    }

    @Test
    void earsCoverARingThatCrossesItselfAndAreKnownToOverlap() {
        Polygon polygon = polygon(new double[] {0, 0, 4, 0, 0, 3, 4, 3});
        assertThat(ConstrainedDelaunay.of(polygon.withBluntCorners())).isNull();
        assertThat(EarClipping.of(polygon)).hasSize(6);
        assertThat(polygon.overlap(EarClipping.of(polygon))).isTrue();
    }

    @Test
    void aLongStripTakesLinearWork() {
        assertThat(stepsOfStrip(8000)).isLessThan(11 * stepsOfStrip(800));
    }

    private static long stepsOfStrip(int length) {
        double[] ring = new double[4 * length];
        for (int i = 0; i < length; i++) {
            ring[2 * i] = i;
            ring[4 * length - 2 * i - 2] = i + 0.3;
            ring[4 * length - 2 * i - 1] = 1;
        }
        return Workers.run(Threads.OPEN, () -> {
            long before = Workers.current().steps();
            assertThat(ConstrainedDelaunay.of(polygon(ring))).isNotNull();
            return Workers.current().steps() - before;
        });
    }
}
