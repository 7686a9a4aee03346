package dev.knotwork.iges.syntax;

import dev.knotwork.text.syntax.OneTokenStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one record. Delimiters and plain numbers, which are nearly all, are found here, several times as fast as
 * by the generated lexer. That finds the rest.
 */
final class Tokens extends OneTokenStream {
    private final Columns columns;
    private @Nullable IgesLexer lexer;
    private int position;
    // No rule holds two of either at once, so each is filled again and again.
    private final CommonToken number = new CommonToken(IgesLexer.INTEGER);
    private final CommonToken delimiter = new CommonToken(IgesLexer.DELIMITER);

    Tokens(Columns columns) {
        this.columns = columns;
        advanceTo(next());
    }

    @Override
    public void consume() {
        advanceTo(next());
    }

    private Token next() {
        int start = position;
        byte[] bytes = columns.bytes;
        while (start < bytes.length && (bytes[start] == ' ' || bytes[start] == '\n')) {
            start++;
        }
        int first = columns.at(start);
        if (first == ',') {
            return placed(delimiter, start, start + 1);
        } else if (first == ';') {
            return placed(new CommonToken(IgesLexer.TERMINATOR), start, start + 1);
        } else if (first == Token.EOF) {
            return placed(new CommonToken(Token.EOF), start, start);
        }
        int digits = first == '-' || first == '+' ? start + 1 : start;
        int whole = afterDigits(digits);
        int end = columns.at(whole) == '.' ? afterDigits(whole + 1) : whole;
        int after = columns.at(end);
        if (after == 'E' || after == 'D') {
            int exponent = columns.at(end + 1) == '-' || columns.at(end + 1) == '+' ? end + 2 : end + 1;
            end = afterDigits(exponent) > exponent ? afterDigits(exponent) : end;
            after = columns.at(end);
        }
        if (whole > digits && (after == ',' || after == ';')) {
            number.setType(end == whole ? IgesLexer.INTEGER : IgesLexer.REAL);
            return placed(number, start, end);
        }
        return generated(start);
    }

    private int afterDigits(int from) {
        byte[] bytes = columns.bytes;
        int end = from;
        while (end < bytes.length && bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end;
    }

    private Token placed(CommonToken token, int start, int end) {
        token.setStartIndex(start);
        token.setStopIndex(end - 1);
        position = end;
        return token;
    }

    private Token generated(int start) {
        lexer = lexer == null ? new IgesLexer(columns) : lexer;
        columns.seek(start);
        Token token = lexer.nextToken();
        position = columns.index();
        return token;
    }
}
