package dev.knotwork.mesh.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Pieces;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Wavefront OBJ, in millimetres, with a group for each place of a part. Faces share their points, and not their normals. */
public final class ObjWriter {
    private final Writer out;
    private final Map<Vector3, Long> shared = new HashMap<>();
    private long points;
    private long normals;

    private ObjWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    }

    public static void write(ModelMesh mesh, OutputStream out) throws IOException {
        ObjWriter writer = new ObjWriter(out);
        writer.out.write("# Knotwork, in millimetres\n");
        for (Placed place : mesh.places) {
            if (!place.part().bodies().isEmpty()) {
                writer.group(place, mesh.of(place.part()));
            }
        }
        writer.out.flush();
    }

    /** A blank would start another name, a hash a comment, and a backslash would join two lines. */
    private void group(Placed place, PartMesh mesh) throws IOException {
        out.write(
                "g " + (place.name().isEmpty() ? "part" : place.name().replaceAll("[\\p{Z}\\p{Cc}#\\\\]", "_")) + "\n");
        shared.clear();
        for (PartMesh.Patch patch : mesh.faces()) {
            Triangles triangles = patch.triangles().mapped(place.map());
            long[] indices = indices(triangles.points());
            for (Vector3 normal : triangles.normals()) {
                out.write("vn " + digits((float) normal.x()) + " " + digits((float) normal.y()) + " "
                        + digits((float) normal.z()) + "\n");
            }
            for (int i = 0; i < triangles.corners().length; i++) {
                int corner = triangles.corners()[i];
                out.write((i % 3 == 0 ? "f " : " ") + indices[corner] + "//" + (normals + corner + 1)
                        + (i % 3 == 2 ? "\n" : ""));
            }
            normals += indices.length;
        }
        for (PartMesh.Wire wire : mesh.curves()) {
            element("l", wire.points(), place);
        }
        for (Pieces.Held<Vertex> point : mesh.points()) {
            element("p", List.of(point.item().point()), place);
        }
    }

    private static String digits(float value) {
        return NumberOutput.toString(value, true);
    }

    private void element(String kind, List<Vector3> nodes, Placed place) throws IOException {
        long[] indices = indices(nodes.stream().map(place.map()::apply).toList());
        out.write(Arrays.stream(indices).mapToObj(Long::toString).collect(Collectors.joining(" ", kind + " ", "\n")));
    }

    /** Writes the points that are new. */
    private long[] indices(List<Vector3> nodes) throws IOException {
        long[] indices = new long[nodes.size()];
        for (int i = 0; i < indices.length; i++) {
            Vector3 node = nodes.get(i);
            indices[i] = shared.computeIfAbsent(node, same -> points + 1);
            if (indices[i] > points) {
                points++;
                out.write("v " + NumberOutput.toString(node.x(), true) + " " + NumberOutput.toString(node.y(), true)
                        + " " + NumberOutput.toString(node.z(), true) + "\n");
            }
        }
        return indices;
    }
}
