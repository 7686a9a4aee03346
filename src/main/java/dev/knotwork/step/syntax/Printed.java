package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * An instance as text, which takes a fraction of the memory of its values.
 *
 * @param text from the {@code #} to the semicolon
 * @param references the numbers of the file's own instances that it refers to
 */
@SuppressWarnings("ArrayRecordComponent")
public record Printed(byte[] text, long[] references) {
    /** The same under another number. */
    public Printed numbered(long number) {
        String old = new String(text, ISO_8859_1);
        return new Printed(("#" + number + old.substring(old.indexOf('='))).getBytes(ISO_8859_1), references);
    }
}
