package dev.knotwork.spline.analysis;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Continuity;
import dev.knotwork.spline.CurveFrame;
import dev.knotwork.spline.SurfaceCurvature;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.Site;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Judges the continuity where one curve or surface stops along its first axis, and another goes on. */
public final class JointContinuity {
    /** The pieces meet at a point where the parameters of one collapse, which tells nothing more. */
    private static final int NO_NORMAL = Integer.MAX_VALUE;

    private final ControlNet before;
    private final ControlNet after;
    private final Site end;
    private final Site start;
    private final double tolerance;

    public JointContinuity(ControlNet before, double end, ControlNet after, double start, double tolerance) {
        this.before = before;
        this.after = after;
        this.end = Site.before(before.knots(0), end);
        this.start = Site.after(after.knots(0), start);
        this.tolerance = Tolerance.requireValid(tolerance);
    }

    /** The joint between the spans of one net, along any axis. */
    public static JointContinuity within(ControlNet net, int axis, double at, double tolerance) {
        ControlNet turned = axis == 0 ? net : DomainChanges.transpose(net);
        return new JointContinuity(turned, at, turned, at, tolerance);
    }

    /** The joint from the end of one surface in u to the start of another, whichever way the second runs along it. */
    public static JointContinuity between(ControlNet a, ControlNet b, double tolerance) {
        ControlNet reversed = DomainChanges.reverse(b, 1);
        JointContinuity along =
                new JointContinuity(a, a.knots(0).end(), b, b.knots(0).start(), tolerance);
        JointContinuity against =
                new JointContinuity(a, a.knots(0).end(), reversed, b.knots(0).start(), tolerance);
        return along.mismatch() <= against.mismatch() ? along : against;
    }

    private double mismatch() {
        return edgeSamples()
                .map(v -> before.pointAt(end.parameter(), v).distanceTo(after.pointAt(start.parameter(), opposite(v))))
                .sum();
    }

    public Continuity continuity() {
        if (before.axes() == 1) {
            return new Continuity(parametric(), geometricOfCurves());
        }
        return new Continuity(
                parametric(),
                edgeSamples()
                        .boxed()
                        .mapToInt(this::geometricOfSurfaces)
                        .filter(order -> order != NO_NORMAL)
                        .min()
                        .orElse(0));
    }

    /** The n of Cⁿ. */
    public int parametric() {
        return before.axes() == 1
                ? parametricAt(end, start)
                : edgeSamples()
                        .boxed()
                        .mapToInt(v ->
                                parametricAt(Site.after(before.knots(1), v), Site.after(after.knots(1), opposite(v))))
                        .min()
                        .orElseThrow();
    }

    private int parametricAt(Site v, Site otherV) {
        Cancellation.check();
        // Two quotients of these degrees that agree so far are the same.
        int p = before.knots(0).degree();
        int q = after.knots(0).degree();
        int highest = before.rational || after.rational ? p + q : Math.max(p, q);
        Vector3[][] ours = Derivatives.inSpace(before, end, v, highest, 0);
        Vector3[][] theirs = Derivatives.inSpace(after, start, otherV, highest, 0);
        double span = Math.min(spanLength(before, end), spanLength(after, start));
        double taylor = 1;
        for (int order = 0; order <= highest; order++) {
            if (!(ours[order][0].distanceTo(theirs[order][0]) * taylor <= tolerance)) {
                return order - 1;
            }
            taylor *= span / (order + 1);
        }
        return Continuity.SMOOTH;
    }

    private int geometricOfCurves() {
        if (Derivatives.ofCurve(before, end, 0)
                        .get(0)
                        .distanceTo(Derivatives.ofCurve(after, start, 0).get(0))
                > tolerance) {
            return -1;
        }
        double size = Math.min(spanSize(before, end, 0), spanSize(after, start, 0));
        if (size <= tolerance) {
            return 0;
        }
        CurveFrame ours = FrenetFrames.at(before, end);
        CurveFrame theirs = FrenetFrames.at(after, start);
        return order(
                ours.tangent().distanceTo(theirs.tangent()),
                ours.normal().times(ours.curvature()).distanceTo(theirs.normal().times(theirs.curvature())),
                size);
    }

