package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The holes that single-parent associativities (402 form 9) give to bounded planes. A child that is a bounded plane is a
 * hole whatever its form, since exporters often flag it as positive.
 */
final class PlaneHoles {
    private static final int PARENT = 3;

    private final Map<Integer, Set<Entity>> byPlane = new HashMap<>();
    private final BitSet holes = new BitSet();

    PlaneHoles(IgesFile file, Links links) {
        for (Entity entity : links.structure) {
            if (Type.isSingleParent(entity)) {
                file.entity((int) Parameters.of(file, entity).fields().number(PARENT))
                        .filter(parent -> parent.type() == Type.PLANE && parent.form() > 0)
                        .ifPresent(parent -> add(parent, links.parts(entity)));
            }
        }
    }

    private void add(Entity plane, List<Entity> members) {
        for (Entity member : members) {
            if (member.type() == Type.PLANE && member.form() != 0 && member.number() != plane.number()) {
                byPlane.computeIfAbsent(plane.number(), number -> new LinkedHashSet<>())
                        .add(member);
                holes.set(member.number());
            }
        }
    }

    List<Entity> in(Entity plane) {
        return List.copyOf(byPlane.getOrDefault(plane.number(), Set.of()));
    }

    boolean isHole(Entity entity) {
        return holes.get(entity.number());
    }
}
