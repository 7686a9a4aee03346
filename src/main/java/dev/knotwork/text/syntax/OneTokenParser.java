package dev.knotwork.text.syntax;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/**
 * The base of generated parsers that read a {@link OneTokenStream}, build no tree, have no listeners and never recover.
 * ANTLR's own steps keep books for all of that on every token, which is a third of the time of parsing.
 */
public abstract class OneTokenParser extends Parser {
    private final OneTokenStream tokens;

    protected OneTokenParser(TokenStream tokens) {
        super(tokens);
        this.tokens = (OneTokenStream) tokens;
    }

    @Override
    public final Token match(int type) {
        return tokens.type() == type ? consume() : _errHandler.recoverInline(this);
    }

    @Override
    public final Token consume() {
        Token token = tokens.current();
        if (tokens.type() != EOF) {
            tokens.consume();
        }
        return token;
    }

    @Override
    public final void enterRule(ParserRuleContext context, int state, int rule) {
        setState(state);
        _ctx = context;
    }

    @Override
    public final void enterOuterAlt(ParserRuleContext context, int alternative) {}

    @Override
    public final void exitRule() {
        setState(_ctx.invokingState);
        _ctx = (ParserRuleContext) _ctx.parent;
    }
}
