package dev.knotwork.spline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** Splines with known properties. */
final class Shapes {
    private Shapes() {}

    static Vector3 at(double x, double y) {
        return new Vector3(x, y, 0);
    }

    static void assertNear(Vector3 actual, Vector3 expected, double distance) {
        assertThat(actual.distanceTo(expected))
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(distance);
    }

    /** A profile in the x–y plane, as (radius, height), turned about the z axis along u. */
    static NurbsSurface revolved(NurbsCurve profile) {
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 1);
        List<List<Vector3>> rows = circle.points().stream()
                .map(c -> profile.points().stream()
                        .map(p -> new Vector3(c.x() * p.x(), c.y() * p.x(), p.y()))
                        .toList())
                .toList();
        return NurbsSurface.of(circle.knots(), profile.knots(), rows)
                .withWeights(Arrays.stream(circle.weights())
                        .flatMap(w -> Arrays.stream(profile.weights()).map(other -> w * other))
                        .toArray());
    }

    static NurbsSurface sphere(double radius) {
        return revolved(Conics.arc(Transform.IDENTITY, radius, -Math.PI / 2, Math.PI / 2));
    }

    static NurbsSurface torus(double major, double minor) {
        return revolved(Conics.circle(Transform.translation(at(major, 0)), minor));
    }

    /** The curve with these power coefficients of (x, y, z) over [0, 1]. */
    static NurbsCurve polynomial(double[]... coefficients) {
        return PiecewiseCurve.of(Basis.POWER, new double[] {0, 1}, new double[][][] {coefficients}, false)
                .toNurbs();
    }
}
