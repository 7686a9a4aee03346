package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.space.Vector3;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether one closed mesh lies within another, by some of its points and by where the two cross. */
enum MeshNesting {
    WITHIN,
    NOT_WITHIN,

    /** The meshes are so near each other that their own errors may decide. */
    UNSURE;

    private static final int PROBES = 9;

    /** Each costs a pass over the other mesh, and this many cover every triangle of a simple shell. */
    private static final int WALL_PROBES = 64;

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

    /** Whether some point was found that is inside both meshes by more than the margin. Meshes that touch have none. */
    static boolean overlap(Triangles one, Triangles other, double margin) {
        return reachesInto(one, other, margin) || reachesInto(other, one, margin);
    }

    private static boolean reachesInto(Triangles one, Triangles other, double margin) {
        // Walls that lie on each other do not cross, so points just behind them are tried too.
        for (int i = 0; i < Math.min(WALL_PROBES, one.count()); i++) {
            Cancellation.check();
            int triangle = (int) ((long) i * one.count() / Math.min(WALL_PROBES, one.count()));
            Vector3 a = one.corner(triangle, 0);
            Vector3 b = one.corner(triangle, 1);
            Vector3 c = one.corner(triangle, 2);
            Vector3 normal = b.minus(a).cross(c.minus(a));
            if (normal.length() > 0) {
                Vector3 centre = a.plus(b).plus(c).dividedBy(3);
                if (DoubleStream.of(-2 * margin, 2 * margin)
                        .mapToObj(depth -> centre.plus(normal, depth / normal.length()))
                        .anyMatch(probe -> isDeepIn(probe, other, margin) && one.encloses(probe))) {
                    return true;
                }
            }
        }
        return MeshCrossing.enters(one, other, 2 * margin, point -> isDeepIn(point, other, margin));
    }

    private static boolean isDeepIn(Vector3 point, Triangles mesh, double margin) {
        return mesh.encloses(point) && isClear(point, mesh, margin);
    }

    static boolean isClear(Vector3 point, Triangles mesh, double margin) {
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
