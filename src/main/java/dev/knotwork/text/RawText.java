package dev.knotwork.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text whose encoding no file states. A raw string has one character for each byte. */
public final class RawText {
    private RawText() {}

    /** As UTF-8 if it is valid as such, and else in an encoding, which is Latin-1 if there is none. */
    public static String decode(String raw, @Nullable Charset encoding) {
        return new String(
                raw.getBytes(ISO_8859_1), isUtf8(raw) ? UTF_8 : Objects.requireNonNullElse(encoding, ISO_8859_1));
    }

    public static boolean isUtf8(String raw) {
        return encode(new String(raw.getBytes(ISO_8859_1), UTF_8)).equals(raw);
    }

    /** As UTF-8. */
    public static String encode(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
