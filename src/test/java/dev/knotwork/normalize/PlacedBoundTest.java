package dev.knotwork.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tolerance and the reported bound hold for the placed shape, and for all that is derived from a spline. */
class PlacedBoundTest {
    private static final int SEEDS = 4;
    private static final double ROUNDING = 1e-9;
    private static final Pattern BOUND = Pattern.compile("(?:error bound|approximated within) (\\S+) mm");
    private static final Options CUBIC = Options.DEFAULT.maxDegree(3).tolerance(0.01);
    private static final String QUINTIC = "126,5,5,0,0,1,0,0.,0.,0.,0.,0.,0.,1.,1.,1.,1.,1.,1.,1.,1.,1.,1.,1.,1.,"
            + "0.,0.,0.,2.,3.,0.,5.,5.,0.,9.,5.5,0.,12.,4.,0.,14.,0.,0.,0.,1.,0.,0.,1.;";

    enum Kind {
        SPLINE,
        TRIM,
        OFFSET_CURVE,
        OFFSET_SURFACE,
        EXTRUSION,
        REVOLUTION,
        OFFSET_OF_AN_EXTRUSION,
        PCURVE
    }

    /** A quintic that runs along x, about 10 long, clear of that axis. */
    private static SplineCurve arch(Random random) {
        return SplineCurve.of(NurbsCurve.bezier(IntStream.range(0, 6)
                .mapToObj(i -> new Vector3(2 * i + random.nextDouble(), 3 + 2 * random.nextDouble(), 0))
                .toArray(Vector3[]::new)));
    }

    /** Over the unit square, with the degrees 4 and 1. */
    private static SplineSurface sheet(Random random) {
        List<List<Vector3>> net = IntStream.range(0, 5)
                .mapToObj(i -> List.of(
                        new Vector3(3 * i, 0, random.nextDouble()), new Vector3(3 * i, 10, random.nextDouble())))
                .toList();
        return new SplineSurface(
                Label.NONE, NurbsSurface.of(Knots.quasiUniform(4, 5), Knots.quasiUniform(1, 2), net), Form.NURBS);
    }

    private static Surface wall(Random random) {
        Surface endless = new ExtrudedSurface(Label.NONE, arch(random), new Vector3(0, 1, 8));
        return new TrimmedSurface(Label.NONE, endless, new Uv(0, 0), new Uv(1, 1));
    }

    private static Geometry item(Kind kind, Random random) {
        return switch (kind) {
            case SPLINE -> arch(random);
            case TRIM -> new TrimmedCurve(Label.NONE, arch(random), 0.9, 0.2);
            case OFFSET_CURVE -> new OffsetCurve(Label.NONE, arch(random), 20, Vector3.Z);
            case OFFSET_SURFACE -> new OffsetSurface(Label.NONE, sheet(random), 5);
            case EXTRUSION -> wall(random);
            case REVOLUTION -> new RevolvedSurface(Label.NONE, arch(random), Vector3.ZERO, Vector3.X);
            case OFFSET_OF_AN_EXTRUSION -> new OffsetSurface(Label.NONE, wall(random), 20);
            case PCURVE -> {
                NurbsCurve flat = arch(random).nurbs().transform(Transform.scaling(1.0 / 12));
                yield new Pcurve(Label.NONE, sheet(random), SplineCurve.of(flat.planar()), 1);
            }
        };
    }

