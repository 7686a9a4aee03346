package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * The lexical rules that everything which walks over STEP text shares. Line breaks may stand anywhere and mean nothing,
 * so each step forward passes over them.
 */
final class Bytes {
    static final int DIGIT = 1;
    static final int LETTER = 2;
    static final int HEX = 4;
    static final int SPACE = 8;
    static final int BASE64 = 16;
    static final int LINE_BREAK = 32;
    static final int NUMERIC = 64;
    /** What may open a string, a comment or a resource. */
    static final int OPENER = 128;

    private static final byte[] CLASSES = new byte[256];

    static {
        mark("0123456789", DIGIT | HEX | BASE64);
        mark("ABCDEFabcdef", HEX);
        mark("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", LETTER | BASE64);
        mark("_", LETTER);
        mark("'/<", OPENER);
        mark("0123456789+-.Ee", NUMERIC);
        mark("+/=", BASE64);
        mark("\r\n", LINE_BREAK);
        for (int c = 0; c <= ' '; c++) {
            CLASSES[c] |= (byte) SPACE;
        }
    }

    final byte[] array;
    final int length;

    Bytes(byte[] array, int length) {
        this.array = array;
        this.length = length;
    }

    private static void mark(String characters, int classes) {
        for (int i = 0; i < characters.length(); i++) {
            CLASSES[characters.charAt(i)] |= (byte) classes;
        }
    }

    static int upperCase(int c) {
        return c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c;
    }

    /** The byte at an offset, or −1 past the end. */
    int at(int offset) {
        return offset < length ? array[offset] & 0xFF : -1;
    }

    boolean is(int offset, int classes) {
        return offset < length && (CLASSES[array[offset] & 0xFF] & classes) != 0;
    }

    /** The first offset from here on that is of these classes, or the length. */
    int find(int offset, int classes) {
        for (int i = offset; i < length; i++) {
            if ((CLASSES[array[i] & 0xFF] & classes) != 0) {
                return i;
            }
        }
        return length;
    }

    boolean isAscii(int from, int to) {
        for (int i = from; i < to; i++) {
            if (array[i] < 0) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the character after this one. */
    int next(int offset) {
        return is(offset + 1, LINE_BREAK) ? skip(offset + 1, 0) : offset + 1;
    }

    /** The first offset from here on that is not of these classes. */
    int skip(int offset, int classes) {
        byte[] text = array;
        int end = offset;
        while (end < length && (CLASSES[text[end] & 0xFF] & (classes | LINE_BREAK)) != 0) {
            end++;
        }
        return end;
    }

    /** The offset after an upper-case word that stands here in any case, or −1. */
    int skipWord(int offset, String word) {
        int end = offset;
        for (int i = 0; i < word.length(); i++) {
            if (upperCase(at(end)) != word.charAt(i)) {
                return -1;
            }
            end = next(end);
        }
        return end;
    }

    /** The first offset from here on that is not in space or a whole comment. */
    int skipSeparators(int offset) {
        int end = skip(offset, SPACE);
        while (opensComment(end)) {
            int after = endOfComment(end);
            if (after < 0) {
                break;
            }
            end = skip(after, SPACE);
        }
        return end;
    }

    boolean opensComment(int offset) {
        return at(offset) == '/' && at(next(offset)) == '*';
    }

    /** The offset after the comment that opens here, or −1 if it does not close. */
    int endOfComment(int offset) {
        for (int i = next(next(offset)); i < length; i++) {
            if (array[i] == '*' && at(next(i)) == '/') {
                return next(i) + 1;
            }
        }
        return -1;
    }

    /** The offset after the string that opens here, or −1 if it does not close. */
    int endOfString(int offset) {
        for (int i = offset + 1; i < length; i++) {
            if (array[i] == '\'' && !followsPageDirective(i, offset)) {
                if (at(next(i)) != '\'') {
                    return i + 1;
                }
                i = next(i);
            }
        }
        return -1;
    }

    /** Whether the apostrophe at an offset, in the string that opens at another, is the character after {@code \S\}. */
    boolean followsPageDirective(int offset, int opening) {
        int i = offset;
        for (int k = 0; k < 3; k++) {
            do {
                i--;
            } while (is(i, LINE_BREAK));
            if (i == opening || array[i] != (k == 1 ? 'S' : '\\')) {
                return false;
            }
        }
        return true;
    }

    /** The offset after the resource, such as {@code <other.stp#axis>}, that opens here, or −1. */
    int endOfResource(int offset) {
        int end = offset + 1;
        while (end < length && array[end] != '<' && array[end] != '>') {
            end++;
        }
        return at(end) == '>' ? end + 1 : -1;
    }

    /** The characters between two offsets, one for each byte. */
    String text(int from, int to) {
        String text = new String(array, from, to - from, ISO_8859_1);
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? text
                : text.replace("\n", "").replace("\r", "");
    }
}
