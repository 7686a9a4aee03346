package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.report.Limit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Which entities are made from which. Many files flag that wrongly, so it is taken from the pointers. */
final class Links {

    private static final int OPEN = -1;

    private final List<List<Entity>> parts;
    private final int[] heights;
    private final BitSet ingredients = new BitSet();
    private final BitSet members = new BitSet();
    private final BitSet grouped = new BitSet();
    private final Map<Integer, String> problems = new HashMap<>();
    private final Map<Integer, String> faults = new ConcurrentHashMap<>();

    private final IgesFile file;

    Links(IgesFile file) {
        this.file = file;
        parts = Parallel.map(file.entities(), this::findParts);
        heights = new int[parts.size()];
        for (Entity entity : file.entities()) {
            Cancellation.check();
            BitSet role = switch (entity.type()) {
                case Type.ASSOCIATIVITY -> grouped;
                case Type.SUBFIGURE, Type.RECTANGULAR_ARRAY, Type.CIRCULAR_ARRAY -> members;
                default -> ingredients;
            };
            parts(entity).forEach(part -> role.set(part.number()));
            height(entity, 0);
        }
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

    private int height(Entity entity, int depth) {
        int index = entity.number() / 2;
        if (heights[index] == OPEN) {
            problems.put(entity.number(), "it is made from itself");
        } else if (heights[index] == 0) {
            heights[index] = OPEN;
            file.require(Limit.NESTING, depth + 1L, entity);
            int highest = 0;
            for (Entity part : parts(entity)) {
                highest = Math.max(highest, height(part, depth + 1));
            }
            heights[index] = highest + 1;
            file.require(Limit.NESTING, heights[index], entity);
        }
        return heights[index];
    }

    List<Entity> parts(Entity entity) {
        return parts.get(entity.number() / 2);
    }

    /** Refuses an entity that reading would never get to the end of. */
    void requireFinite(Entity entity) {
        String problem = problems.get(entity.number());
        if (problem != null) {
            throw new Fault(entity, problem);
        }
    }

    /** Whether it only serves to define other geometry, or a drawing. */
    boolean isIngredient(Entity entity) {
        return ingredients.get(entity.number());
    }

    /** Whether a subfigure or an array holds it. */
    boolean isMember(Entity entity) {
        return members.get(entity.number());
    }

    boolean isGrouped(Entity entity) {
        return grouped.get(entity.number());
    }
}
