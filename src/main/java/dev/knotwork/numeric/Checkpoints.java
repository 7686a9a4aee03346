package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;

/**
 * Checks for cancellation in loops whose turns may be too cheap to check each, or very dear, as the input has it. A
 * short loop never checks, so it costs nothing and is safe in a class initialiser.
 */
public final class Checkpoints {
    /** 2¹⁴ operations take some microseconds, beside which a check is not noticed. */
    private static final int LOG_OPERATIONS = 14;

    private Checkpoints() {}

    /** Marks a turn of a loop, counted from 0, in which each turn takes about that many arithmetic operations. */
    public static void at(int turn, long operations) {
        if ((turn * operations) >> LOG_OPERATIONS != ((turn + 1L) * operations) >> LOG_OPERATIONS) {
            Cancellation.check();
        }
    }
}
