package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BoundTest {
    private static final int TRIES = 4;

    /** What rounding, and the tracing of loops, leave of a distance in these models. */
    private static final double ROUNDING = 2e-8;

    private static Comparison compare(Damages.Kind kind, Random random, double truth, double tolerance) {
        Damages.Pair pair = new Damages(random, Sketch.random(random), truth).of(kind);
        Model damaged = random.nextInt(3) == 0 ? Normalizer.standard().nurbs().apply(pair.damaged()) : pair.damaged();
        Comparison comparison = random.nextBoolean()
                ? Comparison.of(pair.whole(), damaged, tolerance)
                : Comparison.of(damaged, pair.whole(), tolerance);
        assertThat(comparison.distance())
                .as("the distance, with a tolerance of %s", tolerance)
                .isLessThanOrEqualTo(truth + ROUNDING);
        assertThat(comparison.bound())
                .as("the bound, with a tolerance of %s", tolerance)
                .isGreaterThanOrEqualTo(truth - ROUNDING);
        return comparison;
    }

    @ParameterizedTest
    @EnumSource(Damages.Kind.class)
    void damageOfTwiceTheToleranceOrMoreIsFoundAndBounded(Damages.Kind kind) {
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(1000L * kind.name().hashCode() + seed);
            double tolerance = Math.pow(10, -5 + 2 * random.nextDouble());
            double truth = 2 * tolerance * (seed == 0 ? 1 : Math.pow(300, random.nextDouble()));
            Comparison comparison = compare(kind, random, truth, tolerance);
            assertThat(comparison.same()).as("seed %s", seed).isFalse();
            assertThat(comparison.distance()).as("seed %s", seed).isGreaterThan(0.98 * truth);
            assertThat(comparison.bound()).as("seed %s", seed).isLessThan(2.001 * truth);
        }
    }

    @ParameterizedTest
    @EnumSource(Damages.Kind.class)
    void damageWellWithinTheToleranceIsProvedToBe(Damages.Kind kind) {
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(1000L * kind.name().hashCode() - seed);
            double tolerance = Math.pow(10, -3 + 2 * random.nextDouble());
            Comparison comparison = compare(kind, random, tolerance / 5, tolerance);
            assertThat(comparison.proved())
                    .as("seed %s: %s, bound %s", seed, comparison, comparison.bound())
                    .isTrue();
        }
    }

    @Test
    void wholeSpheresWithDifferentAxesAreBoundedByTheirCentres() {
        Transform turned =
                Transform.rotation(new Vector3(1, 2, 3), 1).then(Transform.translation(new Vector3(3e-4, 0, 4e-4)));
        Comparison comparison = Comparison.of(
                new Solids(Sketch.WORLD, 0).sphere().model(),
                new Solids(new Sketch(turned), 0).sphere().model(),
                1e-3);
        assertThat(comparison.proved()).isTrue();
        assertThat(comparison.distance()).isBetween(4.9e-4, 5e-4 + ROUNDING);
        assertThat(comparison.bound()).isBetween(5e-4, 5e-4 + ROUNDING);
    }

    static List<Solids.Known> solids() {
        return new Solids(Sketch.random(new Random(11)), 1).each();
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aSolidIsProvedToBeItsNurbsForm(Solids.Known known) {
        Comparison comparison = Comparison.of(
                known.model(),
                Normalizer.standard().nurbs().apply(known.model()),
                1e-5 * known.box().diagonal());
        assertThat(comparison.proved())
                .as("%s, bound %s", comparison, comparison.bound())
                .isTrue();
    }

    @Test
    void aTorusIsProvedToBeOneWithBothSeamsElsewhere() {
        Surface torus = new Torus(Label.NONE, Transform.IDENTITY, 10, 3, Torus.Sheet.WHOLE);
        Surface turned = new TrimmedSurface(Label.NONE, torus, new Uv(1, 2), new Uv(1 + 2 * Math.PI, 2 + 2 * Math.PI));
        Function<Surface, Model> model =
                surface -> Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(surface)));
        assertThat(Comparison.of(model.apply(torus), model.apply(turned), 1e-3).proved())
                .isTrue();
    }
}
