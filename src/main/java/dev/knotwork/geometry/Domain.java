package dev.knotwork.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * The range of one parameter, whose ends may be infinite.
 *
 * @param periodic whether the geometry closes up over it, so that parameters beyond it wrap around
 */
public record Domain(double start, double end, boolean periodic) {
    public static final Domain ENDLESS = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    public static final Domain TURN = new Domain(0, 2 * Math.PI, true);

    /** Angles are cut this finely, so that few terms of a polynomial describe each piece. */
    private static final double ANGLE_STEP = Math.PI / 4;

    public double length() {
        return end - start;
    }

    /** Halfway along; 0 if it has no ends. */
    public double middle() {
        return isBounded() ? (start + end) / 2 : inside(0);
    }

    public boolean isBounded() {
        return Double.isFinite(length());
    }

    /** The parameter within the domain that stands for a given one: wrapped if periodic, else the nearest. */
    public double inside(double t) {
        if (t > start && t < end) {
            return t;
        }
        double wrapped = periodic && (t < start || t > end) ? t - length() * Math.floor((t - start) / length()) : t;
        return Math.max(start, Math.min(end, wrapped));
    }

    /** Of the parameters that stand for the same point, the one nearest to a reference. */
    public double nearest(double t, double reference) {
        return periodic ? t + length() * Math.rint((reference - t) / length()) : t;
    }

    /** The given breaks of the domain that lie strictly within a range, repeated in each period that it reaches. */
    public double[] breaksWithin(double[] breaks, double from, double to) {
        long first = periodic ? (long) Math.floor((from - start) / length()) : 0;
        long last = periodic ? (long) Math.floor((to - start) / length()) : 0;
        double[] found = new double[breaks.length];
        int count = 0;
        for (long turn = first; turn <= last; turn++) {
            for (int i = 0; i < breaks.length - (periodic ? 1 : 0); i++) {
                double at = turn == 0 ? breaks[i] : breaks[i] + turn * length();
                if (at > from && at < to) {
                    found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
                    found[count++] = at;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** An ascending range cut at each seam, with the pieces moved into the domain. None is without length. */
    List<Stretch> piecesOf(double from, double to) {
        double[] seams = periodic ? breaksWithin(new double[] {start, end}, from, to) : new double[0];
        return Stretch.between(from, to, seams).stream()
                .map(piece -> {
                    double shift = periodic ? length() * Math.floor((piece.middle() - start) / length()) : 0;
                    double least = CurveForms.SLIVER * length();
                    double low = Math.max(start, Math.min(end - least, piece.from() - shift));
                    return new Stretch(low, Math.min(end, Math.max(low + least, piece.to() - shift)));
                })
                .toList();
    }

    static double[] anglesWithin(double from, double to) {
        long first = (long) Math.floor(from / ANGLE_STEP);
        double[] angles = new double[Math.toIntExact(Math.max(0, (long) Math.ceil(to / ANGLE_STEP) - first + 1))];
        int count = 0;
        for (int i = 0; i < angles.length; i++) {
            double at = (first + i) * ANGLE_STEP;
            if (at > from && at < to) {
                angles[count++] = at;
            }
        }
        return Arrays.copyOf(angles, count);
    }
}
