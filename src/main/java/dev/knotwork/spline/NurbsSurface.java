package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.analysis.ClosestPoint;
import dev.knotwork.spline.analysis.JointContinuity;
import dev.knotwork.spline.analysis.PrincipalCurvatures;
import dev.knotwork.spline.analysis.SurfaceNormal;
import dev.knotwork.spline.approximation.BoundedKnotRemoval;
import dev.knotwork.spline.basis.PolynomialPieces;
import dev.knotwork.spline.bounds.DerivativeHulls;
import dev.knotwork.spline.construction.Concatenation;
import dev.knotwork.spline.construction.Hodograph;
import dev.knotwork.spline.construction.Periodicity;
import dev.knotwork.spline.kernel.BatchEvaluation;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tensor-product surface on knots: a B-spline, or with {@linkplain #withWeights weights} a NURBS. */
public final class NurbsSurface extends Nurbs<NurbsSurface> {
    NurbsSurface(ControlNet net) {
        super(net, null);
    }

    private NurbsSurface(ControlNet net, @Nullable List<Vector3> given) {
        super(net, given);
    }

    /** The surface whose control point (i, j) is {@code rows.get(i).get(j)}, with i along u and j along v. */
    public static NurbsSurface of(Knots u, Knots v, List<List<Vector3>> rows) {
        Knots.requireCount(u.degree(), rows.size(), u.size());
        for (List<Vector3> row : rows) {
            Knots.requireCount(v.degree(), row.size(), v.size());
        }
        return new NurbsSurface(ControlNet.of(
                List.of(u.vector, v.vector), rows.stream().flatMap(List::stream).toList(), 3, null));
    }

    @Override
    NurbsSurface create(ControlNet newNet, @Nullable List<Vector3> givenPoints) {
        return new NurbsSurface(newNet, givenPoints);
    }

    public Knots knots(Direction direction) {
        return new Knots(net.knots(direction.axis));
    }

    public int degree(Direction direction) {
        return net.knots(direction.axis).degree();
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

    /** The x, y and z of each point of a grid, with v running fastest. This is many times as fast as {@link #pointAt}. */
    public double[] pointsAt(double[] us, double[] vs) {
        return BatchEvaluation.ofSurface(net, us, vs);
    }

    /** Inserts each parameter as a knot, as many times as it is listed, and moves no point of the surface. */
    public NurbsSurface insertKnots(Direction direction, double... parameters) {
        return insert(direction.axis, parameters);
    }

    /** Takes one knot from a break, however far that moves the surface, and tells how far. The result is clamped. */
    public Approximation<NurbsSurface> removeKnot(Direction direction, double knot) {
        return BoundedKnotRemoval.without(net, direction.axis, knot).map(this::with);
    }

    /** The point and its derivatives up to that order by each parameter, as {@code [by u][by v]}. */
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return Derivatives.ofSurface(net, u, v, order, order);
    }

    /** Upper bounds on the lengths of the derivatives within the spans, as {@code [by u][by v]}. */
    public double[][] derivativeBounds(int order) {
        return DerivativeHulls.of(net, order, order);
    }

    /** The first derivative in one direction, as a surface. */
    public NurbsSurface hodograph(Direction direction) {
        return with(Hodograph.of(net, direction.axis));
    }

    /** The unit normal along Su × Sv. On a collapsed edge it is the limit from inside the surface. */
    public Vector3 normalAt(double u, double v) {
        return SurfaceNormal.at(net, u, v).orElseThrow(() -> collapsed(u, v));
    }

    /** The principal, mean and Gaussian curvatures. Refuses a place where the parameters collapse. */
    public SurfaceCurvature curvatureAt(double u, double v) {
        return PrincipalCurvatures.of(derivativesAt(u, v, 2), net.knots(0), net.knots(1))
                .orElseThrow(() -> collapsed(u, v));
    }

    private static GeometryException collapsed(double u, double v) {
        return new GeometryException("the surface collapses at (u, v) = (" + u + ", " + v + ")");
    }

    /** The nearest point of the whole surface. No other is nearer by more than 1e-10 of the surface's size. */
    public SurfacePoint closestPoint(Vector3 target) {
        double[] place = ClosestPoint.of(net, target);
        return new SurfacePoint(place[0], place[1], pointAt(place[0], place[1]));
    }

    /** The continuity across the line where one parameter has that value, judged at several points of each span. */
    public Continuity continuityAt(Direction direction, double parameter, double tolerance) {
        return JointContinuity.within(net, direction.axis, parameter, tolerance).continuity();
    }

    /**
     * The continuity along the edge that a side of this surface shares with a side of another, which may run either way.
     * It is judged at several points of each span.
     */
    public Continuity continuityWith(Side side, NurbsSurface other, Side otherSide, double tolerance) {
        return JointContinuity.between(side.turn(net, true), otherSide.turn(other.net, false), tolerance)
                .continuity();
    }

    /** Whether its two ends in that direction are the same curve, to rounding. */
    public boolean isClosed(Direction direction) {
        return Periodicity.isClosed(net, direction.axis);
    }

    /** Whether its knot spacing and its control points wrap around in that direction. */
    public boolean isPeriodic(Direction direction) {
        return Periodicity.isPeriodic(net.polygon(direction.axis));
    }

    /** The same closed surface with points that wrap around in that direction, and no knot to spare at its seam. */
    public NurbsSurface toPeriodic(Direction direction) {
        return with(Periodicity.toPeriodic(net, direction.axis));
    }

    /** The part between two values of one parameter, which keeps them. */
    public NurbsSurface trim(Direction direction, double from, double to) {
        return with(DomainChanges.trim(net, direction.axis, from, to));
    }

    /** The parts before and after a value of one parameter. */
    public List<NurbsSurface> split(Direction direction, double parameter) {
        return DomainChanges.split(net, direction.axis, parameter).stream()
                .map(this::with)
                .toList();
    }

    /**
     * This surface and then the next in one direction. The next one's domain is fitted to follow on, and its first edge
     * may move by the tolerance.
     */
    public Approximation<NurbsSurface> join(Direction direction, NurbsSurface next, double tolerance) {
        return Concatenation.join(net, next.net, direction.axis, ToleranceException.enforcing(tolerance))
                .map(this::with);
    }

    /** Runs backwards in one direction over the same domain, which turns the normal over. */
    public NurbsSurface reverse(Direction direction) {
        return with(DomainChanges.reverse(net, direction.axis));
    }

    /** The same points over another range of one parameter. */
    public NurbsSurface withDomain(Direction direction, double start, double end) {
        return with(DomainChanges.withDomain(net, direction.axis, start, end));
    }

    /** Swaps u and v, which turns the normal over. */
    public NurbsSurface transpose() {
        return with(DomainChanges.transpose(net));
    }

    /** The curve on which the given parameter has that value, and the other one runs. */
    public NurbsCurve isoCurve(Direction fixed, double parameter) {
        return new NurbsCurve(DomainChanges.isoCurve(net, fixed.axis, parameter));
    }

    @Override
    public NurbsSurface toNurbs() {
        return this;
    }

    @Override
    public PiecewiseSurface to(Basis basis) {
        return new PiecewiseSurface(basis, PolynomialPieces.of(net, basis.definition));
    }
}
