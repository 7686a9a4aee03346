package dev.knotwork.step.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Ends a parse at its first fault, and says in plain words what was expected and what was found. */
final class StopAtFirstError extends DefaultErrorStrategy {
    private static final int MOST_QUOTED = 40;

    private final Bytes bytes;

    /** Whether the error must say what it is. Keeping track of the choices for that slows every token. */
    private final boolean explains;

    // The first choice that was made on the current token. All that could have stood there is known from it.
    private int choiceOffset = -1;
    private int choiceState;
    private @Nullable RuleContext choiceContext;

    StopAtFirstError(Bytes bytes, boolean explains) {
        this.bytes = bytes;
        this.explains = explains;
    }

    @Override
    public void sync(Parser parser) {
        if (explains) {
            noteChoice(parser);
        }
    }

    private void noteChoice(Parser parser) {
        int offset = parser.getInputStream().index();
        if (offset != choiceOffset) {
            choiceOffset = offset;
            choiceState = parser.getState();
            choiceContext = parser.getContext();
        }
    }

    /** There is never an error to recover from. */
    @Override
    public void reportMatch(Parser parser) {}

    @Override
    public Token recoverInline(Parser parser) {
        throw error(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException e) {
        throw error(parser);
    }

    private SyntaxError error(Parser parser) {
        Token found = parser.getCurrentToken();
        if (!explains) {
            return new SyntaxError(found.getStartIndex(), "");
        }
        noteChoice(parser);
        String expected = "expected " + describe(parser.getATN().getExpectedTokens(choiceState, choiceContext));
        return new SyntaxError(
                found.getStartIndex(),
                switch (found.getType()) {
                    case StepParser.OPEN_STRING -> "this string is never closed";
                    case StepParser.OPEN_COMMENT -> "this comment is never closed";
                    case Token.EOF -> expected + ", but the file ends: it may have been cut short";
                    case StepParser.CUT -> expected + ", found an instance";
                    default ->
                        bytes.skipWord(found.getStartIndex(), "&SCOPE") >= 0
                                ? "&SCOPE, which the standard withdrew in its second edition, is not supported"
                                : expected + ", found " + quote(found);
                });
    }

    private static String describe(IntervalSet types) {
        boolean value = types.contains(StepParser.REAL);
        List<String> names = types.toList().stream()
                .flatMap(type -> name(type, value, types.contains(StepParser.KEYWORD)).stream())
                .distinct()
                .toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    private static Optional<String> name(int type, boolean value, boolean keyword) {
        if (value && type != StepParser.CLOSE) {
            return Optional.of("a value");
        }
        return Optional.ofNullable(
                switch (type) {
                    case Token.EOF -> "the end of the file";
                    case StepParser.CUT -> null;
                    case StepParser.SEMICOLON -> "';'";
                    case StepParser.ENTITY_NAME -> "an instance such as #1";
                    case StepParser.VALUE_NAME -> "a name such as @1";
                    case StepParser.RESOURCE -> "a name in < >";
                    case StepParser.KEYWORD -> "an entity name";
                    case StepParser.HEADER, StepParser.ANCHOR, StepParser.REFERENCE, StepParser.DATA ->
                        keyword ? null : StepParser.VOCABULARY.getDisplayName(type);
                    default -> StepParser.VOCABULARY.getDisplayName(type);
                });
    }

    private String quote(Token token) {
        int start = token.getStartIndex();
        if (bytes.at(start) > '~') {
            return String.format(Locale.ROOT, "the byte 0x%02X", bytes.at(start));
        }
        int end = Math.min(token.getStopIndex() + 1, start + MOST_QUOTED);
        String text = bytes.text(start, end).replaceAll("[^ -~]", "?") + (end <= token.getStopIndex() ? "..." : "");
        return token.getType() == StepParser.STRING ? "the string " + text : "'" + text + "'";
    }
}
