package dev.knotwork.step.syntax;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** Blanks out the instances of a window that do not parse, and keeps its lines and its other bytes. */
final class Salvage {
    private Salvage() {}

    /** Parses some bytes that are cut from what follows, as the start of a file or as more instances. */
    interface Trial {
        WindowParser.Outcome parse(Bytes piece, boolean startsFile);
    }

    /** The consumer gets each error, with its offset in the window. */
    static void mend(Bytes window, boolean startsFile, Trial trial, ObjIntConsumer<WindowParser.Outcome> damage) {
        for (int from = 0; from < window.length; ) {
            int to = nextInstance(window, from + 1);
            WindowParser.Outcome outcome = trial.parse(
                    new Bytes(Arrays.copyOfRange(window.array, from, to), to - from), startsFile && from == 0);
            Tape tape = outcome.window().tape;
            if (outcome.error() != null) {
                damage.accept(outcome, from);
                for (int at = from + (tape.entities > tape.headerEntities ? tape.ends[tape.entities - 1] : 0);
                        at < to;
                        at++) {
                    window.array[at] = window.is(at, Bytes.LINE_BREAK) ? window.array[at] : (byte) ' ';
                }
            }
            from = outcome.error() == null && tape.endOfFile >= 0 ? window.length : to;
        }
    }

    /** Where {@code #n=} next stands at the start of a line or after a semicolon. Strings are not heeded, since one may be what is broken. */
    private static int nextInstance(Bytes bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes.array[at] == '#'
                    && bytes.is(at + 1, Bytes.DIGIT)
                    && bytes.at(bytes.skip(bytes.skip(at + 1, Bytes.DIGIT), Bytes.SPACE)) == '=') {
                int before = at - 1;
                while (before > 0 && bytes.array[before] == ' ') {
                    before--;
                }
                if (bytes.is(before, Bytes.LINE_BREAK) || bytes.array[before] == ';') {
                    return at;
                }
            }
        }
        return bytes.length;
    }
}
