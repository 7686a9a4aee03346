package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Colour;
import dev.knotwork.model.Face;
import dev.knotwork.space.Box;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finds the faces that have another colour, or another outside, than what lies in their place in another shape. */
public final class AppearanceComparison {
    /** How an item looks at a point, and how the first thing in its place does. */
    public record Mismatch(
            Item item,
            Item other,
            @Nullable Colour colour,
            @Nullable Colour otherColour,
            boolean recoloured,
            boolean turned) {}

    /** Formats round a colour to a percentage, or to eight bits. */
    private static final double SAME_SHADE = 0.006;

    private record Opposite(Item item, boolean sameSide) {}

    private AppearanceComparison() {}

    /** A face is looked at in one point, and compared with all within a distance of that, since solids may touch. */
    public static List<Mismatch> of(Shape shape, Shape other, double near) {
        List<Item> faces = shape.items.stream()
                .filter(item -> item.element.item instanceof Face)
                .toList();
        return Parallel.flatMap(faces, item -> compare(item, opposites(item, other, near)).stream());
    }

    private static List<Opposite> opposites(Item item, Shape other, double near) {
        if (!other.twinsOf(item).isEmpty()) {
            return other.twinsOf(item).stream()
                    .map(twin -> new Opposite(
                            twin, ((Face) twin.element.item).sameSense() == ((Face) item.element.item).sameSense()))
                    .toList();
        }
        if (!(item.element.locus().orElse(null) instanceof FaceLocus face)) {
            return List.of();
        }
        Site site = item.site(face.inside());
        return other.tree().near(new Box(site.point, site.point), near).stream()
                .filter(each -> each.element.item instanceof Face)
                .flatMap(each -> each.nearest(site.point, 2 * near, 0).stream())
                .filter(found -> found.point.distanceTo(site.point) <= near)
                .map(found -> new Opposite(found.item, found.normal().dot(site.normal()) >= 0))
                .toList();
    }

    private static Optional<Mismatch> compare(Item item, List<Opposite> opposites) {
        boolean recoloured =
                opposites.stream().noneMatch(each -> looksAlike(item, each, true) && looksAlike(item, each, false));
        boolean turned = item.element.inSolid
                && opposites.stream().allMatch(each -> each.item.element.inSolid && !each.sameSide);
        return opposites.stream()
                .findFirst()
                .filter(first -> recoloured || turned)
                .map(first -> {
                    boolean front = !recoloured || !looksAlike(item, first, true);
                    return new Mismatch(
                            item, first.item, item.colour(front), colourOf(first, front), recoloured, turned);
                });
    }

    /** The back of a solid's face lies in the material, where no one sees it. */
    private static boolean looksAlike(Item item, Opposite other, boolean front) {
        return (!front && (item.element.inSolid || other.item.element.inSolid))
                || isSameShade(item.colour(front), colourOf(other, front));
    }

    /** The colour on the same side in space. A solid has only its outside to show. */
    private static @Nullable Colour colourOf(Opposite other, boolean front) {
        return other.item.colour(other.item.element.inSolid || front == other.sameSide);
    }

    private static boolean isSameShade(@Nullable Colour a, @Nullable Colour b) {
        return (a == null || b == null)
                ? a == null && b == null
                : DoubleStream.of(
                                a.red() - b.red(),
                                a.green() - b.green(),
                                a.blue() - b.blue(),
                                a.transparency() - b.transparency())
                        .allMatch(difference -> Math.abs(difference) < SAME_SHADE);
    }
}
