package dev.knotwork.step.syntax;

import org.antlr.v4.runtime.CommonToken;

/** A token that is filled again and again, so that scanning allocates nothing. */
final class Lexeme extends CommonToken {
    private static final long serialVersionUID = 1;

    /** The number of a keyword, or the one after {@code #} or {@code @}. */
    long number;

    Lexeme() {
        super(INVALID_TYPE);
    }

    void set(int newType, int from, int to, long newNumber) {
        type = newType;
        start = from;
        stop = to - 1;
        number = newNumber;
    }

    // These spare the calls through the interface, which only the optimising compiler sees through.
    int type() {
        return type;
    }

    int start() {
        return start;
    }
}
