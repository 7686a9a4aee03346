package dev.knotwork.compare.cover;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Composition;
import dev.knotwork.spline.bezier.DeCasteljau;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A map of one coordinate, by polynomial pieces between ascending breaks. It goes on straight beyond them. */
final class AxisMap {
    private static final int MOST_CUTS = 64;
    private static final int BISECTIONS = 52;

    /** Its Bézier coefficients over a range. */
    record Piece(double from, double to, BernsteinPolynomial values) {
        static Piece line(double from, double to, double first, double last) {
            return new Piece(from, to, BernsteinPolynomial.of(first, last));
        }

        double first() {
            return values.values[0];
        }

        double last() {
            return values.values[values.rows - 1];
        }

        double at(double t) {
            return DeCasteljau.value(values.values, (t - from) / (to - from));
        }
    }

    final List<Piece> pieces;

    /** Of the straight parts beyond the breaks. */
    final double slope;

    /** Whether all of it is one straight line. */
    private final boolean straight;

    private final double[] breaks;

    AxisMap(List<Piece> pieces, double slope, boolean straight) {
        this.pieces = pieces;
        this.slope = slope;
        this.straight = straight;
        this.breaks = DoubleStream.concat(
                        DoubleStream.of(pieces.get(0).from), pieces.stream().mapToDouble(Piece::to))
                .toArray();
    }

    /** The one that takes each value to the nearest within a range. */
    static AxisMap clamping(double from, double to) {
        return new AxisMap(List.of(Piece.line(from, to, from, to)), 0, false);
    }

    /** What its pieces miss each other by, added up. */
    double jumps() {
        double sum = 0;
        for (int i = 1; i < pieces.size(); i++) {
            sum += Math.abs(pieces.get(i).first() - pieces.get(i - 1).last());
        }
        return sum;
    }

    double at(double t) {
        return pieceAt(t).at(t);
    }

    private Piece pieceAt(double t) {
        int index = straight ? -1 : breaksUpTo(t) - 1;
        if (index >= 0 && index < pieces.size()) {
            return pieces.get(index);
        }
        double length = breaks[pieces.size()] - breaks[0];
        double from = index < 0 ? breaks[0] : breaks[pieces.size()];
        double value = index < 0
                ? pieces.get(0).first()
                : pieces.get(pieces.size() - 1).last();
        return Piece.line(from, from + length, value, value + slope * length);
    }

    private int breaksUpTo(double t) {
        int found = Arrays.binarySearch(breaks, t);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** A polynomial curve with one coordinate mapped. It is cut wherever that passes a break by more than rounding. */
    List<BezierPatch> apply(BezierPatch curve, int axis, double rounding) {
        List<BezierPatch> images = new ArrayList<>();
        apply(curve, axis, rounding, MOST_CUTS, images);
        return images;
    }

    private void apply(BezierPatch curve, int axis, double rounding, int cuts, List<BezierPatch> images) {
        Cancellation.check();
        double[] values = curve.coordinates.get(axis).values;
        Box box = curve.box();
        int first = breaksUpTo(box.min().get(axis) + rounding);
        int last = breaksUpTo(box.max().get(axis) - rounding);
        if (straight || first >= last || cuts == 0) {
            images.add(image(curve, axis, pieceAt(box.centre().get(axis))));
        } else {
            double cut = crossing(values, breaks[(first + last - 1) / 2], rounding);
            apply(curve.part(0, 0, cut), axis, rounding, cuts - 1, images);
            apply(curve.part(0, cut, 1), axis, rounding, cuts - 1, images);
        }
    }

    /** Where a coordinate whose ends lie on both sides of a level passes it; else the middle. */
    private static double crossing(double[] values, double level, double rounding) {
        double start = values[0] - level;
        double end = values[values.length - 1] - level;
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS && start * end < 0 && Math.min(Math.abs(start), Math.abs(end)) > rounding; i++) {
            double middle = (low + high) / 2;
            if ((DeCasteljau.value(values, middle) - level) * start > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static BezierPatch image(BezierPatch curve, int axis, Piece piece) {
        double[] shares = curve.coordinates.get(axis).values.clone();
        Arrays.setAll(shares, i -> (shares[i] - piece.from) / (piece.to - piece.from));
        BernsteinPolynomial mapped;
        if (piece.values.rows == 2) {
            Arrays.setAll(shares, i -> piece.first() + shares[i] * (piece.last() - piece.first()));
            mapped = BernsteinPolynomial.of(shares);
        } else {
            mapped = new Composition(BernsteinPolynomial.of(shares), piece.values.rows).into(piece.values, 0);
        }
        BernsteinPolynomial other = curve.coordinates.get(1 - axis).elevated(mapped.rows, 1);
        return PlaneCurves.of(axis == 0 ? mapped : other, axis == 0 ? other : mapped);
    }
}
