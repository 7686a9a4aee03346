package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells where a styled item holds: wherever its item is, in some occurrences, or only in a saved view. */
final class StyleTargets {
    /** In the place of an item: all that an occurrence places. */
    static final long WHOLE = -1;

    /**
     * An item in some of its places.
     *
     * @param steps as {@link StyleContexts} gives them; empty for all its places
     * @param searched whether the context is a whole assembly, so that the item need not lie below these steps
     */
    record Target(List<Long> steps, long item, boolean searched) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Target that
                    && steps.equals(that.steps)
                    && item == that.item
                    && searched == that.searched;
        }

        @Override
        public int hashCode() {
            return Objects.hash(steps, item, searched);
        }
    }

    private final Reading reading;
    private final StyleContexts contexts;
    private final SavedViews views;
    private final DroppedStyles dropped;

    /** The styled items that hold only in some occurrences or views. */
    private final Set<Long> confined = new HashSet<>();

    StyleTargets(Reading reading, StyleContexts contexts, SavedViews views, DroppedStyles dropped) {
        this.reading = reading;
        this.contexts = contexts;
        this.views = views;
        this.dropped = dropped;
    }

    /** Whether a styled item holds only in some occurrences or views. */
    boolean isConfined(long styled) {
        return confined.contains(styled);
    }

    /** Whether a frame is in the placement of this usage and of no other. */
    boolean isFrameOf(long frame, Instance usage) {
        return reading.file
                .instance(frame)
                .map(contexts::ofContext)
                .filter(List.of(usage.number())::equals)
                .isPresent();
    }

    /** None if the style is not the model's, which is then reported. */
    List<Target> of(Instance styled, long item, List<Instance> context) {
        List<Target> found =
                views.isOfAView(styled.number()) ? ofAView(styled, item) : inTheModel(styled, item, context);
        if (found.isEmpty() || !found.get(0).steps.isEmpty()) {
            confined.add(styled.number());
        }
        return found;
    }

    private List<Target> inTheModel(Instance styled, long item, List<Instance> context) {
        Set<Long> steps = new LinkedHashSet<>(context.isEmpty() ? contexts.ofUsage(styled.number()) : List.of());
        Instance part = null;
        boolean unknown = false;
        for (Instance each : context) {
            if (views.isOfAView(each.number())) {
                return ofAView(styled, item);
            }
            List<Long> own = contexts.ofContext(each);
            if (views.isPresentation(each) || (own.equals(List.of(each.number())) && showsAllOfAPart(each))) {
                continue;
            }
            steps.addAll(own);
            if (own.isEmpty() && Role.of(each) == Role.SHAPE_REPRESENTATION) {
                part = each;
            } else {
                unknown |= own.isEmpty();
            }
        }
        if (!steps.isEmpty()) {
            List<Long> last =
                    reading.file.instance(item).map(contexts::ofOccurrence).orElse(List.of());
            steps.addAll(last);
            return List.of(new Target(List.copyOf(steps), last.isEmpty() ? item : WHOLE, false));
        }
        if (unknown) {
            return unplaced(styled, item);
        }
        if (part != null && !contexts.isOwnItem(part, item)) {
            List<Long> placed = contexts.placedIn(part);
            if (placed.contains(item)) {
                return List.of(new Target(List.of(item), WHOLE, false));
            }
            return placed.isEmpty()
                    ? unplaced(styled, item)
                    : placed.stream()
                            .map(step -> new Target(List.of(step), item, true))
                            .toList();
        }
        return item == WHOLE ? List.of() : List.of(new Target(List.of(), reading.oriented.edgeOf(item), false));
    }

    /** Such a mapped item brings a shape into a presentation, and places nothing. */
    private boolean showsAllOfAPart(Instance item) {
        return item.is("MAPPED_ITEM") && views.holderOf(item.number()).isPresent() && !contexts.isInAShape(item);
    }

    private List<Target> unplaced(Instance styled, long item) {
        reading.lose(
                "unplaced style",
                item == WHOLE ? styled.number() : item,
                "has a style for a context that is no occurrence; skipped that style");
        return List.of();
    }

    private List<Target> ofAView(Instance styled, long item) {
        dropped.startItem(item);
        dropped.addOfAView(styled);
        return List.of();
    }
}
