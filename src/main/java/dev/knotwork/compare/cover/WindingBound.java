package dev.knotwork.compare.cover;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.ArcTree;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds the winding number of a closed chain over a cell, from its value at one place. A straight way from there crosses an
 * arc that advances in one direction from left and right in turn, so each such arc adds one at most. And the way keeps to
 * one side of any line through the place, so it can meet only the arcs that reach that side.
 */
final class WindingBound {
    /** The cell is grown by this share, so that an arc along its side has a place on either side of it. */
    private static final double MARGIN = 0.0937;

    /** A cell with more arcs than this is better halved. */
    private static final int MOST_ARCS = 6;

    private WindingBound() {}

    static boolean isNeverPositive(ArcTree chain, Box given) {
        Vector3 margin = given.max()
                .minus(given.min())
                .plus(new Vector3(1, 1, 0), given.diagonal() / 256)
                .times(MARGIN);
        Box cell = new Box(given.min().minus(margin), given.max().plus(margin));
        List<Arc> arcs = chain.across(cell, MOST_ARCS + 1);
        if (arcs.isEmpty()) {
            return chain.windingAround(cell.centre()) <= 0;
        }
        List<BezierPatch> curves = arcs.stream()
                .map(arc -> PlaneCurves.of(
                        BernsteinPolynomial.of(arc.coefficients(Direction.U)),
                        BernsteinPolynomial.of(arc.coefficients(Direction.V))))
                .toList();
        if (arcs.size() > MOST_ARCS || !curves.stream().allMatch(WindingBound::advances)) {
            return false;
        }
        Chord first = Chord.of(curves.get(0));
        Vector3 across = Vector3.Z.cross(first.end().minus(first.start()));
        List<Vector3> places = new ArrayList<>(List.of(Sheet.corners(cell)));
        Vector3 onFirst = first.at(first.nearest(cell.centre()));
        for (int i = 1; i < curves.size(); i++) {
            Chord other = Chord.of(curves.get(i));
            places.add(onFirst.towards(other.at(other.nearest(onFirst)), 0.5));
        }
        return places.stream()
                .anyMatch(place -> cell.distanceTo(place) == 0
                        && chain.windingAround(place)
                                        + Math.max(
                                                reaching(curves, place, across),
                                                reaching(curves, place, across.times(-1)))
                                <= 0);
    }

    /** How many of the curves may reach one side of a line, or the line. */
    private static long reaching(List<BezierPatch> curves, Vector3 place, Vector3 side) {
        return curves.stream()
                .filter(curve -> curve.points().stream()
                        .anyMatch(point -> point.minus(place).dot(side) >= 0))
                .count();
    }

    private static boolean advances(BezierPatch curve) {
        Vector3 way = curve.end().minus(curve.start());
        for (int i = 1; i < curve.size(); i++) {
            if (curve.point(i).minus(curve.point(i - 1)).dot(way) < 0) {
                return false;
            }
        }
        return curve.size() == 2 || way.length() > 0;
    }
}
