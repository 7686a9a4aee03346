package dev.knotwork.step;

import dev.knotwork.step.syntax.Cell;
import dev.knotwork.step.syntax.ParsedFile;
import dev.knotwork.step.syntax.Window;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The places of a file's instances, by type. A complex instance stands under each of its types. */
final class TypeIndex {
    private final Map<String, int[]> places = new HashMap<>();

    TypeIndex(ParsedFile file) {
        Map<String, IntStream.Builder> found = new HashMap<>();
        int first = 0;
        for (Window window : file.windows()) {
            for (int entity = window.headerEntityCount(); entity < window.entityCount(); entity++) {
                int place = first + entity - window.headerEntityCount();
                if (!file.isHidden(place)) {
                    add(window, window.firstCell(entity), place, found);
                }
            }
            first += window.entityCount() - window.headerEntityCount();
        }
        found.forEach((type, builder) -> places.put(type, builder.build().toArray()));
    }

    private static void add(Window window, int first, int place, Map<String, IntStream.Builder> found) {
        int end = window.after(first);
        for (int cell = window.cell(first) == Cell.LIST ? first + 1 : first; cell < end; cell = window.after(cell)) {
            found.computeIfAbsent(window.keyword(cell), type -> IntStream.builder())
                    .add(place);
        }
    }

    /** The places of the instances that have any of these types, in order, each once. */
    int[] placesOf(Collection<String> types) {
        BitSet found = new BitSet();
        for (String type : types) {
            for (int place : places.getOrDefault(type.toUpperCase(Locale.ROOT), new int[0])) {
                found.set(place);
            }
        }
        return found.stream().toArray();
    }

    SortedMap<String, Integer> counts() {
        SortedMap<String, Integer> counts = new TreeMap<>();
        places.forEach((type, found) -> counts.put(type, found.length));
        return counts;
    }
}
