package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.compare.Comparison;
import dev.knotwork.geometry.Form;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static List<String> outputs(int threads, String step) {
        return Knotwork.using(Options.DEFAULT.threads(threads), () -> {
            String faces = Texts.convert(step, Format.IGES, Options.DEFAULT.igesFaces());
            Options sewn = Options.DEFAULT.normalize(
                    Normalizer.standard().sew().nurbs().form(Form.BEZIER));
            return List.of(
                    faces,
                    Texts.convert(step, Format.IGES, Options.DEFAULT),
                    Texts.convert(step, Format.STEP, sewn),
                    Texts.convert(step, Format.OBJ, Options.DEFAULT),
                    Texts.convert(faces, Format.STEP, sewn),
                    Texts.convert(faces, Format.JSON, Options.DEFAULT),
                    Texts.report(faces, Format.STEP, sewn).toString(),
                    Comparison.of(Texts.read(step), Texts.read(faces), 0).toString());
        });
    }

    @Test
    void oneThreadAndManyGiveTheSameBytes() {
        String step = Texts.write(Solids.many(3), Format.STEP);
        assertThat(outputs(8, step)).isEqualTo(outputs(1, step));
    }
}
