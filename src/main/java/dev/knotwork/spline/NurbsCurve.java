package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A curve on knots: a B-spline, or with {@linkplain #withWeights weights} a NURBS. */
public final class NurbsCurve extends Nurbs<NurbsCurve> {
    NurbsCurve(Net net) {
        super(net, null);
    }

    private NurbsCurve(Net net, @Nullable List<Vector3> given) {
        super(net, given);
    }

    public static NurbsCurve of(Knots knots, List<Vector3> points) {
        Knots.requireCount(knots.degree(), points.size(), knots.size());
        return new NurbsCurve(net(List.of(knots), points, 3, null));
    }

    /** One Bézier piece over [0, 1], whose degree follows from the number of points. */
    public static NurbsCurve bezier(Vector3... points) {
        return of(Knots.quasiUniform(Math.max(0, points.length - 1), points.length), List.of(points));
    }

    @Override
    NurbsCurve create(Net newNet, @Nullable List<Vector3> givenPoints) {
        return new NurbsCurve(newNet, givenPoints);
    }

    public Knots knots() {
        return net.knots(0);
    }

    public int degree() {
        return knots().degree();
    }

    /** One control point. */
    public Vector3 point(int index) {
        return pointAtIndex(Objects.checkIndex(index, net.size()));
    }

    public double weight(int index) {
        return net.weight(Objects.checkIndex(index, net.size()));
    }

    /** The point at a parameter of the domain. Where the curve jumps, it is the point after the jump. */
    public Vector3 pointAt(double t) {
        return net.pointAt(t);
    }

    /** Inserts each parameter as a knot, as many times as it is listed, and moves no point of the curve. */
    public NurbsCurve insertKnots(double... parameters) {
        return insert(0, parameters);
    }

    @Override
    public NurbsCurve toNurbs() {
        return this;
    }

    @Override
    public PiecewiseCurve to(Basis basis) {
        return new PiecewiseCurve(Pieces.of(net, basis));
    }
}
