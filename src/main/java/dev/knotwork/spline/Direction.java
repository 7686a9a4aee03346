package dev.knotwork.spline;

/** One of the two parameters of a surface. */
public enum Direction {
    U(0),
    V(1);

    /** The axis of a control net that it stands for. */
    final int axis;

    Direction(int axis) {
        this.axis = axis;
    }

    public Direction other() {
        return this == U ? V : U;
    }
}
