package dev.knotwork.spline;

/**
 * How smoothly two pieces meet.
 *
 * <p>It is judged by one tolerance, a length. A jump in a derivative, a tangent or a curvature counts if it would move
 * a point of the shorter of the two spans that meet by more than that.
 *
 * @param parametric n for Cⁿ; −1 if the pieces do not meet; {@link #SMOOTH} if all derivatives agree
 * @param geometric n for Gⁿ, which is at most 2; −1 if the pieces do not meet
 */
public record Continuity(int parametric, int geometric) {
    public static final int SMOOTH = Integer.MAX_VALUE;

    /** As in {@code C1 G2}. */
    @Override
    public String toString() {
        return geometric < 0
                ? "apart"
                : (parametric < 0 ? "" : "C" + (parametric == SMOOTH ? "∞" : parametric) + " ") + "G" + geometric;
    }
}
