package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.References;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.report.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which entities are made from which. */
final class Links {
    private static final int OPEN = -1;

    final PlaneHoles holes;

    /** Those of the file that are {@link Type#isStructure}, in its order. A search for any such type need see no others. */
    final List<Entity> structure = new ArrayList<>();

    private final List<List<Entity>> parts;
    private final List<List<Entity>> references;
    private final int[] heights;
    private final Parents parents;
    private final Map<Integer, String> problems = new HashMap<>();
    private final Map<Integer, String> faults = new ConcurrentHashMap<>();
    private final IgesFile file;

    /** Whether recovering has dropped entities, which may have been parents. */
    private final boolean damaged;

    /** The deepest nesting that has been held against its limit. */
    private int deepest;

    Links(IgesFile file) {
        this.file = file;
        damaged = file.report().hasLosses();
        parts = new ArrayList<>(Collections.nCopies(file.entities().size(), List.of()));
        references = new ArrayList<>(parts);
        List<Entity> candidates = new ArrayList<>();
        for (Entity entity : file.entities()) {
            if (!Layout.isLeaf(entity)) {
                candidates.add(entity);
            }
            if (Type.isStructure(entity)) {
                structure.add(entity);
            }
        }
        Parallel.forEach(candidates, entity -> {
            parts.set(entity.number() / 2, findParts(entity));
            references.set(entity.number() / 2, References.of(file, entity));
        });
        heights = new int[parts.size()];
        for (Entity entity : file.entities()) {
            height(entity, 0);
        }
        holes = new PlaneHoles(file, this);
        parents = new Parents(file, this);
    }

    private List<Entity> findParts(Entity entity) {
        try {
            return Layout.partsOf(file, entity);
        } catch (BadParameter e) {
            faults.put(entity.number(), String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** Why the parts of an entity cannot be told. It is taken to have none, and {@link Reading} reports that. */
    Optional<String> fault(Entity entity) {
        return faults.isEmpty() ? Optional.empty() : Optional.ofNullable(faults.get(entity.number()));
    }

    /** Those that have such a fault, in the order of the file. */
    List<Entity> faulty() {
        return faults.keySet().stream()
                .sorted()
                .map(number -> file.entities().get(number / 2))
                .toList();
    }

    private int height(Entity entity, int depth) {
        int index = entity.number() / 2;
        if (heights[index] == OPEN) {
            problems.put(entity.number(), "it is made from itself");
        } else if (heights[index] == 0) {
            heights[index] = OPEN;
            requireNesting(depth + 1, entity);
            int highest = 0;
            List<Entity> own = parts.get(index);
            for (int i = 0; i < own.size(); i++) {
                highest = Math.max(highest, height(own.get(i), depth + 1));
            }
            if (highest > 0) {
                Cancellation.check();
            }
            heights[index] = highest + 1;
            requireNesting(heights[index], entity);
        }
        return heights[index];
    }

    private void requireNesting(int levels, Entity entity) {
        if (levels > deepest) {
            file.require(Limit.NESTING, levels, entity);
            deepest = levels;
        }
    }

    List<Entity> parts(Entity entity) {
        return parts.get(entity.number() / 2);
    }

    /** Its parts, and what else it is the parent of. */
    List<Entity> children(Entity entity) {
        List<Entity> others = references.get(entity.number() / 2);
        return others.isEmpty()
                ? parts(entity)
                : Stream.concat(parts(entity).stream(), others.stream())
                        .distinct()
                        .toList();
    }

    /** More than that of any of its parts, unless it is made from itself. */
    int height(Entity entity) {
        return heights[entity.number() / 2];
    }

    /** Whether it stands at the top of the file, in no subfigure or group. */
    boolean isFree(Entity entity) {
        if (isIngredient(entity) || isMember(entity) || isGrouped(entity) || isStyle(entity)) {
            return false;
        }
        Entity.Status status = entity.status();
        if (Type.isExternal(entity) && status.use() == Entity.Status.DEFINITION) {
            return false;
        }
        return !status.dependent()
                || (!parents.claimed.get(entity.number()) && !damaged && status.use() != Entity.Status.ANNOTATION);
    }

    /** Refuses an entity that reading would never get to the end of. */
    void requireFinite(Entity entity) {
        String problem = problems.isEmpty() ? null : problems.get(entity.number());
        if (problem != null) {
            throw new Fault(entity, problem);
        }
    }

    /** Whether it only serves to define other geometry, or a drawing. */
    boolean isIngredient(Entity entity) {
        return parents.ingredients.get(entity.number()) || holes.isHole(entity);
    }

    /** Whether it exists only in a subfigure, or as the copies that are placed of it. */
    boolean isMember(Entity entity) {
        return parents.members.get(entity.number());
    }

    /** Whether it is an external reference that stands for a colour or a line font. */
    boolean isStyle(Entity entity) {
        return parents.styles.get(entity.number());
    }

    boolean isGrouped(Entity entity) {
        return parents.grouped.get(entity.number());
    }
}
