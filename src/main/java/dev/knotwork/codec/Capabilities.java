package dev.knotwork.codec;

import dev.knotwork.report.Diagnostic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What a new file of some format holds. {@link Losses} compares a model with it, so no writer has to remember to report.
 * A feature that is not mentioned is not held: that is a loss if it is shape, and otherwise part of one note.
 *
 *
 * @param settings the options that have an effect on it
 * @param apart features that are not held, and have a diagnostic of their own
 * @param noPlaceFor the kinds of a source file's other content that the format cannot hold by its nature; all other
 *     kinds are losses
 */
public record Capabilities(
        Set<Setting> settings, Set<Feature> held, Map<Feature, Omission> apart, Set<String> noPlaceFor) {
    /**
     * How it is told that a feature is left out.
     *
     * @param message is given the number of items that have it, and follows the entity of the first
     */
    public record Omission(Diagnostic.Severity severity, String kind, IntFunction<String> message) {
        public static final Omission UNUSED_GEOMETRY = new Omission(
                Diagnostic.Severity.LOSS,
                "unused geometry",
                count -> (count == 1 ? "1 curve or surface is" : count + " curves and surfaces are")
                        + " no part of the shape; skipped");

        public static final Omission STRAY_COLOURS = loss(
                "colours",
                "gives a colour to something that is no body, shell, face, edge or free geometry of its part; not written");

        public static Omission loss(String kind, String message) {
            return new Omission(Diagnostic.Severity.LOSS, kind, counted(message));
        }

        public static Omission warning(String kind, String message) {
            return new Omission(Diagnostic.Severity.WARNING, kind, counted(message));
        }

        private static IntFunction<String> counted(String message) {
            return count -> count == 1 ? message : message + " (" + count + " in all)";
        }
    }

    /** A format for exact shapes, which holds every feature but those given, and has these settings of its own. */
    public static Capabilities ofExactFormat(Set<Setting> own, Map<Feature, Omission> apart, Set<Feature> noPlace) {
        Set<Feature> held = EnumSet.allOf(Feature.class);
        held.removeAll(apart.keySet());
        held.removeAll(noPlace);
        Set<Setting> settings = new HashSet<>(Setting.OF_EXACT_FORMATS);
        settings.addAll(own);
        return new Capabilities(settings, held, apart, Set.of());
    }
}
