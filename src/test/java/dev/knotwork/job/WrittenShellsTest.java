package dev.knotwork.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.ShellOrientation;
import dev.knotwork.trim.TrimmedFace;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WrittenShellsTest {
    private static final Shell CUBE = Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(2, 2, 2));

    private final List<String> kinds = new ArrayList<>();

    /** The senses of the faces in the text: flags of ADVANCED_FACE, or the whole 514. */
    private List<String> senses(Shell shell, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Body solid = new Body.Solid(Label.NONE, shell, List.of());
        Knotwork.write(Solids.model(solid), Output.of(out, format), Options.DEFAULT).diagnostics().stream()
                .map(Diagnostic::kind)
                .forEach(kinds::add);
        return Pattern.compile("=ADVANCED_FACE[^;]*(\\.[TF]\\.)\\);|\n(514,[^;\n]*)")
                .matcher(out.toString(UTF_8))
                .results()
                .map(found -> found.group(format == Format.STEP ? 1 : 2))
                .toList();
    }

    @Test
    void aSolidThatIsInsideOutIsTurned() {
        for (Format format : List.of(Format.STEP, Format.IGES)) {
            assertThat(senses(CUBE.reversed(), format)).isNotEmpty().isEqualTo(senses(CUBE, format));
        }
        assertThat(kinds).containsExactly("shell turned", "shell turned");
    }

    @Test
    void aBallHasNoVerticesAndIsTurnedAllTheSame() {
        Face ball = new Face(Label.NONE, new Sphere(Label.NONE, Transform.IDENTITY, 2), false, List.of());
        assertThat(senses(new Shell(Label.NONE, List.of(ball), true), Format.IGES))
                .singleElement()
                .matches(record -> record.endsWith(",1"));
        assertThat(senses(new Shell(Label.NONE, List.of(ball), true), Format.STEP))
                .containsExactly(".T.");
        assertThat(kinds).filteredOn("shell turned"::equals).hasSize(2);
    }

    @Test
    void aFaceThatPointsAgainstItsNeighboursIsTurnedInStep() {
        List<Face> faces = new ArrayList<>(CUBE.faces());
        faces.set(2, faces.get(2).reversed());
        assertThat(senses(new Shell(Label.NONE, faces, true), Format.STEP))
                .hasSize(6)
                .isEqualTo(senses(CUBE, Format.STEP));
        assertThat(kinds).containsExactly("face turned");
    }

    @Test
    void roughIntegralsTellTheSideOfAShellAsItsVolumeDoes() {
        for (Solids.Known known : Solids.all()) {
            if (known.model().parts().get(0).bodies().get(0) instanceof Body.Solid solid) {
                assertThat(isInsideOut(solid.outer())).isFalse();
                assertThat(isInsideOut(solid.outer().reversed())).isTrue();
            }
        }
    }

    private static boolean isInsideOut(Shell shell) {
        List<TrimmedFace> faces = shell.faces().stream()
                .map(face ->
                        FaceLayout.of(face, Units.of(LengthUnit.MILLIMETRE)).orThrow())
                .toList();
        return ShellIntegral.isInsideOut(faces, new ShellOrientation(faces));
    }
}
