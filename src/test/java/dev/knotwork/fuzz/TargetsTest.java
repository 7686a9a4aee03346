package dev.knotwork.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import dev.knotwork.space.GeometryException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks of the fuzz targets can fail. */
class TargetsTest {
    private static final Location HERE = Location.of("fuzz");
    private static final Report BUG =
            new Report(List.of(Diagnostic.loss("any", HERE, "", "internal error, please report it: oops")));

    static List<RuntimeException> bugs() {
        return List.of(
                new IllegalArgumentException("plain"),
                new GeometryException("not reported"),
                new KnotworkException("with no place"),
                new KnotworkException(HERE, "wrapped", new IllegalArgumentException()),
                new KnotworkException(HERE, "wrapped twice", new IOException(new NullPointerException())),
                new KnotworkException(HERE, "wrapped error", new StackOverflowError()),
                new KnotworkException(HERE, "internal error, please report it: oops"),
                new KnotworkException(HERE, "refused").after(BUG),
                new LossException(BUG));
    }

    static List<RuntimeException> refusals() {
        return List.of(
                new KnotworkException(HERE, "refused"),
                new KnotworkException(HERE, "bad geometry", new GeometryException("no radius")),
                new KnotworkException(HERE, "bad bytes", new IOException()),
                new LossException(Report.EMPTY));
    }

    private static void attemptThrowing(RuntimeException thrown) {
        Targets.attempt(() -> {
            throw thrown;
        });
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aBugFailsHoweverItIsWrapped(RuntimeException bug) {
        assertThatThrownBy(() -> attemptThrowing(bug));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void ourOwnRefusalPasses(RuntimeException refusal) {
        assertThatCode(() -> attemptThrowing(refusal)).doesNotThrowAnyException();
    }

    @Test
    void aBugInAReportFails() {
        assertThatThrownBy(() -> Targets.attempt(() -> BUG)).hasMessageContaining("oops");
    }

    @Test
    void aJobThatNeverEndsIsStoppedAndFails() {
        Runnable endless = () -> Parallel.forEach(List.of(1, 2), each -> {
            while (true) {
                Cancellation.check();
            }
        });
        assertThatThrownBy(() -> WorkLimit.require(1000, endless)).hasMessageContaining("may take 1000 steps");
    }
}
