package dev.knotwork.iges.schema;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Optional;

/** The chains of 124s that take entities from their own space to that of what holds them. */
public final class Matrices {
    /** Real chains have two or three links. */
    private static final int LONGEST = 200;

    private Matrices() {}

    public static Transform of(IgesFile file, Entity entity) {
        return at(file, entity.get(Entity.Field.MATRIX));
    }

    /** The chain that starts at a pointer, which is 0 for none. */
    public static Transform at(IgesFile file, int first) {
        Transform map = Transform.IDENTITY;
        int links = 0;
        for (int number = first; number != 0; links++) {
            Entity matrix = file.entity(number).orElse(null);
            matrix = matrix != null && matrix.type() == Type.MATRIX ? matrix : null;
            if (matrix == null || links == LONGEST) {
                throw new BadParameter(
                        matrix == null ? "its matrix D" + number + " is no entity 124" : "its matrices form a cycle");
            }
            Parameters p = Parameters.of(file, matrix);
            map = map.then(new Transform(column(p, 4), column(p, 1), column(p, 2), column(p, 3)));
            number = matrix.get(Entity.Field.MATRIX);
        }
        return map;
    }

    private static Vector3 column(Parameters p, int first) {
        return new Vector3(p.real(first), p.real(first + 4), p.real(first + 8));
    }

    /** The matrix of a parent does not move a part that is only logically dependent. For such a part, this is the map that undoes it. */
    public static Optional<Transform> undoing(Parameters parent, Entity part) {
        return parent.entity().get(Entity.Field.MATRIX) != 0
                        && part.status().inGroup()
                        && !part.status().dependent()
                ? Optional.of(of(parent.file(), parent.entity()).inverse())
                : Optional.empty();
    }

    /** Adds the parameters to a record that has only its type so far. */
    public static void write(Transform map, FreeText text) {
        for (int axis = 0; axis < 3; axis++) {
            text.reals(
                    map.x().get(axis),
                    map.y().get(axis),
                    map.z().get(axis),
                    map.origin().get(axis));
        }
    }

    /** Whether a map moves nothing. Unlike {@code equals}, it takes −0 for 0. */
    public static boolean isIdentity(Transform map) {
        return map.origin().length()
                        + map.x().distanceTo(Vector3.X)
                        + map.y().distanceTo(Vector3.Y)
                        + map.z().distanceTo(Vector3.Z)
                == 0;
    }
}
