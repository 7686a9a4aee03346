package dev.knotwork.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Normalizer;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One body stands in a part in millimetres and in a part in metres. */
class SharedAcrossUnitsTest {
    private static final Curve CIRCLE = new Circle(Label.NONE, Transform.IDENTITY, 1);

    private static Model shared(Curve curve) {
        List<Body> bodies = List.of(new Body.FreeGeometry(Label.NONE, List.of(), List.of(curve), List.of()));
        return Model.of(
                Part.of("small", LengthUnit.MILLIMETRE, bodies, List.of()),
                Part.of("large", LengthUnit.METRE, bodies, List.of()));
    }

    private static void assertRadius(Part part, double millimetres, double tolerance) {
        Curve curve = ((Body.FreeGeometry) part.bodies().get(0)).curves().get(0);
        for (int i = 0; i < 97; i++) {
            Vector3 point =
                    curve.pointAt(curve.domain().start() + curve.domain().length() * i / 97);
            assertThat(point.length() * part.units().length().millimetres()).isCloseTo(millimetres, within(tolerance));
        }
    }

    @Test
    void eachKeepsItsSizeInANewUnit() {
        Model model = Normalizer.none().units(LengthUnit.INCH).apply(shared(CIRCLE));
        assertRadius(model.roots().get(0), 1, 1e-9);
        assertRadius(model.roots().get(1), 1000, 1e-9);
    }

    @Test
    void aChangeOfFormKeepsTheToleranceInBoth() {
        Curve spline = Normalizer.none().nurbs().apply(shared(CIRCLE)).geometry().stream()
                .map(item -> (Curve) item.geometry())
                .findFirst()
                .orElseThrow();
        Model model = Normalizer.none().form(Form.BSPLINE).tolerance(0.01).apply(shared(spline));
        assertRadius(model.roots().get(0), 1, 0.01);
        assertRadius(model.roots().get(1), 1000, 0.01);
    }

    @Test
    void anApproximatedOffsetKeepsTheToleranceInBoth() {
        Curve offset = new OffsetCurve(Label.NONE, new Ellipse(Label.NONE, Transform.IDENTITY, 1, 1), -1, Vector3.Z);
        Model model = Normalizer.none().nurbs().tolerance(0.01).apply(shared(offset));
        assertRadius(model.roots().get(0), 2, 0.01);
        assertRadius(model.roots().get(1), 2000, 0.01);
    }
}
