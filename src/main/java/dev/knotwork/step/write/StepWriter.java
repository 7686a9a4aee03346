package dev.knotwork.step.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.step.Header;
import dev.knotwork.step.Schema;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.schema.StepOrigin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the patch that writes a model: of the file that it was read from, or of an empty one. */
public final class StepWriter {
    private StepWriter() {}

    /**
     * Patches the model's own file if it has one in that schema, and else writes a new one.
     *
     * @param schema null for that of the model's own file, or else AP214
     * @param diagnostics receives what the file cannot hold
     * @throws KnotworkException if a new file would hold no shape
     */
    public static StepPatch write(Model given, @Nullable Schema schema, List<Diagnostic> diagnostics) {
        Model model = OrthonormalFrames.of(given);
        if (model.origin() instanceof StepOrigin origin
                && (schema == null || origin.file().header().names(schema))) {
            Optional<StepPatch> patch = ModelPatch.of(model, origin, diagnostics);
            if (patch.isPresent()) {
                return patch.get();
            }
            diagnostics.add(Diagnostic.warning(
                    "rebuilt file",
                    origin.locate(""),
                    "",
                    "the change cannot be made in place, so the file is rebuilt from its model"));
        }
        return create(model, schema == null ? Schema.AP214 : schema, diagnostics);
    }

    private static StepPatch create(Model model, Schema schema, List<Diagnostic> diagnostics) {
        diagnostics.addAll(model.beyondTheShape());
        Output out =
                new Output(StepFile.empty(Header.of("", schema)).patch(), model.origin(), diagnostics, Kept.NOTHING);

        PartWriter parts = new PartWriter(out, schema);
        model.parts().forEach(parts::add);
        if (!parts.hasShape()) {
            throw out.refusal(Label.NONE, "there is no curve or surface with three coordinates to write as STEP")
                    .after(model.report().and(diagnostics));
        }
        parts.finish();
        return out.patch();
    }
}
