package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An item that fails halfway has left its first parts in the file. They are flagged dependent, and have no parent. */
final class Orphans {
    private Orphans() {}

    /**
     * The file with null entities in their places, so that all pointers stay good.
     *
     * @param first the index from which the entities are new, so that each comes after its parts
     */
    static IgesFile erased(IgesFile file, int first) {
        List<Entity> entities = new ArrayList<>(file.entities());
        BitSet needed = new BitSet();
        for (int i = entities.size() - 1; i >= first; i--) {
            Cancellation.check();
            Entity entity = entities.get(i);
            if (needed.get(entity.number()) || !needsParent(entity)) {
                needed.set(entity.get(Entity.Field.MATRIX));
                Layout.partsOf(file, entity).forEach(part -> needed.set(part.number()));
            } else {
                entities.set(i, Graft.nothing(file, entity.number()));
            }
        }
        return file.with(entities, file.report());
    }

    /** Properties are shared, and are no parts of the entities that have them. */
    private static boolean needsParent(Entity entity) {
        return entity.type() == Type.MATRIX
                || (entity.type() != Type.PROPERTY
                        && (entity.status().dependent() || entity.status().inGroup()));
    }
}
