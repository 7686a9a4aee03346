package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.NetTransforms;
import dev.knotwork.spline.reduction.DegreeReduction;
import dev.knotwork.spline.reduction.KnotRemoval;
import dev.knotwork.spline.refinement.Compatibility;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Surfaces over the unit square from their corners or their boundaries. */
public final class Patches {
    private Patches() {}

    /** A point of a patch, with its derivatives by u, by v, and by both. */
    public record Corner(Vector3 point, Vector3 alongU, Vector3 alongV, Vector3 twist) {
        /** A corner of Ferguson's patch, which has no twist. */
        public Corner(Vector3 point, Vector3 alongU, Vector3 alongV) {
            this(point, alongU, alongV, Vector3.ZERO);
        }
    }

    /** The bicubic Hermite patch with these corners, named by their (u, v). */
    public static NurbsSurface bicubic(Corner at00, Corner at10, Corner at01, Corner at11) {
        Corner[][] corners = {{at00, at01}, {at10, at11}};
        double[][][] hermite = new double[4][4][];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                Corner corner = corners[i % 2][j % 2];
                Vector3 value = List.of(corner.point, corner.alongV, corner.alongU, corner.twist)
                        .get(i / 2 * 2 + j / 2);
                hermite[i][j] = new double[] {value.x(), value.y(), value.z()};
            }
        }
        double[] unit = {0, 1};
        return PiecewiseSurface.of(Basis.HERMITE, unit, unit, new double[][][][][] {{hermite}}, false)
                .toNurbs();
    }

    /** The straight lines between the points of two curves at equal shares of their domains. They run along v. */
    public static NurbsSurface ruled(NurbsCurve atV0, NurbsCurve atV1) {
        return new NurbsSurface(sum(fading(atV0.net, 0), fading(atV1.net, 1), 1));
    }

    /**
     * The bilinearly blended Coons patch, exact for rational boundaries too. The first two run along u and the others
     * along v, and they must meet at the corners.
     *
     * @return the patch, with a bound on its distance from the boundaries: the largest gap at a corner
     */
    public static Approximation<NurbsSurface> coons(
            NurbsCurve atV0, NurbsCurve atV1, NurbsCurve atU0, NurbsCurve atU1, double tolerance) {
        double gap = Math.max(
                Math.max(
                        atV0.startPoint().distanceTo(atU0.startPoint()),
                        atV0.endPoint().distanceTo(atU1.startPoint())),
                Math.max(
                        atV1.startPoint().distanceTo(atU0.endPoint()),
                        atV1.endPoint().distanceTo(atU1.endPoint())));
        if (gap
                > Tolerance.requireValid(tolerance)
                        + ErrorBudget.rounding(atV0.net).distance()) {
            throw new ToleranceException("the boundaries miss each other by " + gap + " at a corner");
        }
        ControlNet bilinear = ruled(
                        NurbsCurve.bezier(atV0.startPoint(), atV0.endPoint()),
                        NurbsCurve.bezier(atV1.startPoint(), atV1.endPoint()))
                .net;
        ControlNet both = sum(ruled(atV0, atV1).net, ruled(atU0, atU1).transpose().net, 1);
        return new Approximation<>(new NurbsSurface(sum(both, bilinear, -1)), gap);
    }

    /** The surface that is a curve along one edge, and falls linearly to the origin at the opposite one. */
    private static ControlNet fading(ControlNet given, int edge) {
        ControlNet curve = DomainChanges.withDomain(given, 0, 0, 1);
        int width = curve.width();
        double[] values = new double[2 * curve.values.length];
        Arrays.setAll(
                values,
                i -> i / width % 2 == edge || i % width == curve.dimension
                        ? curve.values[i / (2 * width) * width + i % width]
                        : 0);
        return new ControlNet(
                List.of(curve.knots(0), KnotVector.of(1, 0, 0, 1, 1)), values, curve.dimension, curve.rational);
    }

    /** One surface plus a multiple of another, at the lowest degrees and on the fewest knots that hold it. */
    private static ControlNet sum(ControlNet a, ControlNet b, double factor) {
        List<ControlNet> common = Compatibility.of(List.of(NetTransforms.widen(a, 3, a.rational), b));
        ControlNet first = common.get(0);
        ControlNet second = common.get(1);
        if (IntStream.range(0, first.size()).allMatch(point -> first.weight(point) == second.weight(point))) {
            double[] values = first.values.clone();
            Arrays.setAll(
                    values,
                    i -> i % first.width() == first.dimension ? values[i] : values[i] + factor * second.values[i]);
            return first.with(values);
        }
        List<BezierPatch> ours = BezierPatch.of(Compatibility.onBreaksOf(a, b));
        List<BezierPatch> theirs = BezierPatch.of(Compatibility.onBreaksOf(b, a));
        ControlNet pieces = BezierPatch.join(
                IntStream.range(0, ours.size())
                        .mapToObj(i -> ours.get(i).plus(theirs.get(i), factor))
                        .toList(),
                first);
        return DegreeReduction.exact(KnotRemoval.apply(pieces, ErrorBudget.rounding(pieces)), 1);
    }
}
