package example;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    @Test
    void thePartSurvivesIges() {
        assertThat(Knotwork.read(Path.of("saddle.step"))).isValid().survivesRoundTripThrough(Format.IGES);
    }
}
