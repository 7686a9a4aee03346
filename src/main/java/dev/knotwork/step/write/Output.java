package dev.knotwork.step.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A file as it grows, with what had to be left out of it. */
record Output(StepPatch patch, InstanceBuilder builder, Origin origin, List<Diagnostic> diagnostics, Kept kept) {
    Output(StepPatch patch, Origin origin, List<Diagnostic> diagnostics, Kept kept) {
        this(patch, new InstanceBuilder(patch), origin, diagnostics, kept);
    }

    Value add(String type, Value... parameters) {
        return builder.start(type).values(parameters).end();
    }

    /** Adds an instance whose first attribute is its name. */
    Value add(String type, Label label, Value... parameters) {
        return builder.start(type, label.name()).values(parameters).end();
    }

    /** Adds a point with no name, and with so many coordinates. */
    Value point(Vector3 point, int dimension) {
        return builder.start("CARTESIAN_POINT", "")
                .coordinates(point, dimension)
                .end();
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
