package dev.knotwork.geometry;

import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One curve and one surface of every kind, in a random place. */
final class Samples {
    private static final Label NONE = Label.NONE;

    final Random random;
    final Transform frame;

    Samples(long seed) {
        random = new Random(seed);
        frame = Transform.frame(vector().times(10), vector(), vector());
    }

    Vector3 vector() {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private SplineCurve wave() {
        List<Vector3> points = IntStream.range(0, 6)
                .mapToObj(i -> frame.pointAt(5 + i, 0, 2 * i + random.nextDouble()))
                .toList();
        return SplineCurve.of(NurbsCurve.of(Knots.quasiUniform(3, 6), points).withWeights(1, 1.2, 0.9, 1, 1.1, 1));
    }

    private SplineSurface hills() {
        List<List<Vector3>> rows = IntStream.range(0, 5)
                .mapToObj(i -> IntStream.range(0, 4)
                        .mapToObj(j -> frame.pointAt(3 * i, 3 * j, random.nextDouble()))
                        .toList())
                .toList();
        return SplineSurface.of(NurbsSurface.of(Knots.quasiUniform(3, 5), Knots.quasiUniform(3, 4), rows));
    }

    List<Curve> curves() {
        Circle circle = new Circle(NONE, frame, 3);
        Ellipse ellipse = new Ellipse(NONE, frame, 2, 5);
        Line line = new Line(NONE, circle.pointAt(0), vector());
        Line slope = new Line(NONE, new Vector3(0.3, 0.2, 0), new Vector3(0.5, 0.3, 0));
        Line meridian = new Line(NONE, new Vector3(40, 50, 0), new Vector3(0, -30, 0));
        Circle ring = new Circle(NONE, Transform.translation(new Vector3(0.9, 0.5, 0)), 0.3);
        return List.of(
                line,
                circle,
                ellipse,
                new Parabola(NONE, frame, 0.7),
                new Hyperbola(NONE, frame, 2, 3),
                new Polyline(NONE, List.of(vector(), vector(), vector(), vector())),
                wave(),
                SplineCurve.of(Conics.circle(frame, 2)),
                new TrimmedCurve(NONE, ellipse, 7.5, 4),
                new CompositeCurve(
                        NONE,
                        List.of(
                                new Segment(new TrimmedCurve(NONE, line, 0, 1), false),
                                new Segment(new TrimmedCurve(NONE, circle, 0, 2), true))),
                new OffsetCurve(NONE, circle, 1, frame.z()),
                new OffsetCurve(NONE, ellipse, -0.4, frame.z()),
                new OffsetCurve(NONE, wave(), 0.3, frame.y()),
                new SurfaceCurve(NONE, SurfaceCurve.Kind.SURFACE, circle, List.of(new Plane(NONE, frame))),
                new Pcurve(NONE, new Plane(NONE, frame), ring, 1),
                new Pcurve(NONE, new Cylinder(NONE, frame, 2), slope, 1),
                new Pcurve(NONE, new Torus(NONE, frame, 5, 1, Torus.Sheet.WHOLE), meridian, Math.PI / 180),
                new Pcurve(NONE, hills(), ring, 1));
    }

    List<Surface> surfaces() {
        Cone cone = new Cone(NONE, frame, 4, 0.4);
        Torus torus = new Torus(NONE, frame, 5, 2, Torus.Sheet.WHOLE);
        ExtrudedSurface extruded = new ExtrudedSurface(NONE, wave(), frame.y().plus(frame.x(), 0.2));
        TrimmedSurface trimmed = new TrimmedSurface(NONE, torus, new Uv(7, 1), new Uv(5, 3));
        return List.of(
                new Plane(NONE, frame),
                new Cylinder(NONE, frame, 2),
                cone,
                new Sphere(NONE, frame, 3),
                torus,
                new Torus(NONE, frame, 1, 2, Torus.Sheet.OUTER),
                new Torus(NONE, frame, 1, 2, Torus.Sheet.INNER),
                hills(),
                new RevolvedSurface(NONE, wave(), frame.origin(), frame.z()),
                extruded,
                trimmed,
                new BoundedSurface(NONE, hills(), List.of(), true),
                new OffsetSurface(NONE, cone, 0.5),
                new OffsetSurface(NONE, trimmed, 0.5),
                new OffsetSurface(NONE, extruded, 0.2),
                new OffsetSurface(NONE, hills(), 0.5));
    }

    /** A range of parameters: across the seam of a periodic domain. */
    double[] range(Domain domain) {
        if (!domain.isBounded()) {
            return new double[] {-random.nextDouble(0.2, 1.5), random.nextDouble(0.2, 1.5)};
        }
        double from = domain.start() + domain.length() * random.nextDouble(0.05, 0.4);
        return new double[] {from, from + domain.length() * random.nextDouble(0.3, domain.periodic() ? 1 : 0.55)};
    }

    double within(double[] range) {
        return random.nextDouble(range[0], range[1]);
    }
}
