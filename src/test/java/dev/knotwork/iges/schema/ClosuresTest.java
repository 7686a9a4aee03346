package dev.knotwork.iges.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClosuresTest {
    private static final Knots PARABOLA = Knots.bezier(2, 3);

    /** Its first side is an arch, and so is its last, but for a shift of the middle control point. */
    private static NurbsSurface hood(Knots across, double shift) {
        return NurbsSurface.of(across, PARABOLA, List.of(arch(0, 0), arch(9, 0), arch(0, shift)));
    }

    private static List<Vector3> arch(double x, double shift) {
        return List.of(new Vector3(x, 0, 0), new Vector3(x + shift, 5, 5), new Vector3(x, 10, 0));
    }

    @Test
    void sidesAreHalfAsFarApartAsTheirMiddleControlPoints() {
        KnotRecord record = KnotRecord.of(hood(PARABOLA, 0.2));

        assertThat(record.closures(0.3)).containsExactly(true, false);
        assertThat(record.closures(0.11)).containsExactly(true, false);
        assertThat(record.closures(0.09)).containsExactly(false, false);
    }

    @Test
    void equalControlPointsCloseNothingUnderOtherWeights() {
        NurbsSurface hood = hood(PARABOLA, 0).withWeights(1, 1, 1, 1, 1, 1, 1, 4, 1);

        assertThat(KnotRecord.of(hood).closures(0.1)).containsExactly(false, false);
    }

    @Test
    void norDoTheyIfASideIsNotClampedToThem() {
        assertThat(KnotRecord.of(hood(Knots.of(2, 0, 0, 0, 1, 2, 3), 0)).closures(0.1))
                .containsExactly(false, false);
    }
}
