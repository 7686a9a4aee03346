package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;

/** Scales the two coordinates of a parameter plane, and keeps the parameterisation of the curves in it. */
public record PlaneScaling(double u, double v) {
    /** Empty where the result is no curve of the same kind. */
    public Optional<Curve> apply(Curve curve) {
        Label label = curve.label();
        if (curve instanceof Line line) {
            return Optional.of(new Line(label, apply(line.origin()), apply(line.direction())));
        } else if (curve instanceof Polyline polyline) {
            return Optional.of(new Polyline(
                    label, polyline.points().stream().map(this::apply).toList()));
        } else if (curve instanceof SplineCurve spline) {
            return Optional.of(spline.with(spline.nurbs().transform(map()), Form.NURBS));
        } else if (curve instanceof Circle circle && u == v) {
            return Optional.of(new Circle(label, apply(circle.frame()), Math.abs(u) * circle.radius()));
        } else if (curve instanceof Ellipse ellipse && u == v) {
            return Optional.of(
                    new Ellipse(label, apply(ellipse.frame()), Math.abs(u) * ellipse.a(), Math.abs(u) * ellipse.b()));
        } else if (curve instanceof Hyperbola hyperbola && u == v) {
            return Optional.of(new Hyperbola(
                    label, apply(hyperbola.frame()), Math.abs(u) * hyperbola.a(), Math.abs(u) * hyperbola.b()));
        } else if (curve instanceof Parabola parabola && u == v) {
            return Optional.of(new Parabola(label, apply(parabola.frame()), Math.abs(u) * parabola.focalDistance()));
        } else if (curve instanceof TrimmedCurve trimmed) {
            return apply(trimmed.basis()).map(basis -> new TrimmedCurve(label, basis, trimmed.from(), trimmed.to()));
        } else if (curve instanceof CompositeCurve composite) {
            List<CompositeCurve.Segment> segments = composite.segments().stream()
                    .flatMap(old ->
                            apply(old.curve()).map(each -> new CompositeCurve.Segment(each, old.forward())).stream())
                    .toList();
            if (segments.size() == composite.segments().size()) {
                return Optional.of(new CompositeCurve(label, segments));
            }
        }
        return Optional.empty();
    }

    /** The curve itself if nothing is scaled. A bounded curve that has no image of its own kind becomes a spline, with that one's parameter. */
    public Curve image(Curve curve, double tolerance) {
        return u == 1 && v == 1 ? curve : apply(curve).orElseGet(() -> asSpline(curve, tolerance));
    }

    /** Whether it has an {@link #image}. */
    public boolean reaches(Curve curve) {
        return (u == 1 && v == 1) || curve.domain().isBounded() || apply(curve).isPresent();
    }

    private Curve asSpline(Curve curve, double tolerance) {
        return new SplineCurve(
                curve.label(),
                curve.toNurbs(curve.domain().start(), curve.domain().end(), tolerance)
                        .nurbs()
                        .transform(map())
                        .planar(),
                Form.NURBS);
    }

    private Transform map() {
        return new Transform(Vector3.ZERO, apply(Vector3.X), apply(Vector3.Y), Vector3.Z);
    }

    private Vector3 apply(Vector3 point) {
        return new Vector3(u * point.x(), v * point.y(), 0);
    }

    private Transform apply(Transform frame) {
        return new Transform(
                apply(frame.origin()), apply(frame.x()).unit(), apply(frame.y()).unit(), frame.z());
    }
}
