package dev.knotwork.geometry;

import dev.knotwork.spline.Direction;

/** The parameters of a point of a surface. */
public record Uv(double u, double v) {
    /** From the value in one direction, and that in the other. */
    public static Uv of(Direction direction, double value, double otherValue) {
        return direction == Direction.U ? new Uv(value, otherValue) : new Uv(otherValue, value);
    }

    public double get(Direction direction) {
        return direction == Direction.U ? u : v;
    }

    /** The place a share of the way from this one to another. */
    public Uv towards(Uv other, double share) {
        return new Uv(u + share * (other.u - u), v + share * (other.v - v));
    }
}
