package dev.knotwork.codec;

import dev.knotwork.report.Diagnostic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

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
    /** How it is told that a feature is left out. The message follows the entity of an item that has it. */
    public record Omission(Diagnostic.Severity severity, String kind, String message) {
        public static final Omission UNUSED_GEOMETRY =
                loss("unused geometry", "is a curve or a surface that is no part of the shape; skipped");

        public static Omission loss(String kind, String message) {
            return new Omission(Diagnostic.Severity.LOSS, kind, message);
        }

        public static Omission warning(String kind, String message) {
            return new Omission(Diagnostic.Severity.WARNING, kind, message);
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
