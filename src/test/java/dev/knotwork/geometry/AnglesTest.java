package dev.knotwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnglesTest {
    private final Curve circle = new Circle(Label.NONE, Transform.translation(new Vector3(5, 0, 0)), 1);
    private final Curve line = new Line(Label.NONE, Vector3.X, Vector3.Y);

    private static List<Direction> angles(Surface surface) {
        return Stream.of(Direction.values()).filter(surface::isAngular).toList();
    }

    @Test
    void aCircleRunsByAngleTrimmedOrNotAndALineDoesNot() {
        assertThat(circle.isAngular()).isTrue();
        assertThat(new TrimmedCurve(Label.NONE, circle, 0, 1).isAngular()).isTrue();
        assertThat(line.isAngular()).isFalse();
    }

    @Test
    void aSurfaceRunsByAngleRoundItsAxisAndAlongACircularProfile() {
        Surface cylinder = new Cylinder(Label.NONE, Transform.IDENTITY, 1);
        assertThat(angles(new Plane(Label.NONE, Transform.IDENTITY))).isEmpty();
        assertThat(angles(cylinder)).containsExactly(Direction.U);
        assertThat(angles(new OffsetSurface(Label.NONE, cylinder, 1))).containsExactly(Direction.U);
        assertThat(angles(new ExtrudedSurface(Label.NONE, line, Vector3.Z))).isEmpty();
        assertThat(angles(new ExtrudedSurface(Label.NONE, circle, Vector3.Z))).containsExactly(Direction.U);
        assertThat(angles(new RevolvedSurface(Label.NONE, line, Vector3.ZERO, Vector3.Y)))
                .containsExactly(Direction.U);
        assertThat(angles(new RevolvedSurface(Label.NONE, circle, Vector3.ZERO, Vector3.Y)))
                .containsExactly(Direction.U, Direction.V);
    }
}
