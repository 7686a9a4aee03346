package dev.knotwork.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Model;
import dev.knotwork.space.Vector3;
import org.junit.jupiter.api.Test;

/** The spline that a writer makes of an offset keeps the tolerance that was asked for. */
class WrittenOffsetTest {
    /** The parabola y = x² / 100, and its offset by 2. */
    private static final String OFFSET = """
            {"parts":[{"bodies":[0],"tolerance":0.01}],"bodies":[{"kind":"free","curves":[1]}],
            "curves":[{"form":"bezier","breaks":[0,1],"segments":[[[0,0,0],[50,0,0],[100,100,0]]]},
              {"kind":"offset","basis":0,"distance":2,"direction":[0,0,1]}]}
            """;

    @Test
    void inIgesAnOffsetIsWithinTheTolerance() {
        Options options = Options.DEFAULT.normalize(Normalizer.standard().tolerance(1e-6));
        Model written = Texts.read(Texts.convert(OFFSET, Format.IGES, options));
        Curve spline = (SplineCurve) written.geometry().get(0).geometry();
        assertThat(Texts.report(OFFSET, Format.IGES, options).byKind()).doesNotContainKey("option without effect");
        for (int x = 0; x <= 100; x++) {
            Vector3 exact = new Vector3(x, x * x / 100.0, 0).plus(new Vector3(-x / 50.0, 1, 0).unit(), 2);
            assertThat(spline.pointAt(spline.project(exact)).distanceTo(exact)).isLessThanOrEqualTo(1e-6);
        }
    }
}
