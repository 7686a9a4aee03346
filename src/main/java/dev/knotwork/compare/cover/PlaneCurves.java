package dev.knotwork.compare.cover;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;
import java.util.ArrayList;
import java.util.List;

/** Polynomial pieces of curves in the plane z = 0. */
final class PlaneCurves {
    private PlaneCurves() {}

    static BezierPatch of(BernsteinPolynomial x, BernsteinPolynomial y) {
        return BezierPatch.polynomial(x, y, BernsteinPolynomial.of(new double[x.rows]));
    }

    static BezierPatch line(Vector3 from, Vector3 to) {
        return BezierPatch.polynomial(1, from, to);
    }

    /** Its chord, if it keeps to that within rounding. */
    static BezierPatch simplified(BezierPatch curve, double rounding) {
        Chord chord = Chord.of(curve);
        for (int i = 1; i < curve.size() - 1; i++) {
            if (!(chord.distanceTo(curve.point(i)) <= rounding)) {
                return curve;
            }
        }
        return curve.size() == 2 ? curve : line(chord.start(), chord.end());
    }

    /** The image of each piece of some loops, with each coordinate mapped by itself. */
    static List<List<BezierPatch>> mapped(List<List<BezierPatch>> loops, AxisMap ofX, AxisMap ofY, double rounding) {
        List<List<BezierPatch>> images = new ArrayList<>();
        for (List<BezierPatch> loop : loops) {
            List<BezierPatch> image = new ArrayList<>();
            for (BezierPatch curve : loop) {
                for (BezierPatch part : ofX.apply(curve, 0, rounding)) {
                    ofY.apply(simplified(part, rounding), 1, rounding)
                            .forEach(each -> image.add(simplified(each, rounding)));
                }
            }
            images.add(image);
        }
        return images;
    }

    static List<List<BezierPatch>> mapped(List<List<BezierPatch>> loops, Transform map) {
        return loops.stream()
                .map(loop -> loop.stream().map(curve -> curve.mapped(map)).toList())
                .toList();
    }

    /** The map that scales each coordinate. */
    static Transform scaling(double x, double y) {
        return new Transform(Vector3.ZERO, Vector3.X.times(x), Vector3.Y.times(y), Vector3.Z);
    }
}
