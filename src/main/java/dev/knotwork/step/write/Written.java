package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.step.Value;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** The instances of items that are written once, however many others share them. */
final class Written {
    private final IdentityHashMap<Labelled, Value> instances = new IdentityHashMap<>();
    private final StyleWriter styles;

    private final Kept kept;

    Written(Output out, StyleWriter styles) {
        this.kept = out.kept();
        this.styles = styles;
    }

    /** The item's instance, which is written and given the item's style on first use. */
    Value once(Labelled item, Supplier<Value> write) {
        Value known = kept.instanceOf(item, write).orElse(instances.get(item));
        if (known == null) {
            Cancellation.check();
            known = write.get();
            instances.put(item, known);
            styles.add(known, item, item.label().style());
        }
        return known;
    }
}
