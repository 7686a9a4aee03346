package dev.knotwork.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Occurrence.Restyle;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SewnRestylesTest {
    private static Part holding(Part part, Restyle restyle) {
        Occurrence place = new Occurrence(new Label("#20", "", Style.NONE), part, Transform.IDENTITY, List.of(restyle));
        return Part.of("holder", LengthUnit.MILLIMETRE, List.of(), List.of(place));
    }

    /** A cube as the sheet #10, whose faces have these sources. */
    private static Part cube(String... sources) {
        List<Face> faces = new ArrayList<>();
        for (Face face :
                Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 1, 1)).faces()) {
            faces.add(new Face(
                    new Label(sources[faces.size()], "", Style.NONE), face.surface(), face.sameSense(), face.loops()));
        }
        Body sheet = new Body.Sheet(new Label("#10", "", Style.NONE), List.of(new Shell(Label.NONE, faces, false)));
        return Solids.model(sheet).roots().get(0);
    }

    @Test
    void facesShowWhatTheyShowedBefore() {
        Part inner = holding(cube("#1", "#2", "#3", "#4", "#5", "#6"), new Restyle(List.of(), "#1", Solids.GLASS));
        Model sewn =
                Normalizer.none().sew().apply(Model.of(holding(inner, new Restyle(List.of("#20"), "#10", Solids.RED))));
        Placed place = Placed.all(sewn).get(2);
        Body solid = place.part().bodies().get(0);
        assertThat(solid).isInstanceOf(Body.Solid.class);
        assertThat(solid.allFaces().map(face -> place.styleOf(List.of(solid.label(), face.label()))))
                .containsExactly(Solids.GLASS, Solids.RED, Solids.RED, Solids.RED, Solids.RED, Solids.RED);
        assertThat(place.restyles()).extracting(Restyle::item).doesNotContain("#10");
        assertThat(sewn.report().hasLosses()).isFalse();
    }

    @Test
    void aFaceThatCannotBeNamedIsALoss() {
        Part top = holding(cube("", "#2", "#3", "#4", "#5", "#6"), new Restyle(List.of(), "#10", Solids.RED));
        assertThat(Normalizer.none().sew().apply(Model.of(top)).report().diagnostics())
                .extracting(Diagnostic::kind)
                .contains("colour dropped");
    }
}
