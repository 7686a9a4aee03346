package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tensor-product surface on knots: a B-spline, or with {@linkplain #withWeights weights} a NURBS. */
public final class NurbsSurface extends Nurbs<NurbsSurface> {
    NurbsSurface(Net net) {
        super(net, null);
    }

    private NurbsSurface(Net net, @Nullable List<Vector3> given) {
        super(net, given);
    }

    /** The surface whose control point (i, j) is {@code rows.get(i).get(j)}, with i along u and j along v. */
    public static NurbsSurface of(Knots u, Knots v, List<List<Vector3>> rows) {
        Knots.requireCount(u.degree(), rows.size(), u.size());
        for (List<Vector3> row : rows) {
            Knots.requireCount(v.degree(), row.size(), v.size());
        }
        return new NurbsSurface(
                net(List.of(u, v), rows.stream().flatMap(List::stream).toList(), 3, null));
    }

    @Override
    NurbsSurface create(Net newNet, @Nullable List<Vector3> givenPoints) {
        return new NurbsSurface(newNet, givenPoints);
    }

    public Knots knots(Direction direction) {
        return net.knots(direction.axis);
    }

    public int degree(Direction direction) {
        return knots(direction).degree();
    }

    /** One control point, with i along u and j along v. */
    public Vector3 point(int i, int j) {
        return pointAtIndex(index(i, j));
    }

    public double weight(int i, int j) {
        return net.weight(index(i, j));
    }

    private int index(int i, int j) {
        int rowLength = net.knots(1).pointCount();
        return Objects.checkIndex(i, net.knots(0).pointCount()) * rowLength + Objects.checkIndex(j, rowLength);
    }

    /** The point at parameters of the domain. */
    public Vector3 pointAt(double u, double v) {
        return net.pointAt(u, v);
    }

    /** Inserts each parameter as a knot, as many times as it is listed, and moves no point of the surface. */
    public NurbsSurface insertKnots(Direction direction, double... parameters) {
        return insert(direction.axis, parameters);
    }

    @Override
    public NurbsSurface toNurbs() {
        return this;
    }

    @Override
    public PiecewiseSurface to(Basis basis) {
        return new PiecewiseSurface(Pieces.of(net, basis));
    }
}
