package dev.knotwork.step.syntax;

import dev.knotwork.concurrent.Parallel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The places of a file's instances, by type. A complex instance stands under each of its types. */
public final class TypeIndex {
    /** For each type, the places in each window that has any, in order. */
    private final Map<String, List<int[]>> places = new HashMap<>();

    private final SortedMap<String, Integer> counts = new TreeMap<>();

    TypeIndex(ParsedFile file) {
        List<int[][]> windows = Parallel.mapRange(file.windows().size(), index -> byKeyword(file, index));
        for (int i = 0; i < windows.size(); i++) {
            add(file.windows().get(i).keywords(), windows.get(i));
        }
        for (Map.Entry<String, List<int[]>> type : places.entrySet()) {
            int count = 0;
            for (int[] run : type.getValue()) {
                count += run.length;
            }
            counts.put(type.getKey(), count);
        }
    }

    private void add(List<String> keywords, int[][] found) {
        for (int keyword = 0; keyword < found.length; keyword++) {
            if (found[keyword].length > 0) {
                places.computeIfAbsent(keywords.get(keyword), type -> new ArrayList<>())
                        .add(found[keyword]);
            }
        }
    }

    /** One pass counts the instances of each keyword, and a second lists them. */
    private static int[][] byKeyword(ParsedFile file, int index) {
        int[] counts = new int[file.windows().get(index).keywords().size()];
        pass(file, index, counts, null);
        int[][] places = new int[counts.length][];
        for (int keyword = 0; keyword < counts.length; keyword++) {
            places[keyword] = new int[counts[keyword]];
        }
        pass(file, index, new int[counts.length], places);
        return places;
    }

    private static void pass(ParsedFile file, int index, int[] counts, int @Nullable [][] places) {
        Window window = file.windows().get(index);
        byte[] types = window.tape.types;
        boolean anyHidden = file.hasHidden();
        int place = file.firstPlace(index);
        for (int entity = window.headerEntityCount(); entity < window.entityCount(); entity++, place++) {
            int first = window.firstCell(entity);
            if (anyHidden && file.isHidden(place)) {
                continue;
            }
            if (types[first] == StepParser.KEYWORD) {
                add(window.keywordNumber(first), place, counts, places);
            } else {
                for (int cell = first + 1; cell < window.after(first); cell = window.after(cell)) {
                    add(window.keywordNumber(cell), place, counts, places);
                }
            }
        }
    }

    private static void add(int keyword, int place, int[] counts, int @Nullable [][] places) {
        if (places != null) {
            places[keyword][counts[keyword]] = place;
        }
        counts[keyword]++;
    }

    /** The places of the instances of one type in upper case, in runs that ascend. The caller must not change them. */
    public List<int[]> runsOf(String type) {
        return places.getOrDefault(type, List.of());
    }

    /** The places of the instances that have any of these types, in order, each once. */
    public int[] placesOf(Collection<String> types) {
        List<int[]> runs = new ArrayList<>();
        for (String type : types) {
            runs.addAll(runsOf(type.toUpperCase(Locale.ROOT)));
        }
        BitSet found = new BitSet();
        int count = 0;
        // The last places go first, so that the set seldom grows.
        for (int i = runs.size() - 1; i >= 0; i--) {
            count += add(runs.get(i), found);
        }
        int[] sorted = new int[count];
        for (int i = 0, place = -1; i < count; i++) {
            place = found.nextSetBit(place + 1);
            sorted[i] = place;
        }
        return sorted;
    }

    /** Returns how many were new. */
    private static int add(int[] run, BitSet found) {
        int count = 0;
        for (int place : run) {
            count += found.get(place) ? 0 : 1;
            found.set(place);
        }
        return count;
    }

    /** How many instances have each type. */
    public SortedMap<String, Integer> counts() {
        return new TreeMap<>(counts);
    }
}
