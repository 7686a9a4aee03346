package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Tells from a few points of each edge that a face needs no seam, or that it runs the wrong way. That is plain for most
 * faces, and costs a fraction of laying them out.
 */
public final class Winding {
    private static final int STEPS = 4;

    /** A step of more than this share of a period may have gone the other way round. */
    private static final double LONGEST_STEP = 0.3;

    /** A polygon that fills less than this share of its box is too slender to tell which way its loop runs. */
    private static final double PLUMP = 0.2;

    private Winding() {}

    /** False only if the face plainly lacks no seam. */
    public static boolean mayLackSeam(Face face, Units units) {
        Surface surface = face.surface();
        if (!surface.domain(Direction.U).periodic()
                && !surface.domain(Direction.V).periodic()) {
            return false;
        }
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        boolean hasSeam = !face.uses().allMatch(use -> seen.add(use.edge()));
        boolean single = face.loops().size() == 1;
        if (hasSeam && single && (surface instanceof ExtrudedSurface || surface instanceof Cylinder)) {
            return false;
        }
        boolean ruled = surface instanceof Cylinder || surface instanceof Cone;
        if (!ruled && (hasSeam || !single || surface instanceof Derived || isSpindle(surface))) {
            return true;
        }
        return face.loops().stream()
                .anyMatch(loop -> !(loop instanceof Loop.OfEdges edges) || mayGoRound(face, edges, units));
    }

    /** Whether the outer loop of a face on an open surface plainly has it to its right. */
    public static boolean runsBackwards(Face face, Units units) {
        Surface surface = face.surface();
        if (surface.domain(Direction.U).periodic()
                || surface.domain(Direction.V).periodic()) {
            return false;
        }
        return face.loops().stream()
                .anyMatch(loop -> loop instanceof Loop.OfEdges edges
                        && (edges.outer() || face.loops().size() == 1)
                        && runs(projected(pointsAlong(edges, units), surface), face.sameSense() ? -1 : 1));
    }

    private static List<Vector3> projected(List<Vector3> points, Surface surface) {
        List<Vector3> polygon = new ArrayList<>();
        Uv reached = surface.project(points.get(0));
        for (Vector3 point : points) {
            Cancellation.check();
            reached = surface instanceof Plane ? surface.project(point) : surface.project(point, reached);
            polygon.add(new Vector3(reached.u(), reached.v(), 0));
        }
        return polygon;
    }

    private static boolean isSpindle(Surface surface) {
        return surface instanceof Torus torus && torus.minorRadius() >= torus.majorRadius();
    }

    /** Where both sides of a loop are bounded, a face that lies outside its loop goes round too. */
    private static boolean mayGoRound(Face face, Loop.OfEdges loop, Units units) {
        List<Vector3> points = pointsAlong(loop, units);
        Box box = Box.of(points);
        Chart chart = Chart.literal(face.surface(), box.centre(), Tolerances.of(units, box.diagonal()), false);
        if (!chart.poles.isEmpty()
                && points.stream().anyMatch(point -> chart.poleAt(point).isPresent())) {
            // A loop closes at a pole, where any step is free.
            return !(face.surface() instanceof Cone);
        }
        List<Vector3> polygon = new ArrayList<>();
        ChartProjection projection = new ChartProjection(chart);
        Uv first = projection.project(points.get(points.size() - 1), null, 0);
        Uv reached = first;
        for (Vector3 point : points) {
            Cancellation.check();
            Uv next = projection.project(point, reached, chart.tolerances.careless());
            if (areApart(chart, reached, next)) {
                return true;
            }
            polygon.add(new Vector3(next.u(), next.v(), 0));
            reached = next;
        }
        return areApart(chart, first, reached) || (chart.hasNoBorder() && !runs(polygon, face.sameSense() ? 1 : -1));
    }

    private static List<Vector3> pointsAlong(Loop.OfEdges loop, Units units) {
        List<Vector3> points = new ArrayList<>();
        for (EdgeUse use : loop.uses()) {
            Cancellation.check();
            Curve curve = use.edge().curve();
            if (!(curve instanceof Line)) {
                EdgeRange own = EdgeRange.of(use.edge(), units, loop.uses().size() == 1);
                EdgeRange range = use.forward() ? own : own.reversed();
                for (int i = 1; i < STEPS; i++) {
                    points.add(curve.pointAt(range.from() + (range.to() - range.from()) * i / STEPS));
                }
            }
            points.add(use.end().point());
        }
        return points;
    }

    private static boolean areApart(Chart chart, Uv one, Uv other) {
        for (Direction direction : Direction.values()) {
            Domain domain = chart.domain(direction);
            if (domain.periodic()
                    && Math.abs(one.get(direction) - other.get(direction)) > LONGEST_STEP * domain.length()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a polygon plainly runs anticlockwise, or clockwise if the sign is negative. */
    private static boolean runs(List<Vector3> polygon, int sign) {
        double area = 0;
        for (int i = 2; i < polygon.size(); i++) {
            area += polygon.get(i - 1)
                            .minus(polygon.get(0))
                            .cross(polygon.get(i).minus(polygon.get(0)))
                            .z()
                    / 2;
        }
        Box box = Box.of(polygon);
        Vector3 extent = box.max().minus(box.min());
        return sign * area > PLUMP * extent.x() * extent.y();
    }
}
