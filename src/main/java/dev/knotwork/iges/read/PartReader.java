package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Names;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Reads parts: a file's own, and those of its subfigures, assemblies, arrays and groups. */
final class PartReader {
    /** The parameter of a network subfigure's instance that holds its reference designator. */
    private static final int DESIGNATOR = 9;

    private final FileReader file;
    private final Reading reading;
    private final ItemReader items;

    /** The attributes that an instance overrides in all that this reads. */
    private final Set<Entity.Field> overridden;

    private final Map<Integer, Definition> singles = new ConcurrentHashMap<>();

    /** What groups move by their matrices, by the numbers of those members. Groups that move the same ones share it. */
    private final Map<List<Integer>, Moved> movedByGroups = new ConcurrentHashMap<>();

    private record Moved(Part part, boolean isEmpty, Set<Integer> entities) {}

    /** How some contents are put together, once their items have been read. */
    private interface Plan {
        Contents assemble(List<Optional<Contents>> read);
    }

    private record Copy(int entity, Transform map) {}

    /** The entities that a part shows already. */
    private static final class Seen {
        /** Where they are defined. */
        final Set<Integer> inPlace = new HashSet<>();

        /** The members that a group has moved, each with its matrix. */
        final Set<Copy> copies = new HashSet<>();

        /** Those members, and all that is in them. */
        final Set<Integer> moved = new HashSet<>();
    }

    PartReader(FileReader file, Reading reading, Set<Entity.Field> overridden) {
        this.file = file;
        this.reading = reading;
        this.overridden = overridden;
        items = new ItemReader(reading);
    }

    /** The part that the free entities of a file are. */
    Part root(List<Entity> free, String name) {
        free.stream()
                .filter(entity -> entity.status().dependent() && isShape(entity))
                .forEach(entity -> reading.repairs.add(
                        entity, "is flagged as dependent, but has no parent; took it to stand by itself"));
        return contents(free, false, new Seen()).asPart(Label.named(name), reading.units);
    }

    /** The items of all groups are read in one parallel loop, since a group may be too small to keep threads busy. */
    private Contents contents(List<Entity> entities, boolean members, Seen seen) {
        List<Entity> all = new ArrayList<>();
        Plan plan = plan(entities, members, seen, all);
        return plan.assemble(Parallel.map(all, entity -> reading.attempt(entity, this::item)));
    }

    /**
     * Adds the items that some entities show to a list. A member of a subfigure is shown even if it defines something else
     * too. An entity that several groups show in one place is in the first.
     */
    private Plan plan(List<Entity> entities, boolean members, Seen seen, List<Entity> toRead) {
        List<Entity> shown = entities.stream()
                .filter(entity -> isShape(entity)
                        && (!reading.links.isIngredient(entity)
                                || (members && !reading.links.holes.isHole(entity) && !Type.isBoundaryTopology(entity)))
                        && seen.inPlace.add(entity.number()))
                .toList();
        List<Plan> plans = new ArrayList<>(shown.size());
        for (Entity entity : shown) {
            if (Type.isGroup(entity)) {
                reading.attempt(entity, group -> group(group, seen, toRead)).ifPresent(plans::add);
            } else {
                int index = toRead.size();
                toRead.add(entity);
                plans.add(read -> read.get(index).orElseGet(Contents::new));
            }
        }
        return read -> {
            Contents all = new Contents();
            plans.forEach(each -> all.add(each.assemble(read)));
            return all;
        };
    }

    static boolean isShape(Entity entity) {
        return entity.status().use() != Entity.Status.PARAMETRIC
                && (Type.isShape(entity) || Type.isBoundaryTopology(entity));
    }

    /** A group's matrix moves only the members that exist through it. One that is logically dependent too exists through another parent. */
    private Plan group(Entity entity, Seen seen, List<Entity> toRead) {
        return reading.within(entity, p -> {
            Label label = reading.labels.of(p);
            reading.reportDangling(p);
            List<Entity> members = reading.links.parts(entity).stream()
                    .filter(member -> !reading.links.isMember(member) || reading.links.isMember(entity))
                    .toList();
            Transform map = reading.matrix(entity);
            if (Matrices.isIdentity(map)) {
                Plan all = plan(members, false, seen, toRead);
                boolean plain = label.name().isEmpty() && label.style().equals(Style.NONE);
                return plain && Type.isSingleParent(entity)
                        ? all
                        : read -> all.assemble(read).gathered(label);
            }
            Map<Boolean, List<Entity>> byMoved = members.stream()
                    .collect(Collectors.partitioningBy(member ->
                            member.status().dependent() && !member.status().inGroup()));
            Moved moved = moved(byMoved.getOrDefault(true, List.of()).stream()
                    .filter(member -> seen.copies.add(new Copy(member.number(), map)))
                    .toList());
            seen.moved.addAll(moved.entities);
            Plan unmoved = plan(byMoved.getOrDefault(false, List.of()), false, seen, toRead);
            Contents placed = new Contents();
            if (!moved.isEmpty) {
                placed.occurrences.add(file.placements.occurrence(Label.NONE, moved.part, map));
            }
            return read -> unmoved.assemble(read).add(placed).gathered(label);
        });
    }

