package dev.knotwork.step.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnclaimedTest {
    private static final Part PART = Part.of("pin", LengthUnit.MILLIMETRE, List.of(), List.of());

    private static Transform at(int index, double off) {
        return Transform.IDENTITY.at(new Vector3(index % 40 + off, Math.floorDiv(index, 40), 0));
    }

    @Test
    void eachUsageFindsItsTwinInOneStepWhateverTheOrder() {
        List<Occurrence> grid = IntStream.range(0, 1000)
                .mapToObj(i -> Occurrence.of(PART, at(i, 0)))
                .toList();
        Unclaimed unclaimed = new Unclaimed(grid, PART.units());
        long steps = Workers.run(new Threads(1, null), () -> {
            for (int i = grid.size() - 1; i > 0; i--) {
                assertThat(unclaimed.claim(PART, at(i, 1.1e-6))).isEmpty();
                assertThat(unclaimed.claim(PART, at(i, 0.9e-6))).containsSame(grid.get(i));
                assertThat(unclaimed.claim(PART, at(i, 0))).isEmpty();
            }
            return Workers.current().steps();
        });
        assertThat(steps).isLessThan(3L * grid.size());
        assertThat(unclaimed.rest()).containsExactly(grid.get(0));
    }
}
