package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;
import java.util.Arrays;

/**
 * Covers a range with pieces that a fitter accepts, in order from its start. A piece that is refused is cut at the
 * middle one of its breaks, or in half if it has none.
 */
public final class AdaptiveSubdivision {
    private static final double[] NO_BREAKS = {};

    private AdaptiveSubdivision() {}

    /** Fits one piece. */
    public interface Fitter {
        /**
         * Keeps the piece and answers true, or asks for smaller ones.
         *
         * @param mustKeep whether the piece cannot be cut, so that it has to be kept whatever its error
         */
        boolean tryPiece(double from, double to, boolean mustKeep);
    }

    /** Covers a range that has no breaks, and may descend. */
    public static void cover(double from, double to, int halvings, Fitter fitter) {
        cover(from, to, NO_BREAKS, halvings, fitter);
    }

    /**
     * Covers a range that ascends, unless it has no breaks.
     *
     * @param breaks ascending parameters at which the function may not be smooth
     * @param halvings how often a piece between two breaks may be halved
     */
    public static void cover(double from, double to, double[] breaks, int halvings, Fitter fitter) {
        Cancellation.check();
        double[] inner = breaksWithin(breaks, from, to);
        double cut = inner.length == 0 ? (from + to) / 2 : inner[inner.length / 2];
        boolean mustKeep = halvings == 0 || !(cut > Math.min(from, to) && cut < Math.max(from, to));
        if (!fitter.tryPiece(from, to, mustKeep)) {
            int left = inner.length == 0 ? halvings - 1 : halvings;
            cover(from, cut, breaks, left, fitter);
            cover(cut, to, breaks, left, fitter);
        }
    }

    /** Those of some ascending breaks that lie strictly within a range. */
    public static double[] breaksWithin(double[] breaks, double from, double to) {
        int first = Arrays.binarySearch(breaks, from);
        int last = Arrays.binarySearch(breaks, to);
        int start = first < 0 ? -first - 1 : first + 1;
        int end = last < 0 ? -last - 1 : last;
        return start < end ? Arrays.copyOfRange(breaks, start, end) : NO_BREAKS;
    }
}
