package dev.knotwork.compare.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks just outside the loops of a face, and finds where the other shape goes on and the face's own shape does not. Such an
 * opening may be far shorter than an edge, but then the faces on either side of it differ, so each step that ends on another
 * face than it began is halved. It proves nothing.
 */
final class Openings {
    private static final int MOST_HALVINGS = 40;

    private final Shape from;
    private final Shape to;
    private final Item item;
    private final double least;
    private final List<Gap> found = new ArrayList<>();
    private @Nullable Item lastFrom;

    private record Step(double share, Gap gap) {}

    private Openings(Shape from, Shape to, Item item, double least) {
        this.from = from;
        this.to = to;
        this.item = item;
        this.least = least;
    }

    /**
     * Some gaps from one shape that are wider than the least distance that matters.
     *
     * @param item one of the shape that they lead to
     */
    static Stream<Gap> beside(Item item, Shape from, Shape to, double least) {
        Openings search = new Openings(from, to, item, least);
        if (item.locus() instanceof FaceLocus face) {
            face.rims(least / item.scale).forEach(search::walk);
        }
        return search.found.stream();
    }

    private void walk(Boundary.Rim rim) {
        Step middle = step(rim, 0.5, null);
        halve(rim, middle, step(rim, 0, middle), MOST_HALVINGS);
        halve(rim, middle, step(rim, 1, middle), MOST_HALVINGS);
    }

    private void halve(Boundary.Rim rim, Step start, Step end, int halvings) {
        if (halvings > 0
                && !start.gap.to().item.equals(end.gap.to().item)
                && Math.max(start.gap.distance(), end.gap.distance()) <= least
                && start.gap.from().point.distanceTo(end.gap.from().point) > least) {
            Step middle = step(rim, (start.share + end.share) / 2, start);
            halve(rim, start, middle, halvings - 1);
            halve(rim, middle, end, halvings - 1);
        }
    }

    private Step step(Boundary.Rim rim, double share, @Nullable Step before) {
        Site site = from.nearest(item.place.map().apply(rim.at(share)), least / 8, lastFrom)
                .orElseThrow();
        lastFrom = site.item;
        Gap gap = Gap.of(site, to, least, before == null ? null : before.gap.to().item)
                .orElseThrow();
        if (gap.distance() > least) {
            found.add(gap);
        }
        return new Step(share, gap);
    }
}
