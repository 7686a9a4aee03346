package dev.knotwork.codec;

import dev.knotwork.files.Content;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that is ready to be written.
 *
 * @param report what reading, changing and writing have found so far
 * @param afresh the model that was written afresh, and so keeps only what the format can hold; null for a patch
 * @param keepsSource whether what the source file holds besides its shape is still there
 */
public record Encoded(
        Content content, Report report, @Nullable Model afresh, boolean keepsSource) {
    /** The source file, with all that was not asked to change. */
    public static Encoded patch(Content content, Report report) {
        return new Encoded(content, report, null, true);
    }

    /** A new file, with what the writer found after the model's own report. */
    public static Encoded newFile(Content content, Model model, List<Diagnostic> found) {
        return new Encoded(content, model.report().and(found), model, false);
    }

    public Encoded with(Content other) {
        return new Encoded(other, report, afresh, keepsSource);
    }
}
