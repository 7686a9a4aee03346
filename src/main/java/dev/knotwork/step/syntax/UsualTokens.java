package dev.knotwork.step.syntax;

import java.util.Arrays;

/**
 * Finds the tokens that make up nearly all of a file, where they are written as the standard says and no line breaks
 * within them. It leaves all others to {@link Scanner}.
 */
final class UsualTokens {
    /** A number with no more digits than this is below {@link Scanner#TOO_LARGE}. */
    private static final int MOST_DIGITS = 18;

    /** The type of the token that a byte is by itself, or 0. */
    private static final byte[] MARKS = new byte[256];

    /** Whether a byte is an upper-case letter, a digit or an underscore. */
    private static final boolean[] IN_WORD = new boolean[256];

    static {
        Arrays.fill(IN_WORD, 'A', 'Z' + 1, true);
        Arrays.fill(IN_WORD, '0', '9' + 1, true);
        IN_WORD['_'] = true;
        MARKS['('] = StepParser.OPEN;
        MARKS[')'] = StepParser.CLOSE;
        MARKS[','] = StepParser.COMMA;
        MARKS[';'] = StepParser.SEMICOLON;
        MARKS['='] = StepParser.EQUALS;
        MARKS['$'] = StepParser.UNSET;
        MARKS['*'] = StepParser.DERIVED;
    }

    private final byte[] array;
    private final Keywords keywords;
    private final int reserved;

    /** That of the last semicolon, or −1. Each loop here stops at one, and so needs no other test for the end. */
    private final int lastOffset;

    /** The keywords with numbers below {@code reserved} are no usual ones. */
    UsualTokens(Bytes bytes, Keywords keywords, int reserved) {
        this.array = bytes.array;
        this.keywords = keywords;
        this.reserved = reserved;
        int last = bytes.length - 1;
        while (last >= 0 && array[last] != ';') {
            last--;
        }
        this.lastOffset = last;
    }

    /** Reads the token that follows an offset, and returns the offset after it; or −1 if it is no usual one. */
    int read(int from, Lexeme token) {
        byte[] text = array;
        if (from > lastOffset) {
            return -1;
        }
        int start = from;
        int first = text[start] & 0xFF;
        while (first <= ' ') {
            first = text[++start] & 0xFF;
        }
        int mark = MARKS[first];
        if (mark != 0) {
            token.set(mark, start, start + 1, 0);
            return start + 1;
        } else if (first == '#') {
            return name(start, token);
        } else if (first >= 'A') {
            return keyword(start, token);
        }
        return first == '\'' ? string(start, token) : first == '.' ? enumeration(start, token) : number(start, token);
    }

    private int name(int start, Lexeme token) {
        byte[] text = array;
        int end = start + 1;
        long number = 0;
        int next = text[end];
        for (; next >= '0' && next <= '9'; next = text[++end]) {
            number = 10 * number + (next - '0');
        }
        token.set(StepParser.ENTITY_NAME, start, end, number);
        return end > start + 1 && end <= start + 1 + MOST_DIGITS && next >= ' ' ? end : -1;
    }

    private int keyword(int start, Lexeme token) {
        int end = afterWord(start);
        if (end == start || (array[end] != '(' && array[end] != ' ')) {
            return -1;
        }
        int id = keywords.id(start, end);
        token.set(StepParser.KEYWORD, start, end, id);
        return id >= reserved ? end : -1;
    }

    private int enumeration(int start, Lexeme token) {
        int end = afterWord(start + 1);
        token.set(StepParser.ENUMERATION, start, end + 1, 0);
        return array[start + 1] >= 'A' && array[end] == '.' ? end + 1 : -1;
    }

    private int afterWord(int start) {
        byte[] text = array;
        int end = start;
        boolean[] inWord = IN_WORD;
        while (inWord[text[end] & 0xFF]) {
            end++;
        }
        return end;
    }

    private int string(int start, Lexeme token) {
        byte[] text = array;
        int end = start + 1;
        for (int next = text[end]; next != '\''; next = text[++end]) {
            if (next < 0 || next == '\\' || next == ';') {
                return -1;
            }
        }
        token.set(StepParser.STRING, start, ++end, 0);
        return text[end] != '\'' && text[end] >= ' ' ? end : -1;
    }

    private int number(int start, Lexeme token) {
        byte[] text = array;
        int digits = text[start] == '-' ? start + 1 : start;
        int end = afterDigits(text, digits);
        if (end == digits) {
            return -1;
        }
        boolean real = text[end] == '.';
        if (real) {
            end = afterDigits(text, end + 1);
            if (text[end] == 'E') {
                digits = text[end + 1] == '-' || text[end + 1] == '+' ? end + 2 : end + 1;
                end = afterDigits(text, digits);
            }
        }
        token.set(real ? StepParser.REAL : StepParser.INTEGER, start, end, 0);
        int next = text[end];
        return end > digits && (next == ',' || next == ')' || next == ' ') ? end : -1;
    }

    private static int afterDigits(byte[] text, int start) {
        int end = start;
        while ((char) (text[end] - '0') <= 9) {
            end++;
        }
        return end;
    }
}
