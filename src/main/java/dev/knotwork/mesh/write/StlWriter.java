package dev.knotwork.mesh.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Binary STL, in millimetres. */
public final class StlWriter {
    private static final int HEADER = 80;
    private static final int TRIANGLE = 50;
    private static final int VECTOR = 3 * Float.BYTES;

    private StlWriter() {}

    public static void write(ModelMesh mesh, OutputStream out) throws IOException {
        long count = 0;
        for (Placed place : mesh.places) {
            for (PartMesh.Patch patch : mesh.of(place.part()).faces()) {
                count += patch.triangles().count();
            }
        }
        if (count >> Integer.SIZE != 0) {
            throw new KnotworkException("STL cannot hold " + count + " triangles; give a larger tolerance");
        }
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        buffered.write(bytes(HEADER + Integer.BYTES)
                .put("Knotwork binary STL, in millimetres".getBytes(UTF_8))
                .putInt(HEADER, (int) count)
                .array());
        for (Placed place : mesh.places) {
            for (PartMesh.Patch patch : mesh.of(place.part()).faces()) {
                buffered.write(facets(patch.triangles(), place.map()));
            }
        }
        buffered.flush();
    }

    static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static void put(ByteBuffer bytes, Vector3 vector) {
        bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    /** Under a mirror they still face outwards. */
    private static byte[] facets(Triangles triangles, Transform map) {
        Vector3[] points = new Vector3[triangles.points().size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = map.apply(triangles.points().get(i));
        }
        int[] corners = triangles.corners();
        int first = map.determinant() < 0 ? 2 : 0;
        byte[] bytes = new byte[Math.multiplyExact(TRIANGLE, triangles.count())];
        for (int i = 0; i < corners.length; i += 3) {
            putFacet(
                    bytes,
                    i / 3 * TRIANGLE,
                    points[corners[i + first]],
                    points[corners[i + 1]],
                    points[corners[i + 2 - first]]);
        }
        return bytes;
    }

    private static void putFacet(byte[] bytes, int at, Vector3 a, Vector3 b, Vector3 c) {
        Vector3 normal = b.minus(a).cross(c.minus(a));
        put(bytes, at, normal.length() > 0 ? normal.unit() : normal);
        put(bytes, at + VECTOR, a);
        put(bytes, at + 2 * VECTOR, b);
        put(bytes, at + 3 * VECTOR, c);
    }

    private static void put(byte[] bytes, int at, Vector3 vector) {
        put(bytes, at, vector.x());
        put(bytes, at + Float.BYTES, vector.y());
        put(bytes, at + 2 * Float.BYTES, vector.z());
    }

    /** A buffer would do the same, but is many times slower until it is compiled. */
    private static void put(byte[] bytes, int at, double value) {
        int bits = Float.floatToRawIntBits((float) value);
        bytes[at] = (byte) bits;
        bytes[at + 1] = (byte) (bits >> 8);
        bytes[at + 2] = (byte) (bits >> 16);
        bytes[at + 3] = (byte) (bits >> 24);
    }
}
