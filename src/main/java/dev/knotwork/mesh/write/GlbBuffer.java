package dev.knotwork.mesh.write;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The binary chunk of a GLB, with an accessor and a view for each array in it. */
final class GlbBuffer {
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int ATTRIBUTES = 34962;
    private static final int INDICES = 34963;

    final List<Map<String, Object>> accessors = new ArrayList<>();
    final List<Map<String, Object>> views = new ArrayList<>();
    final List<byte[]> arrays = new ArrayList<>();
    long length;

    /** Returns the index of the accessor. */
    int vectors(List<Vector3> vectors) {
        ByteBuffer bytes = StlWriter.bytes(3 * Float.BYTES * vectors.size());
        vectors.forEach(vector -> StlWriter.put(bytes, vector));
        Box box = Box.of(vectors);
        return add(
                bytes,
                ATTRIBUTES,
                Map.of(
                        "componentType",
                        FLOAT,
                        "count",
                        vectors.size(),
                        "type",
                        "VEC3",
                        "min",
                        rounded(box.min()),
                        "max",
                        rounded(box.max())));
    }

    private static List<Double> rounded(Vector3 vector) {
        return DoubleStream.of(vector.x(), vector.y(), vector.z())
                .map(value -> (float) value)
                .boxed()
                .toList();
    }

    int indices(int[] indices) {
        ByteBuffer bytes = StlWriter.bytes(Integer.BYTES * indices.length);
        bytes.asIntBuffer().put(indices);
        return add(bytes, INDICES, Map.of("componentType", UNSIGNED_INT, "count", indices.length, "type", "SCALAR"));
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer was allocated whole.
    private int add(ByteBuffer bytes, int target, Map<String, Object> accessor) {
        Map<String, Object> placed = new HashMap<>(accessor);
        placed.put("bufferView", views.size());
        accessors.add(placed);
        views.add(Map.of("buffer", 0, "byteOffset", length, "byteLength", bytes.capacity(), "target", target));
        arrays.add(bytes.array());
        length += bytes.capacity();
        return accessors.size() - 1;
    }
}
