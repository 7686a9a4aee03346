package dev.knotwork.compare.shape;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point of a face.
 *
 * @param arc the arc of its boundary that it lies on, if any, at the parameter s
 */
record FaceSpot(
        TrimmedFace face, Uv at, Vector3 point, @Nullable Arc arc, double s) implements Spot {
    private static final int DIRECTIONS = 8;

    static FaceSpot within(TrimmedFace face, Uv at) {
        return new FaceSpot(face, at, face.pointAt(at), null, 0);
    }

    static FaceSpot on(TrimmedFace face, Arc arc, double s) {
        double inside = s > 0 ? Math.min(1, s) : 0;
        return new FaceSpot(face, arc.at(inside), face.pointAt(arc.at(inside)), arc, inside);
    }

    /** The derivative along an arc. */
    static Vector3 velocity(Vector3[][] derivatives, Arc arc, double s) {
        return derivatives[1][0].times(arc.slope(Direction.U, s)).plus(derivatives[0][1], arc.slope(Direction.V, s));
    }

    @Override
    public List<Spot> around(double step, double phase) {
        Vector3[][] d = face.derivativesAt(at.u(), at.v(), 1);
        List<Spot> found = new ArrayList<>();
        if (arc != null) {
            double along = step / velocity(d, arc, s).length();
            Collections.addAll(found, on(face, arc, s - along), on(face, arc, s + along));
        }
        double du = Math.min(face.range(Direction.U).length() / 2, step / d[1][0].length());
        double dv = Math.min(face.range(Direction.V).length() / 2, step / d[0][1].length());
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = phase + 2 * Math.PI * i / DIRECTIONS;
            face.find(new Uv(at.u() + du * StrictMath.cos(angle), at.v() + dv * StrictMath.sin(angle)))
                    .ifPresent(next -> found.add(within(face, next)));
        }
        return found;
    }
}
