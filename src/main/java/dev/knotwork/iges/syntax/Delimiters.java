package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The characters that end a parameter, and a record. */
public record Delimiters(char parameter, char record) {
    public static final Delimiters USUAL = new Delimiters(',', ';');

    /** The Global section names its own delimiters in its first two fields, each of which may be empty. */
    public static Delimiters of(byte[] global) {
        String text = new String(global, 0, Math.min(global.length, 2 * Line.DATA), ISO_8859_1).replaceAll("[ \n]", "");
        boolean named = text.startsWith("1H") && text.length() > 2;
        char parameter = named ? text.charAt(2) : ',';
        int second = named ? 4 : 1;
        return new Delimiters(
                parameter, text.startsWith("1H", second) && text.length() > second + 2 ? text.charAt(second + 2) : ';');
    }

    boolean has(int c) {
        return c == parameter || c == record;
    }
}
