package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks over one shape, and finds where the other has an opening. That may be far shorter than a step, but then what lies on
 * either side of it differs, so each step that ends over something else than it began is halved. It proves nothing.
 */
final class Openings {
    private static final int MOST_HALVINGS = 40;

    private record Step(double share, Gap gap) {}

    private final Shape to;
    private final double least;

    /** Gives what a site of the other shape lies on. */
    private final Function<Site, Object> ground;

    private final List<Gap> found = new ArrayList<>();
    private @Nullable Item lastFrom;

    private Openings(Shape to, double least, Function<Site, Object> ground) {
        this.to = to;
        this.least = least;
        this.ground = ground;
    }

    /**
     * Some gaps that are wider than the least distance that matters, from the sites just outside the loops of a face.
     *
     * @param item one of the shape that they lead to
     */
    static Stream<Gap> beside(Item item, Shape from, Shape to, double least) {
        Openings search = new Openings(to, least, site -> site.item);
        if (item.locus() instanceof FaceLocus face) {
            for (Boundary.Rim rim : face.rims(least / item.scale)) {
                search.walk(share -> search.nearest(from, item.place.map().apply(rim.at(share))));
            }
        }
        return search.found.stream();
    }

    /** Such gaps from a curve, where it passes from one item or patch of the other shape to the next. */
    static Stream<Gap> under(Item item, Shape to, double least) {
        Openings search = new Openings(to, least, Openings::patchOf);
        if (item.locus() instanceof CurveLocus curve) {
            curve.parts().forEach(part -> search.walk(share -> item.site(part.at(share))));
        }
        return search.found.stream();
    }

    private static Object patchOf(Site site) {
        if (site.item.locus() instanceof FaceLocus face && site.spot instanceof FaceSpot spot) {
            Patchwork patches = face.sheet.patches;
            Vector3 place = patches.toPlane(spot.at());
            return List.of(site.item, patches.indexAt(0, place.x()), patches.indexAt(1, place.y()));
        }
        return site.item;
    }

    private Site nearest(Shape from, Vector3 point) {
        Site site = from.nearest(point, least / 8, lastFrom).orElseThrow();
        lastFrom = site.item;
        return site;
    }

    private void walk(DoubleFunction<Site> way) {
        Step middle = step(way, 0.5, null);
        halve(way, middle, step(way, 0, middle), MOST_HALVINGS);
        halve(way, middle, step(way, 1, middle), MOST_HALVINGS);
    }

    private void halve(DoubleFunction<Site> way, Step start, Step end, int halvings) {
        if (halvings > 0
                && !ground.apply(start.gap.to()).equals(ground.apply(end.gap.to()))
                && Math.max(start.gap.distance(), end.gap.distance()) <= least
                && start.gap.from().point.distanceTo(end.gap.from().point) > least) {
            Step middle = step(way, (start.share + end.share) / 2, start);
            halve(way, start, middle, halvings - 1);
            halve(way, middle, end, halvings - 1);
        }
    }

    private Step step(DoubleFunction<Site> way, double share, @Nullable Step before) {
        Gap gap = Gap.of(way.apply(share), to, least, before == null ? null : before.gap.to().item)
                .orElseThrow();
        if (gap.distance() > least) {
            found.add(gap);
        }
        return new Step(share, gap);
    }
}
