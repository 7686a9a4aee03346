package dev.knotwork.step.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Validation;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Header;
import dev.knotwork.step.Schema;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.schema.StepOrigin;
import dev.knotwork.text.Damage;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the patch that writes a model: of the file that it was read from, or of an empty one. */
public final class StepWriter {
    private StepWriter() {}

    /**
     * Patches the model's own file. Empty if it has none in that schema, or if the change cannot be made in place.
     *
     * @param schema null for any
     * @param diagnostics receives what could not be written as it is
     */
    public static Optional<StepPatch> patch(Model model, @Nullable Schema schema, List<Diagnostic> diagnostics) {
        if (!(model.origin() instanceof StepOrigin origin)
                || (schema != null && !origin.file().header().names(schema))) {
            return Optional.empty();
        }
        Optional<StepPatch> patch = ModelPatch.of(model, origin, diagnostics);
        if (patch.isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    "rebuilt file",
                    origin.locate(""),
                    "",
                    "the change cannot be made in place, so the file is rebuilt from its model"));
        }
        return patch;
    }

    /**
     * Writes a new file.
     *
     * @param wanted null for AP214
     * @param allowance how far a spline may be from the item that it stands for, in millimetres of the placed shape
     * @throws KnotworkException if it would hold no shape
     */
    public static StepPatch create(
            Model given, @Nullable Schema wanted, double allowance, List<Diagnostic> diagnostics) {
        Model model = Conformance.of(given, allowance, diagnostics);
        Schema schema = wanted == null ? Schema.AP214 : wanted;
        Output out =
                new Output(StepFile.empty(Header.of("", schema)).patch(), model.origin(), diagnostics, Kept.NOTHING);

        PartWriter parts = new PartWriter(out, schema);
        model.parts().forEach(parts::add);
        addRepeatedRoots(model, parts, out);
        if (!parts.hasShape()) {
            throw out.refusal(Label.NONE, Damage.nothingToWrite(model.report().byKind().keySet().stream(), "STEP"))
                    .after(model.report().and(diagnostics));
        }
        parts.finish();
        return out.patch();
    }

    /** A product stands at the top of a STEP file only once, and only if no other uses it. */
    private static void addRepeatedRoots(Model model, PartWriter parts, Output out) {
        Set<Part> used = Collections.newSetFromMap(new IdentityHashMap<>());
        model.parts().forEach(part -> part.occurrences().forEach(each -> used.add(each.part())));
        Set<Part> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        model.roots().stream().filter(root -> !seen.add(root)).forEach(used::add);
        for (Part root : model.roots()) {
            if (used.contains(root)) {
                parts.add(new Part(
                        Label.named(root.label().name()),
                        root.units(),
                        List.of(),
                        List.of(Occurrence.of(root, Transform.IDENTITY)),
                        Validation.NONE));
                out.warning(
                        "repeated root",
                        root.label(),
                        "the part '" + root.label().name()
                                + "' stands at the top and in another place too, which STEP cannot state; put it into an assembly of its own");
            }
        }
    }
}
