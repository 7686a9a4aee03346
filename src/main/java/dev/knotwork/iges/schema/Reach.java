package dev.knotwork.iges.schema;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows pointers from entity to entity. Each entity is visited once, so cycles do no harm. */
public final class Reach {
    private Reach() {}

    /** The numbers of these entities, and of all that they lead to. */
    public static BitSet from(Stream<Entity> first, Function<Entity, Collection<Entity>> next) {
        BitSet found = new BitSet();
        for (Deque<Entity> open = new ArrayDeque<>(first.toList()); !open.isEmpty(); ) {
            Cancellation.check();
            Entity entity = open.pop();
            if (!found.get(entity.number())) {
                found.set(entity.number());
                open.addAll(next.apply(entity));
            }
        }
        return found;
    }
}
