package dev.knotwork.spline;

/** An edge of a surface's domain. */
public enum Side {
    U_START(Direction.U, false),
    U_END(Direction.U, true),
    V_START(Direction.V, false),
    V_END(Direction.V, true);

    /** The parameter that is fixed along it. */
    final Direction across;

    final boolean atEnd;

    Side(Direction across, boolean atEnd) {
        this.across = across;
        this.atEnd = atEnd;
    }
}
