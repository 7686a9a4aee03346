package dev.knotwork.step.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.step.StepText;
import dev.knotwork.step.schema.Tapes;
import dev.knotwork.step.syntax.ParsedFile;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstHoldersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void anInstanceGoesToTheFirstHolderThatReachesItWithoutPassingAnother(int threads) {
        ParsedFile file = Tapes.of(StepText.parse(
                StepText.OPENING + "#1=A(#2,#4);#2=A(#3,#5);#3=B(#5);#4=B(#5,#4);#5=B();#6=B(#1);" + StepText.CLOSING));
        FirstHolders holders = Workers.run(new Threads(threads, null), () -> new FirstHolders(file, new int[] {0, 1}));
        assertThat(IntStream.range(0, 6).map(holders::of)).containsExactly(0, 1, 1, 0, 0, -1);
    }
}
