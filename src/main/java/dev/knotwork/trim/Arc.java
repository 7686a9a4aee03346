package dev.knotwork.trim;

import dev.knotwork.geometry.Uv;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.bezier.DeCasteljau;
import dev.knotwork.spline.kernel.Binomials;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A polynomial piece of a loop in the (u, v) plane, by its Bézier points, over its own s in [0, 1]. */
public final class Arc {
    /** Crossings are looked for between this many samples, which is more than an arc of a loop can turn. */
    private static final int SAMPLES = 16;

    private static final int BISECTIONS = 50;

    /** After so many halvings an arc is straight to rounding. */
    static final int HALVINGS = 26;

    /** What an arc stands for. */
    public enum Kind {
        /** A part of an edge. */
        EDGE,
        /** A seam that the face leaves out. */
        SEAM,
        /** A line in (u, v) that is one point in space. */
        POLE,
        /** An edge of the surface's own domain. */
        BORDER,
        /** A step across the small gap between two edges. */
        GAP
    }

    /** The part of an edge's curve between two parameters, as the loop runs through it. */
    public record Stretch(EdgeUse use, double from, double to) {}

    private final Kind kind;
    final @Nullable Stretch stretch;

    /** The u of each point, and the v. */
    final double[][] points;

    Arc(Kind kind, @Nullable Stretch stretch, double[] us, double[] vs) {
        this.kind = kind;
        this.stretch = stretch;
        this.points = new double[][] {us, vs};
    }

    /** One that stands for nothing but its points. It keeps the arrays. */
    public static Arc of(double[] us, double[] vs) {
        return new Arc(Kind.BORDER, null, us, vs);
    }

    /** One coordinate of each of its Bézier points. */
    public double[] coefficients(Direction direction) {
        return along(direction).clone();
    }

    /** The box of its Bézier points, at z = 0. */
    public Box box() {
        return new Box(
                new Vector3(min(Direction.U), min(Direction.V), 0), new Vector3(max(Direction.U), max(Direction.V), 0));
    }

    static Arc line(Kind kind, Uv from, Uv to) {
        return new Arc(kind, null, new double[] {from.u(), to.u()}, new double[] {from.v(), to.v()});
    }

    static Arc line(Stretch stretch, Uv from, Uv to) {
        return new Arc(Kind.EDGE, stretch, new double[] {from.u(), to.u()}, new double[] {from.v(), to.v()});
    }

    public Kind kind() {
        return kind;
    }

    /** For an edge, the part of it that this follows, parameter for parameter. */
    public Optional<Stretch> stretch() {
        return Optional.ofNullable(stretch);
    }

    /** Its own array, which must not be changed. */
    double[] along(Direction direction) {
        return points[direction == Direction.U ? 0 : 1];
    }

    /** Whether it has degree 1. */
    boolean isStraight() {
        return points[0].length == 2;
    }

    public Uv start() {
        return new Uv(points[0][0], points[1][0]);
    }

    public Uv end() {
        return new Uv(points[0][points[0].length - 1], points[1][points[1].length - 1]);
    }

    public Uv at(double s) {
        return new Uv(value(Direction.U, s), value(Direction.V, s));
    }

    /** By Horner's rule for the Bernstein basis, on the differences from the nearer end. So ends and constants are exact. */
    public double value(Direction direction, double s) {
        double[] values = along(direction);
        int degree = values.length - 1;
        double[] binomials = Binomials.row(degree);
        double base = values[s <= 0.5 ? 0 : degree];
        double power = 1;
        double sum = values[0] - base;
        for (int i = 1; i <= degree; i++) {
            power *= s;
            sum = sum * (1 - s) + power * binomials[i] * (values[i] - base);
        }
        return base + sum;
    }

    /** The derivative of one coordinate by s. */
    public double slope(Direction direction, double s) {
        double[] values = along(direction);
        int degree = values.length - 1;
        double[] binomials = Binomials.row(degree - 1);
        double power = 1;
        double sum = values[1] - values[0];
        for (int i = 1; i < degree; i++) {
            power *= s;
            sum = sum * (1 - s) + power * binomials[i] * (values[i + 1] - values[i]);
        }
        return degree * sum;
    }

    /** A lower bound of one coordinate. */
    public double min(Direction direction) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : along(direction)) {
            least = Math.min(least, value);
        }
        return least;
    }

    public double max(Direction direction) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : along(direction)) {
            most = Math.max(most, value);
        }
        return most;
    }

    /** How much more often it rises than falls across the ray from a point towards greater u. */
    int risesBeyond(Uv point, int halvings) {
        if (min(Direction.V) > point.v() || max(Direction.V) <= point.v() || max(Direction.U) <= point.u()) {
            return 0;
        }
        Uv a = start();
        Uv b = end();
        if (min(Direction.U) > point.u() || halvings == 0 || isStraight()) {
            boolean crosses = (a.v() <= point.v()) != (b.v() <= point.v())
                    && a.u() + (point.v() - a.v()) / (b.v() - a.v()) * (b.u() - a.u()) > point.u();
            return crosses ? (b.v() > a.v() ? 1 : -1) : 0;
        }
        double[][] us = DeCasteljau.halves(points[0]);
        double[][] vs = DeCasteljau.halves(points[1]);
        return new Arc(kind, null, us[0], vs[0]).risesBeyond(point, halvings - 1)
                + new Arc(kind, null, us[1], vs[1]).risesBeyond(point, halvings - 1);
    }

    /** Tells each s at which one coordinate passes from one side of a level to the other, by more than a margin. */
    void crossings(Direction direction, double level, double margin, DoubleConsumer found) {
        double side = 0;
        double last = 0;
        boolean reaches = min(direction) < level - margin && max(direction) > level + margin;
        if (reaches && isStraight()) {
            double[] ends = along(direction);
            found.accept((level - ends[0]) / (ends[1] - ends[0]));
            return;
        }
        for (int i = 0; i <= SAMPLES && reaches; i++) {
            double s = (double) i / SAMPLES;
            double offset = value(direction, s) - level;
            if (Math.abs(offset) > margin) {
                if (side * offset < 0) {
                    found.accept(bisect(direction, level, side > 0 ? s : last, side > 0 ? last : s));
                }
                side = offset;
                last = s;
            }
        }
    }

    private double bisect(Direction direction, double level, double sBelow, double sAbove) {
        double below = sBelow;
        double above = sAbove;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (below + above) / 2;
            if (value(direction, middle) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }

    /** The part between two values of s. */
    public Arc part(double from, double to) {
        Stretch part = stretch == null
                ? null
                : new Stretch(
                        stretch.use,
                        stretch.from + from * (stretch.to - stretch.from),
                        stretch.from + to * (stretch.to - stretch.from));
        return new Arc(kind, part, DeCasteljau.part(points[0], from, to), DeCasteljau.part(points[1], from, to));
    }

    Arc reversed() {
        Stretch back = stretch == null ? null : new Stretch(stretch.use.reversed(), stretch.to, stretch.from);
        return new Arc(kind, back, backwards(points[0]), backwards(points[1]));
    }

    private static double[] backwards(double[] values) {
        double[] reversed = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            reversed[i] = values[values.length - 1 - i];
        }
        return reversed;
    }

    Arc shifted(Direction direction, double shift) {
        double[] moved = coefficients(direction);
        for (int i = 0; i < moved.length; i++) {
            moved[i] += shift;
        }
        return new Arc(
                kind,
                stretch,
                direction == Direction.U ? moved : points[0],
                direction == Direction.U ? points[1] : moved);
    }
}
