package dev.knotwork.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.CharacterCodingException;

/** Text whose encoding no file states. A raw string has one character for each byte. */
public final class RawText {
    private RawText() {}

    /** As UTF-8 if it is valid as such, and else as Latin-1. */
    public static String decode(String raw) {
        try {
            return UTF_8.newDecoder().decode(ISO_8859_1.encode(raw)).toString();
        } catch (CharacterCodingException notUtf8) {
            return raw;
        }
    }

    /** As UTF-8. */
    public static String encode(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
