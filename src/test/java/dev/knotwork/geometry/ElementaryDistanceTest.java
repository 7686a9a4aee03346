package dev.knotwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.geometry.evaluation.ElementaryDistance;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementaryDistanceTest {
    private final Random random = new Random(18);

    private Vector3 vector(double size) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    private List<Elementary> surfaces() {
        Transform frame = Transform.frame(vector(5), vector(1), vector(1));
        return List.of(
                new Plane(Label.NONE, frame),
                new Cylinder(Label.NONE, frame, 2),
                new Cone(Label.NONE, frame, 2, random.nextDouble(-1.4, 1.4)),
                new Sphere(Label.NONE, frame, 2),
                new Torus(Label.NONE, frame, 3, random.nextDouble(0.5, 6), Torus.Sheet.WHOLE));
    }

    private static ElementaryDistance closedForm(Elementary surface) {
        return Objects.requireNonNull(ElementaryDistance.of(surface));
    }

    private static double byProjection(Elementary surface, Vector3 point) {
        Uv foot = surface.project(point);
        return surface.pointAt(foot.u(), foot.v()).distanceTo(point);
    }

    @Test
    void aDistanceIsThatToTheFootOfThePoint() {
        for (int i = 0; i < 100; i++) {
            for (Elementary surface : surfaces()) {
                Vector3 point = surface.frame().apply(vector(3));
                assertThat(closedForm(surface).to(point)).isCloseTo(byProjection(surface, point), within(1e-12));
            }
        }
    }

    @Test
    void noPointOfACurveIsBeyondItsBound() {
        for (int i = 0; i < 40; i++) {
            double off = Math.pow(10, -i % 4);
            for (Elementary surface : surfaces()) {
                Transform frame = Transform.frame(vector(off), Vector3.Z.plus(vector(off)), vector(1));
                for (Curve curve : List.of(
                        new Circle(Label.NONE, frame.then(surface.frame()), 2),
                        SplineCurve.of(NurbsCurve.bezier(vector(3), vector(3), vector(3))))) {
                    double widest = 0;
                    for (int k = 0; k <= 30; k++) {
                        Vector3 point = curve.pointAt(curve.domain().length() * k / 30);
                        widest = Math.max(widest, byProjection(surface, point));
                    }
                    assertThat(closedForm(surface).bound(curve)).isGreaterThan(widest - 1e-12);
                }
            }
        }
    }

    @Test
    void theBoundOfACircleAboutTheAxisIsItsDistance() {
        for (Elementary surface : surfaces()) {
            for (Vector3 axis : List.of(Vector3.Z, Vector3.Z.times(-1))) {
                Transform frame = Transform.frame(Vector3.Z.times(0.3), axis, vector(1));
                Circle circle = new Circle(Label.NONE, frame.then(surface.frame()), 1.7);
                assertThat(closedForm(surface).bound(circle))
                        .isCloseTo(byProjection(surface, circle.pointAt(1)), within(1e-12));
            }
        }
    }
}
