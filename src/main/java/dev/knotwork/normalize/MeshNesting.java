package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.space.Vector3;
import java.util.stream.IntStream;

/** Whether one closed mesh lies within another, by some of its points and by where the two cross. */
enum MeshNesting {
    WITHIN,
    NOT_WITHIN,

    /** The meshes are so near each other that their own errors may decide. */
    UNSURE;

    private static final int PROBES = 9;

    /** A point is clearly outside the outer mesh if it is further from it than the margin. */
    static MeshNesting of(Triangles outer, Triangles inner, double margin) {
        if (inner.count() == 0) {
            return NOT_WITHIN;
        }
        boolean allInside = true;
        for (int i = 0; i < PROBES; i++) {
            int triangle = (int) ((long) i * inner.count() / PROBES);
            Vector3 corner = inner.corner(triangle, 0);
            // All the corners of a plug lie on the wall of its hole.
            Vector3 centre = corner.plus(inner.corner(triangle, 1))
                    .plus(inner.corner(triangle, 2))
                    .dividedBy(3);
            for (Vector3 probe : new Vector3[] {corner, centre}) {
                Cancellation.check();
                boolean inside = outer.encloses(probe);
                if (!inside && isClear(probe, outer, margin)) {
                    return NOT_WITHIN;
                }
                allInside &= inside;
            }
        }
        if (MeshCrossing.cross(outer, inner, margin)) {
            return NOT_WITHIN;
        }
        return allInside ? WITHIN : UNSURE;
    }

    private static boolean isClear(Vector3 point, Triangles mesh, double margin) {
        return IntStream.range(0, mesh.count())
                .allMatch(i -> distance(point, mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)) > margin);
    }

    private static double distance(Vector3 point, Vector3 a, Vector3 b, Vector3 c) {
        Vector3 normal = b.minus(a).cross(c.minus(a));
        return normal.length() > 0 && MeshCrossing.isOver(point, a, b, c)
                ? Math.abs(point.minus(a).dot(normal)) / normal.length()
                : Math.min(
                        point.distanceToSegment(a, b),
                        Math.min(point.distanceToSegment(b, c), point.distanceToSegment(c, a)));
    }
}
