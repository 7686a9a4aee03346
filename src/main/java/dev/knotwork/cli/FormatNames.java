package dev.knotwork.cli;

import dev.knotwork.Format;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The names that {@code --to} takes: the first extension of each format. */
final class FormatNames implements Iterable<String> {
    private final List<String> names = Arrays.stream(Format.values())
            .map(format -> format.extensions().get(0))
            .toList();

    @Override
    public Iterator<String> iterator() {
        return names.iterator();
    }

    /** As in "step, igs or json". */
    @Override
    public String toString() {
        return String.join(", ", names.subList(0, names.size() - 1)) + " or " + names.get(names.size() - 1);
    }
}
