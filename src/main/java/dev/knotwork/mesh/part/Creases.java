package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The lines of a face's parameter plane along which its surface has a sharp bend. */
final class Creases {
    /** In radians. */
    private static final double SHARP = 0.02;

    /** Of the face's range: how far beside a line its normals are taken, and how near to it a node is on it. */
    private static final double BESIDE = 1e-9;

    private record Line(Direction fixed, double level, double margin) {}

    private final List<Line> lines = new ArrayList<>();

    Creases(TrimmedFace face) {
        for (Direction fixed :
                face.surface() instanceof Elementary ? List.<Direction>of() : List.of(Direction.values())) {
            double margin = BESIDE * face.range(fixed).length();
            DoubleFunction<Vector3> normal = at -> face.surface()
                    .normalAt(face.inDomain(
                            Uv.of(fixed, at, face.range(fixed.other()).middle())));
            Arrays.stream(face.breaks(fixed))
                    .filter(at -> normal.apply(at - margin).angleTo(normal.apply(at + margin)) > SHARP)
                    .forEach(at -> lines.add(new Line(fixed, at, margin)));
        }
    }

    /** Where the straight way between two places crosses one, nearest to its middle. */
    Optional<Uv> between(Uv from, Uv to) {
        return lines.stream()
                .filter(line -> Math.min(from.get(line.fixed), to.get(line.fixed)) < line.level - line.margin
                        && Math.max(from.get(line.fixed), to.get(line.fixed)) > line.level + line.margin)
                .map(line -> (line.level - from.get(line.fixed)) / (to.get(line.fixed) - from.get(line.fixed)))
                .min(Comparator.comparingDouble(share -> Math.abs(share - 0.5)))
                .map(share -> from.towards(to, share));
    }
}
