package dev.knotwork.view;

import dev.knotwork.space.Vector3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arrays as the page takes them: little-endian, in Base64. */
final class Packed {
    private Packed() {}

    static String floats(DoubleStream values) {
        return integers(values.mapToInt(value -> Float.floatToIntBits((float) value)));
    }

    /** Floats have few digits, so points are taken from an origin near them. */
    static String points(Stream<Vector3> points, Vector3 origin) {
        return floats(points.map(point -> point.minus(origin))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z())));
    }

    static String integers(IntStream values) {
        int[] all = values.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * all.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(all);
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
