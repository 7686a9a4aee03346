package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;

/** Writes the products without which CAD systems find no shape in a file. */
final class ProductWriter {
    private final StepPatch patch;
    private final Value productContext;
    private final Value definitionContext;

    ProductWriter(StepPatch patch) {
        this.patch = patch;
        Value application = patch.add(
                Typed.of("APPLICATION_CONTEXT", text("core data for automotive mechanical design processes")));
        patch.add(Typed.of(
                "APPLICATION_PROTOCOL_DEFINITION",
                text("international standard"),
                text("automotive_design"),
                new Value.Int(2010),
                application));
        productContext = patch.add(Typed.of("PRODUCT_CONTEXT", NO_NAME, application, text("mechanical")));
        definitionContext =
                patch.add(Typed.of("PRODUCT_DEFINITION_CONTEXT", text("part definition"), application, text("design")));
    }

    /** Adds a part whose shape is that representation. */
    void add(String name, Value representation) {
        Value product = patch.add(Typed.of("PRODUCT", text(name), text(name), NO_NAME, list(productContext)));
        patch.add(Typed.of("PRODUCT_RELATED_PRODUCT_CATEGORY", text("part"), Value.UNSET, list(product)));
        Value formation = patch.add(Typed.of("PRODUCT_DEFINITION_FORMATION", NO_NAME, NO_NAME, product));
        Value definition =
                patch.add(Typed.of("PRODUCT_DEFINITION", text("design"), NO_NAME, formation, definitionContext));
        Value shape = patch.add(Typed.of("PRODUCT_DEFINITION_SHAPE", NO_NAME, NO_NAME, definition));
        patch.add(Typed.of("SHAPE_DEFINITION_REPRESENTATION", shape, representation));
    }
}
