package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;

/** The point and the unit normal of a face's surface, at the parameters that it was last moved to. It belongs to one thread. */
final class SurfaceProbe {
    /** The parameters have collapsed where the face is less than this share as wide one way as the other. */
    private static final double COLLAPSED = 1e-6;

    /** There the normal is taken this share of the way towards the middle of the face. */
    private static final double INSET = 1e-3;

    private final SurfaceEvaluator evaluator;
    private final Domain us;
    private final Domain vs;
    private final double[] derivatives = Triples.forDerivatives(1, 1);
    private final double[] normal = Triples.of(1);
    private double x;
    private double y;
    private double z;

    SurfaceProbe(TrimmedFace face) {
        this.evaluator = face.evaluator(1);
        this.us = face.range(Direction.U);
        this.vs = face.range(Direction.V);
    }

    void moveTo(double u, double v) {
        double length = evaluate(u, v);
        x = derivatives[0];
        y = derivatives[1];
        z = derivatives[2];
        double width = Triples.length(derivatives, SurfaceEvaluator.BY_U) * us.length();
        double height = Triples.length(derivatives, SurfaceEvaluator.BY_V) * vs.length();
        if (!(length > 0) || width < COLLAPSED * height || height < COLLAPSED * width) {
            length = evaluate(u + INSET * (us.middle() - u), v + INSET * (vs.middle() - v));
        }
        if (length > 0) {
            Triples.divide(normal, 0, length);
        } else {
            Triples.set(normal, 0, Vector3.Z);
        }
    }

    /** Leaves Su × Sv as the normal, and gives its length. */
    private double evaluate(double u, double v) {
        evaluator.evaluate(u, v, derivatives);
        Triples.setCross(normal, 0, derivatives, SurfaceEvaluator.BY_U, derivatives, SurfaceEvaluator.BY_V);
        return Triples.length(normal, 0);
    }

    Vector3 point() {
        return new Vector3(x, y, z);
    }

    /** Along Su × Sv. */
    Vector3 normal() {
        return Triples.get(normal, 0);
    }

    /** Of the angle between the normal and a unit vector. */
    double cosineTo(Vector3 unit) {
        return normal[0] * unit.x() + normal[1] * unit.y() + normal[2] * unit.z();
    }

    /** The distance from a point to the tangent plane, or a share of that to the probe's own point if that is more. */
    double distanceTo(double px, double py, double pz, double share) {
        double dx = px - x;
        double dy = py - y;
        double dz = pz - z;
        return Math.max(
                Math.abs(dx * normal[0] + dy * normal[1] + dz * normal[2]),
                share * Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
}
