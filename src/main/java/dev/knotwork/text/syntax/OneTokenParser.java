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
    /** It hides the field of that name, so that the generated rules call this class and not an interface. */
    @SuppressWarnings("HidingField")
    protected final OneTokenStream _input;

    protected OneTokenParser(TokenStream tokens) {
        super(tokens);
        this._input = (OneTokenStream) tokens;
    }

    @Override
    public final Token match(int type) {
        return _input.type() == type ? consume() : _errHandler.recoverInline(this);
    }

    @Override
    public final Token consume() {
        Token token = _input.current();
        if (_input.type() != EOF) {
            _input.consume();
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
