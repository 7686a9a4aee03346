package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Entity.Field;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Decides whose colour, level, font and weight count: those of a parent, or of its physically dependent parts. In the
 * model an item's own style wins, so an attribute that is overridden is cleared before its entity is read.
 *
 * <p>A subfigure, an instance or an assembly overrides those that it has, unless its hierarchy flag defers. A solid or a
 * shell only passes on what comes from above, since exporters flag them as top down and still colour their faces. A parent
 * that defers still gives its attributes to parts that have none, unless a hierarchy property rules that out.
 *
 * <p>A solid instance, an assembly or an array that does not defer shows its copies even if their original is blanked. A
 * blanked member of a subfigure stays hidden, since that is how exporters hide a part's datums.
 */
final class Hierarchy {
    private static final int TOP_DOWN = 0;
    private static final int BY_PROPERTY = 2;

    /** Stands for an attribute from further up, which differs from any that a part has. */
    private static final int FROM_ABOVE = Integer.MIN_VALUE;

    private static final List<Field> ATTRIBUTES =
            List.of(Field.LINE_FONT, Field.LEVEL, Field.LINE_WEIGHT, Field.COLOUR);

    /** The parameters of a hierarchy property. That for the status is about blanking. */
    private static final Map<Field, Integer> IN_PROPERTY =
            Map.of(Field.LINE_FONT, 2, Field.LEVEL, 4, Field.STATUS, 5, Field.LINE_WEIGHT, 6, Field.COLOUR, 7);

    private record Question(int entity, Field attribute, int value) {}

    private final Reading given;
    private final Map<Question, Boolean> conflicts = new HashMap<>();

    /** What a subfigure's own attribute applies to. */
    private final Map<Field, Map<Integer, Integer>> bySubfigures = new EnumMap<>(Field.class);

    /** What an instance's attribute would apply to. */
    private final Map<Field, BitSet> byInstances = new EnumMap<>(Field.class);

    Hierarchy(Reading given) {
        this.given = given;
        for (Field attribute : ATTRIBUTES) {
            bySubfigures.put(attribute, new HashMap<>());
        }
        for (Entity entity : given.links.structure) {
            if (Type.isSubfigure(entity)) {
                for (Field attribute : ATTRIBUTES) {
                    int value = stated(entity, attribute);
                    if (value != 0) {
                        Map<Integer, Integer> values = bySubfigures.getOrDefault(attribute, new HashMap<>());
                        descend(heirs(entity, attribute), attribute, heir -> values.put(heir.number(), value));
                    }
                }
            }
        }
    }

    /** A reading of the file as it is under an instance that overrides some attributes. */
    synchronized Reading under(Set<Field> overridden) {
        List<Entity> entities = new ArrayList<>(given.file.entities());
        for (Field attribute : ATTRIBUTES) {
            bySubfigures.getOrDefault(attribute, Map.of()).forEach((number, value) -> {
                if (entities.get(number / 2).get(attribute) != value) {
                    clear(entities, number, attribute);
                }
            });
            if (overridden.contains(attribute)) {
                byInstances(attribute).stream().forEach(number -> clear(entities, number, attribute));
            }
        }
        for (Entity entity : given.file.entities()) {
            if (entity.type() == Type.COMPOSITE_CURVE || Type.isHolder(entity)) {
                clearDeferred(entities, entity);
            }
        }
        shownByCopies().stream().forEach(number -> clear(entities, number, Field.STATUS));
        return entities.equals(given.file.entities())
                ? given
                : given.over(given.file.with(entities, given.file.report()));
    }

    /** The originals that exist only as copies, each of which says for itself whether it is blanked. */
    private BitSet shownByCopies() {
        BitSet overridden = new BitSet();
        BitSet deferredTo = new BitSet();
        for (Entity parent : given.links.structure) {
            if (Type.isHolder(parent) && !Type.isGroup(parent)) {
                BitSet found = Type.placesCopies(parent) && handsDown(parent, Field.STATUS) ? overridden : deferredTo;
                given.links.parts(parent).stream()
                        .filter(part -> part.status().dependent() && !Type.isSubfigure(part))
                        .forEach(part -> found.set(part.number()));
            }
        }
        overridden.andNot(deferredTo);
        return overridden;
    }

    private void clearDeferred(List<Entity> entities, Entity parent) {
        Cancellation.check();
        if (flag(parent) == TOP_DOWN) {
            return;
        }
        if (property(parent).isPresent()) {
            IN_PROPERTY.keySet().stream()
                    .filter(attribute -> !handsDown(parent, attribute))
                    .forEach(attribute -> clear(entities, parent.number(), attribute));
        } else if (parent.type() == Type.COMPOSITE_CURVE) {
            for (Field attribute : List.of(Field.COLOUR, Field.LEVEL)) {
                List<Integer> values = given.labels.ofMembers(parent, attribute);
                if (values.size() == 1 && values.get(0) != 0 && values.get(0) != parent.get(attribute)) {
                    clear(entities, parent.number(), attribute);
                }
            }
        }
    }

