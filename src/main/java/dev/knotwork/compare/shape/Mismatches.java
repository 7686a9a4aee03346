package dev.knotwork.compare.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers items by what is wrong with them, as seen from either model, and tells each thing once. */
final class Mismatches {
    private final Map<String, List<Item>> ofFirst = new LinkedHashMap<>();
    private final Map<String, List<Item>> ofSecond = new LinkedHashMap<>();

    /** The statement is to be followed by the items, as in "red against blue on". */
    void add(String statement, Item item, boolean inFirst) {
        (inFirst ? ofFirst : ofSecond)
                .computeIfAbsent(statement, same -> new ArrayList<>())
                .add(item);
    }

    /** As in "red against blue", with the first model's value first. */
    static String against(String own, String other, boolean inFirst) {
        return inFirst ? own + " against " + other : other + " against " + own;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        ofFirst.forEach((statement, items) -> lines.add(statement + " " + Counterparts.describe(items)));
        ofSecond.forEach((statement, items) -> {
            if (!ofFirst.containsKey(statement)) {
                lines.add(statement + " " + Counterparts.describe(items) + " of the second");
            }
        });
        return lines;
    }
}