    private Moved moved(List<Entity> members) {
        List<Integer> numbers = members.stream().map(Entity::number).toList();
        if (!movedByGroups.containsKey(numbers)) {
            Seen seen = new Seen();
            Part part = contents(members, false, seen).asPart(Label.NONE, reading.units);
            seen.moved.addAll(seen.inPlace);
            movedByGroups.putIfAbsent(
                    numbers, new Moved(part, Definition.of(part).isEmpty(), seen.moved));
        }
        return Objects.requireNonNull(movedByGroups.get(numbers));
    }

    private Contents item(Entity entity) {
        if (!Type.placesCopies(entity) && !Type.isExternal(entity)) {
            return items.read(entity);
        }
        Contents item = new Contents();
        if (Type.isPlacement(entity)) {
            item.occurrences.addAll(reading.within(entity, this::instances));
        } else {
            definition(entity)
                    .ifPresent(own -> item.occurrences.add(file.placements.occurrence(
                            reading.within(entity, reading.labels::of), own.part(), own.matrix())));
        }
        return item;
    }

    private List<Occurrence> instances(Parameters p) {
        Entity entity = p.entity();
        Entity base = p.entity(1);
        boolean network = entity.type() == Type.NETWORK_INSTANCE;
        if ((network || entity.type() == Type.INSTANCE)
                && !Type.isSubfigure(base)
                && !Type.isExternal(base)
                && base.type() != Type.NULL) {
            throw new BadParameter(base.source() + " is no subfigure");
        }
        return occurrences(
                entity,
                reading.labels.of(p),
                network ? p.text(DESIGNATOR).strip() : "",
                Positions.ofInstance(p, reading.matrix(entity)));
    }

    private List<Occurrence> occurrences(Entity instance, Label label, String designator, Positions positions) {
        Entity base = positions.base();
        PartReader reader = file.under(file.hierarchy.overridden(instance, base, overridden));
        return reader.definition(reader.reading.file.entity(base.number()).orElseThrow()).stream()
                .flatMap(definition -> file.placements.occurrences(instance, label, definition, positions).stream()
                        .map(each -> new Occurrence(
                                label,
                                each.part(),
                                each.placement(),
                                List.of(),
                                "",
                                designator.isEmpty() ? definition.designator() : designator)))
                .toList();
    }

    /** What the copies of an entity show. Empty if it has no shape, unless it is a subfigure with no members at all. */
    Optional<Definition> definition(Entity entity) {
        if (Type.isExternal(entity)) {
            return file.external(entity);
        }
        Definition definition;
        if (Type.isSubfigure(entity)) {
            definition = reading.once(entity, Definition.class, this::subfigure);
        } else if (entity.type() == Type.SOLID_ASSEMBLY) {
            definition = reading.once(entity, Definition.class, this::assembly);
        } else {
            definition = single(entity);
        }
        return definition.isEmpty()
                        && !(Type.isSubfigure(entity)
                                && reading.links.parts(entity).isEmpty())
                ? Optional.empty()
                : Optional.of(definition);
    }

    /** The part that is one entity, under that entity's name. */
    private Definition single(Entity entity) {
        if (!singles.containsKey(entity.number())) {
            Part part = contents(List.of(entity), true, new Seen()).asPart(reading.labels.bare(entity), reading.units);
            String name =
                    part.bodies().size() == 1 ? part.bodies().get(0).label().name() : "";
            singles.putIfAbsent(
                    entity.number(),
                    Definition.of(
                            name.isEmpty() ? part : part.withLabel(new Label(entity.source(), name, Style.NONE))));
        }
        return Objects.requireNonNull(singles.get(entity.number()));
    }

    private Definition assembly(Parameters p) {
        reading.reportDangling(p);
        Contents all = new Contents();
        for (Positions item : Positions.ofAssembly(p)) {
            all.occurrences.addAll(occurrences(p.entity(), new Label(item.base().source(), "", Style.NONE), "", item));
        }
        return new Definition(all.asPart(reading.labels.of(p), reading.units), reading.matrix(p.entity()), "");
    }

    private Definition subfigure(Parameters p) {
        Label label = reading.labels.of(p);
        int count = p.count(3, 1);
        reading.reportDangling(p);
        // Groups take their members first.
        Map<Boolean, List<Entity>> byGrouped =
                reading.links.parts(p.entity()).stream().collect(Collectors.partitioningBy(reading.links::isGrouped));
        Seen seen = new Seen();
        Contents all = contents(byGrouped.getOrDefault(false, List.of()), true, seen);
        seen.inPlace.addAll(seen.moved);
        Part part = all.add(contents(byGrouped.getOrDefault(true, List.of()), true, seen))
                .asPart(
                        new Label(label.source(), Names.ofSubfigure(p.text(2), label.name()), label.style()),
                        reading.units);
        boolean network = p.entity().type() == Type.NETWORK_SUBFIGURE;
        return new Definition(
                part, reading.matrix(p.entity()), network ? p.text(5 + count).strip() : "");
    }
}
