package dev.knotwork.compare;

import dev.knotwork.compare.shape.AppearanceComparison;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.trim.Pieces;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two models besides their shape. */
final class Differences {
    private static final int MOST_NAMES = 5;

    private Differences() {}

    static List<Comparison.Difference> of(Model first, Model second, List<AppearanceComparison.Mismatch> mismatches) {
        List<Comparison.Difference> found = new ArrayList<>();
        Map<String, Long> others = counts(second);
        counts(first).forEach((what, count) -> {
            if (!count.equals(others.get(what))) {
                found.add(new Comparison.Difference(
                        Comparison.Kind.STRUCTURE, what + ": " + count + " against " + others.get(what)));
            }
        });
        namesOnlyIn(first, second, "first").ifPresent(found::add);
        namesOnlyIn(second, first, "second").ifPresent(found::add);
        mismatches.stream()
                .filter(AppearanceComparison.Mismatch::recoloured)
                .collect(Collectors.groupingBy(
                        each -> shade(each.colour()) + " against " + shade(each.otherColour()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((change, faces) ->
                        found.add(new Comparison.Difference(Comparison.Kind.COLOUR, change + " on " + faces(faces))));
        mismatches.stream()
                .filter(AppearanceComparison.Mismatch::turned)
                .collect(Collectors.groupingBy(each -> each.item().part(), LinkedHashMap::new, Collectors.toList()))
                .forEach((part, faces) -> found.add(new Comparison.Difference(
                        Comparison.Kind.ORIENTATION, "the material is on the other side of " + faces(faces))));
        return found;
    }

    private static String faces(List<AppearanceComparison.Mismatch> faces) {
        AppearanceComparison.Mismatch first = faces.get(0);
        return (faces.size() == 1 ? "1 face: " : faces.size() + " faces, such as ")
                + (first.item().part() + " " + first.item().entity()).strip();
    }

    private static String shade(@Nullable Colour colour) {
        return colour == null
                ? "no colour"
                : String.format(
                                Locale.ROOT,
                                "#%02x%02x%02x",
                                Math.round(255 * colour.red()),
                                Math.round(255 * colour.green()),
                                Math.round(255 * colour.blue()))
                        + (colour.transparency() > 0
                                ? " (" + Math.round(100 * colour.transparency()) + "% transparent)"
                                : "");
    }

    private static Map<String, Long> counts(Model model) {
        List<Placed> places = Placed.all(model);
        IdentityHashMap<Part, Long> uses = new IdentityHashMap<>();
        places.forEach(place -> uses.merge(place.part(), 1L, Long::sum));
        Function<ToLongFunction<Body>, Long> sum = count -> uses.entrySet().stream()
                .mapToLong(part -> {
                    Cancellation.check();
                    return part.getValue()
                            * part.getKey().bodies().stream().mapToLong(count).sum();
                })
                .sum();
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("parts", (long) model.parts().size());
        counts.put("placements", (long) places.size());
        counts.put(
                "levels of assembly",
                places.stream().mapToLong(place -> place.path().size()).max().orElse(0));
        counts.put("solids", sum.apply(body -> body instanceof Body.Solid ? 1 : 0));
        counts.put(
                "voids",
                sum.apply(
                        body -> body instanceof Body.Solid solid ? solid.voids().size() : 0));
        counts.put(
                "faces",
                sum.apply(
                        body -> Pieces.of(List.of(body), endless -> {}).faces().size()));
        counts.put(
                "free curves",
                sum.apply(
                        body -> Pieces.of(List.of(body), endless -> {}).curves().size()));
        counts.put(
                "free points",
                sum.apply(body ->
                        body instanceof Body.FreeGeometry free ? free.points().size() : 0));
        return counts;
    }

    private static Optional<Comparison.Difference> namesOnlyIn(Model model, Model other, String side) {
        Set<String> names = names(model);
        names.removeAll(names(other));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Comparison.Difference(
                        Comparison.Kind.NAME,
                        "only in the " + side + ": "
                                + names.stream().limit(MOST_NAMES).collect(Collectors.joining("', '", "'", "'"))
                                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "")));
    }

    private static Set<String> names(Model model) {
        return model.parts().stream()
                .flatMap(part -> Stream.of(
                                Stream.of(part),
                                part.occurrences().stream(),
                                part.bodies().stream(),
                                part.bodies().stream().flatMap(Body::allFaces))
                        .<Labelled>flatMap(items -> items))
                .map(item -> item.label().name().strip())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
