package dev.knotwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import org.junit.jupiter.api.Test;

class NestedOffsetTest {
    @Test
    void twoOffsetsOfASphereAddUpAtItsPoles() {
        Surface sphere = new Sphere(Label.NONE, Transform.IDENTITY, 4);
        for (double first : new double[] {-1.5, 0.5}) {
            Surface twice = new OffsetSurface(Label.NONE, new OffsetSurface(Label.NONE, sphere, first), -1);
            for (int side : new int[] {-1, 1}) {
                Vector3 pole = new Vector3(0, 0, side * (3 + first));
                assertThat(twice.pointAt(1, side * Math.PI / 2).distanceTo(pole))
                        .isLessThan(1e-6);
            }
        }
    }
}
