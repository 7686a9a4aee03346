package dev.knotwork.step.write;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.step.Value;
import java.util.Optional;
import java.util.function.Supplier;

/** The items that keep their instances when a file is patched. */
interface Kept {
    /** For a new file. */
    Kept NOTHING = (item, write) -> Optional.empty();

    /** The item's own instance, which is written again first if the item has changed; empty if it has none. */
    Optional<Value> instanceOf(Labelled item, Supplier<Value> write);
}
