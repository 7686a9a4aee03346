package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgesGapsTest {
    private static final Plane GROUND = new Plane(Label.NONE, Transform.IDENTITY);
    private static final Options FACES = Options.DEFAULT.igesFaces();

    private static Curve bezier(double... xyz) {
        return SplineCurve.of(NurbsCurve.bezier(IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new Vector3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toArray(Vector3[]::new)));
    }

    /** A named shell of one face, whose vertices are the starts of its curves. */
    private static String sheet(Surface surface, Curve... curves) {
        List<Vertex> corners = Arrays.stream(curves)
                .map(curve ->
                        new Vertex(Label.NONE, curve.pointAt(curve.domain().start())))
                .toList();
        List<EdgeUse> uses = IntStream.range(0, curves.length)
                .mapToObj(i -> new EdgeUse(
                        new Edge(Label.NONE, corners.get(i), corners.get((i + 1) % curves.length), curves[i], true),
                        true))
                .toList();
        Face face = new Face(Label.NONE, surface, true, List.of(new Loop.OfEdges(Label.NONE, uses, true)));
        Body body = new Body.Sheet(Label.NONE, List.of(new Shell(Label.named("skin"), List.of(face), false)));
        return Texts.write(Model.of(Part.of("part", LengthUnit.MILLIMETRE, List.of(body), List.of())), Format.JSON);
    }

    /** Its first side ends short, and the middle of its second is half the lift above its plane. */
    private static String triangle(double shortfall, double lift) {
        return sheet(
                GROUND,
                bezier(0, 0, 0, 10 - shortfall, 0, 0),
                bezier(10, 0, 0, 5, 5, lift, 0, 10, 0),
                bezier(0, 10, 0, 0, 0, 0));
    }

    private static double resolution(String iges) {
        String global = iges.lines()
                .filter(line -> line.charAt(72) == 'G')
                .map(line -> line.substring(0, 72).strip())
                .collect(Collectors.joining());
        return numbers(global.replaceFirst(".*?15H[0-9.]{15},([^,]*),.*", "$1"))[0];
    }

    private static double[] numbers(String record) {
        return Arrays.stream(record.replace('D', 'E').split("[,;]"))
                .filter(field -> !field.isBlank())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The start and the end of each 110 or 126 in the 102 that a field of a 142 points to. */
    private static List<List<Vector3>> ends(List<String> records, String boundary, int field) {
        double[] members = numbers(records.get((int) numbers(boundary)[field] / 2));
        return Arrays.stream(members, 2, 2 + (int) members[1])
                .mapToObj(member -> {
                    double[] p = numbers(records.get((int) member / 2));
                    int first = p[0] == 110 ? 1 : 7 + (int) (2 * p[1] + p[2] + 3);
                    int last = first + 3 * (p[0] == 110 ? 1 : (int) p[1]);
                    return List.of(
                            new Vector3(p[first], p[first + 1], p[first + 2]),
                            new Vector3(p[last], p[last + 1], p[last + 2]));
                })
                .toList();
    }

    private static List<String> boundaries(List<String> records) {
        return records.stream().filter(record -> record.startsWith("142,")).toList();
    }

    private static void assertClosed(String iges) {
        List<String> records = IgesText.records(iges);
        assertThat(boundaries(records)).isNotEmpty().allSatisfy(boundary -> {
            assertThat(widestJoint(ends(records, boundary, 3))).isZero();
            assertThat(widestJoint(ends(records, boundary, 4))).isLessThanOrEqualTo(resolution(iges));
        });
        assertThat(Texts.read(iges).report().diagnostics()).isEmpty();
    }

    private static double widestJoint(List<List<Vector3>> ends) {
        return IntStream.range(0, ends.size())
                .mapToDouble(i -> ends.get(i)
                        .get(1)
                        .distanceTo(ends.get((i + 1) % ends.size()).get(0)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theResolutionRisesJustAboveTheWidestGapAndThatIsReported(boolean asFaces) {
        Options options = asFaces ? FACES : Options.DEFAULT;
        for (String source : List.of(triangle(0.002, 0), triangle(0, 0.004))) {
            assertThat(resolution(Texts.convert(source, Format.IGES, options))).isBetween(0.002, 0.003);
            assertThat(Texts.report(source, Format.IGES, options).diagnostics())
                    .anyMatch(each -> each.kind().equals("raised resolution")
                            && each.message().contains("sampled"));
        }
        assertThat(resolution(Texts.convert(triangle(0, 0), Format.IGES, options)))
                .isEqualTo(1e-6);
        assertThat(Texts.report(triangle(0, 0), Format.IGES, options).byKind()).doesNotContainKey("raised resolution");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.002, 0.2, 3})
    void aBoundaryIsClosedWhateverTheGapInItsSource(double shortfall) {
        assertClosed(Texts.convert(triangle(shortfall, 0), Format.IGES, FACES));
    }

    @Test
    void grossFaultsAreMendedAndLeaveTheResolutionAlone() {
        String iges = Texts.convert(triangle(1, 1), Format.IGES, FACES);
        assertClosed(iges);
        assertThat(resolution(iges)).isEqualTo(1e-6);
        assertThat(Measures.of(Texts.read(iges)).area()).isCloseTo(50, within(1e-5));
    }

    @Test
    void anArcWithinTheRaisedResolutionIsNoWholeCircle() {
        Curve arc = new TrimmedCurve(Label.NONE, new Circle(Label.NONE, Transform.IDENTITY, 10), 0, 1e-4);
        Vector3 tip = arc.pointAt(arc.domain().end());
        String source = sheet(
                GROUND, arc, bezier(tip.x(), tip.y(), 0, 5, 5, 0.004, 0, 10, 0), bezier(0, 10, 0, 0, 0, 0, 10, 0, 0));
        String iges = Texts.convert(source, Format.IGES, Options.DEFAULT);
        assertThat(resolution(iges)).isGreaterThan(1e-3);
        assertThat(IgesText.types(iges)).doesNotContain(100);
    }

    @Test
    void aBandThatWindsRoundACylinderIsOneSurfaceForEachTurn() {
        Cylinder cylinder = new Cylinder(Label.NONE, Transform.IDENTITY, 2);
        double angle = 5 * Math.PI;
        String source = sheet(
                cylinder,
                new Pcurve(Label.NONE, cylinder, bezier(0, 0, 0, angle, 10, 0), 1),
                bezier(-2, 0, 10, -2, 0, 11),
                new Pcurve(Label.NONE, cylinder, bezier(angle, 11, 0, 0, 1, 0), 1),
                bezier(2, 0, 1, 2, 0, 0));
        String iges = Texts.convert(source, Format.IGES, FACES);
        assertClosed(iges);
        List<String> records = IgesText.records(iges);
        assertThat(boundaries(records))
                .hasSize(3)
                .allSatisfy(boundary -> assertThat(ends(records, boundary, 3))
                        .allMatch(ends -> ends.get(0).y() < 2 * Math.PI));
        assertThat(Measures.of(Texts.read(iges)).area()).isCloseTo(2 * angle, within(1e-4));
    }

    private static String strip(double width) {
        String strip = sheet(
                GROUND,
                bezier(0, 0, 0, 100, 0, 0),
                bezier(100, 0, 0, 100, width, 0),
                bezier(100, width, 0, 0, width, 0),
                bezier(0, width, 0, 0, 0, 0));
        return Texts.convert(strip, Format.IGES, FACES);
    }

    @Test
    void aVeryNarrowFaceKeepsItsEnds() {
        assertClosed(strip(1.5e-4));
        assertThat(resolution(strip(1.5e-4))).isLessThan(1e-5);
        assertThat(resolution(strip(5e-5))).isLessThan(1e-5);
    }
}
