package dev.knotwork.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    /** With the neighbours of each, and with either sign. */
    private static void assertAsJacksonPrints(DoubleStream values) {
        assertThat(values.flatMap(value -> DoubleStream.of(value, -Math.nextUp(value), Math.nextDown(value)))
                        .filter(value -> !Decimals.of(value)
                                .equals(NumberOutput.toString(value, true).replaceFirst("\\.0$", "."))))
                .isEmpty();
    }

    @Test
    void aNumberHasAPointAndAnExponentOnlyFarFromOne() {
        assertThat(DoubleStream.of(0, -0.0, 12, -0.25, 0.001, 9.5e-4, 1e-7, 1e7, 1234567.5)
                        .mapToObj(Decimals::of))
                .containsExactly("0.", "-0.", "12.", "-0.25", "0.001", "9.5E-4", "1.0E-7", "1.0E7", "1234567.5");
    }

    @Test
    void anyDoubleHasItsShortestDigits() {
        Random random = new Random(18);
        assertAsJacksonPrints(DoubleStream.generate(() -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-40, 30)))
                .limit(10_000));
    }

    @Test
    void soHasOneWithFewDecimalOrBinaryDigits() {
        Random random = new Random(18);
        assertAsJacksonPrints(
                DoubleStream.generate(() -> Double.parseDouble(random.nextInt(1000) + "E" + random.nextInt(-14, 8)))
                        .limit(5_000));
        assertAsJacksonPrints(DoubleStream.generate(
                        () -> Math.scalb((double) random.nextInt(1 << 20), random.nextInt(-50, 0)))
                .limit(5_000));
        assertAsJacksonPrints(IntStream.range(-1074, 1024).mapToDouble(power -> Math.scalb(1.0, power)));
    }
}
