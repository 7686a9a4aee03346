package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.basis.BezierInterpolator;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.DeCasteljau;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds maps from one axis of the other face's plane to one of this face's. Each of their pieces runs within one patch of
 * each face, and together they reach an end of one face's patches on either side.
 *
 * @param foot the place of this face that stands for that of the other
 * @param sign 1 if the two axes run the same way, and else −1
 */
record AxisPairing(Pairing pair, Vector3 foot, int otherAxis, int ownAxis, int sign) {
    private static final List<BezierInterpolator> DEGREES =
            IntStream.of(1, 3, 5).mapToObj(BezierInterpolator::chebyshev).toList();

    private static final double[] CHECKS = {0.13, 0.5, 0.87};
    private static final int MOST_HALVINGS = 4;

    private Patchwork own() {
        return pair.own().patches;
    }

    private Patchwork other() {
        return pair.other().patches;
    }

    /** The map that keeps the parameter. */
    Optional<AxisMap> same() {
        return sign > 0 ? straight(0) : Optional.empty();
    }

    /** The map that keeps the pace of the parameter, and takes the other face's place to its foot. */
    Optional<AxisMap> shifted() {
        return straight(foot.get(ownAxis) - slope() * pair.otherPlace().get(otherAxis));
    }

    private double slope() {
        return sign * own().scale(ownAxis) / other().scale(otherAxis);
    }

    private Optional<AxisMap> straight(double offset) {
        double slope = slope();
        double[] ours = IntStream.rangeClosed(0, own().count(ownAxis))
                .mapToDouble(i -> (own().breakAt(ownAxis, i) - offset) / slope)
                .sorted()
                .toArray();
        double from = Math.max(ours[0], other().breakAt(otherAxis, 0));
        double to = Math.min(ours[ours.length - 1], other().breakAt(otherAxis, other().count(otherAxis)));
        double[] cuts = DoubleStream.concat(
                        Arrays.stream(ours),
                        IntStream.rangeClosed(0, other().count(otherAxis))
                                .mapToDouble(i -> other().breakAt(otherAxis, i)))
                .sorted()
                .toArray();
        List<AxisMap.Piece> pieces = new ArrayList<>();
        double reached = from;
        for (double cut : cuts) {
            if (cut > reached + other().rounding && cut <= to) {
                pieces.add(AxisMap.Piece.line(reached, cut, offset + slope * reached, offset + slope * cut));
                reached = cut;
            }
        }
        return pieces.isEmpty() ? Optional.empty() : Optional.of(new AxisMap(pieces, slope, true));
    }

    /** The map that follows the feet of the other face's curve through its place on this face's curve through the foot. */
    Optional<AxisMap> fitted() {
        List<AxisMap.Piece> pieces = new ArrayList<>();
        march(-1, pieces);
        march(1, pieces);
        pieces.sort(Comparator.comparingDouble(AxisMap.Piece::from));
        return pieces.isEmpty() ? Optional.empty() : Optional.of(new AxisMap(pieces, sign, false));
    }

    /** Each step goes to the next break of one face, and to the foot of that on the other. */
    private void march(int way, List<AxisMap.Piece> pieces) {
        Track a = new Track(own(), ownAxis, foot, way * sign, Transform.IDENTITY);
        Track b = new Track(other(), otherAxis, pair.otherPlace(), way, pair.placement());
        while (a.goesOn() && b.goesOn()) {
            Cancellation.check();
            BezierPatch ours = a.ahead();
            BezierPatch theirs = b.ahead();
            Overlap.Feet feet = Overlap.atEnd(ours, theirs, 1, own().rounding);
            double first = a.at;
            double from = b.at;
            a.advance(feet.a());
            b.advance(feet.b());
            ours = ours.part(0, 0, feet.a());
            theirs = theirs.part(0, 0, feet.b());
            if (b.at > from) {
                fit(ours, theirs, AxisMap.Piece.line(from, b.at, first, a.at), MOST_HALVINGS, pieces);
            } else if (b.at < from) {
                fit(
                        ours.part(0, 1, 0),
                        theirs.part(0, 1, 0),
                        AxisMap.Piece.line(b.at, from, a.at, first),
                        MOST_HALVINGS,
                        pieces);
            } else if (a.at != first) {
                // This face goes on where the other stands still, which takes a piece of the least width.
                b.at += way * Math.ulp(Math.abs(from) + other().range().diagonal());
                pieces.add(
                        way > 0
                                ? AxisMap.Piece.line(from, b.at, first, a.at)
                                : AxisMap.Piece.line(b.at, from, a.at, first));
            }
        }
    }

