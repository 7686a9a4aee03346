package dev.knotwork.text.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The token stream of a grammar that decides on one token: it offers that token alone. Whatever needs more
 * is refused, so a rule that is not LL(1) fails its first test instead of slowing every file.
 */
public abstract class OneTokenStream implements TokenStream {
    private Token current = new CommonToken(Token.INVALID_TYPE);
    private int type;

    /** Makes a token the current one. If a rule reads the one before, that must stay as it is until the next call. */
    protected final void advanceTo(Token token) {
        advanceTo(token, token.getType());
    }

    /** The same for a token whose type is at hand. */
    protected final void advanceTo(Token token, int itsType) {
        current = token;
        type = itsType;
    }

    final Token current() {
        return current;
    }

    final int type() {
        return type;
    }

    @Override
    public final Token LT(int offset) {
        if (offset != 1) {
            throw refused();
        }
        return current;
    }

    @Override
    public final int LA(int offset) {
        if (offset != 1) {
            throw refused();
        }
        return type;
    }

    @Override
    public final int index() {
        return current.getStartIndex();
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }

    @Override
    public int mark() {
        throw refused();
    }

    @Override
    public void release(int marker) {
        throw refused();
    }

    @Override
    public void seek(int index) {
        throw refused();
    }

    @Override
    public int size() {
        throw refused();
    }

    @Override
    public Token get(int index) {
        throw refused();
    }

    @Override
    public TokenSource getTokenSource() {
        throw refused();
    }

    @Override
    public String getText() {
        throw refused();
    }

    @Override
    public String getText(Interval interval) {
        throw refused();
    }

    @Override
    public String getText(RuleContext context) {
        throw refused();
    }

    @Override
    public String getText(Token start, Token stop) {
        throw refused();
    }

    private static UnsupportedOperationException refused() {
        return new UnsupportedOperationException("only the current token is kept");
    }
}
