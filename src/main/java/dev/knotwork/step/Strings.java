package dev.knotwork.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.text.RawText;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The escapes of Part 21 strings. */
final class Strings {
    private static final Pattern ESCAPE = Pattern.compile(String.join(
            "|",
            "(?<doubled>''|\\\\\\\\)",
            "\\\\S\\\\(?<upperHalf>[ -~])",
            "\\\\P(?<page>[A-I])\\\\",
            "\\\\X\\\\(?<byte>\\p{XDigit}{2})",
            "\\\\X(?<size>[24])\\\\(?<digits>\\p{XDigit}*+)\\\\X0\\\\",
            "\\\\[NF]\\\\"));

    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private Strings() {}

    /** Writes any text in printable ASCII. */
    static String encode(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder encoded = new StringBuilder();
        int openSize = 0;
        for (int c : text.codePoints().toArray()) {
            int size = c >= ' ' && c <= '~' ? 0 : Character.isBmpCodePoint(c) ? 2 : 4;
            if (size != openSize) {
                encoded.append(openSize == 0 ? "" : "\\X0\\").append(size == 0 ? "" : "\\X" + size + "\\");
                openSize = size;
            }
            if (size == 0) {
                encoded.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            } else {
                encoded.append(HEX.toHexDigits(c, 2 * size));
            }
        }
        return encoded.append(openSize == 0 ? "" : "\\X0\\").toString();
    }

    /** Reads the escapes. A backslash that begins none is itself. */
    static String decode(String encoded, @Nullable Charset encoding) {
        if (isPlain(encoded)) {
            return encoded;
        }
        String text = RawText.decode(encoded, encoding);
        StringBuilder decoded = new StringBuilder();
        Charset page = ISO_8859_1;
        Matcher escape = ESCAPE.matcher(text);
        int done = 0;
        while (escape.find()) {
            decoded.append(text, done, escape.start());
            done = escape.end();
            if (escape.group("doubled") != null) {
                decoded.append(text.charAt(escape.start()));
            } else if (escape.group("upperHalf") != null) {
                decoded.append(new String(new byte[] {(byte) (text.charAt(done - 1) + 0x80)}, page));
            } else if (escape.group("page") != null) {
                page = Charset.forName("ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1));
            } else if (escape.group("byte") != null) {
                decoded.append((char) HexFormat.fromHexDigits(escape.group("byte")));
            } else if (escape.group("size") != null) {
                appendCodePoints(escape.group("digits"), 2 * Integer.parseInt(escape.group("size")), decoded);
            }
        }
        return decoded.append(text, done, text.length()).toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '\\' || c == '\'') {
                return false;
            }
        }
        return true;
    }

    private static void appendCodePoints(String digits, int each, StringBuilder decoded) {
        for (int i = 0; i < digits.length(); i += each) {
            int c = i + each <= digits.length() ? HexFormat.fromHexDigits(digits, i, i + each) : -1;
            decoded.appendCodePoint(Character.isValidCodePoint(c) ? c : REPLACEMENT_CHARACTER);
        }
    }
}
