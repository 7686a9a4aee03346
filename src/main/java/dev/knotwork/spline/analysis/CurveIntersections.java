package dev.knotwork.spline.analysis;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Intersection;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Curve–curve intersection by subdivision. Pairs of pieces whose boxes are apart are dropped, and the others are halved
 * until each can stand for its chord. Hits that run into each other are one intersection.
 */
public final class CurveIntersections {
    /** The share of the tolerance by which a piece may differ from its chord. */
    private static final double FLATNESS = 1 / 16.0;

    private final ControlNet first;
    private final ControlNet second;
    private final double tolerance;
    private final List<Hit> hits = new ArrayList<>();

    private record Piece(BezierPatch patch, Box box, boolean flat) {}

    /** The nearest parameters of two flat pieces, and those at which the pieces come together and part. */
    private record Hit(Pair nearest, double distance, Pair from, Pair to) {}

    private record Pair(double t, double otherT) {}

    private CurveIntersections(ControlNet first, ControlNet second, double tolerance) {
        this.first = first;
        this.second = second;
        this.tolerance = tolerance;
    }

    public static List<Intersection> of(ControlNet first, ControlNet second, Tolerance tolerance) {
        tolerance.requireResolved(first);
        CurveIntersections search = new CurveIntersections(first, second, tolerance.requireResolved(second));
        List<Piece> others = search.pieces(BezierPatch.of(PositiveWeights.apply(second)));
        for (Piece piece : search.pieces(BezierPatch.of(PositiveWeights.apply(first)))) {
            Cancellation.check();
            others.forEach(other -> search.search(piece, other));
        }
        return search.merged();
    }

    /** A flat piece keeps to its chord parameter for parameter, so that shares of the chord are shares of its range. */
    private List<Piece> pieces(List<BezierPatch> patches) {
        return patches.stream()
                .map(patch -> {
                    Cancellation.check();
                    List<Vector3> points = patch.points();
                    Chord chord = Chord.of(patch);
                    Box box = Box.of(points);
                    double bulge = IntStream.range(1, points.size() - 1)
                            .mapToDouble(i -> points.get(i).distanceTo(chord.at(i / (points.size() - 1.0))))
                            .max()
                            .orElse(0);
                    double drift = (patch.weightRatio() - 1) * box.diagonal();
                    return new Piece(patch, box, bulge + drift <= FLATNESS * tolerance || !patch.canSplit(0));
                })
                .toList();
    }

    private void search(Piece a, Piece b) {
        if (a.box.distanceTo(b.box) > tolerance) {
            return;
        }
        Cancellation.check();
        if (a.flat && b.flat) {
            meet(a.patch, b.patch);
        } else if (b.flat || (!a.flat && a.box.diagonal() >= b.box.diagonal())) {
            pieces(a.patch.halves(0)).forEach(half -> search(half, b));
        } else {
            pieces(b.patch.halves(0)).forEach(half -> search(a, half));
        }
    }

    private void meet(BezierPatch a, BezierPatch b) {
        Chord chord = Chord.of(a);
        Chord other = Chord.of(b);
        DoubleFunction<Pair> pair =
                share -> new Pair(parameter(a, share), parameter(b, other.nearest(chord.at(share))));
        double nearest = chord.nearest(other);
        double distance = other.distanceTo(chord.at(nearest));
        if (distance <= tolerance) {
            double[] together = DoubleStream.of(nearest, 0, 1, chord.nearest(other.start()), chord.nearest(other.end()))
                    .filter(share -> other.distanceTo(chord.at(share)) <= tolerance)
                    .sorted()
                    .toArray();
            hits.add(new Hit(
                    pair.apply(nearest), distance, pair.apply(together[0]), pair.apply(together[together.length - 1])));
        }
    }

    private static double parameter(BezierPatch piece, double share) {
        return share == 1 ? piece.high[0] : piece.low[0] + share * (piece.high[0] - piece.low[0]);
    }

    private List<Intersection> merged() {
        hits.sort(Comparator.comparingDouble(hit -> hit.from.t));
        List<Hit> runs = new ArrayList<>();
        for (Hit hit : hits) {
            Cancellation.check();
            // Where the second curve passes twice, the run that this hit continues may be the one before last.
            int run = IntStream.of(runs.size() - 1, runs.size() - 2)
                    .filter(i -> i >= 0 && continues(runs.get(i), hit))
                    .findFirst()
                    .orElse(-1);
            if (run < 0) {
                runs.add(hit);
            } else {
                Hit old = runs.get(run);
                Hit best = hit.distance < old.distance ? hit : old;
                runs.set(run, new Hit(best.nearest, best.distance, old.from, hit.to.t > old.to.t ? hit.to : old.to));
            }
        }
        return runs.stream()
                .map(run -> new Intersection(
                        first.pointAt(run.nearest.t), run.nearest.t, run.nearest.otherT, run.from.t, run.to.t))
                .toList();
    }

    /** Whether the curves stay together from the end of a run to the start of a hit, seen at a few places between. */
    private boolean continues(Hit run, Hit hit) {
        return DoubleStream.of(0.3, 0.5, 0.8)
                .allMatch(share -> first.pointAt(run.to.t + share * (hit.from.t - run.to.t))
                                .distanceTo(second.pointAt(run.to.otherT + share * (hit.from.otherT - run.to.otherT)))
                        <= 2 * tolerance);
    }
}
