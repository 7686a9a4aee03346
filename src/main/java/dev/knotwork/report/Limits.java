package dev.knotwork.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** How much a file may ask of its reader. A file that goes past a limit is refused as a whole. Limits are immutable. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(Map.of());

    private final Map<Limit, Long> changed;

    private Limits(Map<Limit, Long> changed) {
        this.changed = changed;
    }

    /** The greatest value that is allowed. */
    public long get(Limit limit) {
        return changed.getOrDefault(limit, limit.standard);
    }

    public Limits with(Limit limit, long most) {
        if (most < 1) {
            throw new IllegalArgumentException("the limit on " + limit + " must be positive, not " + most);
        }
        Map<Limit, Long> all = new EnumMap<>(Limit.class);
        all.putAll(changed);
        all.put(limit, most);
        return new Limits(all);
    }

    /**
     * Refuses a value that is past its limit.
     *
     * @throws KnotworkException which names the limit, and says how to raise it
     */
    public void require(Limit limit, long found, Supplier<Location> where) {
        if (found > get(limit)) {
            throw new KnotworkException(
                    where.get(),
                    "this goes past the limit on " + limit + ", which is " + get(limit) + "; raise it with --limit-"
                            + limit.toString().replace(' ', '-') + ", or Limit." + limit.name() + " in Java");
        }
    }
}
