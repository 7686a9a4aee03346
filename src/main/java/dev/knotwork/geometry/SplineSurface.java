package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.Spline;
import dev.knotwork.spline.SurfacePoint;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A spline as a surface of a model. Where two opposite edges are the same, the domain is periodic. */
public final class SplineSurface extends Freeform<NurbsSurface> implements Surface {
    private @Nullable List<Domain> domains;

    public SplineSurface(Label label, Spline<NurbsSurface> spline, Form form) {
        super(label, spline, form);
    }

    /** With no label, in the first form that holds it. */
    public static SplineSurface of(Spline<NurbsSurface> spline) {
        return new SplineSurface(Label.NONE, spline, Form.of(spline));
    }

    @Override
    public SplineSurface with(Spline<NurbsSurface> other, Form otherForm) {
        return new SplineSurface(label(), other, otherForm);
    }

    @Override
    public Domain domain(Direction direction) {
        List<Domain> known = domains;
        if (known == null) {
            known = List.of(findDomain(Direction.U), findDomain(Direction.V));
            domains = known;
        }
        return known.get(direction == Direction.U ? 0 : 1);
    }

    private Domain findDomain(Direction direction) {
        Knots knots = nurbs().knots(direction);
        List<Vector3> first = nurbs().isoCurve(direction, knots.start()).points();
        List<Vector3> last = nurbs().isoCurve(direction, knots.end()).points();
        double gap = CLOSURE * nurbs().hullBox().diagonal();
        boolean closed =
                IntStream.range(0, first.size()).allMatch(i -> first.get(i).distanceTo(last.get(i)) < gap);
        return new Domain(knots.start(), knots.end(), closed);
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Vector3 pointAt(double u, double v) {
        return nurbs().pointAt(
                        domain(Direction.U).inside(u), domain(Direction.V).inside(v));
    }

    @Override
    public Uv project(Vector3 point) {
        SurfacePoint nearest = nurbs().closestPoint(point);
        return new Uv(nearest.u(), nearest.v());
    }

    @Override
    public double[] breaksWithin(Direction direction, double from, double to) {
        return domain(direction).breaksWithin(nurbs().knots(direction).breaks(), from, to);
    }
}
