package dev.knotwork.mesh.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.KnotworkException;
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

    private StlWriter() {}

    public static void write(ModelMesh mesh, OutputStream out) throws IOException {
        long count = mesh.places.stream()
                .flatMap(place -> mesh.of(place.part()).faces().stream())
                .mapToLong(patch -> patch.triangles().count())
                .sum();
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
                buffered.write(facets(patch.triangles().mapped(place.map())));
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

    @SuppressWarnings("ByteBufferBackingArray") // The buffer is allocated whole.
    private static byte[] facets(Triangles triangles) {
        ByteBuffer bytes = bytes(TRIANGLE * triangles.count());
        for (int i = 0; i < triangles.count(); i++) {
            Vector3 normal = triangles
                    .corner(i, 1)
                    .minus(triangles.corner(i, 0))
                    .cross(triangles.corner(i, 2).minus(triangles.corner(i, 0)));
            put(bytes, normal.length() > 0 ? normal.unit() : normal);
            for (int k = 0; k < 3; k++) {
                put(bytes, triangles.corner(i, k));
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }
}
