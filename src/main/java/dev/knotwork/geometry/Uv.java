package dev.knotwork.geometry;

import dev.knotwork.spline.Direction;

/** The parameters of a point of a surface. */
public record Uv(double u, double v) {
    public double get(Direction direction) {
        return direction == Direction.U ? u : v;
    }
}
