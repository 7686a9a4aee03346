package dev.knotwork.step.write;

import static dev.knotwork.step.write.Shapes.CIRCLE;
import static dev.knotwork.step.write.Shapes.MILLIMETRES;
import static dev.knotwork.step.write.Shapes.RED;
import static dev.knotwork.step.write.Shapes.curves;
import static dev.knotwork.step.write.Shapes.part;
import static dev.knotwork.step.write.Shapes.surfaces;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Schema;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The rules on segments, boundaries, shells and owners, checked on the text of new files. */
class SchemaRulesTest {
    private static final Plane PLANE = new Plane(Label.NONE, Transform.IDENTITY);

    private final List<String> kinds = new ArrayList<>();

    private String write(Schema schema, Body... bodies) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.write(
                        Model.of(part(MILLIMETRES, bodies)),
                        dev.knotwork.Output.of(out, Format.STEP),
                        Options.DEFAULT.schema(schema))
                .diagnostics()
                .stream()
                .map(Diagnostic::kind)
                .forEach(kinds::add);
        return out.toString(UTF_8).replaceAll("\n *", "");
    }

    private static List<String> found(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    /** The instances that the pattern's group refers to, without their numbers. */
    private static List<String> referred(String text, String regex) {
        return found(text, regex).stream()
                .flatMap(number -> found(text, ";" + number + "=([^;]*)").stream())
                .toList();
    }

    private static List<String> parents(String text) {
        return referred(text, "COMPOSITE_CURVE_SEGMENT\\([^#]*(#\\d+)");
    }

    private static CompositeCurve chain(Curve curve) {
        return new CompositeCurve(Label.NONE, List.of(new CompositeCurve.Segment(curve, true)));
    }

    private static Surface disc(Surface basis, CompositeCurve rim) {
        return new BoundedSurface(Label.NONE, basis, List.of(rim), false);
    }

    private static Face ball(double radius, double x, boolean outwards) {
        return new Face(
                Label.NONE,
                new Sphere(Label.NONE, Transform.translation(new Vector3(x, 0, 0)), radius),
                outwards,
                List.of());
    }

    private static Body solid(Face... faces) {
        return new Body.Solid(Label.NONE, new Shell(Label.NONE, List.of(faces), true), List.of());
    }

    @Test
    void eachSegmentOfABoundaryIsBoundedAndNamesItsSurface() {
        Plane turned = new Plane(Label.NONE, new Transform(Vector3.ZERO, Vector3.Y, Vector3.X.times(-1), Vector3.Z));
        for (Curve rim : List.of(
                CIRCLE,
                new Pcurve(Label.NONE, PLANE, CIRCLE, 1),
                new Pcurve(Label.NONE, turned, CIRCLE, 1),
                new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, CIRCLE, List.of(PLANE)),
                new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, CIRCLE, List.of(turned)))) {
            String text = write(Schema.AP214, surfaces(disc(PLANE, chain(rim))));
            assertThat(parents(text)).singleElement().asString().startsWith("(BOUNDED_CURVE()");
            assertThat(referred(text, "SURFACE_CURVE\\((#\\d+)"))
                    .singleElement()
                    .asString()
                    .startsWith("TRIMMED_CURVE");
            String basis = found(text, "CURVE_BOUNDED_SURFACE\\('',(#\\d+)").get(0);
            String on = found(text, "SURFACE_CURVE\\(#\\d+,\\((#\\d+)").get(0);
            assertThat(on.equals(basis) || text.contains(on + "=PCURVE(''," + basis + ","))
                    .isTrue();
            assertThat(Measures.of(Texts.read(text)).area()).isCloseTo(Math.PI, within(1e-7));
        }
    }

    @Test
    void aPcurveOrAnOffsetIsBoundedAsASegment() {
        assertThat(parents(write(Schema.AP214, curves(chain(new Pcurve(Label.NONE, PLANE, CIRCLE, 1))))))
                .singleElement()
                .asString()
                .startsWith("BOUNDED_PCURVE");
        assertThat(parents(write(Schema.AP214, curves(chain(new OffsetCurve(Label.NONE, CIRCLE, 0.5, Vector3.Z))))))
                .singleElement()
                .asString()
                .startsWith("TRIMMED_CURVE");
    }

    @Test
    void aCurveThatStandsAloneAndIsABoundaryIsWrittenAsBoth() {
        CompositeCurve rim = chain(CIRCLE);
        String text = write(Schema.AP214, curves(rim), surfaces(disc(PLANE, rim)));
        assertThat(text).containsOnlyOnce("=COMPOSITE_CURVE(").containsOnlyOnce("=OUTER_BOUNDARY_CURVE(");
    }

    @Test
    void aCurveInAParameterPlaneIsNotStyled() {
        Circle red = new Circle(new Label("", "", RED), Transform.IDENTITY, 1);
        assertThat(write(Schema.AP214, curves(new Pcurve(Label.NONE, PLANE, red, 1))))
                .doesNotContain("STYLED_ITEM");
    }

    @Test
    void aTorusThatTouchesItsAxisIsNotDegenerate() {
        assertThat(write(Schema.AP214, surfaces(new Torus(Label.NONE, Transform.IDENTITY, 2, 2, Torus.Sheet.OUTER))))
                .contains("=TOROIDAL_SURFACE(");
    }

    @Test
    void eachLumpIsASolidWithItsOwnVoids() {
        String text = write(Schema.AP214, solid(ball(1, 9, true), ball(3, 0, true), ball(2, 0, false)));
        assertThat(text).containsOnlyOnce("=MANIFOLD_SOLID_BREP(").containsOnlyOnce("=BREP_WITH_VOIDS(");
        assertThat(found(text, "=CLOSED_SHELL\\('',\\((#\\d+)\\)")).hasSize(3);
        assertThat(kinds).containsExactly("split solid");
        assertThat(Measures.of(Texts.read(text)).volume()).isCloseTo(4 * Math.PI / 3 * (1 + 27 - 8), within(1e-7));
    }

    @Test
    void aLumpThatIsInsideOutIsCopied() {
        assertThat(write(Schema.AP214, solid(ball(3, 0, true), ball(1, 9, false))))
                .containsOnlyOnce("=CLOSED_SHELL(");
        assertThat(kinds).containsExactly("solid not split");
    }

    @Test
    void aVoidInAnIslandBelongsToTheIsland() {
        String text = write(
                Schema.AP214, solid(ball(4, 0, true), ball(3.999, 0, false), ball(2, 0, true), ball(1, 0, false)));
        assertThat(found(text, "=BREP_WITH_VOIDS\\('',#\\d+,\\((#\\d+)\\)")).hasSize(2);
        assertThat(kinds).containsExactly("split solid");
    }

    @Test
    void aSheetWithAFreeEdgeIsOpenWhateverItClaims() {
        Model disc = Texts.read("""
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "sheet", "shells": [{"faces": [0], "closed": true}]}],
                 "faces": [{"surface": 0, "loops": [{"uses": [{"edge": 0}]}]}], "surfaces": [{"kind": "plane"}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}], "vertices": [{"point": [2, 0, 0]}],
                 "curves": [{"kind": "circle", "radius": 2}]}""");
        assertThat(write(Schema.AP214, disc.roots().get(0).bodies().get(0)))
                .contains("=OPEN_SHELL(")
                .doesNotContain("=CLOSED_SHELL(");
        assertThat(kinds).containsExactly("shell written as open");
    }

    @Test
    void aTorusThatIsAPointIsReported() {
        Surface point = new Torus(Label.NONE, Transform.IDENTITY, 2, 2, Torus.Sheet.INNER);
        write(Schema.AP214, new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(point)));
        assertThat(kinds).contains("geometry outside the rules");
    }

    @Test
    void lumpsThatAreAllInsideOutAreTurned() {
        String text = write(Schema.AP214, solid(ball(3, 0, false), ball(1, 9, false)));
        assertThat(found(text, "=ADVANCED_FACE\\([^;]*(\\.[TF]\\.)\\);")).containsExactly(".T.", ".T.");
        assertThat(kinds).containsExactlyInAnyOrder("shell turned", "split solid");
    }

    @Test
    void inAp214ABlankOrganizationOwnsEachProductAndIsNotMissed() {
        String text = write(Schema.AP214, curves(CIRCLE));
        assertThat(referred(text, "APPLIED_ORGANIZATION_ASSIGNMENT\\(#\\d+,(#\\d+)"))
                .containsExactly("ORGANIZATION_ROLE('id owner')");
        assertThat(Texts.read(text).origin().beyondTheModel()).isEmpty();
        assertThat(Texts.read(text.replace("ORGANIZATION($,''", "ORGANIZATION($,'Works'"))
                        .origin()
                        .beyondTheModel())
                .extracting(Diagnostic::kind)
                .containsExactly("administrative data");
    }

    @Test
    void inAp203TheProtocolAndTheApprovalsAreThoseOfTheSecondEdition() {
        String text = write(Schema.AP203, curves(CIRCLE));
        assertThat(text)
                .contains(
                        "'ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies'",
                        "=APPLIED_APPROVAL_ASSIGNMENT(");
        assertThat(referred(text, "CC_DESIGN_APPROVAL\\(#\\d+,\\((#\\d+)\\)"))
                .singleElement()
                .asString()
                .startsWith("SECURITY_CLASSIFICATION(");
    }

    @Test
    void theStylesThatAp242HasNoPlaceForAreTold() {
        Label red = new Label("", "", RED);
        Loop loop = new Loop.OfEdges(red, List.of(new EdgeUse(Edge.along(CIRCLE), true)), true);
        List<Face> faces = List.of(new Face(Label.NONE, PLANE, true, List.of(loop)));
        write(
                Schema.AP242,
                new Body.Sheet(Label.NONE, List.of(new Shell(red, faces, false), new Shell(Label.NONE, faces, false))));
        assertThat(kinds).contains("style of a loop", "style of a shell");
    }
}
