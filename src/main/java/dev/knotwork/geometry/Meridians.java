package dev.knotwork.geometry;

import dev.knotwork.geometry.visit.ElementaryVisitor;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Optional;

/** The curves that sweep round surfaces when they turn about the axis. */
final class Meridians implements ElementaryVisitor<Optional<Curve>> {
    private static final Meridians VISITOR = new Meridians();

    private Meridians() {}

    /** The curve at u = 0, with v for its parameter. A plane has none. */
    static Optional<Curve> of(Elementary surface) {
        return VISITOR.visitElementary(surface);
    }

    @Override
    public Optional<Curve> plane(Plane plane) {
        return Optional.empty();
    }

    @Override
    public Optional<Curve> cylinder(Cylinder cylinder) {
        return ruling(cylinder);
    }

    @Override
    public Optional<Curve> cone(Cone cone) {
        return ruling(cone);
    }

    @Override
    public Optional<Curve> sphere(Sphere sphere) {
        return circle(sphere, sphere.frame().origin(), sphere.radius());
    }

    @Override
    public Optional<Curve> torus(Torus torus) {
        return circle(torus, torus.frame().pointAt(torus.majorRadius(), 0, 0), torus.minorRadius());
    }

    private static Optional<Curve> ruling(Elementary surface) {
        requireRound(surface);
        Vector3[][] ruling = surface.derivativesAt(0, 0, 1);
        return Optional.of(new Line(Label.NONE, ruling[0][0], ruling[0][1]));
    }

    private static Optional<Curve> circle(Elementary surface, Vector3 centre, double radius) {
        requireRound(surface);
        Transform frame = surface.frame();
        return Optional.of(new Circle(
                Label.NONE,
                new Transform(centre, frame.x(), frame.z(), frame.x().cross(frame.z())),
                radius));
    }

    private static void requireRound(Elementary surface) {
        if (!Axes.isAxisymmetric(surface.frame())) {
            throw new GeometryException("its frame is skewed or unequally scaled, so it is no surface of revolution");
        }
    }
}
