package dev.knotwork.trim;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.Axes;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * The arcs of lines, circles and ellipses on a plane, in closed form. The projection is affine, so the image of each is
 * of its own kind, with the same parameter.
 */
final class PlaneArcs {
    /**
     * At the eight Gauss nodes, the polynomial misses the unit circle over an angle a by at most this times a⁸. It is the
     * greatest product of the distances from the nodes, 1 / 12870, over 8!.
     */
    private static final double INTERPOLATION_ERROR = 1 / (12870.0 * 40320);

    /** No arc turns further, as on any other surface. */
    private static final double WIDEST_STEP = Math.PI / 4;

    /** Rounding outweighs the error of so short a step. */
    private static final double NARROWEST_STEP = 0.1;

    private final Plane plane;
    private final RepairLog log;
    private final double accuracy;

    PlaneArcs(Plane plane, RepairLog log, double accuracy) {
        this.plane = plane;
        this.log = log;
        this.accuracy = accuracy;
    }

    /** Whether a curve that is neither trimmed nor a surface curve has a closed form on a plane. */
    static boolean hasForm(Curve basis, Plane plane) {
        return basis instanceof Line
                || (Axes.areOrthonormal(plane.frame())
                        && ((basis instanceof Circle circle && Axes.areOrthonormal(circle.frame()))
                                || (basis instanceof Ellipse ellipse && Axes.areOrthonormal(ellipse.frame()))));
    }

    List<Arc> of(EdgeUse use, Curve basis, double from, double to) {
        Curve curve = use.edge().curve();
        if (basis instanceof Line) {
            return List.of(
                    Arc.line(new Arc.Stretch(use, from, to), foot(curve.pointAt(from)), foot(curve.pointAt(to))));
        }
        double radius =
                basis instanceof Ellipse ellipse ? Math.max(ellipse.a(), ellipse.b()) : ((Circle) basis).radius();
        double longest = Math.sqrt(Math.sqrt(Math.sqrt(accuracy / (INTERPOLATION_ERROR * radius))));
        double widest = Math.max(NARROWEST_STEP, Math.min(WIDEST_STEP, longest));
        return turning(use, from, to, 2 * Math.max(1, (int) Math.ceil(Math.abs(to - from) / (2 * widest))));
    }

    /** From any point of it, the curve is C(t + a) = C(t) + C′(t) sin a + C″(t) (1 − cos a), so all arcs share two polynomials. */
    private List<Arc> turning(EdgeUse use, double from, double to, int count) {
        double step = (to - from) / count;
        double[] sines = new double[ArcFitter.NODES.length];
        double[] versines = new double[sines.length];
        for (int i = 0; i < sines.length / 2; i++) {
            double half = StrictMath.sin((ArcFitter.NODES[i] - 0.5) * step / 2);
            versines[i] = 2 * half * half;
            sines[i] = 2 * half * Math.sqrt(1 - half * half);
            versines[sines.length - 1 - i] = versines[i];
            sines[sines.length - 1 - i] = -sines[i];
        }
        double[] along = ArcFitter.INTERPOLATOR.coefficients(sines);
        double[] inwards = ArcFitter.INTERPOLATOR.coefficients(versines);
        CurveEvaluator curve = CurveEvaluator.of(use.edge().curve(), 2);
        double[] d = Triples.of(3);
        List<Arc> arcs = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            curve.evaluate(from + (k + 0.5) * step, d);
            double height = height(Triples.get(d, 0));
            double rise = Triples.get(d, 1).dot(plane.frame().z());
            double bend = Triples.get(d, 2).dot(plane.frame().z());
            int last = along.length - 1;
            log.measured(
                    Repair.Kind.EDGE_OFF_SURFACE,
                    Math.max(Math.abs(height), Math.abs(height + bend * inwards[last]) + Math.abs(rise * along[last])));
            Arc.Stretch stretch = new Arc.Stretch(use, from + k * step, k == count - 1 ? to : from + (k + 1) * step);
            arcs.add(new Arc(
                    Arc.Kind.EDGE,
                    stretch,
                    coordinates(plane.frame().x(), d, along, inwards),
                    coordinates(plane.frame().y(), d, along, inwards)));
        }
        return arcs;
    }

    private double[] coordinates(Vector3 axis, double[] d, double[] along, double[] inwards) {
        double middle = Triples.get(d, 0).minus(plane.frame().origin()).dot(axis);
        double speed = Triples.get(d, 1).dot(axis);
        double bend = Triples.get(d, 2).dot(axis);
        double[] values = new double[along.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = middle + (speed * along[i] + bend * inwards[i]);
        }
        return values;
    }

    private Uv foot(Vector3 point) {
        log.measured(Repair.Kind.EDGE_OFF_SURFACE, Math.abs(height(point)));
        return plane.project(point);
    }

    private double height(Vector3 point) {
        return point.minus(plane.frame().origin()).dot(plane.frame().z());
    }
}
