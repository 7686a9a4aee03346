package dev.knotwork.step.schema;

import java.util.regex.Pattern;

/** Between instance numbers and the sources of a model's items, such as {@code #57}. */
public final class Sources {
    private static final Pattern NUMBERED = Pattern.compile("#\\d{1,18}");

    private Sources() {}

    public static String of(long number) {
        return "#" + number;
    }

    /** The number in a source, or −1 if it has none. */
    public static long number(String source) {
        return NUMBERED.matcher(source).matches() ? Long.parseLong(source.substring(1)) : -1;
    }
}
