package dev.knotwork.step;

import dev.knotwork.step.syntax.Window;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * Makes the instances of a view, and keeps the long ones that are asked for more than once. Each usage in an assembly
 * refers to the representation that lists the frames of them all, so making that anew each time would be quadratic.
 */
final class RepeatedInstances {
    /** An instance with fewer cells is made in about a microsecond. */
    private static final int LONG = 64;

    private final UnaryOperator<Instance> meaning;

    /** By place. Empty for one that has been made only once, as most splines are. */
    private final Map<Integer, Optional<Instance>> made = new ConcurrentHashMap<>();

    RepeatedInstances(UnaryOperator<Instance> meaning) {
        this.meaning = meaning;
    }

    Instance of(Window window, int entity, int place) {
        int first = window.firstCell(entity);
        if (window.after(first) - first < LONG) {
            return meaning.apply(Cells.instance(window, entity));
        }
        Optional<Instance> known = made.get(place);
        if (known != null && known.isPresent()) {
            return known.get();
        }
        Instance instance = meaning.apply(Cells.instance(window, entity));
        made.put(place, known == null ? Optional.empty() : Optional.of(instance));
        return instance;
    }
}
