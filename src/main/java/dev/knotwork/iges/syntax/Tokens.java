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
    private Token current;
    private Token previous;

    Tokens(Columns columns) {
        this.columns = columns;
        current = next();
        previous = current;
    }

    @Override
    public void consume() {
        previous = current;
        current = next();
    }

    @Override
    protected Token current() {
        return current;
    }

    @Override
    protected Token previous() {
        return previous;
    }

    private Token next() {
        int start = position;
        int first = columns.at(start);
        while (first == ' ' || first == '\n') {
            first = columns.at(++start);
        }
        if (first == ',' || first == ';' || first == Token.EOF) {
            return token(
                    first == ',' ? IgesLexer.DELIMITER : first == ';' ? IgesLexer.TERMINATOR : Token.EOF,
                    start,
                    first == Token.EOF ? start : start + 1);
        }
        int digits = first == '-' || first == '+' ? start + 1 : start;
        int whole = afterDigits(digits);
        int end = columns.at(whole) == '.' ? afterDigits(whole + 1) : whole;
        if (columns.at(end) == 'E' || columns.at(end) == 'D') {
            int exponent = columns.at(end + 1) == '-' || columns.at(end + 1) == '+' ? end + 2 : end + 1;
            end = afterDigits(exponent) > exponent ? afterDigits(exponent) : end;
        }
        if (whole > digits && (columns.at(end) == ',' || columns.at(end) == ';')) {
            return token(end == whole ? IgesLexer.INTEGER : IgesLexer.REAL, start, end);
        }
        return generated(start);
    }

    private int afterDigits(int from) {
        int end = from;
        for (int c = columns.at(end); c >= '0' && c <= '9'; c = columns.at(end)) {
            end++;
        }
        return end;
    }

    private Token token(int type, int start, int end) {
        CommonToken token = new CommonToken(type);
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
