package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells whether a closed mesh that seems to lie within another passes through its wall. */
final class MeshCrossing {
    /** A point nearer to a mesh than this share of the depth lies on it, and rounding decides its side. */
    private static final double ON_WALL = 1e-3;

    private MeshCrossing() {}

    /**
     * Whether a side of a triangle of either mesh goes through the other.
     *
     * @param depth how far it must go. Meshes of shells that only touch may cross by their own errors.
     */
    static boolean cross(Triangles outer, Triangles inner, double depth) {
        Box place = Box.of(inner.points());
        List<List<Vector3>> wall = tree(triangles(outer)).near(place, 0);
        List<List<Vector3>> within = triangles(inner);
        return pierce(within, tree(wall), depth, point -> !outer.encloses(point) && isOff(point, outer, depth))
                || pierce(wall, tree(within), depth, point -> inner.encloses(point) && isOff(point, inner, depth));
    }

    private static boolean isOff(Vector3 point, Triangles mesh, double depth) {
        return MeshNesting.isClear(point, mesh, ON_WALL * depth);
    }

    /** Whether a side of a triangle of one mesh goes through another, to a point at a depth that passes a test. */
    static boolean enters(Triangles one, Triangles other, double depth, Predicate<Vector3> isInside) {
        return pierce(triangles(one), tree(triangles(other)), depth, isInside);
    }

    private static List<List<Vector3>> triangles(Triangles mesh) {
        return IntStream.range(0, mesh.count())
                .mapToObj(i -> List.of(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)))
                .toList();
    }

    private static BoxTree<List<Vector3>> tree(List<List<Vector3>> triangles) {
        return BoxTree.of(triangles, Box::of);
    }

    private static boolean pierce(
            List<List<Vector3>> triangles, BoxTree<List<Vector3>> others, double depth, Predicate<Vector3> isBeyond) {
        for (List<Vector3> triangle : triangles) {
            for (List<Vector3> other : others.near(Box.of(triangle), 0)) {
                Cancellation.check();
                for (int i = 0; i < 3; i++) {
                    if (pastCrossing(triangle.get(i), triangle.get((i + 1) % 3), other, depth).stream()
                            .anyMatch(isBeyond)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The points of a segment at a depth on either side of a triangle that it goes through; else none. */
    private static List<Vector3> pastCrossing(Vector3 from, Vector3 to, List<Vector3> triangle, double depth) {
        Vector3 first = triangle.get(0);
        Vector3 normal = triangle.get(1).minus(first).cross(triangle.get(2).minus(first));
        double start = from.minus(first).dot(normal) / normal.length();
        double end = to.minus(first).dot(normal) / normal.length();
        if (!(Math.min(start, end) < -depth && Math.max(start, end) > depth)) {
            return List.of();
        }
        Vector3 crossing = from.towards(to, start / (start - end));
        if (!isOver(crossing, first, triangle.get(1), triangle.get(2))) {
            return List.of();
        }
        return List.of(
                from.towards(to, (start - depth) / (start - end)), from.towards(to, (start + depth) / (start - end)));
    }

    /** Whether the foot of a point on the plane of a triangle lies within the triangle. */
    static boolean isOver(Vector3 point, Vector3 a, Vector3 b, Vector3 c) {
        Vector3 normal = b.minus(a).cross(c.minus(a));
        return b.minus(a).cross(point.minus(a)).dot(normal) >= 0
                && c.minus(b).cross(point.minus(b)).dot(normal) >= 0
                && a.minus(c).cross(point.minus(c)).dot(normal) >= 0;
    }
}
