package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.LengthUnit;
import java.util.List;

/** A product with a shape of its own, other parts placed in it, or both. One that is placed many times is held once. */
public record Part(Label label, Units units, List<Body> bodies, List<Occurrence> occurrences, Validation validation)
        implements Labelled {
    public Part {
        bodies = List.copyOf(bodies);
        occurrences = List.copyOf(occurrences);
    }

    public static Part of(String name, LengthUnit unit, List<Body> bodies, List<Occurrence> occurrences) {
        return new Part(Label.named(name), Units.of(unit), bodies, occurrences, Validation.NONE);
    }

    /** The same part with other bodies. */
    public Part with(List<Body> others) {
        return new Part(label, units, others, occurrences, validation);
    }
}
