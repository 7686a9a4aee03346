package example;

import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.model.Model;
import java.nio.file.Path;

/** Normalizes an import, and prints the control points of each surface. */
public final class ControlPoints {
    private ControlPoints() {}

    public static void main(String[] files) {
        Model model = Normalizer.standard().nurbs().apply(Knotwork.read(Path.of(files[0])));
        model.splineSurfaces().forEach(surface -> System.out.println(surface.points()));
    }
}
