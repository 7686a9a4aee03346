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
 * @param model what was written; null if only entities of the source file were changed, each by itself
 */
public record Encoded(
        Content content, Report report, @Nullable Model model, Kept kept) {
    /** How much of the source file is still there. */
    public enum Kept {
        /** All that was not asked to change. */
        EVERYTHING,
        ALL_BUT_THE_SHAPE,
        NOTHING
    }

    /** The source file, changed without a model. */
    public static Encoded copy(Content content, Report report) {
        return new Encoded(content, report, null, Kept.EVERYTHING);
    }

    /** A model, with what the writer found after the model's own report. */
    public static Encoded of(Content content, Model model, List<Diagnostic> found, Kept kept) {
        return new Encoded(content, model.report().and(found), model, kept);
    }
}