    /** Surfaces that share their normals along a curve are G2 if they bend alike in any one direction across it. */
    private int geometricOfSurfaces(double v) {
        Cancellation.check();
        Vector3[][] ours = Derivatives.inSpace(before, end, Site.after(before.knots(1), v), 2, 2);
        double otherV = opposite(v);
        if (after.pointAt(start.parameter(), otherV).distanceTo(ours[0][0]) > tolerance) {
            otherV = ClosestPoint.of(DomainChanges.isoCurve(after, 0, start.parameter()), ours[0][0])[0];
        }
        Vector3[][] theirs = Derivatives.inSpace(after, start, Site.after(after.knots(1), otherV), 2, 2);
        if (ours[0][0].distanceTo(theirs[0][0]) > tolerance) {
            return -1;
        }
        Optional<SurfaceCurvature> ourBend = PrincipalCurvatures.of(ours, before.knots(0), before.knots(1));
        Optional<SurfaceCurvature> theirBend = PrincipalCurvatures.of(theirs, after.knots(0), after.knots(1));
        if (ourBend.isEmpty() || theirBend.isEmpty()) {
            return NO_NORMAL;
        }
        Vector3 across = ours[1][0].rejectedFrom(ours[0][1].unit()).unit();
        Vector3 otherAcross = theirs[1][0].rejectedFrom(theirs[0][1].unit()).unit();
        Vector3 bend = ours[1][0].cross(ours[0][1]).unit().times(ourBend.get().along(across));
        Vector3 otherBend =
                theirs[1][0].cross(theirs[0][1]).unit().times(theirBend.get().along(otherAcross));
        return order(
                across.distanceTo(otherAcross),
                bend.distanceTo(otherBend),
                Math.min(spanSize(before, end, v), spanSize(after, start, otherV)));
    }

    private int order(double turn, double curvatureJump, double size) {
        return turn * size > tolerance ? 0 : curvatureJump * size * size / 2 <= tolerance ? 2 : 1;
    }

    /** More parameters inside each span of the edge than a difference of the two edges can have zeros. */
    private DoubleStream edgeSamples() {
        KnotVector ours = before.knots(1);
        KnotVector theirs = after.knots(1);
        double[] breaks = DoubleStream.concat(
                        Arrays.stream(ours.breaks()),
                        Arrays.stream(theirs.breaks())
                                .map(knot -> DomainChanges.stretch(
                                        knot, theirs.start(), theirs.end(), ours.start(), ours.end())))
                .sorted()
                .distinct()
                .toArray();
        int each = ours.degree() + theirs.degree() + 1;
        GaussRule spread = new GaussRule(each);
        return IntStream.range(0, (breaks.length - 1) * each)
                .mapToDouble(i -> breaks[i / each] + spread.node(i % each) * (breaks[i / each + 1] - breaks[i / each]));
    }

    private double opposite(double v) {
        KnotVector ours = before.knots(1);
        return DomainChanges.stretch(
                v,
                ours.start(),
                ours.end(),
                after.knots(1).start(),
                after.knots(1).end());
    }

    private static double spanLength(ControlNet net, Site site) {
        return net.knots(0).get(site.span() + 1) - net.knots(0).get(site.span());
    }

    /** The size in space of the span across the joint. */
    private static double spanSize(ControlNet net, Site site, double v) {
        double low = net.knots(0).get(site.span());
        return Box.of(DoubleStream.of(0, 0.25, 0.5, 0.75, 0.999)
                        .mapToObj(share -> net.pointAt(low + share * spanLength(net, site), v))
                        .toList())
                .diagonal();
    }
}
