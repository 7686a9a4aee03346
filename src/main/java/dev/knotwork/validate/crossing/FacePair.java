package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides on their exact surfaces whether two faces, or two sheets of one, cross or coincide near a place.
 *
 * <p>They cross at a point of both from which each face runs on to both sides of the other, by more than the tolerance,
 * without leaving its loops. Faces that touch, end on each other or overshoot a shared edge have no such point.
 */
record FacePair(Sites one, Sites other, double tolerance) {
    private static final int NEWTON_STEPS = 16;

    /** Of the tolerance: how near Newton's method brings the two points. */
    private static final double SETTLED = 0.02;

    /** Below this sine of the angle between them, surfaces have no line in common that rounding leaves in place. */
    private static final double TANGENT = 1e-6;

    /** Steps away from the common line grow by this factor, which is too little to step over a shallow bulge. */
    private static final double GROWTH = 1.3;

    /** Faces coincide if they do so over a disc whose radius is this share of the smaller, and so many tolerances. */
    private static final double DISC_SHARE = 1e-3;

    private static final double DISC_TOLERANCES = 4;

    /** The cosine above which two faces point the same way. */
    static final double SAME_WAY = 0.99;

    private record Meeting(Site first, Site second) {
        /** Along the common line, with the sine of the faces' angle for its length. */
        Vector3 line() {
            return first.normal().cross(second.normal());
        }

        Meeting swapped() {
            return new Meeting(/* first= */ second, /* second= */ first);
        }
    }

    private FacePair swapped() {
        return new FacePair(/* one= */ other, /* other= */ one, tolerance);
    }

    private double size() {
        return Math.min(one.face.size(), other.face.size());
    }

    /** Follows the surfaces' common line both ways from a place near it, while that lies within both faces. */
    Optional<Vector3> crossingNear(Site first, Site second) {
        Meeting start = meet(first, second);
        for (int sign = -1; sign <= 1 && start != null; sign += 2) {
            Meeting at = start;
            for (double step = 2 * tolerance; step < size(); step *= 2) {
                Cancellation.check();
                Uv ahead = at.first.moved(Site.directionOf(at.line()).times(sign * step));
                at = meet(one.at(ahead), at.second);
                if (at == null || !other.holds(at.second.at()) || !one.holds(at.first.at())) {
                    break;
                }
                if (!isOnePlace(at) && passesThrough(at) && swapped().passesThrough(at.swapped())) {
                    return Optional.of(at.first.point());
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a face meets itself only because it shrinks to a point there, which is for {@link Pinch} to judge. */
    private boolean isOnePlace(Meeting at) {
        return one.face.equals(other.face) && one.wayBetween(at.first, at.second) <= DISC_TOLERANCES * tolerance;
    }

    /** Newton's method, with each step across the common line. */
    private @Nullable Meeting meet(Site first, Site second) {
        Meeting at = new Meeting(first, second);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Site own = at.first;
            at = new Meeting(own, other.foot(own.point(), at.second));
            double sine = at.line().length();
            double height = at.second.heightOf(own.point());
            if (!(sine > TANGENT) || Math.abs(height) > sine * size()) {
                return null;
            }
            if (Math.abs(height) <= SETTLED * tolerance) {
                return own.point().distanceTo(at.second.point()) <= tolerance / 2 ? at : null;
            }
            Vector3 uphill = at.second.normal().rejectedFrom(own.normal());
            at = new Meeting(one.at(own.moved(uphill.times(-height / (sine * sine)))), at.second);
        }
        return null;
    }

    private boolean passesThrough(Meeting at) {
        return getsClear(at, 1) && getsClear(at, -1);
    }

    /** Whether the first face gets beyond the tolerance on one side of the second, on a way across their common line. */
    private boolean getsClear(Meeting at, int side) {
        Vector3 uphill = Site.directionOf(at.second.normal().rejectedFrom(at.first.normal()));
        Site foot = at.second;
        for (double way = 1.1 * tolerance; way < one.face.size(); way *= GROWTH) {
            Uv ahead = at.first.moved(uphill.times(side * way));
            if (!one.holds(ahead)) {
                return false;
            }
            Vector3 point = one.at(ahead).point();
            foot = other.foot(point, foot);
            double height = side * foot.heightOf(point);
            if (Math.abs(height) > tolerance) {
                // A foot that is held back by a border or a crease is not straight below.
                return height > SAME_WAY * point.distanceTo(foot.point());
            }
        }
        return false;
    }

    /**
     * The side of the second face on which the first gets clear of it, on a way from a site of both: 1 above, -1 below,
     * or 0 if either ends before that.
     */
    int sideReached(Site site, Vector3 direction, Site guess) {
        Site foot = guess;
        for (double way = 1.1 * tolerance; way < one.face.size(); way *= GROWTH) {
            Uv ahead = site.moved(direction.times(way));
            Vector3 point = one.at(ahead).point();
            foot = other.foot(point, foot);
            if (!one.holds(ahead) || !other.holds(foot.at())) {
                return 0;
            }
            double height = foot.heightOf(point);
            if (Math.abs(height) > tolerance) {
                return Math.abs(height) > SAME_WAY * point.distanceTo(foot.point()) ? (int) Math.signum(height) : 0;
            }
        }
        return 0;
    }

    /** Whether the second face holds a site, and runs on from it both ways across a line. */
    boolean surrounds(Site foot, Vector3 line) {
        Vector3 across = Site.directionOf(foot.normal().cross(line)).times(DISC_TOLERANCES * tolerance);
        return other.holds(foot.moved(across)) && other.holds(foot.moved(across.times(-1)));
    }

    /**
     * Whether both faces hold a small disc, and point the same way there. The disc lies to one side of a site, or round it.
     *
     * @param itself whether the two are one face, which must then hold the disc in two places
     */
    Optional<Vector3> overlapNear(Site site, Vector3 side, Site guess, boolean itself) {
        double radius = Math.max(DISC_SHARE * size(), DISC_TOLERANCES * tolerance);
        Site centre = one.at(site.moved(side.times(2 * radius)));
        Vector3 along = Site.directionOf(centre.byU());
        Vector3 across = centre.normal().cross(along);
        for (int i = 0; i < 4; i++) {
            Site own = one.at(centre.moved((i < 2 ? along : across).times(i % 2 == 0 ? radius : -radius)));
            Site foot = other.foot(own.point(), guess);
            if (!coincide(own, foot) || (itself && one.wayBetween(own, foot) <= DISC_TOLERANCES * radius)) {
                return Optional.empty();
            }
        }
        return Optional.of(centre.point());
    }

    /** Whether the first face runs on within the second for some tolerances, on a way from a site of both. */
    boolean runsWithin(Site site, Vector3 direction, Site guess) {
        Site own = one.at(site.moved(direction.times(DISC_TOLERANCES * tolerance)));
        return coincide(own, other.foot(own.point(), guess));
    }

    private boolean coincide(Site own, Site foot) {
        return own.point().distanceTo(foot.point()) <= tolerance
                && one.outwards(own).dot(other.outwards(foot)) > SAME_WAY
                && other.holds(foot.at())
                && one.holds(own.at());
    }
}
