package dev.knotwork.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each of these has 2^60 paths, so a method that followed them all would never end. */
class SharedValuesTest {
    private static final int LEVELS = 60;

    private static Part assembly(double radius) {
        Body ring = new Body.FreeGeometry(
                Label.NONE, List.of(), List.of(new Circle(Label.NONE, Transform.IDENTITY, radius)), List.of());
        Part part = Part.of("ring", LengthUnit.MILLIMETRE, List.of(ring), List.of());
        for (int level = 0; level < LEVELS; level++) {
            part = Part.of(
                    "pair",
                    LengthUnit.MILLIMETRE,
                    List.of(),
                    List.of(
                            Occurrence.of(part, Transform.IDENTITY),
                            Occurrence.of(part, Transform.translation(Vector3.X))));
        }
        return part;
    }

    private static Curve doubled(double radius, UnaryOperator<Curve> twice) {
        Curve curve = new Circle(Label.NONE, Transform.IDENTITY, radius);
        for (int level = 0; level < LEVELS; level++) {
            curve = twice.apply(curve);
        }
        return curve;
    }

    private static void assertActsAsValue(DoubleFunction<Object> withRadius) {
        Object one = withRadius.apply(1);
        assertThat(one.equals(withRadius.apply(1))).isTrue();
        assertThat(one.equals(withRadius.apply(2))).isFalse();
        assertThat(one.hashCode()).isEqualTo(withRadius.apply(1).hashCode());
        assertThat(one.toString().length()).isLessThan(50_000);
    }

    @Test
    void aDoublingAssemblyIsComparedHashedAndPrinted() {
        assertActsAsValue(SharedValuesTest::assembly);
        assertActsAsValue(radius -> Occurrence.of(assembly(radius), Transform.IDENTITY));
        assertThat(assembly(1).toString()).contains("pair").hasSizeLessThan(500);
    }

    @Test
    void aPartThatIsEqualInOnePlaceMayDifferInAnother() {
        Part same = assembly(1);
        Function<Part, Part> beside = other -> Part.of(
                "root",
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(Occurrence.of(assembly(1), Transform.IDENTITY), Occurrence.of(other, Transform.IDENTITY)));
        Part shared = Part.of(
                "root",
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(Occurrence.of(same, Transform.IDENTITY), Occurrence.of(same, Transform.IDENTITY)));
        assertThat(shared.equals(beside.apply(assembly(1)))).isTrue();
        assertThat(shared.equals(beside.apply(assembly(2)))).isFalse();
    }

    @Test
    void doublingGeometryIsComparedHashedAndPrinted() {
        Function<Curve, Surface> swept = curve -> new ExtrudedSurface(Label.NONE, curve, Vector3.Z);
        List<UnaryOperator<Curve>> ways = List.of(
                curve -> new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, curve, List.of(swept.apply(curve))),
                curve -> new Pcurve(Label.NONE, swept.apply(curve), curve, 1));
        ways.forEach(twice -> assertActsAsValue(radius -> doubled(radius, twice)));
    }
}
