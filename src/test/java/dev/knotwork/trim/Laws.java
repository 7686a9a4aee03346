package dev.knotwork.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Uv;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;

/** What holds for the loops of any face. */
final class Laws {
    static final Units UNITS = Units.of(LengthUnit.MILLIMETRE);

    /** A step in (u, v) that is shorter than any feature of the tests' faces. */
    private static final double ASIDE = 1e-7;

    private Laws() {}

    static TrimmedFace layOut(Face face) {
        return FaceLayout.of(face, UNITS).orThrow();
    }

    static TrimmedFace assertTrims(Face face, double area) {
        return assertTrims(face, area, 1e-9);
    }

    /** Asserts that the loops close, follow the edges, have the face to their left and enclose an area, from either side. */
    static TrimmedFace assertTrims(Face face, double area, double accuracy) {
        for (Face side : List.of(face, face.reversed())) {
            TrimmedFace trimmed = layOut(side);
            for (UvLoop loop : trimmed.loops()) {
                Uv reached = loop.end();
                for (Arc arc : loop.arcs()) {
                    assertThat(Math.hypot(
                                    arc.start().u() - reached.u(), arc.start().v() - reached.v()))
                            .as("jump")
                            .isLessThan(1e-12);
                    reached = arc.end();
                    assertStandsForItsKind(trimmed, arc, 100 * accuracy);
                    assertFaceToTheLeft(trimmed, arc);
                }
            }
            Body sheet = new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(side), false)));
            assertThat(Measures.of(Solids.model(sheet)).area()).as("area").isCloseTo(area, within(accuracy * area));
        }
        return layOut(face);
    }

    private static void assertStandsForItsKind(TrimmedFace face, Arc arc, double near) {
        Vector3 point = face.pointAt(arc.at(0.3));
        arc.stretch()
                .ifPresent(stretch -> assertThat(stretch.use()
                                .edge()
                                .curve()
                                .pointAt(0.7 * stretch.from() + 0.3 * stretch.to())
                                .distanceTo(point))
                        .as("gap to the edge")
                        .isLessThan(near));
        if (arc.kind() == Arc.Kind.POLE || arc.kind() == Arc.Kind.GAP) {
            assertThat(face.pointAt(arc.start()).distanceTo(point))
                    .as("length of a %s", arc.kind())
                    .isLessThan(near);
        }
    }

    private static void assertFaceToTheLeft(TrimmedFace face, Arc arc) {
        Uv at = arc.at(0.5);
        double du = arc.slope(Direction.U, 0.5);
        double dv = arc.slope(Direction.V, 0.5);
        double speed = Math.hypot(du, dv);
        if (speed > 1000 * ASIDE) {
            double step = ASIDE / speed;
            assertThat(face.contains(new Uv(at.u() - step * dv, at.v() + step * du)))
                    .as("left of a %s at %s", arc.kind(), at)
                    .isTrue();
            assertThat(face.contains(new Uv(at.u() + step * dv, at.v() - step * du)))
                    .as("right of a %s at %s", arc.kind(), at)
                    .isFalse();
        }
    }
}
