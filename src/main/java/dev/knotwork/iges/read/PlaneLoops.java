package dev.knotwork.iges.read;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;

/** Tells which way a closed loop of curves runs in a plane, by the sign of its area. */
final class PlaneLoops {
    /** A curve whose area has no closed form is taken as so many chords. */
    private static final int CHORDS = 8;

    /** Lines and conics stray little from so many chords: their area is right to this share of the squared size. */
    private static final double TAME = 5e-3;

    /** A spline of many points may wind between them. */
    private static final double WINDING = 0.25;

    /** What is known of the curves to seven digits is known of their area to this share of their squared length. */
    private static final double DIGITS = 1e-5;

    /** An exact area tells only if the loop is, on average, so many times as wide as its gaps. */
    private static final double WIDER = 10;

    private PlaneLoops() {}

    /**
     * 1 if it runs anticlockwise about the plane's normal, −1 if clockwise, and 0 if it is too slender to tell.
     *
     * @param gap how far its curves may be from where they were meant
     */
    static int turn(List<Segment> loop, Plane plane, double gap) {
        Vector3 normal = plane.frame().x().cross(plane.frame().y()).unit();
        int exact = byClosedForm(loop, normal, gap);
        return exact != 0 ? exact : byChords(loop, normal);
    }

    /** For lines and circular arcs alone: the polygon of their ends, and the circular segment of each arc. */
    private static int byClosedForm(List<Segment> loop, Vector3 normal, double gap) {
        List<Vector3> ends = new ArrayList<>(2 * loop.size());
        double area = 0;
        double length = 0;
        for (Segment segment : loop) {
            if (!(segment.curve() instanceof TrimmedCurve cut)) {
                return 0;
            }
            double sweep = segment.forward() ? cut.to() - cut.from() : cut.from() - cut.to();
            if (cut.basis() instanceof Circle circle) {
                double radius = circle.radius();
                double facing = circle.frame().x().cross(circle.frame().y()).dot(normal);
                area += facing * radius * radius * (sweep - StrictMath.sin(sweep));
                length += radius * Math.abs(sweep);
            } else if (cut.basis() instanceof Line line) {
                length += line.direction().length() * Math.abs(sweep);
            } else {
                return 0;
            }
            ends.add(segment.start());
            ends.add(segment.end());
        }
        area += doubleArea(ends).dot(normal);
        return Math.abs(area) > length * (WIDER * gap + DIGITS * length) ? (int) Math.signum(area) : 0;
    }

    private static int byChords(List<Segment> loop, Vector3 normal) {
        List<Vector3> points = new ArrayList<>();
        boolean tame = true;
        for (Segment segment : loop) {
            Curve curve = segment.curve();
            points.addAll(segment.samples(CHORDS));
            tame &= !(curve instanceof SplineCurve spline)
                    || spline.nurbs().knots().pointCount() <= CHORDS;
        }
        double area = doubleArea(points).dot(normal);
        double size = Box.of(points).diagonal();
        return Math.abs(area) > (tame ? TAME : WINDING) * size * size ? (int) Math.signum(area) : 0;
    }

    /** Twice the vector area of a polygon. */
    static Vector3 doubleArea(List<Vector3> points) {
        Vector3 sum = Vector3.ZERO;
        Vector3 before = Vector3.ZERO;
        for (int i = 1; i < points.size(); i++) {
            Vector3 next = points.get(i).minus(points.get(0));
            sum = sum.plus(before.cross(next));
            before = next;
        }
        return sum;
    }
}