    /** The item's part stands once as it is, and once under two placements whose scales have that product. */
    private static Model placed(Geometry item, LengthUnit unit, double scale) {
        Body body = item instanceof Curve curve
                ? new Body.FreeGeometry(Label.NONE, List.of(), List.of(curve), List.of())
                : new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of((Surface) item));
        return placed(body, unit, scale);
    }

    private static Model placed(Body body, LengthUnit unit, double scale) {
        Part part = Part.of("part", unit, List.of(body), List.of());
        Transform root = Transform.scaling(Math.sqrt(scale)).then(Transform.rotation(Vector3.Y, 1));
        Part inner = Part.of("inner", unit, List.of(), List.of(Occurrence.of(part, root)));
        return Model.of(Part.of(
                "outer",
                unit,
                List.of(),
                List.of(Occurrence.of(part, Transform.IDENTITY), Occurrence.of(inner, root))));
    }

    private static Geometry itemOf(Model model) {
        Body.FreeGeometry free =
                (Body.FreeGeometry) model.parts().get(0).bodies().get(0);
        return free.curves().isEmpty() ? free.surfaces().get(0) : free.curves().get(0);
    }

    private static Vector3 at(Geometry item, double s, double t) {
        if (item instanceof Curve curve) {
            return curve.pointAt(curve.domain().start() + s * curve.domain().length());
        }
        Surface surface = (Surface) item;
        return surface.pointAt(
                surface.domain(Direction.U).start()
                        + s * surface.domain(Direction.U).length(),
                surface.domain(Direction.V).start()
                        + t * surface.domain(Direction.V).length());
    }

    /** Share for share of the domains, at 377 places of a lattice. */
    private static double distance(Geometry before, Geometry after) {
        return IntStream.range(0, 377)
                .mapToDouble(i -> {
                    double s = i / 376.0;
                    double t = i * 144 % 377 / 376.0;
                    return at(before, s, t).distanceTo(at(after, s, t));
                })
                .max()
                .orElseThrow();
    }

    /** The steps follow each other, so the largest bounds of their kinds add up. */
    private static double bound(Report report) {
        return report.byKind().values().stream()
                .mapToDouble(kind -> kind.stream()
                        .flatMap(each -> BOUND.matcher(each.message()).results())
                        .mapToDouble(match -> Double.parseDouble(match.group(1)))
                        .max()
                        .orElse(0))
                .sum();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theSampledDistanceIsWithinTheBoundAndThatWithinTheTolerance(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(7919L * seed + kind.name().hashCode());
            Geometry item = item(kind, random);
            LengthUnit unit = random.nextBoolean() ? LengthUnit.MILLIMETRE : LengthUnit.CENTIMETRE;
            double scale = seed < SEEDS / 2 ? 25 : 4;
            double tolerance = List.of(0.1, 0.5).get(random.nextInt(2));
            Normalizer steps = (random.nextBoolean() ? Normalizer.standard() : Normalizer.none())
                    .maxDegree(3)
                    .tolerance(tolerance);
            steps = random.nextBoolean() ? steps.form(Form.BSPLINE) : steps;
            steps = random.nextBoolean() ? steps.unitKnots() : steps;
            steps = random.nextBoolean() ? steps.units(LengthUnit.INCH) : steps;
            // The spline of a revolution has another parameter for the angle, so its points cannot be paired.
            boolean nurbs = seed % 2 == 1 && kind != Kind.REVOLUTION;
            Model changed = (nurbs ? steps.nurbs() : steps).apply(placed(item, unit, scale));

            Model sameUnit = Normalizer.none().units(unit).apply(changed);
            double moved = distance(item, itemOf(sameUnit)) * scale * unit.millimetres();
            double bound = bound(changed.report());
            assertThat(moved).as("distance of seed %d", seed).isLessThanOrEqualTo(bound + ROUNDING);
            assertThat(bound).as("bound of seed %d", seed).isLessThanOrEqualTo(tolerance);
            if (kind == Kind.OFFSET_OF_AN_EXTRUSION && !nurbs) {
                assertThat(changed.report().byKind()).containsKey("unconverted spline");
            } else {
                assertThat(changed.splineCurves()).allMatch(curve -> curve.degree() <= 3);
                assertThat(changed.splineSurfaces())
                        .allMatch(surface -> surface.degrees().stream().allMatch(degree -> degree <= 3));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET_CURVE", "OFFSET_SURFACE"})
    void aPatchedStepFileHoldsItsOffsets(Kind kind) {
        Model model = placed(item(kind, new Random(3)), LengthUnit.MILLIMETRE, 1);
        String step = Texts.write(model, Format.STEP);
        assertThat(step).contains("OFFSET_");
        String cubic = Texts.convert(step, Format.STEP, CUBIC);
        assertThat(cubic).doesNotContain("OFFSET_");
        assertThat(Texts.read(cubic).splineCurves()).allMatch(curve -> curve.degree() <= 3);
        assertThat(Texts.report(step, Format.STEP, CUBIC).hasLosses()).isFalse();
        assertThat(distance(itemOf(Texts.read(step)), itemOf(Texts.read(cubic))))
                .isLessThanOrEqualTo(0.01);
    }

    @Test
    void aPatchedIgesFileHoldsItsScaledInstances() {
        String iges =
                IgesText.of(QUINTIC, "308,0,1HP,1,1;", "408,3,0.,0.,0.,100.;").toString();
        String cubic = Texts.convert(iges, Format.IGES, CUBIC);
        assertThat(IgesText.types(cubic)).containsExactly(126, 308, 408);
        double bound = bound(Texts.report(iges, Format.IGES, CUBIC));
        assertThat(distance(itemOf(Texts.read(iges)), itemOf(Texts.read(cubic))))
                .isBetween(1e-4, bound);
        assertThat(bound).isLessThanOrEqualTo(0.01);
    }

    @Test
    void splinesThatWritingIgesMakesGetWhatIsLeftOfTheTolerance() {
        NurbsCurve flat = arch(new Random(1)).nurbs().transform(Transform.scaling(1.0 / 12));
        Curve curve = new Pcurve(
                Label.NONE, new Cylinder(Label.NONE, Transform.IDENTITY, 40), SplineCurve.of(flat.planar()), 1);
        String json = Texts.write(placed(curve, LengthUnit.MILLIMETRE, 1), Format.JSON);
        List<Diagnostic> all = Texts.report(json, Format.IGES, CUBIC).byKind().get("approximated spline");
        assertThat(all).hasSize(2).anyMatch(each -> each.message().startsWith("in the new file, D"));
        assertThat(all.stream()
                        .mapToDouble(each -> bound(new Report(List.of(each))))
                        .sum())
                .isLessThanOrEqualTo(0.01);
    }

    @Test
    void aGapThatIsWiderThanTheToleranceIsNotClosed() {
        Model model = Texts.read("""
                {"curves":[{"form":"bezier","breaks":[0,1],"segments":[[[0,0,0],[5,0,0]]]},
                {"form":"bezier","breaks":[0,1],"segments":[[[5,0.05,0],[9,3,0]]]},
                {"kind":"composite","segments":[{"curve":0},{"curve":1}]}]}""");
        Model left = Normalizer.none().nurbs().tolerance(0.01).apply(model);
        assertThat(itemOf(left)).isEqualTo(itemOf(model));
        assertThat(left.report().byKind()).containsKey("not made a spline");
        Model joined = Normalizer.none().nurbs().tolerance(0.1).apply(model);
        assertThat(itemOf(joined)).isInstanceOf(SplineCurve.class);
        assertThat(bound(joined.report())).isBetween(0.025, 0.1);
    }

    @Test
    void theRaisedResolutionOfAPatchedFileIsReported() {
        assertThat(Texts.report(IgesText.of(QUINTIC).toString(), Format.IGES, CUBIC)
                        .byKind())
                .containsKey("raised tolerance");
    }

    /** Two loose faces side by side, a gap apart. Each is the triangle (0, 0), (1, 0), (0, 1) of its parameters. */
    private static Body pair(Random random, double gap) {
        NurbsSurface left = sheet(random).nurbs();
        Transform mirror = new Transform(Vector3.Y.times(-gap), Vector3.X, Vector3.Y.times(-1), Vector3.Z);
        return new Body.Sheet(
                Label.NONE,
                Stream.of(left, left.transform(mirror))
                        .map(each -> new Shell(Label.NONE, List.of(triangle(each)), false))
                        .toList());
    }

    private static Face triangle(NurbsSurface nurbs) {
        Surface surface = new SplineSurface(Label.NONE, nurbs, Form.NURBS);
        List<Vector3> flat = List.of(Vector3.ZERO, Vector3.X, Vector3.Y);
        List<Vertex> corners = flat.stream()
                .map(at -> new Vertex(Label.NONE, surface.pointAt(at.x(), at.y())))
                .toList();
        NurbsCurve slant = NurbsCurve.bezier(Vector3.X, Vector3.Y).planar();
        List<Curve> curves = List.of(
                SplineCurve.of(nurbs.isoCurve(Direction.V, 0)),
                new Pcurve(Label.NONE, surface, SplineCurve.of(slant), 1),
                SplineCurve.of(nurbs.isoCurve(Direction.U, 0).reverse()));
        List<EdgeUse> uses = IntStream.range(0, 3)
                .mapToObj(i -> new EdgeUse(
                        new Edge(Label.NONE, corners.get(i), corners.get((i + 1) % 3), curves.get(i), true), true))
                .toList();
        return new Face(Label.NONE, surface, true, List.of(new Loop.OfEdges(Label.NONE, uses, true)));
    }

    /** From points along the edges of one face to the nearest edge of another, and between their surfaces. */
    private static double distance(Face before, Face after) {
        double onEdges = before.uses()
                .map(use -> use.edge().curve())
                .flatMap(curve -> IntStream.rangeClosed(0, 20).mapToObj(i -> at(curve, i / 20.0, 0)))
                .mapToDouble(point -> after.uses()
                        .map(use -> use.edge().curve())
                        .mapToDouble(
                                curve -> curve.pointAt(curve.project(point)).distanceTo(point))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        return Math.max(onEdges, distance(before.surface(), after.surface()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theBoundHoldsForTrimmedFacesSewnOrNot(int seed) {
        Random random = new Random(7919L * seed);
        double scale = random.nextBoolean() ? 25 : 4;
        double tolerance = 0.5;
        Body body = pair(random, (0.05 + 0.1 * random.nextDouble()) * tolerance / scale);
        boolean sewn = seed > 0;
        Normalizer steps = Normalizer.standard().maxDegree(3).tolerance(tolerance);
        steps = sewn ? steps.sew() : steps;
        steps = seed % 2 == 0 ? steps.nurbs() : steps;
        steps = random.nextBoolean() ? steps.unitKnots() : steps;
        Model changed = steps.apply(placed(body, LengthUnit.MILLIMETRE, scale));

        assertThat(changed.report().byKind().containsKey("sewn edges")).isEqualTo(sewn);
        List<Face> faces =
                changed.parts().get(0).bodies().stream().flatMap(Body::allFaces).toList();
        double bound = bound(changed.report());
        assertThat(bound).isLessThanOrEqualTo(tolerance);
        assertThat(faces).hasSize(2);
        for (int i = 0; i < faces.size(); i++) {
            assertThat(scale * distance(body.allFaces().toList().get(i), faces.get(i)))
                    .isBetween(ROUNDING, bound);
        }
    }

    @Test
    void aPatchedIgesFileKeepsTheBasisOfAnOffset() {
        String iges = IgesText.of(QUINTIC, "130,1,1,0,0,0,20.,0.,0.,0.,0.,0.,1.,0.,1.;")
                .toString();
        assertThat(IgesText.records(Texts.convert(iges, Format.IGES, CUBIC))).isEqualTo(IgesText.records(iges));
        assertThat(Texts.report(iges, Format.IGES, CUBIC).byKind()).containsKey("unconverted spline");
    }
}
