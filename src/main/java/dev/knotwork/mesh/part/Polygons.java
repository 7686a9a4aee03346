package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PolygonNodeTopology;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Cuts a polygon with holes into triangles on its own nodes, which have each of its sides once. */
final class Polygons {
    private Polygons() {}

    /**
     * Triangulates a polygon.
     *
     * @param rings the nodes of each, as (x, y, index): the outer one anticlockwise, and then the holes clockwise
     * @return three indices for each triangle, anticlockwise; empty if the polygon crosses or touches itself, as those of
     *     sloppy faces do
     */
    static Optional<int[]> triangulate(List<List<Coordinate>> rings) {
        Cancellation.check();
        // On a polygon that is not valid the library fails in many ways, and on some it never ends.
        Polygon polygon = polygon(rings);
        if (!polygon.isValid() || (rings.size() > 1 && rings.stream().anyMatch(Polygons::repeatsANode))) {
            return Optional.empty();
        }
        try {
            return Optional.of(byLibrary(polygon)).filter(triangles -> hasExactlyTheSides(triangles, rings));
        } catch (IllegalStateException e) {
            // This is how the library says that it finds no ear, or no way from a hole to the outer ring.
            return Optional.empty();
        }
    }

    private static boolean repeatsANode(List<Coordinate> ring) {
        return IntStream.range(0, ring.size()).anyMatch(i -> ring.get(i).equals2D(ring.get((i + 1) % ring.size())));
    }

    private static Polygon polygon(List<List<Coordinate>> rings) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] closed = rings.stream()
                .map(ring -> factory.createLinearRing(
                        Stream.concat(ring.stream(), ring.stream().limit(1)).toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
    }

    private static int[] byLibrary(Polygon polygon) {
        return new PolygonTriangulator(polygon)
                .getTriangles().stream()
                        .flatMapToInt(triangle -> IntStream.of(2, 1, 0).map(i -> (int) triangle.getCoordinate(i).z))
                        .toArray();
    }

    /** Sides between two triangles cancel, and the rest must be the polygon's. */
    private static boolean hasExactlyTheSides(int[] triangles, List<List<Coordinate>> rings) {
        Set<Long> open = new HashSet<>();
        for (int i = 0; i < triangles.length; i++) {
            int from = triangles[i];
            int to = triangles[Triangulation.next(i)];
            if (!open.remove(Triangulation.key(to, from)) && !open.add(Triangulation.key(from, to))) {
                return false;
            }
        }
        return rings.stream()
                        .allMatch(ring -> IntStream.range(0, ring.size())
                                .allMatch(i -> open.remove(Triangulation.key(
                                        (int) ring.get(i).z, (int) ring.get((i + 1) % ring.size()).z))))
                && open.isEmpty();
    }

    /** Whether two sides cross. Sides that only touch, as a hole may touch the outer ring, do not. */
    static boolean crossesItself(List<List<Coordinate>> rings) {
        List<LineSegment> sides = rings.stream()
                .flatMap(ring -> IntStream.range(0, ring.size())
                        .mapToObj(i -> new LineSegment(ring.get(i), ring.get((i + 1) % ring.size()))))
                .toList();
        for (int i = 0; i < sides.size(); i++) {
            Cancellation.check();
            LineSegment side = sides.get(i);
            if (sides.subList(0, i).stream().anyMatch(other -> straddles(side, other) && straddles(other, side))) {
                return true;
            }
        }
        return false;
    }

    private static boolean straddles(LineSegment side, LineSegment line) {
        return line.orientationIndex(side.p0) * line.orientationIndex(side.p1) < 0;
    }

    /** Bridges each hole to the nearest node, and clips ears; where there is none, the shortest corner. The mesh may fold, but has no gap. */
    static int[] byForce(List<List<Coordinate>> rings) {
        List<Coordinate> ring = new ArrayList<>(rings.get(0));
        rings.stream().skip(1).forEach(hole -> bridge(ring, hole));
        IntStream.Builder triangles = IntStream.builder();
        for (int at = 0; ring.size() > 2; ) {
            int start = at;
            int count = ring.size();
            at = IntStream.range(0, count)
                    .map(i -> (start + i) % count)
                    .filter(i -> isEar(ring, i))
                    .findFirst()
                    .orElseGet(() -> IntStream.range(0, count)
                            .boxed()
                            .min(Comparator.comparingDouble(i -> ring.get(i).distance(ring.get((i + 2) % count))))
                            .orElseThrow());
            triangles
                    .add((int) ring.get(at).z)
                    .add((int) ring.get((at + 1) % count).z)
                    .add((int) ring.get((at + 2) % count).z);
            ring.remove((at + 1) % count);
            at++;
        }
        return triangles.build().toArray();
    }

    private static void bridge(List<Coordinate> ring, List<Coordinate> hole) {
        int from = 0;
        int to = 0;
        for (int i = 0; i < ring.size(); i++) {
            Cancellation.check();
            for (int k = 0; k < hole.size(); k++) {
                Coordinate before = ring.get(Math.floorMod(i - 1, ring.size()));
                Coordinate after = ring.get((i + 1) % ring.size());
                if (ring.get(i).distance(hole.get(k)) < ring.get(from).distance(hole.get(to))
                        && (Stream.of(after, before, hole.get(k)).anyMatch(ring.get(i)::equals2D)
                                || PolygonNodeTopology.isInteriorSegment(ring.get(i), after, before, hole.get(k)))) {
                    from = i;
                    to = k;
                }
            }
        }
        List<Coordinate> detour = new ArrayList<>(hole);
        Collections.rotate(detour, -to);
        Collections.addAll(detour, hole.get(to), ring.get(from));
        ring.addAll(from + 1, detour);
    }

    /** Whether the corner after a node is convex, and holds no other. */
    private static boolean isEar(List<Coordinate> ring, int at) {
        Cancellation.check();
        Coordinate a = ring.get(at);
        Coordinate b = ring.get((at + 1) % ring.size());
        Coordinate c = ring.get((at + 2) % ring.size());
        return Orientation.index(a, b, c) == Orientation.COUNTERCLOCKWISE
                && ring.stream()
                        .noneMatch(other -> !other.equals2D(a)
                                && !other.equals2D(b)
                                && !other.equals2D(c)
                                && Triangle.intersects(a, b, c, other));
    }
}
