package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.EntityKind;
import dev.knotwork.iges.schema.EntityKind.Category;
import dev.knotwork.iges.schema.Reach;
import dev.knotwork.iges.schema.Type;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the entities that the model stands for, and that nothing else in the file is made from. */
final class ShapeEntities {
    private static final Set<Category> DRAWING = Set.of(Category.DRAWING, Category.ANNOTATION, Category.APPEARANCE);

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
                all.stream().filter(entity -> finder.isInModel(entity) && !finder.holdsOthers(entity)));
        shape.andNot(
                finder.withParts(all.stream().filter(entity -> !shape.get(entity.number()) && !Type.isShape(entity))));
        shape.andNot(finder.drawn());
        return shape;
    }

    /** The entities that are items of the model, and not only hold some; and the holders that a drawing needs whole. */
    static BitSet shown(Reading reading) {
        BitSet shown = new BitSet();
        reading.file.entities().stream()
                .filter(entity -> reading.usage.has(entity, Mark.ATTEMPTED)
                        && reading.usage.has(entity, Mark.READ)
                        && !Type.isHolder(entity))
                .forEach(entity -> shown.set(entity.number()));
        new ShapeEntities(reading)
                .drawn().stream()
                        .filter(number ->
                                Type.isHolder(reading.file.entity(number).orElseThrow()))
                        .forEach(shown::set);
        return shown;
    }

    /** Whether the file has an external reference that could not be followed. That stays, with what places it. */
    static boolean hasUnfollowed(Reading reading) {
        return reading.links.structure.stream().anyMatch(entity -> Type.isExternal(entity) && !reading.isRead(entity));
    }

    /** The holders that drawings, annotations and line fonts point to, with all that is in them. The model may place the same. */
    private BitSet drawn() {
        return Reach.from(
                reading.file.entities().stream()
                        .filter(entity -> !Type.isRead(entity)
                                && DRAWING.contains(EntityKind.of(entity).category()))
                        .flatMap(entity -> reading.links.children(entity).stream())
                        .filter(Type::isHolder),
                reading.links::children);
    }

    private boolean isInModel(Entity entity) {
        return Type.isExternal(entity) ? reading.isRead(entity) : reading.accountsFor(entity);
    }

    /** Whether it places or groups something that the model does not stand for, such as a note. */
    private boolean holdsOthers(Entity entity) {
        if (Type.isHolder(entity) && mixed.putIfAbsent(entity.number(), false) == null) {
            mixed.put(
                    entity.number(),
                    reading.links.children(entity).stream()
                            .anyMatch(part -> Type.isHolder(part) ? holdsOthers(part) : isOther(part)));
        }
        return mixed.getOrDefault(entity.number(), false);
    }

    private boolean isOther(Entity entity) {
        return entity.type() != Type.NULL && !isInModel(entity) && (!Type.isShape(entity) || Type.isExternal(entity));
    }

    private BitSet withParts(Stream<Entity> entities) {
        return Reach.from(entities, entity -> Type.isHolder(entity) ? List.of() : reading.links.children(entity));
    }
}
