package dev.knotwork;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.Sketch.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.compare.Comparison;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.measure.Measures;
import dev.knotwork.mesh.Mesh;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.validate.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Geometry whose frame is not orthonormal has its right shape everywhere, or is refused. */
class OrthonormalFramesTest {
    private static final Label NONE = Label.NONE;
    private static final Label NAMED = Label.named("item");

    /** How the axes of a frame are spoiled. */
    enum Flaw {
        SCALED,
        MIRRORED,
        SCALED_MIRROR,
        LONG_Z,
        UNEQUAL,
        SKEWED,
        LEANING_Z,
        SINGULAR;

        Transform frame(Random random) {
            double s = random.nextDouble(1.3, 3);
            Vector3 x = Vector3.X;
            Vector3 y = Vector3.Y;
            Vector3 z = Vector3.Z;
            Transform own = switch (this) {
                case SCALED -> Transform.scaling(s);
                case MIRRORED -> new Transform(Vector3.ZERO, x, y.times(-1), z);
                case SCALED_MIRROR -> Transform.scaling(-1 / s);
                case LONG_Z -> new Transform(Vector3.ZERO, x, y, z.times(s));
                case UNEQUAL -> new Transform(Vector3.ZERO, x.times(s), y.times(0.7), z);
                case SKEWED -> new Transform(Vector3.ZERO, x, y.plus(x, s - 2.1 + Math.signum(s - 2.1) / 4), z);
                case LEANING_Z -> new Transform(Vector3.ZERO, x, y, z.plus(x, 1 / s));
                case SINGULAR -> new Transform(Vector3.ZERO, x, x.times(s), z);
            };
            return own.then(Sketch.random(random).frame());
        }

        boolean mirrors() {
            return this == MIRRORED || this == SCALED_MIRROR;
        }
    }

    private static final Set<Flaw> CONFORMAL = EnumSet.of(Flaw.SCALED, Flaw.MIRRORED, Flaw.SCALED_MIRROR);
    private static final Set<Flaw> ROUND = EnumSet.range(Flaw.SCALED, Flaw.LONG_Z);
    private static final Set<Flaw> REGULAR = EnumSet.range(Flaw.SCALED, Flaw.LEANING_Z);

    /** Bounded geometry in a frame, and the flaws that must not make it be refused. */
    enum Item {
        CIRCLE(REGULAR),
        ARC(REGULAR),
        ELLIPSE(REGULAR),
        PARABOLA(ROUND),
        HYPERBOLA(EnumSet.range(Flaw.SCALED, Flaw.UNEQUAL)),
        PLANE(REGULAR),
        CYLINDER(REGULAR),
        CONE(ROUND),
        SPHERE(CONFORMAL),
        TORUS(CONFORMAL),
        EXTRUDED(REGULAR),
        REVOLVED(CONFORMAL),
        OFFSET_CURVE(CONFORMAL),
        OFFSET_SURFACE(CONFORMAL),
        RING_ON_PLANE(ROUND),
        LINE_ON_CYLINDER(REGULAR);

        @SuppressWarnings("ImmutableEnumChecker") // Nothing changes the sets.
        final Set<Flaw> held;

        Item(Set<Flaw> held) {
            this.held = held;
        }

        /** An offset is given the distance that makes it the image of the one in the identity frame. */
        Geometry in(Transform frame) {
            double signedScale = Math.cbrt(frame.determinant());
            return switch (this) {
                case CIRCLE -> new Circle(NAMED, frame, 2);
                case ARC -> new TrimmedCurve(NONE, new Circle(NAMED, frame, 2), 7.5, 4);
                case ELLIPSE -> new TrimmedCurve(NONE, new Ellipse(NAMED, frame, 2, 3), 0.1, 4);
                case PARABOLA -> new TrimmedCurve(NONE, new Parabola(NAMED, frame, 0.7), -1, 2);
                case HYPERBOLA -> new TrimmedCurve(NONE, new Hyperbola(NAMED, frame, 2, 3), -0.5, 1);
                case PLANE -> patch(new Plane(NAMED, frame));
                case CYLINDER -> patch(new Cylinder(NAMED, frame, 2));
                case CONE -> patch(new Cone(NAMED, frame, 3, -0.4));
                case SPHERE -> patch(new Sphere(NAMED, frame, 2));
                case TORUS -> new Torus(NAMED, frame, 5, 2, Torus.Sheet.WHOLE);
                case EXTRUDED -> patch(new ExtrudedSurface(NONE, new Circle(NAMED, frame, 2), frame.vectorAt(0, 1, 2)));
                case REVOLVED ->
                    new RevolvedSurface(
                            NONE,
                            (Curve) ARC.in(frame),
                            frame.pointAt(6, 0, 0),
                            frame.y().times(7));
                case OFFSET_CURVE ->
                    new OffsetCurve(
                            NONE,
                            new Circle(NAMED, frame, 2),
                            0.5 * signedScale,
                            frame.z().times(3));
                case OFFSET_SURFACE -> patch(new OffsetSurface(NONE, new Cylinder(NAMED, frame, 2), 0.5 * signedScale));
                case RING_ON_PLANE ->
                    new Pcurve(NONE, new Plane(NAMED, frame), new Circle(NONE, Transform.translation(Vector3.X), 2), 1);
                case LINE_ON_CYLINDER ->
                    new Pcurve(
                            NONE,
                            new Cylinder(NAMED, frame, 2),
                            TrimmedCurve.line(NONE, Vector3.Y, new Vector3(3, 4, 0)),
                            1);
            };
        }

