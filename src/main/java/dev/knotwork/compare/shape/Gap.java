package dev.knotwork.compare.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A site of one shape, and the nearest site of the other. */
public record Gap(Site from, Site to, double distance) {
    static final Comparator<Gap> WIDEST_FIRST =
            Comparator.comparingDouble(Gap::distance).reversed();

    /**
     * Empty if the other shape is.
     *
     * @param enough a distance at which any site will do
     * @param likely an item to try first
     */
    static Optional<Gap> of(Site site, Shape other, double enough, @Nullable Item likely) {
        return other.nearest(site.point, enough, likely).map(nearest -> between(site, nearest));
    }

    static Gap between(Site from, Site to) {
        return new Gap(from, to, from.point.distanceTo(to.point));
    }

    static double widest(List<Gap> gaps) {
        return gaps.stream().mapToDouble(Gap::distance).max().orElse(0);
    }
}
