package dev.knotwork.step.syntax;

import java.util.Arrays;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The token stream of a grammar that decides on one token: it offers that token and the one before. Whatever needs more
 * is refused, so a rule that is not LL(1) fails its first test instead of slowing every file.
 */
final class Tokens implements TokenStream {
    /**
     * Scanning in batches keeps the JIT from compiling the scanner into every rule of the parser, which takes longer
     * than parsing 100 MB.
     */
    private static final int BATCH = 1024;

    private final Scanner scanner;
    private final Lexeme[] batch = new Lexeme[BATCH];
    private int position;
    private Lexeme current;

    Tokens(Scanner scanner) {
        this.scanner = scanner;
        Arrays.setAll(batch, i -> new Lexeme());
        scanBatch();
        current = batch[position];
    }

    @Override
    public void consume() {
        if (++position == BATCH) {
            scanBatch();
        }
        current = batch[position];
    }

    /** The last token of the batch before moves to the front, where it is still the previous one. */
    private void scanBatch() {
        Lexeme previous = batch[BATCH - 1];
        batch[BATCH - 1] = batch[0];
        batch[0] = previous;
        for (int i = 1; i < BATCH; i++) {
            scanner.next(batch[i]);
        }
        position = 1;
    }

    @Override
    public Token LT(int offset) {
        if (offset != 1 && offset != -1) {
            throw refused();
        }
        return offset == 1 ? current : batch[position - 1];
    }

    @Override
    public int LA(int offset) {
        return LT(offset).getType();
    }

    @Override
    public int index() {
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
        return new UnsupportedOperationException("only the current token and the one before it are kept");
    }
}
