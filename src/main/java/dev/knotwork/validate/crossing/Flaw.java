package dev.knotwork.validate.crossing;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.Vector3;
import java.util.List;

/**
 * A place at which a body is not the shape that it claims to be.
 *
 * @param point in the unit of its part
 * @param items what is at fault, and then what holds that
 */
public record Flaw(String kind, String message, Vector3 point, List<Labelled> items) {
    public static final String MISPLACED_VOID = "misplaced void";

    /** An item as a message names it. */
    static String name(String noun, Labelled item) {
        String source = item.label().source();
        return source.isEmpty() ? "another " + noun : "the " + noun + " " + source;
    }
}
