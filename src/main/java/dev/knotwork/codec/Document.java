package dev.knotwork.codec;

import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import java.util.List;

/** A file that has been parsed as far as every job needs it. */
public interface Document {
    /** Builds the model, unless parsing has. */
    Model model();

    Description describe();

    /** What is wrong with the entities that no model is read from. */
    default List<Diagnostic> flaws() {
        return List.of();
    }
}
