package dev.knotwork.space;

import java.util.stream.IntStream;

/** A box along the axes. {@link #EMPTY} holds no point. */
public record Box(Vector3 min, Vector3 max) {
    private static final Vector3 FAR =
            new Vector3(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static final Box EMPTY = new Box(FAR, FAR.times(-1));

    public static Box of(Iterable<Vector3> points) {
        double[] ends = {FAR.x(), FAR.y(), FAR.z(), -FAR.x(), -FAR.y(), -FAR.z()};
        for (Vector3 point : points) {
            ends[0] = Math.min(ends[0], point.x());
            ends[1] = Math.min(ends[1], point.y());
            ends[2] = Math.min(ends[2], point.z());
            ends[3] = Math.max(ends[3], point.x());
            ends[4] = Math.max(ends[4], point.y());
            ends[5] = Math.max(ends[5], point.z());
        }
        return new Box(new Vector3(ends[0], ends[1], ends[2]), new Vector3(ends[3], ends[4], ends[5]));
    }

    public boolean isEmpty() {
        return min.x() > max.x();
    }

    public Box with(Vector3 point) {
        return with(new Box(point, point));
    }

    public Box with(Box other) {
        return new Box(
                new Vector3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vector3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    /** The box round its image. */
    public Box mapped(Transform map) {
        return isEmpty()
                ? this
                : of(IntStream.range(0, 8)
                        .mapToObj(i -> map.pointAt(
                                (i & 1) == 0 ? min.x() : max.x(),
                                (i & 2) == 0 ? min.y() : max.y(),
                                (i & 4) == 0 ? min.z() : max.z()))
                        .toList());
    }

    /** 0 for a point within it. */
    public double distanceTo(Vector3 point) {
        double x = Math.max(0, Math.max(min.x() - point.x(), point.x() - max.x()));
        double y = Math.max(0, Math.max(min.y() - point.y(), point.y() - max.y()));
        double z = Math.max(0, Math.max(min.z() - point.z(), point.z() - max.z()));
        return Math.sqrt(x * x + y * y + z * z);
    }

    public Box grownBy(double margin) {
        Vector3 corner = new Vector3(margin, margin, margin);
        return new Box(min.minus(corner), max.plus(corner));
    }

    public Vector3 centre() {
        return min.towards(max, 0.5);
    }

    public double diagonal() {
        return isEmpty() ? 0 : min.distanceTo(max);
    }

    /** The least distance between a point of this box and one of the other. */
    public double distanceTo(Box other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap =
                    Math.max(0, Math.max(min.get(axis) - other.max.get(axis), other.min.get(axis) - max.get(axis)));
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }
}
