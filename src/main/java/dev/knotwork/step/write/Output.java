package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.text;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A file as it grows, with what had to be left out of it. */
record Output(StepPatch patch, Origin origin, List<Diagnostic> diagnostics, Kept kept) {
    Value add(String type, Value... parameters) {
        return patch.add(Typed.of(type, parameters));
    }

    /** Adds an instance whose first attribute is its name. */
    Value add(String type, Label label, Value... parameters) {
        List<Value> all = new ArrayList<>(parameters.length + 1);
        all.add(text(label.name()));
        Collections.addAll(all, parameters);
        return patch.add(new Typed(type, all));
    }

    /** Adds a complex instance, with its records in the order that the standard asks for. */
    Value complex(Typed... records) {
        return patch.add(
                Stream.of(records).sorted(Comparator.comparing(Typed::type)).toList());
    }

    void loss(String kind, Label item, String message) {
        diagnostics.add(Diagnostic.loss(kind, origin.locate(item.source()), item.source(), message));
    }

    void warning(String kind, Label item, String message) {
        diagnostics.add(Diagnostic.warning(kind, origin.locate(item.source()), item.source(), message));
    }

    /** Warns that an item which the model no longer has stays in the file for the sake of another instance. */
    void keptFor(String kind, Label item, Instance user) {
        warning(
                kind,
                item,
                "is no longer in its part, but stays in the file because #" + user.number() + " "
                        + user.records().get(0).type() + " refers to it");
    }

    KnotworkException refusal(Label item, String message) {
        return new KnotworkException(
                origin.locate(item.source()), item.source().isEmpty() ? message : item.source() + " " + message);
    }
}
