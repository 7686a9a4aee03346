package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.compare.Comparison;
import dev.knotwork.geometry.Form;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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
    void theExecutorIsAskedForThreadsUnlessOneIsToWork() {
        AtomicInteger asked = new AtomicInteger();
        Options options = Options.DEFAULT.executor(task -> {
            asked.incrementAndGet();
            new Thread(task).start();
        });
        Model model = Solids.many(1);
        Output nowhere = Output.of(OutputStream.nullOutputStream(), Format.STL);

        Knotwork.write(model, nowhere, options.threads(1));
        Knotwork.using(options.threads(1), () -> Measures.of(model));
        assertThat(asked).hasValue(0);

        Knotwork.write(model, nowhere, options.threads(2));
        assertThat(asked.getAndSet(0)).isPositive();
        Knotwork.using(options.threads(2), () -> Measures.of(model));
        assertThat(asked.get()).isPositive();
    }

    @Test
    void oneThreadAndManyGiveTheSameBytes() {
        String step = Texts.write(Solids.many(3), Format.STEP);
        assertThat(outputs(8, step)).isEqualTo(outputs(1, step));
    }
}
