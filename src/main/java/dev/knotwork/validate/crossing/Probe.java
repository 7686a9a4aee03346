package dev.knotwork.validate.crossing;

import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The height of a piece of one face over the surface of another, whose zeros are where the two may cross.
 *
 * <p>The line along which two faces cross ends on the boundary of one, where the height of a stretch changes its sign, or
 * else it is closed, and holds an extreme of the height of a cell. So a crossing need not be as deep as a piece is bent.
 */
final class Probe {
    private static final int DESCENT_STEPS = 24;
    private static final int ROOT_STEPS = 30;

    /** A descent ends when so many times the gain that it expects would not bring it through the other face. */
    private static final double HOPE = 4;

    private record Sample(Uv place, Site site, Site foot, double height) {}

    private final FacePair pair;
    private final Piece piece;
    private final List<Piece> near;
    private final double tolerance;
    private final List<Sample> samples = new ArrayList<>();

    /** The piece is of the pair's first face, and the cells near it are of the second. */
    Probe(FacePair pair, Piece piece, List<Piece> near) {
        this.pair = pair;
        this.piece = piece;
        this.near = near;
        this.tolerance = pair.tolerance();
        for (int i = 0; i < piece.samples.size(); i++) {
            Site site = piece.samples.get(i);
            samples.add(sample(piece.place(i), site, guess(site.point())));
        }
    }

    private Site guess(Vector3 point) {
        Site best = near.get(0).centre();
        if (pair.other().face.surface() instanceof Elementary) {
            return best;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Piece cell : near) {
            for (Site site : cell.samples) {
                double distance = site.point().distanceTo(point);
                best = distance < least ? site : best;
                least = Math.min(least, distance);
            }
        }
        return best;
    }

    private Sample sample(Uv place, Site site, Site guess) {
        Site foot = pair.other().foot(site.point(), guess);
        return new Sample(place, site, foot, foot.heightOf(site.point()));
    }

    private Sample sample(Uv place, Sample beside) {
        return sample(place, pair.one().at(piece.onSurface(place)), beside.foot);
    }

    /** Whether all its samples lie on the other surface. */
    boolean isLevel() {
        return samples.stream().allMatch(sample -> Math.abs(sample.height) <= tolerance);
    }

    /** A point at which the faces coincide, in the middle of a cell or beside the middle of a stretch. */
    Optional<Vector3> overlap(boolean itself) {
        Sample middle = samples.get(samples.size() / 2);
        return pair.overlapNear(middle.site, piece.inwards(), middle.foot, itself);
    }

    /** The foot of the piece's centre on the other surface. */
    Site middleFoot() {
        return samples.get(samples.size() / 2).foot;
    }

    /**
     * A point at which the faces cross.
     *
     * @param inside for each sample, whether it lies within its face
     * @param joined tells the points at which the faces are meant to meet
     */
    Optional<Vector3> crossing(boolean[] inside, Predicate<Vector3> joined) {
        for (int axis = 0; axis < piece.axes(); axis++) {
            for (int n = 0; n < 2 * samples.size() / 3; n++) {
                int i = Piece.index(axis, n % 2, n / 2);
                int j = Piece.index(axis, n % 2 + 1, n / 2);
                Optional<Vector3> found =
                        inside[i] && inside[j] ? between(samples.get(i), samples.get(j), joined) : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return inDip(inside);
    }

    private Optional<Vector3> between(Sample one, Sample other, Predicate<Vector3> joined) {
        Sample nearer = Math.abs(one.height) < Math.abs(other.height) ? one : other;
        if (piece.arc != null && Math.abs(nearer.height) <= tolerance) {
            return joined.test(nearer.site.point()) ? Optional.empty() : pair.crossingNear(nearer.site, nearer.foot);
        }
        return one.height * other.height <= 0 ? atRoot(one, other) : Optional.empty();
    }

    /** Closes in on the zero between two samples by false position, with steps that shrink the bracket. */
    private Optional<Vector3> atRoot(Sample one, Sample other) {
        Sample low = one;
        Sample high = other;
        Sample root = Math.abs(one.height) < Math.abs(other.height) ? one : other;
        for (int step = 0; step < ROOT_STEPS && Math.abs(root.height) > tolerance / 4; step++) {
            double share = step % 3 == 2 ? 0.5 : low.height / (low.height - high.height);
            root = sample(low.place.towards(high.place, share), share < 0.5 ? low : high);
            if (root.height * low.height > 0) {
                low = root;
            } else {
                high = root;
            }
        }
        return Math.abs(root.height) <= tolerance ? pair.crossingNear(root.site, root.foot) : Optional.empty();
    }

    /** Looks between the samples for a place on the other side than the furthest of them. */
    private Optional<Vector3> inDip(boolean[] inside) {
        boolean any = false;
        for (boolean each : inside) {
            any |= each;
        }
        int top = -1;
        for (int i = 0; i < samples.size(); i++) {
            if ((inside[i] || !any) && (top < 0 || Math.abs(height(i)) > Math.abs(height(top)))) {
                top = i;
            }
        }
        double side = Math.signum(height(top));
        int lowest = top;
        for (int i = 0; i < samples.size(); i++) {
            lowest = (inside[i] || !any) && side * height(i) < side * height(lowest) ? i : lowest;
        }
        Sample bottom = descend(lowest, side);
        return side * bottom.height < -tolerance
                        && (piece.arc != null || pair.one().holds(bottom.site.at()))
                ? atRoot(bottom, samples.get(top))
                : Optional.empty();
    }

    private double height(int sample) {
        return samples.get(sample).height;
    }

    /** Newton steps along each axis in turn, with second derivatives from differences, until it is through or gives up. */
    private Sample descend(int start, double side) {
        Sample at = samples.get(start);
        double[] curvatures = new double[2];
        double[] longest = {piece.step(0) / 2, piece.step(1) / 2};
        for (int axis = 0; axis < piece.axes(); axis++) {
            int line = axis == 0 ? start / 3 : start % 3;
            curvatures[axis] = side
                    * (height(Piece.index(axis, 0, line))
                            - 2 * height(Piece.index(axis, 1, line))
                            + height(Piece.index(axis, 2, line)))
                    / (piece.step(axis) * piece.step(axis));
        }
        int idle = 0;
        for (int n = 0; n < DESCENT_STEPS && idle < piece.axes() && side * at.height >= -tolerance; n++) {
            int axis = n % piece.axes();
            double slope = side * slope(at, axis);
            Uv place = stepped(at.place, axis, -slope / Math.max(curvatures[axis], Math.abs(slope) / longest[axis]));
            double step = place.u() - at.place.u() + place.v() - at.place.v();
            if (!(side * at.height + HOPE * slope * step < -tolerance)) {
                idle++;
                continue;
            }
            idle = 0;
            Sample next = sample(place, at);
            curvatures[axis] = (side * slope(next, axis) - slope) / step;
            if (side * next.height < side * at.height) {
                at = next;
            } else {
                longest[axis] = Math.abs(step) / 2;
            }
        }
        return at;
    }

    private double slope(Sample at, int axis) {
        return at.foot.normal().dot(piece.tangent(at.place, at.site, axis));
    }

    private Uv stepped(Uv place, int axis, double step) {
        return axis == 0
                ? new Uv(Math.max(piece.from.u(), Math.min(piece.to.u(), place.u() + step)), place.v())
                : new Uv(place.u(), Math.max(piece.from.v(), Math.min(piece.to.v(), place.v() + step)));
    }
}
