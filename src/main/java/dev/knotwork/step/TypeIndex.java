package dev.knotwork.step;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.step.syntax.ParsedFile;
import dev.knotwork.step.syntax.Window;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The places of a file's instances, by type. A complex instance stands under each of its types. */
final class TypeIndex {
    /** For each window of the file, in order. */
    private final List<Map<String, int[]>> windows;

    TypeIndex(ParsedFile file) {
        windows = Parallel.mapRange(file.windows().size(), index -> of(file, index));
    }

    /** One pass counts the instances of each keyword, and a second lists them. */
    private static Map<String, int[]> of(ParsedFile file, int index) {
        Window window = file.windows().get(index);
        int[] counts = new int[window.keywords().size()];
        int[][] places = new int[counts.length][];
        file.forEachRecord(index, (place, keyword) -> counts[keyword]++);
        Arrays.setAll(places, keyword -> new int[counts[keyword]]);
        int[] listed = new int[counts.length];
        file.forEachRecord(index, (place, keyword) -> places[keyword][listed[keyword]++] = place);
        return IntStream.range(0, counts.length)
                .filter(keyword -> counts[keyword] > 0)
                .boxed()
                .collect(Collectors.toMap(window.keywords()::get, keyword -> places[keyword]));
    }

    /** The places of the instances that have any of these types, in order, each once. */
    BitSet placesOf(Collection<String> types) {
        BitSet found = new BitSet();
        for (String type : types) {
            String name = type.toUpperCase(Locale.ROOT);
            for (Map<String, int[]> window : windows) {
                for (int place : window.getOrDefault(name, new int[0])) {
                    found.set(place);
                }
            }
        }
        return found;
    }

    SortedMap<String, Integer> counts() {
        Map<String, Integer> counts = new HashMap<>();
        windows.forEach(window -> window.forEach((type, found) -> counts.merge(type, found.length, Integer::sum)));
        return new TreeMap<>(counts);
    }
}
