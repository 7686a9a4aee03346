package dev.knotwork.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdaptiveSubdivisionTest {
    private final List<Double> ends = new ArrayList<>();

    private AdaptiveSubdivision.Fitter noLongerThan(double length) {
        return (from, to, mustKeep) -> (mustKeep || Math.abs(to - from) <= length) && ends.add(to);
    }

    @Test
    void cutsAtBreaksBeforeItHalves() {
        AdaptiveSubdivision.cover(0, 5, new double[] {0, 1, 5}, 8, noLongerThan(2));
        assertThat(ends).containsExactly(1.0, 3.0, 5.0);
    }

    @Test
    void keepsTheOrderOfADescendingRangeAndStopsAtTheLastHalving() {
        AdaptiveSubdivision.cover(4, 0, 2, noLongerThan(0));
        assertThat(ends).containsExactly(3.0, 2.0, 1.0, 0.0);
    }

    @Test
    void keepsAPieceWithNoDoubleInside() {
        AdaptiveSubdivision.cover(1, Math.nextUp(1.0), 8, noLongerThan(0));
        assertThat(ends).containsExactly(Math.nextUp(1.0));
    }
}
