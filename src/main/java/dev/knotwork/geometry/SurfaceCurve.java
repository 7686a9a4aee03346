package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.List;

/**
 * A curve in space, with what is known of the surfaces that it lies on.
 *
 * @param on one or two, each a {@link Surface} or a {@link Pcurve}; a seam has two pcurves on one surface
 */
public record SurfaceCurve(Label label, Kind kind, Curve curve, List<Geometry> on) implements Curve {
    /** Whether it merely lies on its surfaces, is the seam of one, or is where two meet. */
    public enum Kind {
        SURFACE,
        SEAM,
        INTERSECTION
    }

    public SurfaceCurve {
        on = List.copyOf(on);
        if (on.isEmpty()
                || on.size() > 2
                || !on.stream().allMatch(each -> each instanceof Surface || each instanceof Pcurve)) {
            throw new GeometryException("a surface curve lies on one or two surfaces or pcurves");
        }
    }

    @Override
    public Domain domain() {
        return curve.domain();
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return curve.derivativesAt(t, order);
    }

    @Override
    public Vector3 pointAt(double t) {
        return curve.pointAt(t);
    }

    @Override
    public double project(Vector3 point) {
        return curve.project(point);
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return curve.breaksWithin(from, to);
    }
}
