package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a point into which a face shrinks, and out of which it opens again the other way round, as where a revolved
 * profile crosses its axis. The face passes through itself there, though its sheets have no line in common.
 *
 * @param axis the parameter that runs through the point, while the other stands still in it
 */
record Pinch(Sites sites, Piece cell, int axis, double tolerance) {
    /** A face that narrows to this share of its width within a cell may close between the samples. */
    private static final double NARROW = 0.5;

    /** Steps away from the point start at this share of the face's range, and grow too slowly to pass a small lobe. */
    private static final double FIRST_STEP = 1e-6;

    private static final double GROWTH = 1.3;

    private static final int DESCENT_STEPS = 16;
    private static final int ROOT_STEPS = 40;

    Optional<Vector3> point() {
        Cancellation.check();
        List<Site> line = IntStream.range(0, 3)
                .mapToObj(i -> cell.samples.get(Piece.index(axis, i, 1)))
                .toList();
        Site widest = line.stream()
                .max(Comparator.comparingDouble(site -> across(site).length()))
                .orElseThrow();
        Vector3 way = Site.directionOf(across(widest));
        Site lowest = line.stream()
                .min(Comparator.comparingDouble(site -> radius(site, way)))
                .orElseThrow();
        if (!(radius(lowest, way) < NARROW * radius(widest, way))) {
            return Optional.empty();
        }
        if (radius(lowest, way) > 0) {
            lowest = descend(line.get(0).at(), line.get(2).at(), way);
        }
        if (radius(lowest, way) > 0) {
            return Optional.empty();
        }
        Site root = root(widest, lowest, way);
        Direction along = axis == 0 ? Direction.U : Direction.V;
        double sign = Math.signum(widest.at().get(along) - lowest.at().get(along));
        return standsStill(root) && opens(root, sign, way) && opens(root, -sign, way.times(-1))
                ? Optional.of(root.point())
                : Optional.empty();
    }

    /** Whether the face, on one side of a site and within its loops, first gets wider than the tolerance a given way round. */
    private boolean opens(Site from, double sign, Vector3 way) {
        double range = sites.face.range(axis == 0 ? Direction.U : Direction.V).length();
        for (double step = FIRST_STEP * range; step < range; step *= GROWTH) {
            Uv at = new Uv(
                    from.at().u() + (axis == 0 ? sign * step : 0), from.at().v() + (axis == 0 ? 0 : sign * step));
            if (!sites.holds(at)) {
                return false;
            }
            double radius = radius(sites.at(at), way);
            if (Math.abs(radius) > tolerance) {
                return radius > 0;
            }
        }
        return false;
    }

    private Vector3 across(Site site) {
        return axis == 0 ? site.byV() : site.byU();
    }

    /** That of a circle as long as the face is wide at a site. It is negative where the face runs against a direction. */
    private double radius(Site site, Vector3 way) {
        double range = sites.face.range(axis == 0 ? Direction.V : Direction.U).length();
        return across(site).dot(way) * range / (2 * Math.PI);
    }

    /** The least radius between two places, by a search in thirds. */
    private Site descend(Uv from, Uv to, Vector3 way) {
        Uv low = from;
        Uv high = to;
        for (int step = 0; step < DESCENT_STEPS; step++) {
            Uv first = low.towards(high, 1.0 / 3);
            Uv second = high.towards(low, 1.0 / 3);
            if (radius(sites.at(first), way) < radius(sites.at(second), way)) {
                high = second;
            } else {
                low = first;
            }
        }
        return sites.at(low.towards(high, 0.5));
    }

    private Site root(Site positive, Site negative, Vector3 way) {
        Site above = positive;
        Site below = negative;
        for (int step = 0; step < ROOT_STEPS; step++) {
            Site middle = sites.at(above.at().towards(below.at(), 0.5));
            if (radius(middle, way) > 0) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }

    /** Whether the line across the cell through a site is a point. */
    private boolean standsStill(Site site) {
        return Stream.of(cell.from, cell.to)
                .map(end -> axis == 0
                        ? new Uv(site.at().u(), end.v())
                        : new Uv(end.u(), site.at().v()))
                .allMatch(end -> sites.at(end).point().distanceTo(site.point()) <= tolerance);
    }
}
