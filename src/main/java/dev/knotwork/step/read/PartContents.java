package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds items and occurrences by their sources, in a part and in the parts below it. */
final class PartContents {
    /**
     * @param outermost the part's bodies, and for a body that no instance stands for, its members
     * @param sources of the part itself and of its items
     */
    private record Index(List<Label> outermost, Set<String> outermostSources, Set<String> sources) {}

    /** The indices of a part's occurrences, by their sources and by the parts that they place. */
    private record Children(Map<String, List<Integer>> bySource, IdentityHashMap<Part, List<Integer>> byPart) {}

    private final IdentityHashMap<Part, Children> children = new IdentityHashMap<>();
    private final IdentityHashMap<Part, Index> indices = new IdentityHashMap<>();

    /** For each part and source that were asked for, the occurrences that lead to it. */
    private final IdentityHashMap<Part, Map<String, List<Occurrence>>> ways = new IdentityHashMap<>();

    /** The items with a source that no other such item of the part holds. */
    List<Label> outermost(Part part) {
        return index(part).outermost;
    }

    boolean isOutermost(Part part, String source) {
        return index(part).outermostSources.contains(source);
    }

    boolean has(Part part, String source) {
        return index(part).sources.contains(source);
    }

    /** The occurrences of a part that have a source, or lead to a part, an item or an occurrence that has it. */
    List<Occurrence> towards(Part part, String source) {
        if (part.occurrences().isEmpty()) {
            return List.of();
        }
        Map<String, List<Occurrence>> known = ways.computeIfAbsent(part, same -> new HashMap<>());
        List<Occurrence> found = known.get(source);
        if (found == null) {
            Cancellation.check();
            Children own = children.computeIfAbsent(part, PartContents::childrenOf);
            Set<Integer> leading = new TreeSet<>(own.bySource.getOrDefault(source, List.of()));
            own.byPart.forEach((child, places) -> {
                if (has(child, source) || !towards(child, source).isEmpty()) {
                    leading.addAll(places);
                }
            });
            found = leading.stream().map(part.occurrences()::get).toList();
            known.put(source, found);
        }
        return found;
    }

    private static Children childrenOf(Part part) {
        Children found = new Children(new HashMap<>(), new IdentityHashMap<>());
        for (int i = 0; i < part.occurrences().size(); i++) {
            Occurrence each = part.occurrences().get(i);
            found.bySource
                    .computeIfAbsent(each.label().source(), source -> new ArrayList<>())
                    .add(i);
            found.byPart
                    .computeIfAbsent(each.part(), child -> new ArrayList<>())
                    .add(i);
        }
        return found;
    }

    private Index index(Part part) {
        return indices.computeIfAbsent(part, same -> {
            List<Label> outermost = part.bodies().stream()
                    .flatMap(body -> orElse(body, () -> membersOf(body)))
                    .map(Labelled::label)
                    .filter(label -> !label.source().isEmpty())
                    .toList();
            Set<String> sources = new HashSet<>(Set.of(part.label().source()));
            for (Body body : part.bodies()) {
                Cancellation.check();
                Stream.of(Stream.of(body), body.shells().stream(), body.allFaces(), body.allEdges(), membersOf(body))
                        .forEach(items ->
                                items.forEach(item -> sources.add(item.label().source())));
            }
            return new Index(outermost, outermost.stream().map(Label::source).collect(Collectors.toSet()), sources);
        });
    }

    private static Stream<? extends Labelled> membersOf(Body body) {
        if (body instanceof Body.FreeGeometry free) {
            return Stream.of(free.points(), free.curves(), free.surfaces()).flatMap(List::stream);
        }
        return body.shells().isEmpty()
                ? body.allEdges()
                : body.shells().stream().flatMap(shell -> orElse(shell, shell.faces()::stream));
    }

    private static Stream<? extends Labelled> orElse(Labelled item, Supplier<Stream<? extends Labelled>> members) {
        return item.label().source().isEmpty() ? members.get() : Stream.of(item);
    }
}