        private static Surface patch(Surface whole) {
            return new TrimmedSurface(NONE, whole, new Uv(0.2, -0.5), new Uv(2.5, 1.2));
        }
    }

    private static Body free(Geometry item) {
        return item instanceof Curve curve
                ? new Body.FreeGeometry(NONE, List.of(), List.of(curve), List.of())
                : new Body.FreeGeometry(NONE, List.of(), List.of(), List.of((Surface) item));
    }

    /** An affine map takes a spline to the spline on the images of its control points. */
    private static Geometry image(Geometry item, Transform map) {
        if (item instanceof Curve curve) {
            return SplineCurve.of(
                    curve.toNurbs(curve.domain().start(), curve.domain().end(), 1e-7)
                            .nurbs()
                            .transform(map));
        }
        Surface surface = (Surface) item;
        Domain u = surface.domain(Direction.U);
        Domain v = surface.domain(Direction.V);
        return SplineSurface.of(surface.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), 1e-7)
                .nurbs()
                .transform(map));
    }

    private static Model through(Model model, Format format, Options options) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Knotwork.write(model, Output.of(bytes, format), options.strict());
        return Knotwork.read(Input.of(new ByteArrayInputStream(bytes.toByteArray()), "trip"));
    }

    /** What can be done to a model without changing its shape. */
    enum Route {
        NOTHING,
        STEP,
        STEP_PATCH,
        IGES,
        IGES_FACES,
        IGES_PATCH,
        JSON,
        NURBS,
        INCHES;

        Model apply(Model model) {
            return switch (this) {
                case NOTHING -> model;
                case STEP -> through(model, Format.STEP, Options.DEFAULT);
                case STEP_PATCH -> through(inFileOfABox(model, Format.STEP), Format.STEP, Options.DEFAULT);
                case IGES -> through(model, Format.IGES, Options.DEFAULT);
                case IGES_FACES -> through(model, Format.IGES, Options.DEFAULT.igesFaces());
                case IGES_PATCH -> through(inFileOfABox(model, Format.IGES), Format.IGES, Options.DEFAULT);
                case JSON -> through(model, Format.JSON, Options.DEFAULT);
                case NURBS -> Normalizer.none().nurbs().tolerance(1e-6).apply(model);
                case INCHES -> Normalizer.none().units(LengthUnit.INCH).apply(model);
            };
        }

        private static Model inFileOfABox(Model model, Format format) {
            Body plain =
                    new Body.Solid(NONE, Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 1, 1)), List.of());
            Model box = through(Solids.model(plain), format, Options.DEFAULT);
            return new Model(
                    List.of(box.roots().get(0).with(model.roots().get(0).bodies())),
                    List.of(),
                    box.origin(),
                    Report.EMPTY);
        }

        /** STEP has no left-handed round surfaces. */
        boolean mayRefuse(Flaw flaw, Model model) {
            return (this == STEP || this == STEP_PATCH)
                    && flaw.mirrors()
                    && model.geometry().stream()
                            .anyMatch(item -> item.geometry() instanceof Elementary round && !(round instanceof Plane));
        }
    }

    private static void assertAlike(Measures found, Measures expected) {
        double near = 1e-5 * expected.box().diagonal();
        assertThat(found.length()).as("length").isCloseTo(expected.length(), within(1e-5 * expected.length()));
        assertThat(found.area()).as("area").isCloseTo(expected.area(), within(1e-5 * expected.area()));
        assertThat(found.centroid().distanceTo(expected.centroid()))
                .as("centroid")
                .isLessThan(near);
        assertThat(found.box().min().distanceTo(expected.box().min())).as("box").isLessThan(near);
        assertThat(found.box().max().distanceTo(expected.box().max())).as("box").isLessThan(near);
    }

    /** Only a refusal that blames the frame passes, and only where one is allowed. */
    private static void assertOrRefused(boolean mayRefuse, Runnable assertions) {
        try {
            assertions.run();
        } catch (KnotworkException e) {
            if (!mayRefuse) {
                throw e;
            }
            assertThat(e).hasMessageContaining("frame");
        }
    }

    @Seeded
    void freeGeometryIsItsImageOnEveryRoute(
            @ForAll long seed, @ForAll Item item, @ForAll Flaw flaw, @ForAll Route route) {
        Transform frame = flaw.frame(new Random(seed));
        if (!isImage(item, flaw)) {
            return;
        }
        Model model = Solids.model(free(item.in(frame)));
        assertOrRefused(
                !item.held.contains(flaw) || route.mayRefuse(flaw, model),
                () -> assertAlike(
                        Measures.of(route.apply(model)),
                        Measures.of(Solids.model(free(image(item.in(Transform.IDENTITY), frame))))));
    }

    /** Offsets and revolutions follow only a map that keeps angles. */
    private static boolean isImage(Item item, Flaw flaw) {
        return CONFORMAL.contains(flaw)
                || !EnumSet.of(Item.REVOLVED, Item.OFFSET_CURVE, Item.OFFSET_SURFACE)
                        .contains(item);
    }

    @Property(seed = "10303", tries = 60)
    void itIsMeshedAndComparedAsItsImage(@ForAll long seed, @ForAll Item item, @ForAll Flaw flaw) {
        Transform frame = flaw.frame(new Random(seed));
        if (!isImage(item, flaw)) {
            return;
        }
        Model model = Solids.model(free(item.in(frame)));
        assertOrRefused(!item.held.contains(flaw), () -> {
            List<Vector3> points = Mesh.of(model, 0.05, 0.5).points();
            Geometry image = image(item.in(Transform.IDENTITY), frame);
            if (image instanceof Surface surface) {
                assertThat(points)
                        .isNotEmpty()
                        .allMatch(
                                point -> surface.pointAt(surface.project(point)).distanceTo(point) < 1e-4);
            }
            assertThat(Comparison.of(model, Solids.model(free(image)), 1e-4).same())
                    .isTrue();
        });
    }

    /** The image of a solid of radius 2 and height 3: a cylinder, or the cone within it. */
    private static Body solid(Transform frame, boolean pointed) {
        Transform top = frame.at(frame.pointAt(0, 0, 3));
        Edge low = Edge.along(new Circle(NONE, frame, 2));
        Edge high = Edge.along(new Circle(NONE, top, 2));
        Face floor = face(new Plane(NONE, frame), loop(along(low))).reversed();
        Stream<Face> faces = pointed
                ? Stream.of(
                        floor,
                        face(
                                new Cone(NONE, frame, 2, -Math.atan2(2, 3)),
                                loop(along(low)),
                                point(new Vertex(NONE, top.origin()))))
                : Stream.of(
                        floor,
                        face(new Cylinder(NONE, frame, 2), loop(along(low)), loop(against(high))),
                        face(new Plane(NONE, top), loop(along(high))));
        return Solids.solid(faces.map(face -> frame.determinant() < 0 ? face.reversed() : face)
                .toArray(Face[]::new));
    }

    @Property(seed = "10303", tries = 150)
    void aSolidHasTheVolumeOfItsImage(
            @ForAll long seed, @ForAll boolean pointed, @ForAll Flaw flaw, @ForAll Route route) {
        Transform frame = flaw.frame(new Random(seed));
        Model model = Solids.model(solid(frame, pointed));
        double volume = (pointed ? 4 : 12) * Math.PI * Math.abs(frame.determinant());
        assertOrRefused(!(pointed ? ROUND : REGULAR).contains(flaw) || route.mayRefuse(flaw, model), () -> {
            Model after = route.apply(model);
            after = route == Route.IGES_FACES ? Normalizer.none().sew().apply(after) : after;
            Measures found = Measures.of(after);
            assertThat(found.volume()).isCloseTo(volume, within(1e-5 * volume));
            assertThat(found.centroid().distanceTo(frame.pointAt(0, 0, pointed ? 0.75 : 1.5)))
                    .isLessThan(1e-4);
            assertThat(Verdict.of(after).valid()).as("%s", Verdict.of(after)).isTrue();
        });
    }

    @Property(seed = "10303", tries = 100)
    void aPlacementMustKeepAngles(@ForAll long seed, @ForAll Flaw flaw, @ForAll Route route) {
        Transform placement = flaw.frame(new Random(seed));
        Part box = new Solids(Sketch.WORLD, 0).box().model().roots().get(0);
        Model model =
                Model.of(Part.of("top", LengthUnit.MILLIMETRE, List.of(), List.of(Occurrence.of(box, placement))));
        if (route == Route.STEP_PATCH || route == Route.IGES_PATCH) {
            return;
        }
        if (CONFORMAL.contains(flaw)) {
            Measures found = Measures.of(route.apply(model));
            assertThat(found.area()).isCloseTo(52 * placement.x().dot(placement.x()), within(1e-6));
            assertThat(found.centroid().distanceTo(placement.pointAt(1, 1.5, 2)))
                    .isLessThan(1e-6);
        } else {
            assertThatThrownBy(() -> Measures.of(route.apply(model)))
                    .isInstanceOf(KnotworkException.class)
                    .hasMessageContaining("box: a placement needs");
            assertThatThrownBy(() -> Mesh.of(model, 0.1, 0.5)).hasMessageContaining("a placement needs");
            assertThatThrownBy(() -> Comparison.of(model, model)).hasMessageContaining("a placement needs");
        }
    }

    @Seeded
    void aValueProjectsItsOwnPointsAndBoundsItsErrorOrRefuses(@ForAll long seed, @ForAll Item item, @ForAll Flaw flaw) {
        Geometry geometry = item.in(flaw.frame(new Random(seed)));
        if (flaw == Flaw.SINGULAR) {
            return;
        }
        try {
            if (geometry instanceof Curve curve) {
                Vector3 point = curve.pointAt(0.3 * curve.domain().end());
                NurbsForm<NurbsCurve> form = curve.toNurbs(0, curve.domain().end(), 1e-4);
                assertThat(form.nurbs()
                                .pointAt(form.parameter(0.3 * curve.domain().end()))
                                .distanceTo(point))
                        .isLessThan(form.errorBound() + 1e-9);
                assertThat(curve.pointAt(curve.project(point)).distanceTo(point))
                        .isLessThan(1e-6);
            } else if (geometry instanceof Surface surface) {
                Uv at = new Uv(0.7, 0.4);
                NurbsForm<NurbsSurface> form = surface.toNurbs(new Uv(0, 0), new Uv(1, 1), 1e-4);
                Uv own = form.parameters(at);
                assertThat(form.nurbs().pointAt(own.u(), own.v()).distanceTo(surface.pointAt(at)))
                        .isLessThan(form.errorBound() + 1e-9);
                assertThat(surface.pointAt(surface.project(surface.pointAt(at))).distanceTo(surface.pointAt(at)))
                        .isLessThan(1e-6);
            }
        } catch (GeometryException e) {
            assertThat(flaw).as("%s", e).isNotIn(CONFORMAL);
            assertThat(e).hasMessageContaining("frame");
        }
    }

    @Test
    void aCircleInADoubledFrameComesBackFromStepTwiceAsLong() {
        Model model = Solids.model(free(new Circle(NONE, Transform.scaling(2), 1)));
        assertThat(Measures.of(Route.STEP.apply(model)).length()).isCloseTo(4 * Math.PI, within(1e-9));
    }

    @Test
    void jsonRefusesAxesThatAreNotOrthonormal() {
        String text = """
{"version": 1, "curves": [{"kind": "circle", "radius": 1,
 "frame": {"x": [2, 0, 0], "y": [0, 2, 0], "z": [0, 0, 2]}}]}""";
        assertThatThrownBy(() -> Knotwork.read(
                        Input.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "scaled.json")))
                .isInstanceOf(KnotworkException.class)
                .hasMessageContaining("length 1");
    }

    @Test
    void aPointThatIsNotFiniteIsRefusedInEveryFormat() {
        Vertex lost = new Vertex(NONE, new Vector3(Double.NaN, 0, 0));
        Model model = Solids.model(new Body.FreeGeometry(NONE, List.of(lost), List.of(), List.of()));
        for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            assertThatThrownBy(() -> through(model, format, Options.DEFAULT))
                    .isInstanceOf(KnotworkException.class)
                    .hasMessageContaining("NaN cannot be written");
        }
    }
}
