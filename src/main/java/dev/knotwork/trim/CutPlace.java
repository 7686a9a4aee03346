package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses where a face that has no seam is cut. That is the start of the period, unless an edge passes close by a pole there.
 * Such an edge turns half a period in one place, and a seam would end on it at a point that no reader can tell from the pole.
 */
final class CutPlace {
    /** An edge passes close by a pole if it comes within this share of the greatest distance of any edge from the poles. */
    private static final double CLOSE_BY = 0.02;

    /** So many other places are tried, evenly round the period. */
    private static final int PLACES = 16;

    /** The ends of an arc in the direction round the surface, and how far its start is from the nearest pole. */
    private record Passage(double from, double to, double distance) {}

    private CutPlace() {}

    static double of(Chart chart, Direction around, List<UvLoop> loops) {
        Domain turn = chart.domain(around);
        List<Passage> passages = passages(chart, around, loops);
        double furthest = 0;
        for (Passage passage : passages) {
            furthest = Math.max(furthest, passage.distance);
        }
        double best = turn.start();
        double clearest = clearance(passages, turn, best);
        if (clearest < CLOSE_BY * furthest) {
            for (int i = 1; i < PLACES; i++) {
                double place = turn.start() + turn.length() * i / PLACES;
                double clearance = clearance(passages, turn, place);
                if (clearance > clearest) {
                    best = place;
                    clearest = clearance;
                }
            }
        }
        return best;
    }

    private static List<Passage> passages(Chart chart, Direction around, List<UvLoop> loops) {
        List<Passage> passages = new ArrayList<>();
        for (UvLoop loop : chart.poles.isEmpty() ? List.<UvLoop>of() : loops) {
            Cancellation.check();
            for (Arc arc : loop.arcs()) {
                double from = arc.start().get(around);
                double to = arc.end().get(around);
                // A short step along a pole is part of an edge's swing round it.
                if (arc.kind() == Arc.Kind.EDGE
                        || Math.abs(to - from) < chart.domain(around).length() / 2) {
                    Vector3 point = chart.pointAt(arc.start());
                    double distance = Double.POSITIVE_INFINITY;
                    for (Chart.Pole pole : chart.poles) {
                        distance = Math.min(distance, pole.point().distanceTo(point));
                    }
                    passages.add(new Passage(from, to, distance));
                }
            }
        }
        return passages;
    }

    /** The least distance from a pole at which a cut meets an edge. */
    private static double clearance(List<Passage> passages, Domain turn, double place) {
        double least = Double.POSITIVE_INFINITY;
        for (Passage passage : passages) {
            double middle = (passage.from + passage.to) / 2;
            if (Math.abs(turn.nearest(place, middle) - middle) <= Math.abs(passage.to - passage.from) / 2) {
                least = Math.min(least, passage.distance);
            }
        }
        return least;
    }
}
