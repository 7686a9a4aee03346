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
    private final PlainNumber number = new PlainNumber();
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
        int end = columns.hasPlainDelimiters ? number.read(columns, start) : -1;
        if (end < 0) {
            return generated(start);
        }
        position = end;
        return number;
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
