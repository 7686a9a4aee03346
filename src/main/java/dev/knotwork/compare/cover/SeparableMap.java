package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Composition;
import dev.knotwork.spline.bezier.Maximum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A map between the planes of two faces that takes each axis of the other to one of this. Over each cell of its grid, both
 * surfaces are Bézier patches of the same variables, so the control points of their difference bound the error.
 *
 * @param swapped whether the first axis goes to the second
 */
record SeparableMap(Pairing pair, AxisMap first, AxisMap second, boolean swapped) {
    /** A map is tried at so many places along each axis before it is bounded. */
    private static final int TRIALS = 3;

    private static final double TIGHTNESS = 1.02;
    private static final int MOST_SPLITS = 64;
    private static final int MOST_WORST = 4;

    private Vector3 apply(Vector3 place) {
        double a = first.at(place.x());
        double b = second.at(place.y());
        return swapped ? new Vector3(b, a, 0) : new Vector3(a, b, 0);
    }

    /** Empty if it is wrong in most places. */
    Optional<Cover> cover() {
        if (!isPromising()) {
            return Optional.empty();
        }
        Patchwork own = pair.own().patches;
        Patchwork other = pair.other().patches;
        List<Maximum> errors = errors();
        double error = errors.stream().mapToDouble(Maximum::bound).max().orElseThrow()
                + pair.patchErrors()
                + 2 * own.speeds().stretch() * (first.jumps() + second.jumps());
        double a = pair.scale() * other.speeds().u() / Math.abs(first.slope);
        double b = pair.scale() * other.speeds().v() / Math.abs(second.slope);
        List<List<BezierPatch>> loops = PlaneCurves.mapped(pair.other().loops(), first, second, other.rounding);
        if (swapped) {
            loops = PlaneCurves.mapped(loops, new Transform(Vector3.ZERO, Vector3.Y, Vector3.X, Vector3.Z));
        }
        return Optional.of(new Cover(
                Cover.turned(loops, swapped != (first.slope * second.slope < 0)),
                error,
                swapped ? new Uv(b, a) : new Uv(a, b),
                this::apply,
                errors.stream()
                        .sorted(Comparator.comparingDouble(each -> -each.reached()))
                        .limit(MOST_WORST)
                        .map(each -> apply(new Vector3(each.place()[0], each.place()[1], 0)))
                        .toList()));
    }

    /** Whether it takes the other face's place near to this one's, and is right in most of a few places. */
    private boolean isPromising() {
        Patchwork own = pair.own().patches;
        Vector3 image = apply(pair.otherPlace());
        int right = 0;
        for (int i = 0; i < TRIALS * TRIALS; i++) {
            Vector3 place = new Vector3(trial(first, i / TRIALS), trial(second, i % TRIALS), 0);
            right += pair.otherPoint(place).distanceTo(own.pointAt(apply(place))) <= pair.allowed() ? 1 : 0;
        }
        return 2 * right > TRIALS * TRIALS
                && image.distanceTo(pair.ownPlace())
                        <= 4 * pair.allowed() + own.range().diagonal() / 64;
    }

    private static double trial(AxisMap map, int index) {
        double from = map.pieces.get(0).from();
        return from + (map.pieces.get(map.pieces.size() - 1).to() - from) * (index + 0.4) / TRIALS;
    }

    private List<Maximum> errors() {
        List<Band> rows = bands(first, 0);
        List<Band> columns = bands(second, 1);
        List<Maximum> errors = new ArrayList<>();
        double seen = 0;
        for (Band row : rows) {
            for (Band column : columns) {
                Cancellation.check();
                BezierPatch theirs = pair.other()
                        .patches
                        .patch(0, row.otherIndex, column.otherIndex)
                        .part(0, row.from, row.to)
                        .part(1, column.from, column.to)
                        .mapped(pair.placement());
                BezierPatch ours = pair.own()
                        .patches
                        .patch(swapped ? 1 : 0, row.ownIndex, column.ownIndex)
                        .changed(each -> column.substituted(row.substituted(swapped ? each.transposed() : each, 0), 1));
                Maximum error = largest(theirs.minus(ours), seen);
                seen = Math.max(seen, error.reached());
                errors.add(error);
            }
        }
        return errors;
    }

    private Maximum largest(BezierPatch difference, double seen) {
        int[] splits = {0};
        return Maximum.over(
                List.of(difference),
                patch -> patch.map(Vector3::length),
                (bound, reached) -> bound <= Math.max(pair.enough(), TIGHTNESS * Math.max(seen, reached))
                        || ++splits[0] > MOST_SPLITS);
    }

    /** A piece of the map: the shares of a patch of the other face, and the share of one of this face as a function of those. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Band(
            int otherIndex,
            double from,
            double to,
            int ownIndex,
            double[] shares,
            @Nullable Composition composition) {
        BernsteinPolynomial substituted(BernsteinPolynomial function, int axis) {
            return composition == null ? function.part(axis, shares[0], shares[1]) : composition.into(function, axis);
        }
    }

    private List<Band> bands(AxisMap map, int otherAxis) {
        Patchwork own = pair.own().patches;
        Patchwork other = pair.other().patches;
        int ownAxis = swapped ? 1 - otherAxis : otherAxis;
        BernsteinPolynomial shape = own.patch(0, 0, 0).weights();
        List<Band> bands = new ArrayList<>();
        for (AxisMap.Piece piece : map.pieces) {
            int otherIndex = other.indexAt(otherAxis, (piece.from() + piece.to()) / 2);
            int ownIndex = own.indexAt(ownAxis, (piece.first() + piece.last()) / 2);
            double[] shares = Arrays.stream(piece.values().values)
                    .map(value -> own.share(ownAxis, ownIndex, value))
                    .toArray();
            bands.add(new Band(
                    otherIndex,
                    other.share(otherAxis, otherIndex, piece.from()),
                    other.share(otherAxis, otherIndex, piece.to()),
                    ownIndex,
                    shares,
                    shares.length == 2
                            ? null
                            : new Composition(
                                    BernsteinPolynomial.of(shares), ownAxis == 0 ? shape.rows : shape.columns)));
        }
        return bands;
    }
}
