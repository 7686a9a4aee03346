package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.step.Value;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The instances of items that are written once, however many others share them. */
final class Written {
    private final IdentityHashMap<Labelled, Value> instances = new IdentityHashMap<>();
    private final @Nullable StyleWriter styles;

    private final Kept kept;

    Written(Output out, StyleWriter styles) {
        this(out.kept(), styles);
    }

    private Written(Kept kept, @Nullable StyleWriter styles) {
        this.kept = kept;
        this.styles = styles;
    }

    /** For curves in a parameter plane, which are not drawn, and cannot be presented in a context of space. */
    static Written withoutStyles(Output out) {
        return new Written(out.kept(), null);
    }

    /** For a use in which items need instances of another type. */
    Written apart() {
        return new Written(kept, styles);
    }

    /** The item's instance, which is written and given the item's style on first use. */
    Value once(Labelled item, Supplier<Value> write) {
        Value known = kept.instanceOf(item, write).orElse(instances.get(item));
        if (known == null) {
            Cancellation.check();
            known = write.get();
            instances.put(item, known);
            if (styles != null) {
                styles.add(known, item, item.label().style());
            }
        }
        return known;
    }
}
