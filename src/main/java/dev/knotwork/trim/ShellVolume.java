package dev.knotwork.trim;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The volume that a closed shell encloses, or the cause why it is not known. */
public sealed interface ShellVolume {
    static ShellVolume of(Shell shell, Units units, FaceLayouts layouts) {
        List<FaceLayout> faces = Parallel.map(shell.faces(), face -> layouts.layOut(face, units));
        for (int i = 0; i < faces.size(); i++) {
            if (faces.get(i) instanceof FaceLayout.Failed failed) {
                Face face = shell.faces().get(i);
                return new Failed(("its face " + face.label().source()).strip() + " has no shape: " + failed.cause());
            }
        }
        ShellIntegral integral =
                ShellIntegral.of(faces.stream().map(FaceLayout::orThrow).toList());
        return integral.orientation()
                .defect()
                .<ShellVolume>map(Failed::new)
                .orElseGet(() -> new Known(integral.volume().amount()));
    }

    /** The volume, negative if most faces point into it. If it is not known, the listener is told the cause. */
    OptionalDouble orReport(Consumer<String> listener);

    record Known(double signed) implements ShellVolume {
        @Override
        public OptionalDouble orReport(Consumer<String> listener) {
            return OptionalDouble.of(signed);
        }
    }

    record Failed(String cause) implements ShellVolume {
        @Override
        public OptionalDouble orReport(Consumer<String> listener) {
            listener.accept(cause);
            return OptionalDouble.empty();
        }
    }
}
