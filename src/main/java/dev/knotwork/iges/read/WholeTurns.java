package dev.knotwork.iges.read;

import dev.knotwork.geometry.Domain;
import java.math.BigDecimal;

/** Tells a whole turn that was written with few digits from a sweep that leaves a narrow slit. */
final class WholeTurns {
    /** In radians: arithmetic on angles may lose this much, however many digits are written. */
    private static final double ROUNDING = 1e-9;

    /** A number in single precision needs no more digits than this. */
    private static final int SINGLE_DIGITS = 9;

    private WholeTurns() {}

    /** Whether the sweep between two angles lacks no more of a turn than the last digit of each can explain. */
    static boolean isWhole(double from, double to, double sweep) {
        double lack = Domain.TURN.length() - sweep;
        return lack < SurfaceReader.WHOLE_TURN
                && lack <= Math.max(ROUNDING, 2 * Math.min(lastDigit(from), lastDigit(to)));
    }

    private static double lastDigit(double angle) {
        BigDecimal written = BigDecimal.valueOf(angle).stripTrailingZeros();
        double unit = written.ulp().doubleValue();
        float single = (float) angle;
        return written.precision() <= SINGLE_DIGITS || single == angle ? Math.max(unit, Math.ulp(single)) : unit;
    }
}