    /** Interpolates the feet at the lowest degree that follows them. The ends are those of a given line. */
    private void fit(
            BezierPatch ours, BezierPatch theirs, AxisMap.Piece line, int halvings, List<AxisMap.Piece> pieces) {
        Vector3[] feet = Arrays.stream(CHECKS)
                .mapToObj(s -> BezierCurves.pointAt(ours, footAt(ours, theirs, s)))
                .toArray(Vector3[]::new);
        double[] shares = {0, 1};
        boolean follows = false;
        for (int d = 0; d < DEGREES.size() && !follows; d++) {
            shares = interpolated(ours, theirs, DEGREES.get(d));
            follows = true;
            for (int i = 0; i < CHECKS.length; i++) {
                follows &= BezierCurves.pointAt(ours, DeCasteljau.value(shares, CHECKS[i]))
                                .distanceTo(feet[i])
                        <= pair.enough();
            }
        }
        double middle = (line.from() + line.to()) / 2;
        if (follows || halvings == 0 || !(line.from() < middle && middle < line.to())) {
            double[] values = Arrays.stream(shares)
                    .map(s -> line.first() + s * (line.last() - line.first()))
                    .toArray();
            pieces.add(new AxisMap.Piece(line.from(), line.to(), BernsteinPolynomial.of(values)));
        } else {
            double foot = footAt(ours, theirs, 0.5);
            double value = line.first() + foot * (line.last() - line.first());
            fit(
                    ours.part(0, 0, foot),
                    theirs.part(0, 0, 0.5),
                    AxisMap.Piece.line(line.from(), middle, line.first(), value),
                    halvings - 1,
                    pieces);
            fit(
                    ours.part(0, foot, 1),
                    theirs.part(0, 0.5, 1),
                    AxisMap.Piece.line(middle, line.to(), value, line.last()),
                    halvings - 1,
                    pieces);
        }
    }

    /** The coefficients are held to [0, 1], so that the map stays within its patch. */
    private static double[] interpolated(BezierPatch ours, BezierPatch theirs, BezierInterpolator interpolator) {
        double[] nodes = interpolator.nodes();
        for (int i = 1; i < nodes.length - 1; i++) {
            nodes[i] = footAt(ours, theirs, nodes[i]);
        }
        double[] shares = interpolator.coefficients(nodes);
        Arrays.setAll(shares, i -> i == 0 ? 0 : i == shares.length - 1 ? 1 : Math.max(0, Math.min(1, shares[i])));
        return shares;
    }

    private static double footAt(BezierPatch ours, BezierPatch theirs, double s) {
        return BezierCurves.foot(ours, BezierCurves.pointAt(theirs, s));
    }

    /** A way along one axis of a patchwork, from patch to patch. */
    private static final class Track {
        private final Patchwork patches;
        private final int axis;
        private final double fixed;
        private final int way;
        private final Transform placement;
        private int index;
        double at;

        Track(Patchwork patches, int axis, Vector3 start, int way, Transform placement) {
            this.patches = patches;
            this.axis = axis;
            this.fixed = start.get(1 - axis);
            this.way = way;
            this.placement = placement;
            this.at = Math.max(
                    patches.range().min().get(axis),
                    Math.min(patches.range().max().get(axis), start.get(axis)));
            this.index = patches.indexAt(axis, at);
        }

        private double nextBreak() {
            return patches.breakAt(axis, way > 0 ? index + 1 : index);
        }

        boolean goesOn() {
            while (index >= 0 && index < patches.count(axis) && way * (nextBreak() - at) <= 0) {
                index += way;
            }
            return index >= 0 && index < patches.count(axis);
        }

        /** The curve up to the next break. */
        BezierPatch ahead() {
            return patches.isocurve(axis, index, fixed)
                    .part(0, patches.share(axis, index, at), way > 0 ? 1 : 0)
                    .mapped(placement);
        }

        void advance(double share) {
            at = share == 1 ? nextBreak() : at + share * (nextBreak() - at);
        }
    }
}
