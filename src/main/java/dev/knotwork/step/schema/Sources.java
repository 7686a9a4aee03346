package dev.knotwork.step.schema;

/** Between instance numbers and the sources of a model's items, such as {@code #57}. */
public final class Sources {
    private static final int MOST_DIGITS = 18;

    private Sources() {}

    public static String of(long number) {
        return "#".concat(Long.toString(number));
    }

    /** The number in a source, or −1 if it has none. */
    public static long number(String source) {
        if (source.length() < 2 || source.length() > 1 + MOST_DIGITS || source.charAt(0) != '#') {
            return -1;
        }
        long number = 0;
        for (int i = 1; i < source.length(); i++) {
            int digit = source.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
