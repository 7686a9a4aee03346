package dev.knotwork.numeric;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;

/**
 * Vectors that stand in an array as x, y and z, for loops that must not allocate. An index counts vectors, not numbers.
 * Each operation rounds as that of {@link Vector3} does.
 */
public final class Triples {
    private Triples() {}

    /** Room for that many vectors. */
    public static double[] of(int count) {
        return new double[Math.multiplyExact(3, count)];
    }

    /** Room for the derivatives up to two orders. That by u k times and by v l times has the index k (vOrder + 1) + l. */
    public static double[] forDerivatives(int uOrder, int vOrder) {
        requireOrder(Math.min(uOrder, vOrder));
        return of(Math.multiplyExact(uOrder + 1, vOrder + 1));
    }

    public static void requireOrder(int order) {
        if (order < 0) {
            throw new IllegalArgumentException("the order of a derivative cannot be negative");
        }
    }

    public static Vector3 get(double[] a, int i) {
        return new Vector3(a[3 * i], a[3 * i + 1], a[3 * i + 2]);
    }

    public static List<Vector3> toList(double[] a) {
        return List.of(row(a, 0, a.length / 3));
    }

    /** The vectors in rows of that length. */
    public static Vector3[][] toTable(double[] a, int columns) {
        Vector3[][] table = new Vector3[a.length / 3 / columns][];
        for (int k = 0; k < table.length; k++) {
            table[k] = row(a, k * columns, columns);
        }
        return table;
    }

    private static Vector3[] row(double[] a, int first, int count) {
        Vector3[] row = new Vector3[count];
        for (int i = 0; i < count; i++) {
            row[i] = get(a, first + i);
        }
        return row;
    }

    public static void set(double[] a, int i, double x, double y, double z) {
        a[3 * i] = x;
        a[3 * i + 1] = y;
        a[3 * i + 2] = z;
    }

    public static void set(double[] a, int i, Vector3 vector) {
        set(a, i, vector.x(), vector.y(), vector.z());
    }

    /** Sets a[i] to b[j]. */
    public static void set(double[] a, int i, double[] b, int j) {
        set(a, i, b[3 * j], b[3 * j + 1], b[3 * j + 2]);
    }

    /** Sets a[i] to the displacement that has these coordinates in a frame. */
    public static void setInFrame(double[] a, int i, Transform frame, double x, double y, double z) {
        set(a, i, x * frame.x().x(), x * frame.x().y(), x * frame.x().z());
        add(a, i, frame.y(), y);
        add(a, i, frame.z(), z);
    }

    /** Sets a[i] to b[j] × c[k]. */
    public static void setCross(double[] a, int i, double[] b, int j, double[] c, int k) {
        set(
                a,
                i,
                b[3 * j + 1] * c[3 * k + 2] - b[3 * j + 2] * c[3 * k + 1],
                b[3 * j + 2] * c[3 * k] - b[3 * j] * c[3 * k + 2],
                b[3 * j] * c[3 * k + 1] - b[3 * j + 1] * c[3 * k]);
    }

    /** Adds a multiple of a vector to a[i]. */
    public static void add(double[] a, int i, Vector3 vector, double factor) {
        a[3 * i] += factor * vector.x();
        a[3 * i + 1] += factor * vector.y();
        a[3 * i + 2] += factor * vector.z();
    }

    /** Adds a multiple of b[j] to a[i]. */
    public static void add(double[] a, int i, double[] b, int j, double factor) {
        a[3 * i] += factor * b[3 * j];
        a[3 * i + 1] += factor * b[3 * j + 1];
        a[3 * i + 2] += factor * b[3 * j + 2];
    }

    public static void multiply(double[] a, int i, double factor) {
        set(a, i, a[3 * i] * factor, a[3 * i + 1] * factor, a[3 * i + 2] * factor);
    }

    public static void divide(double[] a, int i, double divisor) {
        set(a, i, a[3 * i] / divisor, a[3 * i + 1] / divisor, a[3 * i + 2] / divisor);
    }

    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }

    public static double length(double[] a, int i) {
        return Math.sqrt(dot(a, i, a, i));
    }
}
