package dev.knotwork.geometry;

import dev.knotwork.numeric.SharedEquality;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** By value. What both share within themselves is compared once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurfaceCurve that
                && SharedEquality.of(
                        this,
                        that,
                        () -> kind == that.kind
                                && label.equals(that.label)
                                && curve.equals(that.curve)
                                && on.equals(that.on));
    }

    /** What it lies on does not count. */
    @Override
    public int hashCode() {
        return Objects.hash(label, kind, curve);
    }

    /** What it lies on is only counted. */
    @Override
    public String toString() {
        return "SurfaceCurve[label=" + label + ", kind=" + kind + ", curve=" + curve + ", on=" + on.size() + "]";
    }
}
