package dev.knotwork.step.syntax;

import dev.knotwork.text.syntax.OneTokenStream;

/** The tokens of one window. */
final class Tokens extends OneTokenStream {
    /**
     * Scanning in batches keeps the JIT from compiling the scanner into every rule of the parser, which takes longer
     * than parsing 100 MB.
     */
    private static final int BATCH = 1024;

    private final Scanner scanner;
    private final Lexeme[] batch = new Lexeme[BATCH];
    private int position;

    Tokens(Scanner scanner) {
        this.scanner = scanner;
        for (int i = 0; i < BATCH; i++) {
            batch[i] = new Lexeme();
        }
        scanBatch();
        advanceTo(batch[position]);
    }

    @Override
    public void consume() {
        if (++position == BATCH) {
            scanBatch();
        }
        Lexeme token = batch[position];
        advanceTo(token, token.type());
    }

    /** The last token of the batch before moves to the front, since the parser may still hold it. */
    private void scanBatch() {
        Lexeme previous = batch[BATCH - 1];
        batch[BATCH - 1] = batch[0];
        batch[0] = previous;
        scanner.next(batch, 1);
        position = 1;
    }
}
