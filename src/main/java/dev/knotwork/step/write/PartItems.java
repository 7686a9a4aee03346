package dev.knotwork.step.write;

import dev.knotwork.step.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The instances of a part's items, by source. Only restyles ask for them, so they are indexed when one first does. */
final class PartItems {
    private final List<String> sources = new ArrayList<>();
    private final List<Value> instances = new ArrayList<>();
    private final Map<String, Set<Value>> index = new HashMap<>();
    private int indexed;

    void add(String source, Value instance) {
        if (!source.isEmpty()) {
            sources.add(source);
            instances.add(instance);
        }
    }

    /** In the order in which they were written; empty if the part has no such item. */
    Set<Value> of(String source) {
        for (; indexed < sources.size(); indexed++) {
            index.computeIfAbsent(sources.get(indexed), key -> new LinkedHashSet<>())
                    .add(instances.get(indexed));
        }
        return index.getOrDefault(source, Set.of());
    }
}
