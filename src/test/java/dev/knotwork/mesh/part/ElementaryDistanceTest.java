package dev.knotwork.mesh.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Sketch;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Torus;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ElementaryDistanceTest {
    @Property(seed = "18", tries = 100)
    void itIsTheDistanceToTheProjection(@ForAll long seed) {
        Random random = new Random(seed);
        Transform frame = Sketch.random(random).frame();
        Vector3 point = frame.pointAt(3 * random.nextGaussian(), 3 * random.nextGaussian(), 3 * random.nextGaussian());
        for (Elementary surface : List.<Elementary>of(
                new Cylinder(Label.NONE, frame, 2),
                new Cone(Label.NONE, frame, 1, random.nextBoolean() ? 0.6 : -1.2),
                new Sphere(Label.NONE, frame, 3),
                new Torus(Label.NONE, frame, 4, 1.5, Torus.Sheet.WHOLE),
                new Torus(Label.NONE, frame, 1, 4, Torus.Sheet.WHOLE))) {
            assertThat(new ElementaryDistance(surface).to(point.x(), point.y(), point.z()))
                    .isCloseTo(surface.pointAt(surface.project(point)).distanceTo(point), within(1e-10));
        }
    }
}
