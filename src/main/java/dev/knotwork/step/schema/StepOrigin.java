package dev.knotwork.step.schema;

import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.step.StepFile;
import java.util.Arrays;
import java.util.List;

/**
 * The STEP file that a model was read from.
 *
 * @param asRead the model before any change, against which the writer finds what to patch
 */
public record StepOrigin(StepFile file, Model asRead) implements Origin {
    @Override
    public Location locate(String source) {
        return file.locate(Sources.number(source));
    }

    @Override
    public List<Diagnostic> beyondTheModel() {
        long held = asRead.items().size()
                + asRead.items().stream()
                        .flatMapToLong(item -> Arrays.stream(file.referencesOf(Sources.number(item.source()))))
                        .distinct()
                        .count();
        if (held == file.size()) {
            return List.of();
        }
        return List.of(Diagnostic.loss(
                "not a spline",
                Location.of(file.name()),
                "",
                "only splines are written, without the other " + (file.size() - held) + " of " + file.size()
                        + " instances"));
    }
}
