package dev.knotwork;

import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import java.io.ByteArrayOutputStream;
import java.util.function.Function;

/**
 * A model beside what came back when it was written and read again.
 *
 * @param report what reading, writing and reading again skipped, repaired or lost
 */
public record RoundTrip(Format via, Comparison comparison, Report report) {
    static RoundTrip of(Model model, Format via, Function<byte[], Input> copy, Criteria criteria) {
        if (!via.isReadable()) {
            throw new KnotworkException(via + " is only written, so nothing comes back from it; use "
                    + Format.names(Format::isReadable, "or"));
        }
        return Job.together(() -> through(model, via, copy, criteria));
    }

    private static RoundTrip through(Model model, Format via, Function<byte[], Input> copy, Criteria criteria) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Report written = Knotwork.write(model, Output.of(bytes, via), Options.DEFAULT);
        Model back = copy.apply(bytes.toByteArray()).read().document().model();
        Comparison comparison = Comparison.of(model, back, criteria);
        return new RoundTrip(
                via,
                comparison,
                new Report(written.and(comparison.report().diagnostics()).diagnostics().stream()
                        .distinct()
                        .toList()));
    }
}
