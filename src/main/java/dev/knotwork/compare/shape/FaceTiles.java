package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A free-form face in cells that bend little, so that a descent from the middle of one finds the nearest foot on it. Each
 * cell is cut up only when a search comes near it.
 */
final class FaceTiles {
    /** A cell bends little if its control polygons are longer than their chords by less than this share. */
    private static final double STRAIGHT = 0.02;

    /** Every face is halved this often, since a twisted one has straight control polygons and several feet. */
    private static final int LEAST_HALVINGS = 2;

    private static final int MOST_HALVINGS = 40;

    /** A cell within one patch is halved no more often than this. */
    private static final int MOST_HALVINGS_OF_PATCH = 8;

    /** Weights that differ by more than this factor crowd most of a cell into a corner, where a descent does not get. */
    private static final double EVEN_WEIGHTS = 8;

    private final FaceLocus face;
    private final FacePortion portion;
    private final Box box;
    private final Lazy<List<FaceTiles>> halves;
    private final boolean leaf;

    FaceTiles(FaceLocus face) {
        this(face, face.sheet.cell(), 0, 0);
    }

    /** The second count is of the halvings since the cell has had a corner of four patches at most, with even weights. */
    private FaceTiles(FaceLocus face, Box cell, int halvings, int smallHalvings) {
        Cancellation.check();
        this.face = face;
        this.portion = new FacePortion(face, cell);
        this.box = Box.of(portion.hull());
        Patchwork patches = face.sheet.patches;
        int[] spans = new int[2];
        Arrays.setAll(
                spans,
                axis -> patches.indexAt(axis, cell.max().get(axis))
                        - patches.indexAt(axis, cell.min().get(axis))
                        + 1);
        boolean small = Math.max(spans[0], spans[1]) <= 2;
        boolean crowded = small && portion.parts.stream().anyMatch(part -> part.weightRatio() > EVEN_WEIGHTS);
        double[] bends = new double[2];
        Arrays.setAll(bends, axis -> crowded ? unevenness(axis) : small ? bend(axis) : spans[axis]);
        boolean straight = small && !crowded && Math.max(bends[0], bends[1]) <= STRAIGHT;
        this.leaf = (straight && halvings >= LEAST_HALVINGS)
                || halvings == MOST_HALVINGS
                || smallHalvings == MOST_HALVINGS_OF_PATCH;
        this.halves =
                new Lazy<>(() -> (straight ? portion.halvedCells() : portion.halvedCells(bends[0] >= bends[1] ? 0 : 1))
                        .stream()
                                .filter(half -> !face.misses(half))
                                .map(half -> new FaceTiles(
                                        face, half, halvings + 1, small && !crowded ? smallHalvings + 1 : 0))
                                .toList());
    }

    /** The greatest factor between the weights of some part along one of its two sides that follow an axis. */
    private double unevenness(int axis) {
        double most = 1;
        for (BezierPatch part : portion.parts) {
            for (double side : new double[] {0, 1}) {
                most = Math.max(
                        most, part.changed(each -> each.at(1 - axis, side)).weightRatio());
            }
        }
        return most;
    }

    /** By what share the middle line of control points of some part is longer than its chord. */
    private double bend(int axis) {
        double most = 0;
        for (BezierPatch part : portion.parts) {
            BezierPatch line = part.changed(each -> each.at(1 - axis, 0.5));
            double length = Patchwork.lengthAlong(line, 0);
            most = Math.max(
                    most, length > STRAIGHT * box.diagonal() ? 1 - line.start().distanceTo(line.end()) / length : 0);
        }
        return most;
    }

    /** Offers the feet of a point that lie on the face, and may be nearer than the best so far and the limit. */
    void search(Vector3 point, double limit, double enough, Nearest<Spot> best) {
        double within = Math.min(limit, best.distance());
        if (best.distance() <= enough || box.distanceTo(point) >= within) {
            return;
        }
        if (!leaf) {
            halves.get().stream()
                    .sorted(Comparator.comparingDouble(half -> half.box.distanceTo(point)
                            + STRAIGHT * half.box.centre().distanceTo(point)))
                    .forEachOrdered(half -> half.search(point, limit, enough, best));
            return;
        }
        for (BezierPatch part : portion.parts) {
            Cancellation.check();
            if (best.distance() > enough && Hulls.nearest(part.points(), point) < Math.min(limit, best.distance())) {
                Vector3 middle = new Vector3((part.low[0] + part.high[0]) / 2, (part.low[1] + part.high[1]) / 2, 0);
                face.descend(face.sheet.patches.toParameters(middle), point, best);
                if (best.item().isEmpty()) {
                    // With no spot to beat, every tile would be searched.
                    face.nearestOnLoops(point, limit, enough)
                            .ifPresent(spot -> best.offer(spot, spot.point().distanceTo(point)));
                }
            }
        }
    }
}
