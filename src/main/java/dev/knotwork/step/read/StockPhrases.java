package dev.knotwork.step.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the texts that say something from those with which exporters fill an attribute. */
final class StockPhrases {
    /** An id or a name that may only count the occurrences.  */
    static final Pattern COUNTER = Pattern.compile("(?i)(?:nauo|instance|id|\\W|_)*+\\d*+");

    /** What exporters write where they have nothing to say, in lower case and with letters only. */
    private static final Set<String> PLACEHOLDERS = Set.of(
            "none",
            "null",
            "void",
            "na",
            "any",
            "unknown",
            "unspecified",
            "notspecified",
            "undefined",
            "default",
            "description",
            "partdesc",
            "placement",
            "nauoproddef",
            "visible",
            "layer");

    /** The words with which exporters describe every revision and every definition. */
    private static final List<String> OF_ANY_VERSION =
            List.of("first", "last", "version", "for", "design", "definition");

    private StockPhrases() {}

    /** Whether it is more than marks, or than a placeholder with or without a counter. */
    static boolean says(String text) {
        String letters = letters(text);
        return letters.isEmpty() ? hasDigit(text) : !PLACEHOLDERS.contains(letters);
    }

    /** Empty for a placeholder. In a code, digits and marks count: NA-12 is a number, and a dash is a revision. */
    static String code(String text) {
        boolean placeholder = !hasDigit(text) && PLACEHOLDERS.contains(letters(text));
        return placeholder ? "" : text.strip();
    }

    /** Whether it is a name once more, with or without a counter. */
    static boolean repeats(String text, String name) {
        return text.equalsIgnoreCase(name) || (holds(text, name) && !says(letters(without(text, name))));
    }

    /** Whether the description of a revision or a definition says more than that it is one, and of which product. */
    static boolean remarksOn(String text, List<String> ofProduct) {
        if (!says(text)) {
            return false;
        }
        String rest = text;
        for (String known : ofProduct) {
            rest = withoutWord(rest, known);
        }
        for (String word : OF_ANY_VERSION) {
            rest = withoutWord(rest, word);
        }
        return says(letters(rest));
    }

    /** The text without each place at which a word stands in any case, with no letter before or after it. */
    private static String withoutWord(String text, String word) {
        StringBuilder rest = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int end = at + word.length();
            if (end > at
                    && text.regionMatches(/* ignoreCase= */ true, at, word, 0, word.length())
                    && (at == 0 || !Character.isLetter(text.codePointBefore(at)))
                    && (end == text.length() || !Character.isLetter(text.codePointAt(end)))) {
                at = end;
            } else {
                rest.append(text.charAt(at++));
            }
        }
        return rest.toString();
    }

    private static boolean holds(String text, String name) {
        return !letters(name).isEmpty() && lower(text).contains(lower(name));
    }

    /** For a text that holds the name. */
    private static String without(String text, String name) {
        String whole = lower(text);
        int start = whole.indexOf(lower(name));
        return whole.substring(0, start) + whole.substring(start + lower(name).length());
    }

    static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (Character.isLetter(text.codePointAt(i))) {
                letters.appendCodePoint(text.codePointAt(i));
            }
        }
        return lower(letters.toString());
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
