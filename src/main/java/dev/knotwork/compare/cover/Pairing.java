package dev.knotwork.compare.cover;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Two faces, and a place of each at which they are near. It looks for a map from the plane of the other into that of this
 * one which moves no point far: the projection of one flat face on another, the same parameters, the same but for their
 * signs and origins, or last, a map of each parameter that is fitted along one curve.
 *
 * @param placement takes the other face into the coordinates of this one
 * @param allowed the error beyond which a cover is of no use
 * @param enough an error that is not worth lowering
 */
public record Pairing(
        Sheet own,
        Sheet other,
        Transform placement,
        Vector3 ownPlace,
        Vector3 otherPlace,
        double allowed,
        double enough) {
    /** Parameters run alike if the cosine between them is at least this. */
    private static final double ALIGNED = 0.9;

    /** Flat faces are projected on each other up to this tangent of their angle. */
    private static final double TILT = 0.1;

    private static final int NEWTON_STEPS = 3;

    /** Ranges of parameters are the same if they differ by less than this share. */
    private static final double SAME_RANGE = 1e-6;

    /** An error within this share of what is allowed leaves room for the loops, so no other map is tried. */
    private static final double GOOD = 0.6;

    /** The best cover that was found. Its error may be more than is allowed. */
    public Optional<Cover> cover() {
        Optional<Cover> best = spanTheSameParameters()
                ? separable(
                        AxisPairing::same,
                        new AxisPairing(this, ownPlace, 0, 0, 1),
                        new AxisPairing(this, ownPlace, 1, 1, 1))
                : Optional.empty();
        if (!isWithin(best, allowed)) {
            best = better(
                    best, own.flat().flatMap(flat -> other.flat().flatMap(otherFlat -> projection(flat, otherFlat))));
        }
        return isWithin(best, allowed) ? best : better(best, alongParameterLines());
    }

    private static boolean isWithin(Optional<Cover> cover, double error) {
        return cover.isPresent() && cover.get().error() <= error;
    }

    private static Optional<Cover> better(Optional<Cover> one, Optional<Cover> other) {
        return other.isEmpty() || isWithin(one, other.get().error()) ? one : other;
    }

    /** Such faces are likely to be copies, whose loops cancel at once. */
    private boolean spanTheSameParameters() {
        double slack = SAME_RANGE * own.cell().diagonal();
        return own.patches
                                .toPlane(other.patches.toParameters(other.cell().min()))
                                .distanceTo(own.cell().min())
                        <= slack
                && own.patches
                                .toPlane(other.patches.toParameters(other.cell().max()))
                                .distanceTo(own.cell().max())
                        <= slack;
    }

    private Optional<Cover> separable(
            Function<AxisPairing, Optional<AxisMap>> way, AxisPairing first, AxisPairing second) {
        return way.apply(first)
                .flatMap(ofFirst -> way.apply(second)
                        .flatMap(ofSecond -> new SeparableMap(this, ofFirst, ofSecond, first.ownAxis() == 1).cover()));
    }

    private Optional<Cover> alongParameterLines() {
        Vector3 foot = foot();
        double[][] cosines = new double[2][2];
        for (int i = 0; i < 4; i++) {
            Vector3 a = own.patches.derivativeAt(i / 2, foot);
            Vector3 b = placement.applyToVector(other.patches.derivativeAt(i % 2, otherPlace));
            cosines[i % 2][i / 2] = a.dot(b) / a.length() / b.length();
        }
        boolean swapped = Math.abs(cosines[0][1] * cosines[1][0]) > Math.abs(cosines[0][0] * cosines[1][1]);
        AxisPairing[] axes = new AxisPairing[2];
        for (int axis = 0; axis < 2; axis++) {
            double cosine = cosines[axis][swapped ? 1 - axis : axis];
            if (!(Math.abs(cosine) >= ALIGNED)) {
                return Optional.empty();
            }
            axes[axis] = new AxisPairing(this, foot, axis, swapped ? 1 - axis : axis, cosine > 0 ? 1 : -1);
        }
        List<Function<AxisPairing, Optional<AxisMap>>> ways =
                List.of(AxisPairing::same, AxisPairing::shifted, AxisPairing::fitted);
        Optional<Cover> best = Optional.empty();
        for (int i = 0; i < ways.size() && !isWithin(best, GOOD * allowed); i++) {
            best = better(best, separable(ways.get(i), axes[0], axes[1]));
        }
        return best;
    }

    /** The point of the other face, in the coordinates of this one. */
    Vector3 otherPoint(Vector3 place) {
        return placement.apply(other.patches.pointAt(place));
    }

    double scale() {
        return placement.x().length();
    }

    /** What the patches of both miss their surfaces by. */
    double patchErrors() {
        return own.patches.error + scale() * other.patches.error;
    }

    /** The place of this face that is nearest to that of the other, by Gauss–Newton steps. */
    private Vector3 foot() {
        Vector3 target = otherPoint(otherPlace);
        Vector3 place = ownPlace;
        Vector3 miss = target.minus(own.patches.pointAt(place));
        for (int step = 0; step < NEWTON_STEPS && miss.length() > own.patches.rounding; step++) {
            Vector3 u = own.patches.derivativeAt(0, place);
            Vector3 v = own.patches.derivativeAt(1, place);
            Vector3 normal = u.cross(v);
            Vector3 next = place.plus(
                    new Vector3(miss.cross(v).dot(normal), u.cross(miss).dot(normal), 0), 1 / normal.dot(normal));
            Vector3 nextMiss = target.minus(own.patches.pointAt(next));
            if (!(nextMiss.length() < miss.length())) {
                break;
            }
            place = next;
            miss = nextMiss;
        }
        return place;
    }

    /** The height of one plane over the other is affine, so it is greatest at a corner of either face's rectangle. */
    private Optional<Cover> projection(Sheet.Flat flat, Sheet.Flat otherFlat) {
        Transform across = otherFlat.map().then(placement).then(flat.map().inverse());
        Vector3 normal = placement.applyToVector(otherFlat.map().z()).unit();
        double tilt = normal.cross(flat.map().z()).length()
                / Math.abs(normal.dot(flat.map().z()));
        if (!(tilt <= TILT)) {
            return Optional.empty();
        }
        Transform map = new Transform(level(across.origin()), level(across.x()), level(across.y()), Vector3.Z);
        Transform back = map.inverse();
        double overOther = 0;
        double overOwn = 0;
        for (int i = 0; i < 4; i++) {
            overOther = Math.max(
                    overOther,
                    Math.abs(across.apply(Sheet.corners(other.cell())[i]).z()));
            overOwn = Math.max(
                    overOwn,
                    Math.abs(across.apply(back.apply(Sheet.corners(own.cell())[i]))
                            .z()));
        }
        double error = Math.min(overOther, overOwn + tilt * allowed)
                + flat.error()
                + scale() * otherFlat.error()
                + patchErrors();
        return Optional.of(new Cover(
                Cover.turned(PlaneCurves.mapped(other.loops(), map), map.determinant() < 0),
                error,
                new Uv(flat.map().x().length(), flat.map().y().length()),
                map::apply,
                List.of()));
    }

    private static Vector3 level(Vector3 vector) {
        return new Vector3(vector.x(), vector.y(), 0);
    }
}