    private void clear(List<Entity> entities, int number, Field attribute) {
        Entity entity = entities.get(number / 2);
        if (attribute == Field.STATUS ? entity.status().blanked() : entity.get(attribute) != 0) {
            entities.set(number / 2, attribute == Field.STATUS ? entity.unblanked() : entity.without(attribute));
        }
    }

    /**
     * The attributes that an instance or an assembly overrides in something that it places. None where that would change
     * nothing, so that the part stays shared.
     *
     * @param fromAbove those that are overridden in what holds the instance
     */
    synchronized Set<Field> overridden(Entity instance, Entity base, Set<Field> fromAbove) {
        Entity own = given.file.entity(instance.number()).orElseThrow();
        Entity placed = given.file.entity(base.number()).orElseThrow();
        Set<Field> overridden = EnumSet.noneOf(Field.class);
        for (Field attribute : ATTRIBUTES) {
            int value = fromAbove.contains(attribute) && byInstances(attribute).get(own.number())
                    ? FROM_ABOVE
                    : bySubfigures.getOrDefault(attribute, Map.of()).getOrDefault(own.number(), stated(own, attribute));
            if (value != 0 && handsDown(own, attribute) && isHeir(own, placed) && conflicts(placed, attribute, value)) {
                overridden.add(attribute);
            }
        }
        return overridden;
    }

    /** Whether an entity, or something that would inherit from it, has another value. */
    private boolean conflicts(Entity entity, Field attribute, int value) {
        Cancellation.check();
        Question question = new Question(entity.number(), attribute, value);
        if (conflicts.putIfAbsent(question, false) == null) {
            boolean found = entity.get(attribute) != 0 && entity.get(attribute) != value;
            if (found) {
                given.usage.mark(entity, Mark.OVERRIDDEN);
            }
            for (Entity heir : heirs(entity, attribute)) {
                found |= conflicts(heir, attribute, value);
            }
            conflicts.put(question, found);
        }
        return conflicts.getOrDefault(question, false);
    }

    private BitSet byInstances(Field attribute) {
        return byInstances.computeIfAbsent(attribute, same -> {
            BitSet found = new BitSet();
            List<Entity> placed = given.links.structure.stream()
                    .filter(Type::placesCopies)
                    .flatMap(instance -> heirs(instance, attribute).stream())
                    .toList();
            descend(placed, attribute, heir -> found.set(heir.number()));
            return found;
        });
    }

    /** Visits some entities and all their heirs, but not what the instances among them place. */
    private void descend(List<Entity> entities, Field attribute, Consumer<Entity> visit) {
        BitSet seen = new BitSet();
        for (Deque<Entity> next = new ArrayDeque<>(entities); !next.isEmpty(); ) {
            Cancellation.check();
            Entity entity = next.pop();
            if (!seen.get(entity.number())) {
                seen.set(entity.number());
                visit.accept(entity);
                if (!Type.placesCopies(entity)) {
                    next.addAll(heirs(entity, attribute));
                }
            }
        }
    }

    private List<Entity> heirs(Entity parent, Field attribute) {
        return handsDown(parent, attribute)
                ? given.links.parts(parent).stream()
                        .filter(part -> isHeir(parent, part))
                        .toList()
                : List.of();
    }

    /** The styles of edges and of boundaries are never read. */
    private static boolean isHeir(Entity parent, Entity part) {
        return switch (parent.type()) {
            case Type.COMPOSITE_CURVE, Type.SOLID, Type.SHELL -> part.status().dependent();
            case Type.TRIMMED_SURFACE, Type.BOUNDED_SURFACE -> part.status().dependent() && Type.isSurface(part);
            default -> Type.isHolder(parent) && (part.status().dependent() || Type.isSubfigure(part));
        };
    }

    private boolean handsDown(Entity parent, Field attribute) {
        return flag(parent) == TOP_DOWN
                || property(parent)
                        .filter(p -> p.fields().number(IN_PROPERTY.getOrDefault(attribute, 0)) == TOP_DOWN)
                        .isPresent();
    }

    private Optional<Parameters> property(Entity parent) {
        if (flag(parent) != BY_PROPERTY
                || given.links.fault(parent).isPresent()
                || given.links.parts(parent).isEmpty()) {
            return Optional.empty();
        }
        Parameters p = Parameters.of(given.file, parent);
        return Layout.of(p).properties(p).stream()
                .filter(each -> each.type() == Type.PROPERTY && each.form() == Type.HIERARCHY)
                .findFirst()
                .map(each -> Parameters.of(given.file, each));
    }

    /** Programs fill in a solid line and the least weight where they mean none, so those override nothing. */
    private static int stated(Entity parent, Field attribute) {
        int value = parent.get(attribute);
        return value == 1 && (attribute == Field.LINE_FONT || attribute == Field.LINE_WEIGHT) ? 0 : value;
    }

    private static int flag(Entity entity) {
        return entity.get(Field.STATUS) % 100;
    }
}
