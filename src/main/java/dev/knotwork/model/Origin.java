package dev.knotwork.model;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.space.LengthUnit;
import java.util.List;

/** The file that a model was read from. A writer of the same format uses it to keep all that did not change. */
public interface Origin {
    /** The origin of a model that a program built. */
    Origin NONE = source -> Location.of("model");

    /** Where the item with that source stands in the file. */
    Location locate(String source);

    /** What the file holds and the model does not, which is lost unless the file is patched. */
    default List<Diagnostic> beyondTheModel() {
        return List.of();
    }

    /** For a model that has taken this unit: all else in its file is to take it too. */
    default Origin inUnit(LengthUnit unit) {
        return this;
    }

    /** For a model whose file is to take on what reading repaired. */
    default Origin repaired() {
        return this;
    }
}
