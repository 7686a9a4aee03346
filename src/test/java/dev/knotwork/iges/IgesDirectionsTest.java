package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.geometry.Line;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.space.Vector3;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The direction of a boundary is found without a layout where areas tell it. All these faces have the normal z. */
class IgesDirectionsTest {
    /** A spline whose parameters are x and y. */
    private static final String SQUARE = "128,1,1,1,1,0,0,1,0,0,0.,0.,9.,9.,0.,0.,9.,9.,1.,1.,1.,1.,"
            + "0.,0.,0.,9.,0.,0.,0.,9.,0.,9.,9.,0.,0.,9.,0.,9.;";

    private static Face face(IgesText text) {
        return text.read().roots().get(0).bodies().get(0).allFaces().findFirst().orElseThrow();
    }

    private static int line(IgesText text, double[] from, double[] to) {
        return text.entity("110,%s,%s,0.,%s,%s,0.;", from[0], from[1], to[0], to[1]);
    }

    /** Through four corners, from one of them on, by steps of 1 or 3. */
    private static int quadrangle(IgesText text, double[][] corners, int first, int step) {
        Object[] sides = new Object[4];
        for (int i = 0; i < 4; i++) {
            sides[i] = line(text, corners[(first + i * step) % 4], corners[(first + (i + 1) * step) % 4]);
        }
        return text.entity("102,4,%s,%s,%s,%s;", sides);
    }

    private static double areaOfCorners(Face face) {
        return face.uses()
                .mapToDouble(use -> use.start().point().cross(use.end().point()).z() / 2)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSlenderStripRunsAnticlockwise(int step) {
        IgesText text = IgesText.of("108,0.,0.,1.,0.,0,0.,0.,0.,0.;");
        int strip = quadrangle(text, new double[][] {{0, 0}, {100, 0}, {100, 0.1}, {0, 0.1}}, 0, step);
        text.entity("144,1,1,0,%s;", text.entity("142,0,1,0,%s,2;", strip));
        assertThat(areaOfCorners(face(text))).isBetween(9.99, 10.01);
    }

    /** Three quarters of a thin ring, whose corners alone run the other way. A mirror turns an arc round. */
    @ParameterizedTest
    @CsvSource({"10.0,9.98", "9.98,10.0"})
    void aSlenderArchRunsAnticlockwiseOnItsOutside(double first, double second) {
        IgesText text = IgesText.of("108,0.,0.,1.,0.,0,0.,0.,0.,0.;", "124,1.,0.,0.,0.,0.,-1.,0.,0.,0.,0.,-1.,0.;");
        int arch = text.entity(
                "102,4,%s,%s,%s,%s;",
                text.entity("100,0.,0.,0.,%s,0.,0.,-%1$s;", first),
                line(text, new double[] {0, -first}, new double[] {0, -second}),
                text.entity("m3 100,0.,0.,0.,0.,%s,%1$s,0.;", second),
                line(text, new double[] {second, 0}, new double[] {first, 0}));
        text.entity("144,1,1,0,%s;", text.entity("142,0,1,0,%s,2;", arch));
        List<EdgeUse> fromOutside = face(text)
                .uses()
                .filter(use -> use.start().point().distanceTo(new Vector3(10, 0, 0)) < 1e-9)
                .toList();
        assertThat(fromOutside).hasSize(1);
        IgesText.assertAt(fromOutside.get(0).end().point(), 0, -10, 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShortGapOnAnOpenSurfaceLeavesTheDirectionPlain(boolean clockwise) {
        IgesText text = IgesText.of(SQUARE);
        String points = clockwise ? "1.,1.,1.,4.,5.,4.,5.,1.,1.1,1." : "1.1,1.,5.,1.,5.,4.,1.,4.,1.,1.";
        int path = text.entity("f11 106,1,5,0.,%s;", points);
        text.entity("144,1,1,0,%s;", text.entity("142,0,1,%s,%1$s,2;", path));
        assertThat(face(text).uses().filter(use -> use.edge().curve() instanceof Line))
                .singleElement()
                .satisfies(bridge -> IgesText.assertAt(bridge.end().point(), 1.1, 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "3,1", "3,3"})
    void curvesInThePlaneMayStartElsewhereAndRunEitherWay(int stepInPlane, int stepInSpace) {
        IgesText text = IgesText.of(SQUARE);
        double[][] corners = {{1, 1}, {5, 1}, {5, 4}, {1, 4}};
        text.entity(
                "144,1,1,0,%s;",
                text.entity(
                        "142,0,1,%s,%s,2;",
                        quadrangle(text, corners, 1, stepInPlane), quadrangle(text, corners, 0, stepInSpace)));
        assertThat(areaOfCorners(face(text))).isBetween(11.99, 12.01);
    }
}
