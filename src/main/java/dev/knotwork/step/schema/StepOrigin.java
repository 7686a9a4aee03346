package dev.knotwork.step.schema;

import dev.knotwork.geometry.Freeform;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.step.StepFile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The STEP file that a model was read from.
 *
 * @param splines the file's own splines as they were read, by instance number, against which the writer finds what to patch
 * @param beyond works out what the file holds besides the model, which only another format or a new file needs to know
 */
public record StepOrigin(StepFile file, Map<Long, Freeform<?>> splines, Supplier<List<Diagnostic>> beyond)
        implements Origin {
    @Override
    public Location locate(String source) {
        return file.locate(Sources.number(source));
    }

    @Override
    public List<Diagnostic> beyondTheModel() {
        return beyond.get();
    }
}
