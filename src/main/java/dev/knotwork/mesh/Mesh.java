package dev.knotwork.mesh;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.mesh.part.Fineness;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import java.util.Collections;
import java.util.List;

/**
 * The faces of a model as indexed triangles, in millimetres, with every placement written out. It is immutable.
 *
 * <p>Each face has its own points, since it has its own normals. Faces that share an edge have the same points along it,
 * bit for bit, so the mesh of a solid is watertight. The distance from the surface is sampled on each triangle, not
 * proved, and a face's rim is as far from its surface as its edges are.
 */
public final class Mesh {
    private final Triangles triangles;
    private final Report report;

    private Mesh(ModelMesh mesh) {
        Triangles.Builder all = new Triangles.Builder();
        for (Placed place : mesh.places) {
            Cancellation.check();
            all.add(mesh.of(place.part()).triangles().mapped(place.map()));
        }
        this.triangles = all.build();
        this.report = mesh.report;
    }

    /**
     * Meshes a model.
     *
     * @param tolerance how far a triangle may be from its surface, in millimetres
     * @param angle in radians, how far an edge may turn along one segment
     */
    public static Mesh of(Model model, double tolerance, double angle) {
        return new Mesh(new ModelMesh(model, new Fineness(tolerance, angle).chord(), angle));
    }

    public List<Vector3> points() {
        return Collections.unmodifiableList(triangles.points());
    }

    /** For each point, the unit normal of the exact surface. A solid's point out of its material. */
    public List<Vector3> normals() {
        return Collections.unmodifiableList(triangles.normals());
    }

    /** Three indices of points for each triangle, anticlockwise about its normals. */
    public int[] triangles() {
        return triangles.corners().clone();
    }

    /**
     * As losses: what could not be meshed, and each face whose mesh is coarser than was asked or has folded over. As
     * warnings: the repairs that meshing took, and each solid whose mesh is not closed.
     */
    public Report report() {
        return report;
    }
}
