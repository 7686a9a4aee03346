package dev.knotwork.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A point or a displacement in space. Geometry in a plane has z = 0. {@code equals} is exact. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** This plus a multiple of another. */
    public Vector3 plus(Vector3 other, double factor) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public Vector3 dividedBy(double divisor) {
        return new Vector3(x / divisor, y / divisor, z / divisor);
    }

    /** The point a share of the way from this one to another. */
    public Vector3 towards(Vector3 other, double share) {
        return plus(other.minus(this), share);
    }

    /** The vector of length 1 in this direction. Refuses one that has no direction. */
    public Vector3 unit() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new GeometryException("a vector of length " + length + " has no direction");
        }
        return dividedBy(length);
    }

    /** The part of this vector at right angles to a unit vector. */
    public Vector3 rejectedFrom(Vector3 unit) {
        return plus(unit, -dot(unit));
    }

    /** This vector turned about an axis by the right-hand rule, in radians. */
    public Vector3 turned(Vector3 axis, double angle) {
        Vector3 unit = axis.unit();
        return plus(rejectedFrom(unit), StrictMath.cos(angle) - 1).plus(unit.cross(this), StrictMath.sin(angle));
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vector3 other) {
        return minus(other).length();
    }

    public double distanceToSegment(Vector3 start, Vector3 end) {
        Vector3 along = end.minus(start);
        double share = minus(start).dot(along) / along.dot(along);
        return distanceTo(share > 0 ? start.plus(along, Math.min(1, share)) : start);
    }

    /** From 0 to π; 0 if either has no length. */
    public double angleTo(Vector3 other) {
        double sine = cross(other).length();
        double cosine = dot(other);
        return sine == 0 && cosine == 0 ? 0 : StrictMath.atan2(sine, cosine);
    }

    /** The coordinate along axis 0 (x), 1 (y) or 2 (z). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** For messages: to six digits, as in {@code (1.5, 0, -20)}. */
    public String rounded() {
        MathContext digits = new MathContext(6);
        double noise = 1e-12 * length();
        return DoubleStream.of(x, y, z)
                .mapToObj(value -> !Double.isFinite(value)
                        ? Double.toString(value)
                        : BigDecimal.valueOf(Math.abs(value) < noise ? 0 : value)
                                .round(digits)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vector3 that
                && Double.compare(x, that.x) == 0
                && Double.compare(y, that.y) == 0
                && Double.compare(z, that.z) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }
}
