package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.space.Vector3;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A boundary in space that runs along a seam twice is covered by the pcurve of either side, so the other may be anywhere.
 * Such a boundary is therefore measured from its pcurves too. Others are not, as they may leave out a seam that their
 * pcurves have.
 */
final class SeamSides {
    /** The steps along each pcurve. */
    private static final int STEPS = 8;

    /** A point of a curve in space, and how far from it the pcurve is that has no nearer one. */
    record Stray(Vector3 point, double gap) {}

    private SeamSides() {}

    /** The first place where a pcurve is further from all curves in space than the limit and their gap to the surface. */
    static Optional<Stray> stray(Parametric surface, List<Segment> flat, List<Curve> inSpace, double limit) {
        if (!hasSeam(inSpace, limit)) {
            return Optional.empty();
        }
        for (Segment segment : flat) {
            for (var sample : segment.samples(STEPS)) {
                Cancellation.check();
                Vector3 point = surface.pointAt(sample);
                Vector3 foot = inSpace.stream()
                        .map(curve -> curve.pointAt(curve.project(point)))
                        .min(Comparator.comparingDouble(point::distanceTo))
                        .orElseThrow();
                double gap = foot.distanceTo(point);
                if (gap > limit && gap - distance(foot, surface) > limit) {
                    return Optional.of(new Stray(foot, gap));
                }
            }
        }
        return Optional.empty();
    }

    private static double distance(Vector3 point, Parametric surface) {
        return surface.whole().pointAt(surface.whole().project(point)).distanceTo(point);
    }

    /** Whether two of the curves have the same middle. Curves that are about as short as the limit do not count. */
    private static boolean hasSeam(List<Curve> curves, double limit) {
        List<Vector3> middles = curves.stream()
                .filter(curve ->
                        middleOf(curve).distanceTo(curve.pointAt(curve.domain().start())) > 2 * limit)
                .map(SeamSides::middleOf)
                .sorted(Comparator.comparingDouble(Vector3::x))
                .toList();
        for (int i = 0; i < middles.size(); i++) {
            Cancellation.check();
            Vector3 middle = middles.get(i);
            for (int k = i + 1; k < middles.size() && middles.get(k).x() - middle.x() <= limit; k++) {
                if (middles.get(k).distanceTo(middle) <= limit) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Vector3 middleOf(Curve curve) {
        return curve.pointAt((curve.domain().start() + curve.domain().end()) / 2);
    }
}
