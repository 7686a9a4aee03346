package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.iges.IgesText;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An entity that a change of a file cannot reach stays as it is, and is reported. */
class UnchangedEntitiesTest {
    private static List<Diagnostic> convert(String text, Format format, Normalizer steps) {
        Input input = Input.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "given");
        return Knotwork.convert(input, Output.of(new ByteArrayOutputStream(), format), Options.DEFAULT.normalize(steps))
                .diagnostics();
    }

    @Test
    void aContextWhoseUnitCannotBeReadIsALossWhenTheUnitChanges() {
        ByteArrayOutputStream box = new ByteArrayOutputStream();
        Knotwork.write(new Solids(Sketch.WORLD, 0).box().model(), Output.of(box, Format.STEP), Options.DEFAULT);
        String text = box.toString(StandardCharsets.ISO_8859_1).replace("DATA;", """
DATA;
#9001=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.HUGE.,.METRE.));
#9002=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#9001)) REPRESENTATION_CONTEXT('',''));""");
        assertThat(convert(text, Format.STEP, Normalizer.none().units(LengthUnit.INCH)))
                .anyMatch(each -> each.kind().equals("unchanged context")
                        && each.entity().equals("#9002")
                        && each.severity() == Diagnostic.Severity.LOSS);
    }

    @Test
    void aMalformedSplineKeepsItsRange() {
        String text =
                IgesText.of("110,0.,0.,0.,1.,0.,0.;", "126,1,1,0,0,1,0,2.,2.;").toString();
        assertThat(convert(text, Format.IGES, Normalizer.none().unitKnots()))
                .anyMatch(each ->
                        each.kind().equals("kept range") && each.entity().equals("D3"));
    }
}
