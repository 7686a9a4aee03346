package dev.knotwork.compare.shape;

import dev.knotwork.compare.shape.Counterparts.Match;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the names that only one of two models has, and those that both have but give to different things. */
public final class NameComparison {
    private static final int MOST_NAMES = 5;

    private final Set<String> shared;
    private final Mismatches moved = new Mismatches();

    private NameComparison(Set<String> shared) {
        this.shared = shared;
    }

    /** A line for each difference. */
    public static List<String> of(Counterparts ofFirst, Counterparts ofSecond) {
        Set<String> first = names(ofFirst.shape);
        Set<String> second = names(ofSecond.shape);
        List<String> lines = new ArrayList<>();
        addOwn("first", first, second, lines);
        addOwn("second", second, first, lines);
        Set<String> shared = new HashSet<>(first);
        shared.retainAll(second);
        NameComparison comparison = new NameComparison(shared);
        comparison.compare(ofFirst, true);
        comparison.compare(ofSecond, false);
        List<String> moved = comparison.moved.lines();
        lines.addAll(moved.subList(0, Math.min(moved.size(), MOST_NAMES)));
        if (moved.size() > MOST_NAMES) {
            lines.add("and " + (moved.size() - MOST_NAMES) + " more that are given to other things");
        }
        return lines;
    }

    private static void addOwn(String side, Set<String> names, Set<String> others, List<String> lines) {
        List<String> own = names.stream().filter(name -> !others.contains(name)).toList();
        if (!own.isEmpty()) {
            lines.add("only in the " + side + ": "
                    + own.stream().limit(MOST_NAMES).collect(Collectors.joining("', '", "'", "'"))
                    + (own.size() > MOST_NAMES ? " and " + (own.size() - MOST_NAMES) + " more" : ""));
        }
    }

    private void compare(Counterparts counterparts, boolean inFirst) {
        for (Match match : counterparts.matches) {
            Cancellation.check();
            List<String> own = namesOf(match.item(), counterparts.shape);
            if (match.lacks(each -> namesOf(each.item(), counterparts.other).equals(own))) {
                List<String> other = namesOf(match.found().get(0).item(), counterparts.other);
                moved.add(Mismatches.against(text(own), text(other), inFirst) + " on", match.item(), inFirst);
            }
        }
    }

    /**
     * The shared names of an item and of all that holds it, from the root down. A repeat counts for nothing, since formats
     * differ in whether a part, its place and its body each have a name.
     */
    private List<String> namesOf(Item item, Shape shape) {
        return Stream.concat(
                        shape.products.holderOf(item).node.path().stream().flatMap(ProductTree.Node::names),
                        item.element.labels.stream().map(Label::name))
                .map(String::strip)
                .filter(shared::contains)
                .distinct()
                .toList();
    }

    private static String text(List<String> names) {
        return names.isEmpty() ? "no name" : "'" + String.join("/", names) + "'";
    }

    private static Set<String> names(Shape shape) {
        return Stream.concat(
                        shape.products.nodes.stream()
                                .flatMap(node -> Stream.concat(
                                        node.names(),
                                        node.bodies.stream()
                                                .map(body -> body.label().name()))),
                        shape.items.stream()
                                .flatMap(item -> item.element.labels.stream())
                                .map(Label::name))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
