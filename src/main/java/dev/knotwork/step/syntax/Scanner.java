package dev.knotwork.step.syntax;

import static dev.knotwork.step.syntax.Bytes.BASE64;
import static dev.knotwork.step.syntax.Bytes.DIGIT;
import static dev.knotwork.step.syntax.Bytes.HEX;
import static dev.knotwork.step.syntax.Bytes.LETTER;
import static dev.knotwork.step.syntax.Bytes.SPACE;

import dev.knotwork.text.RawText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Finds the tokens of {@code StepLexer.g4} in raw bytes, several times as fast as the generated lexer. */
final class Scanner {
    /** The keywords that are tokens of their own, or begin one. Their place here is their number. */
    private static final List<String> RESERVED =
            List.of("HEADER", "ANCHOR", "REFERENCE", "DATA", "ENDSEC", "ISO", "END");

    private static final int[] RESERVED_TYPES = {
        StepParser.HEADER, StepParser.ANCHOR, StepParser.REFERENCE, StepParser.DATA, StepParser.ENDSEC
    };

    /** Instance numbers stay below this, so that there is always room for new ones. */
    static final long TOO_LARGE = 1_000_000_000_000_000_000L;

    /** Where each first comes up. */
    final Map<Departure, Integer> departures = new EnumMap<>(Departure.class);

    final Keywords keywords;
    private final Bytes bytes;
    private final int typeAtEnd;
    private final UsualTokens usual;
    private final Lexeme[] single = new Lexeme[1];
    private int position;
    private boolean afterEnd;
    private long number;

    /** The bytes are cut if more of the file follows them. */
    Scanner(Bytes bytes, boolean cut) {
        this.bytes = bytes;
        this.keywords = new Keywords(bytes, RESERVED);
        this.usual = new UsualTokens(bytes, keywords, RESERVED.size());
        this.typeAtEnd = cut ? StepParser.CUT : Token.EOF;
    }

    /** Goes on from another offset, which is before the end of the file. */
    void moveTo(int offset) {
        position = offset;
        afterEnd = false;
    }

    /** Reads the next token into the given one. */
    void next(Lexeme token) {
        single[0] = token;
        next(single, 0);
    }

    /** Reads the next tokens into all of an array from an index on. */
    void next(Lexeme[] tokens, int from) {
        int offset = position;
        for (int i = from; i < tokens.length; i++) {
            int end = afterEnd ? -1 : usual.read(offset, tokens[i]);
            if (end < 0) {
                position = offset;
                nextOfAnyKind(tokens[i]);
                end = position;
            }
            offset = end;
        }
        position = offset;
    }

    private void nextOfAnyKind(Lexeme token) {
        int first = bytes.at(position);
        int start = first > ' ' && first != '/' && first != '\\' ? position : skipSeparators();
        position = start + 1;
        int type =
                start >= bytes.length ? (afterEnd ? Token.EOF : typeAtEnd) : afterEnd ? trailer(start) : token(start);
        position = Math.min(position, bytes.length);
        token.set(type, start, position, number);
    }

    private int skipSeparators() {
        int start = bytes.skipSeparators(position);
        while (bytes.at(start) == '\\' && !afterEnd) {
            int end = Math.max(bytes.skipWord(start, "\\N\\"), bytes.skipWord(start, "\\F\\"));
            if (end < 0) {
                break;
            }
            start = bytes.skipSeparators(end);
        }
        return start;
    }

    private int token(int start) {
        return switch (bytes.at(start)) {
            case '(' -> StepParser.OPEN;
            case ')' -> StepParser.CLOSE;
            case ',' -> StepParser.COMMA;
            case ';' -> StepParser.SEMICOLON;
            case '=' -> StepParser.EQUALS;
            case '$' -> StepParser.UNSET;
            case '*' -> StepParser.DERIVED;
            case '{' -> StepParser.OPEN_BRACE;
            case '}' -> StepParser.CLOSE_BRACE;
            case ':' -> StepParser.COLON;
            case '#' -> name(start, StepParser.ENTITY_NAME);
            case '@' -> name(start, StepParser.VALUE_NAME);
            case '\'' -> string(start);
            case '"' -> closedBy('"', bytes.skip(start + 1, HEX), StepParser.BINARY);
            case '<' -> endingAt(bytes.endOfResource(start), StepParser.RESOURCE);
            case '/' ->
                bytes.opensComment(start) ? endingAt(bytes.length, StepParser.OPEN_COMMENT) : StepParser.UNKNOWN;
            case '!' -> bytes.is(bytes.next(start), LETTER) ? keyword(start) : StepParser.UNKNOWN;
            case '.' ->
                bytes.is(bytes.next(start), LETTER)
                        ? closedBy('.', bytes.skip(start + 1, LETTER | DIGIT), StepParser.ENUMERATION)
                        : number(start);
            default -> bytes.is(start, LETTER) ? keyword(start) : number(start);
        };
    }

