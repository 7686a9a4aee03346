package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Tally;
import dev.knotwork.space.Transform;
import dev.knotwork.trim.RoughBox;
import java.util.List;

/** A coarse mesh of one shell, to tell its inside by. */
public final class ShellMesh {
    /** Of the shell's size. */
    private static final double CHORD = 2e-3;

    private ShellMesh() {}

    public static Triangles of(Shell shell) {
        List<Body> alone = List.of(new Body.Sheet(Label.NONE, List.of(shell)));
        double size = RoughBox.of(alone, Transform.IDENTITY).diagonal();
        return PartMesh.of(
                        alone,
                        new Fineness(size > 0 ? CHORD * size : 1, ModelMesh.DEFAULT_ANGLE),
                        new Tally(Origin.NONE))
                .triangles();
    }
}
