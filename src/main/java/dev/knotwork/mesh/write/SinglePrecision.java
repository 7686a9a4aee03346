package dev.knotwork.mesh.write;

import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Finds the parts that a format of floats cannot hold within the tolerance of their mesh, since they are far from the origin. */
final class SinglePrecision {
    private SinglePrecision() {}

    /** The function gives the map from a part's coordinates to those that are written, in millimetres. */
    static List<Diagnostic> losses(ModelMesh mesh, Function<Placed, Transform> written) {
        Tally report = new Tally(mesh.model.origin());
        IdentityHashMap<Part, Box> boxes = new IdentityHashMap<>();
        for (Placed place : mesh.places) {
            Box box = boxes.computeIfAbsent(place.part(), part -> boxOf(mesh.of(part)));
            double error = box.isEmpty() ? 0 : rounding(box.mapped(written.apply(place)));
            if (error > mesh.chord) {
                report.lose(
                        "rounded coordinates",
                        place.part().label(),
                        "is so far from the origin that single precision moves its points by up to "
                                + Lengths.roundedUp(error)
                                + ", which is beyond the mesh's tolerance; OBJ keeps every digit");
            }
        }
        return report.diagnostics();
    }

    private static Box boxOf(PartMesh mesh) {
        Box box =
                Box.of(mesh.points().stream().map(point -> point.item().point()).toList());
        for (PartMesh.Patch patch : mesh.faces()) {
            box = box.with(Box.of(patch.triangles().points()));
        }
        for (PartMesh.Wire wire : mesh.curves()) {
            box = box.with(Box.of(wire.points()));
        }
        return box;
    }

    /** Each coordinate moves by half a unit in its last place at most. */
    private static double rounding(Box box) {
        return new Vector3(
                                ulp(box.min().x(), box.max().x()),
                                ulp(box.min().y(), box.max().y()),
                                ulp(box.min().z(), box.max().z()))
                        .length()
                / 2;
    }

    private static double ulp(double low, double high) {
        return Math.ulp((float) Math.max(-low, high));
    }
}
