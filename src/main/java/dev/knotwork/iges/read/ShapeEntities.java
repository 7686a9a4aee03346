package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.Type;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the entities that the model stands for, and that nothing else in the file is made from. */
final class ShapeEntities {
    private final Reading reading;
    private final Map<Integer, Boolean> mixed = new HashMap<>();

    private ShapeEntities(Reading reading) {
        this.reading = reading;
    }

    /** By their numbers. */
    static BitSet of(Reading reading) {
        ShapeEntities finder = new ShapeEntities(reading);
        List<Entity> all = reading.file.entities();
        BitSet shape = finder.withParts(
                all.stream().filter(entity -> reading.accountsFor(entity) && !finder.holdsOthers(entity)));
        shape.andNot(
                finder.withParts(all.stream().filter(entity -> !shape.get(entity.number()) && !Type.isShape(entity))));
        return shape;
    }

    private static boolean isHolder(Entity entity) {
        return entity.type() == Type.SUBFIGURE || Type.isGroup(entity) || Type.isPlacement(entity);
    }

    /** Whether it places or groups something that is no shape, such as a note. */
    private boolean holdsOthers(Entity entity) {
        if (isHolder(entity) && mixed.putIfAbsent(entity.number(), false) == null) {
            mixed.put(
                    entity.number(),
                    reading.links.parts(entity).stream()
                            .anyMatch(part -> isHolder(part)
                                    ? holdsOthers(part)
                                    : !Type.isShape(part) && part.type() != Type.NULL));
        }
        return mixed.getOrDefault(entity.number(), false);
    }

    private BitSet withParts(Stream<Entity> entities) {
        BitSet found = new BitSet();
        for (Deque<Entity> open = new ArrayDeque<>(entities.toList()); !open.isEmpty(); ) {
            Entity entity = open.pop();
            if (!found.get(entity.number()) && !isHolder(entity)) {
                open.addAll(reading.links.parts(entity));
            }
            found.set(entity.number());
        }
        return found;
    }
}