    /** Ends the token at an offset. At −1 it is no token, and its first byte is unknown. */
    private int endingAt(int end, int type) {
        if (end < 0) {
            return StepParser.UNKNOWN;
        }
        position = end;
        return type;
    }

    private int closedBy(char closer, int offset, int type) {
        return endingAt(bytes.at(offset) == closer ? offset + 1 : -1, type);
    }

    private int string(int start) {
        int end = bytes.endOfString(start);
        if (!bytes.isAscii(start, end) && !RawText.isUtf8(bytes.text(start, end))) {
            departures.putIfAbsent(Departure.RAW_TEXT, start);
        }
        return end < 0 ? endingAt(bytes.length, StepParser.OPEN_STRING) : endingAt(end, StepParser.STRING);
    }

    private int name(int start, int type) {
        int end = bytes.next(start);
        if (!bytes.is(end, DIGIT)) {
            return endingAt(bytes.is(end, LETTER) ? bytes.skip(end, LETTER | DIGIT) : -1, StepParser.CONSTANT);
        }
        long value = 0;
        for (; bytes.is(end, DIGIT); end = bytes.next(end)) {
            value = value >= TOO_LARGE / 10 ? TOO_LARGE : 10 * value + (bytes.array[end] - '0');
        }
        number = value;
        return endingAt(end, type);
    }

    private int number(int start) {
        int digits = skipSign(start);
        int end = bytes.skip(digits, DIGIT);
        boolean whole = end > digits;
        boolean point = bytes.at(end) == '.';
        if (!whole && !(point && bytes.is(bytes.next(end), DIGIT))) {
            return StepParser.UNKNOWN;
        }
        end = point ? bytes.skip(end + 1, DIGIT) : end;
        if (Bytes.upperCase(bytes.at(end)) == 'E') {
            int exponent = skipSign(bytes.next(end));
            if (bytes.is(exponent, DIGIT)) {
                noteReal(start, whole && point);
                return endingAt(bytes.skip(exponent, DIGIT), StepParser.REAL);
            }
        }
        noteReal(start, whole);
        return endingAt(end, point ? StepParser.REAL : StepParser.INTEGER);
    }

    private void noteReal(int start, boolean wellFormed) {
        if (!wellFormed) {
            departures.putIfAbsent(Departure.LOOSE_REAL, start);
        }
    }

    private int skipSign(int offset) {
        int c = bytes.at(offset);
        return c == '-' || c == '+' ? bytes.next(offset) : offset;
    }

    private int keyword(int start) {
        position = bytes.skip(start + 1, LETTER | DIGIT);
        int id = keywords.id(start, position);
        number = id;
        if (bytes.at(position - 1) >= 'a' || bytes.at(start) >= 'a') {
            departures.putIfAbsent(Departure.LOWER_CASE, start);
        }
        if (id >= RESERVED.size()) {
            return StepParser.KEYWORD;
        }
        if (id < RESERVED_TYPES.length) {
            return RESERVED_TYPES[id];
        }
        int opening = bytes.skipWord(start, "ISO-10303-21");
        int closing = bytes.skipWord(start, "END-ISO-10303-21");
        afterEnd = closing >= 0;
        return afterEnd
                ? endingAt(closing, StepParser.END)
                : opening >= 0 ? endingAt(opening, StepParser.START) : StepParser.KEYWORD;
    }

    private int trailer(int start) {
        if (bytes.at(start) == ';') {
            return StepParser.SEMICOLON;
        }
        int content = bytes.skipWord(start, "SIGNATURE");
        if (content >= 0) {
            content = bytes.at(content) == ';' ? content + 1 : content;
            for (int last = bytes.skip(content, BASE64 | SPACE); last >= content; last--) {
                int end = bytes.skipWord(last, "ENDSEC");
                if (end >= 0) {
                    return endingAt(end, StepParser.SIGNATURE);
                }
            }
        }
        return StepParser.TRAILING_BYTE;
    }
}
