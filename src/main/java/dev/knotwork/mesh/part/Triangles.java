package dev.knotwork.mesh.part;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Triangles on shared nodes.
 *
 * @param normals of unit length, one for each point
 * @param corners three indices for each triangle, anticlockwise about its normals
 */
@SuppressWarnings("ArrayRecordComponent")
public record Triangles(List<Vector3> points, List<Vector3> normals, int[] corners) {
    /** Gathers them. */
    public static final class Builder {
        private final List<Vector3> points = new ArrayList<>();
        private final List<Vector3> normals = new ArrayList<>();
        private final IntList corners = new IntList();

        int nodeCount() {
            return points.size();
        }

        void addNode(Vector3 point, Vector3 normal) {
            points.add(point);
            normals.add(normal);
        }

        void addTriangle(int a, int b, int c) {
            corners.add(a);
            corners.add(b);
            corners.add(c);
        }

        public void add(Triangles more) {
            for (int corner : more.corners) {
                corners.add(points.size() + corner);
            }
            points.addAll(more.points);
            normals.addAll(more.normals);
        }

        public Triangles build() {
            return new Triangles(points, normals, corners.toArray());
        }
    }

    public int count() {
        return corners.length / 3;
    }

    public Vector3 corner(int triangle, int index) {
        return points.get(corners[3 * triangle + index]);
    }

    /** After a map that scales all lengths alike. Under a mirror they still face outwards. */
    public Triangles mapped(Transform map) {
        double scale = map.x().length();
        List<Vector3> mappedNormals = new ArrayList<>(normals.size());
        for (Vector3 normal : normals) {
            mappedNormals.add(map.applyToVector(normal).dividedBy(scale));
        }
        List<Vector3> mappedPoints = new ArrayList<>(points.size());
        for (Vector3 point : points) {
            mappedPoints.add(map.apply(point));
        }
        return new Triangles(mappedPoints, mappedNormals, map.determinant() < 0 ? turnedCorners() : corners);
    }

    /** With every normal the other way. */
    Triangles reversed() {
        List<Vector3> opposite = new ArrayList<>(normals.size());
        for (Vector3 normal : normals) {
            opposite.add(normal.times(-1));
        }
        return new Triangles(points, opposite, turnedCorners());
    }

    private int[] turnedCorners() {
        int[] turned = corners.clone();
        for (int i = 0; i < corners.length; i += 3) {
            turned[i] = corners[i + 2];
            turned[i + 2] = corners[i];
        }
        return turned;
    }

    /** A triangle's normal by its winding, as long as twice its area. */
    private Vector3 across(int triangle) {
        Vector3 first = corner(triangle, 0);
        return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first));
    }

    /** The width of the widest triangle that is wound against the mean of its normals; 0 if none is. */
    double widestFold() {
        double widest = 0;
        for (int i = 0; i < count(); i++) {
            Vector3 across = across(i);
            Vector3 normal = normals.get(corners[3 * i])
                    .plus(normals.get(corners[3 * i + 1]))
                    .plus(normals.get(corners[3 * i + 2]));
            if (across.dot(normal) < 0) {
                Vector3 a = corner(i, 0);
                Vector3 b = corner(i, 1);
                Vector3 c = corner(i, 2);
                double longest = Math.max(a.distanceTo(b), Math.max(b.distanceTo(c), c.distanceTo(a)));
                widest = Math.max(widest, across.length() / longest);
            }
        }
        return widest;
    }

    /** The volume that they enclose; negative if they face inwards. */
    public double volume() {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            sum += corner(i, 0).minus(points.get(0)).dot(across(i));
        }
        return sum / 6;
    }

    double area() {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            sum += across(i).length();
        }
        return sum / 2;
    }

    /** Whether they go all round a point, by the sum of their solid angles (Van Oosterom and Strackee). */
    public boolean encloses(Vector3 point) {
        return Math.abs(IntStream.range(0, count())
                        .mapToDouble(i -> {
                            Vector3 a = corner(i, 0).minus(point);
                            Vector3 b = corner(i, 1).minus(point);
                            Vector3 c = corner(i, 2).minus(point);
                            return StrictMath.atan2(
                                    a.dot(b.cross(c)),
                                    a.length() * b.length() * c.length()
                                            + a.dot(b) * c.length()
                                            + b.dot(c) * a.length()
                                            + c.dot(a) * b.length());
                        })
                        .sum())
                > Math.PI;
    }
}
