package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.analysis.ClosestPoint;
import dev.knotwork.spline.analysis.CurveFlattening;
import dev.knotwork.spline.analysis.CurveIntersections;
import dev.knotwork.spline.analysis.FrenetFrames;
import dev.knotwork.spline.analysis.JointContinuity;
import dev.knotwork.spline.approximation.BoundedKnotRemoval;
import dev.knotwork.spline.basis.PolynomialPieces;
import dev.knotwork.spline.bounds.DerivativeHulls;
import dev.knotwork.spline.construction.Concatenation;
import dev.knotwork.spline.construction.Hodograph;
import dev.knotwork.spline.construction.Periodicity;
import dev.knotwork.spline.kernel.BatchEvaluation;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.Site;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A curve on knots: a B-spline, or with {@linkplain #withWeights weights} a NURBS. */
public final class NurbsCurve extends Nurbs<NurbsCurve> {
    NurbsCurve(ControlNet net) {
        super(net, null);
    }

    private NurbsCurve(ControlNet net, @Nullable List<Vector3> given) {
        super(net, given);
    }

    public static NurbsCurve of(Knots knots, List<Vector3> points) {
        Knots.requireCount(knots.degree(), points.size(), knots.size());
        return new NurbsCurve(ControlNet.of(List.of(knots.vector), points, 3, null));
    }

    /** One Bézier piece over [0, 1], whose degree follows from the number of points. */
    public static NurbsCurve bezier(Vector3... points) {
        return of(Knots.quasiUniform(Math.max(0, points.length - 1), points.length), List.of(points));
    }

    /** The closed curve on {@linkplain Knots#periodic periodic knots} that has these different control points. */
    public static NurbsCurve periodic(Knots knots, List<Vector3> points) {
        Knots.requireCount(knots.degree(), points.size() + knots.degree(), knots.size());
        return of(
                knots,
                IntStream.range(0, knots.pointCount())
                        .mapToObj(i -> points.get(i % points.size()))
                        .toList());
    }

    @Override
    NurbsCurve create(ControlNet newNet, @Nullable List<Vector3> givenPoints) {
        return new NurbsCurve(newNet, givenPoints);
    }

    public Knots knots() {
        return new Knots(net.knots(0));
    }

    public int degree() {
        return net.knots(0).degree();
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

    /** The x, y and z of the point at each parameter. Where they ascend, this is many times as fast as {@link #pointAt}. */
    public double[] pointsAt(double... parameters) {
        return BatchEvaluation.ofCurve(net, parameters);
    }

    /** Inserts each parameter as a knot, as many times as it is listed, and moves no point of the curve. */
    public NurbsCurve insertKnots(double... parameters) {
        return insert(0, parameters);
    }

    /** Takes one knot from a break, however far that moves the curve, and tells how far. The result is clamped. */
    public Approximation<NurbsCurve> removeKnot(double knot) {
        return BoundedKnotRemoval.without(net, 0, knot).map(this::with);
    }

    public Vector3 startPoint() {
        return pointAt(net.knots(0).start());
    }

    public Vector3 endPoint() {
        return pointAt(net.knots(0).end());
    }

    /** The point and its derivatives, up to that order. At a knot they are those of the span after it. */
    public List<Vector3> derivativesAt(double t, int order) {
        return Derivatives.ofCurve(net, Site.after(net.knots(0), t), order);
    }

    /** For each order from 1, at that index, an upper bound on the length of the derivative within the spans. */
    public double[] derivativeBounds(int order) {
        return Arrays.stream(DerivativeHulls.of(net, order, 0))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    /** The first derivative as a curve: of one degree less, or if this is rational, of twice the degree. */
    public NurbsCurve hodograph() {
        return with(Hodograph.of(net, 0));
    }

    /** The tangent, normal, curvature and torsion. Where the curve stands still, the last two are NaN. */
    public CurveFrame frameAt(double t) {
        return FrenetFrames.at(net, Site.after(net.knots(0), t));
    }

    /** The lengths along the curve, and the parameters at lengths, to that accuracy. */
    public ArcLength arcLength(double accuracy) {
        return new ArcLength(net, accuracy);
    }

    /** The nearest point of the whole curve. No other is nearer by more than 1e-10 of the curve's size. */
    public CurvePoint closestPoint(Vector3 target) {
        double t = ClosestPoint.of(net, target)[0];
        return new CurvePoint(t, pointAt(t));
    }

    /** The places where the curves come within a tolerance of each other, in the order of this one. */
    public List<Intersection> intersect(NurbsCurve other, double tolerance) {
        return CurveIntersections.of(net, other.net, ToleranceException.enforcing(tolerance));
    }

    /** Points of the curve, from start to end, whose chords keep within a tolerance of it. */
    public List<CurvePoint> polyline(double tolerance) {
        return CurveFlattening.of(net, ToleranceException.enforcing(tolerance));
    }

    public Continuity continuityAt(double t, double tolerance) {
        return JointContinuity.within(net, 0, t, tolerance).continuity();
    }

    /** The continuity from the end of this curve to the start of the next. With itself, that of its seam. */
    public Continuity continuityWith(NurbsCurve next, double tolerance) {
        return new JointContinuity(
                        net, net.knots(0).end(), next.net, next.net.knots(0).start(), tolerance)
                .continuity();
    }

    /** Whether it ends where it starts, to rounding. */
    public boolean isClosed() {
        return Periodicity.isClosed(net, 0);
    }

    /** Whether its knot spacing and its control points wrap around. */
    public boolean isPeriodic() {
        return Periodicity.isPeriodic(net.polygon(0));
    }

    /** The same closed curve with points that wrap around, and no knot to spare at its seam. */
    public NurbsCurve toPeriodic() {
        return with(Periodicity.toPeriodic(net, 0));
    }

    /** The part between two parameters, which keeps them. */
    public NurbsCurve trim(double from, double to) {
        return with(DomainChanges.trim(net, 0, from, to));
    }

    /** The parts before and after a parameter inside the domain. */
    public List<NurbsCurve> split(double t) {
        return DomainChanges.split(net, 0, t).stream().map(this::with).toList();
    }

    /** This curve and then the next, whose domain is shifted to follow on, and whose start may move by the tolerance. */
    public Approximation<NurbsCurve> join(NurbsCurve next, double tolerance) {
        return Concatenation.join(net, next.net, 0, ToleranceException.enforcing(tolerance))
                .map(this::with);
    }

    /** Runs backwards over the same domain. */
    public NurbsCurve reverse() {
        return with(DomainChanges.reverse(net, 0));
    }

    /** The same points over another range of parameters. */
    public NurbsCurve withDomain(double start, double end) {
        return with(DomainChanges.withDomain(net, 0, start, end));
    }

    @Override
    public NurbsCurve toNurbs() {
        return this;
    }

    @Override
    public PiecewiseCurve to(Basis basis) {
        return new PiecewiseCurve(basis, PolynomialPieces.of(net, basis.definition));
    }
}
