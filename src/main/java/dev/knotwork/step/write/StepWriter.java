package dev.knotwork.step.write;

import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.step.Header;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Schema;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.schema.StepOrigin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    public static StepPatch write(Model model, @Nullable Schema schema, List<Diagnostic> diagnostics) {
        if (model.origin() instanceof StepOrigin origin
                && (schema == null || origin.file().header().names(schema))) {
            return patch(model, origin);
        }
        return create(model, schema == null ? Schema.AP214 : schema, diagnostics);
    }

    private static StepPatch patch(Model model, StepOrigin origin) {
        StepPatch patch = origin.file().patch();
        Set<Long> seen = new HashSet<>();
        for (InUnits<Geometry> item : model.geometry()) {
            if (item.geometry() instanceof Freeform<?> spline) {
                long number = Sources.number(spline.label().source());
                Freeform<?> asRead = origin.splines().get(number);
                if (asRead != null && !spline.spline().equals(asRead.nurbs()) && seen.add(number)) {
                    replace(patch, origin.file(), number, asRead.nurbs(), spline.onKnots());
                }
            }
        }
        patch.removeOrphans();
        return patch;
    }

    private static void replace(StepPatch patch, StepFile file, long number, Nurbs<?> before, Nurbs<?> after) {
        SplineKind kind = SplineKind.of(after);
        Instance old = file.instance(number).orElseThrow();
        if (!after.equals(before) || !old.is(kind.withKnots())) {
            new SplineWriter(patch, after, after.dimension())
                    .replace(file, old, before, kind.attributes(file, old).get(0));
        }
    }

    private static StepPatch create(Model model, Schema schema, List<Diagnostic> diagnostics) {
        diagnostics.addAll(model.beyondTheShape());
        Output out = new Output(StepFile.empty(Header.of("", schema)).patch(), model.origin(), diagnostics);

        PartWriter parts = new PartWriter(out, schema);
        model.parts().forEach(parts::add);
        if (!parts.hasShape()) {
            throw out.refusal(Label.NONE, "there is no curve or surface with three coordinates to write as STEP");
        }
        parts.finish();
        return out.patch();
    }
}
