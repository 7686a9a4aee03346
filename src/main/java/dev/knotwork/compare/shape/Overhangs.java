package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a curve that lies on the faces of another shape leaves them, as it does over a slit. It can do so at their
 * loops between any two samples, so the parts of it that come near a loop are halved. It proves nothing.
 */
final class Overhangs {
    /** With more parts than this beside loops, and two for each piece, the curve runs along them, and the search ends. */
    private static final int MOST_PARTS = 48;

    private static final int MOST_LEVELS = 48;

    private Overhangs() {}

    /** Some spots of the curve that are further from the other shape than the least distance that matters. */
    static List<Spot> of(Item item, CurveLocus curve, Shape other, double least) {
        List<Spot> found = new ArrayList<>();
        List<CurveLocus.Part> parts = curve.parts();
        int most = MOST_PARTS + 2 * parts.size();
        for (int level = 0; level < MOST_LEVELS && !parts.isEmpty() && parts.size() <= most; level++) {
            List<CurveLocus.Part> next = new ArrayList<>();
            for (CurveLocus.Part part : parts) {
                Spot middle = part.at(0.5);
                Gap gap = Gap.of(item.site(middle), other, least, null).orElseThrow();
                double radius = item.scale * Hulls.furthest(part.hull(), middle.point());
                if (gap.distance() > least) {
                    found.add(middle);
                } else if (radius > least / 2 && isNearLoops(gap.to(), radius)) {
                    next.addAll(List.of(part.part(0, 0.5), part.part(0.5, 1)));
                }
            }
            parts = next;
        }
        return found;
    }

    private static boolean isNearLoops(Site site, double radius) {
        Vector3 point = site.spot.point();
        double reach = radius / site.item.scale;
        return site.item.locus() instanceof FaceLocus face
                && face.nearestOnLoops(point, reach, 0)
                        .filter(spot -> spot.point().distanceTo(point) <= reach)
                        .isPresent();
    }
}
