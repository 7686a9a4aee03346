package dev.knotwork.iges.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.job.EdgeRanges;
import dev.knotwork.job.Gaps;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.text.Lengths;
import java.util.ArrayList;
import java.util.List;

/**
 * The resolution that a new file states: the tolerance of its source, or more where a sampled gap in what was written is
 * wider. It is known only at the end, so a file whose entities were chosen for a finer one is written again.
 */
final class Resolution {
    /** Where approximations use up the whole resolution, gaps below this share of it still make no difference to its digits. */
    private static final double LEAST_ROOM = 0.01;

    private final Units units;
    private double assumed;
    private Gaps gaps = Gaps.NONE;
    private final List<Gaps.PlacedFace> unmeasured = new ArrayList<>();
    private double approximation;
    private double allowance = Double.POSITIVE_INFINITY;

    /** The largest scale at which the part that is being written is placed. */
    private double scale = 1;

    /** The least distance that was taken to be beyond the resolution. */
    private double leastApart = Double.POSITIVE_INFINITY;

    Resolution(Units units) {
        this.units = units;
        this.assumed = units.tolerance();
    }

    /** Before writing starts, takes what an earlier attempt found. */
    void assume(double resolution) {
        assumed = Math.max(assumed, resolution);
    }

    /** Whether two points at that distance are one to a receiver. */
    boolean joins(double distance) {
        if (distance > assumed) {
            leastApart = Math.min(leastApart, distance);
        }
        return distance <= assumed;
    }

    /** The resolution is a distance in the model's space, so from now on gaps and errors count at this scale. */
    void placeAt(double scale) {
        this.scale = scale;
    }

    /** A length in the part that is being written, as it is placed. */
    double placed(double length) {
        return scale * length;
    }

    /** The length in the part that is being written which placing makes the file's tolerance. */
    double toleranceInPart() {
        return units.tolerance() / scale;
    }

    /** Before writing starts, takes how far a spline may be from the item that it stands for, in millimetres. */
    void limitErrors(double millimetres) {
        allowance = millimetres / units.length().millimetres();
    }

    /** How far a spline may be from the item that it stands for, in the part that is being written. */
    double accuracyInPart() {
        return Math.min(units.tolerance(), allowance) / scale;
    }

    void cover(double gap, Label item) {
        gaps = gaps.and(new Gaps(placed(gap), item));
    }

    /** Its gaps are measured at the end, when it is known how wide they may be without raising the resolution. */
    void cover(Face face, EdgeRanges ranges) {
        unmeasured.add(new Gaps.PlacedFace(face, ranges, scale));
    }

    /** A curve or a surface was written so far from the one whose gaps are sampled. */
    void allowFor(double error) {
        approximation = Math.max(approximation, placed(error));
    }

    double value() {
        gaps = gaps.and(unmeasured, Math.max(LEAST_ROOM * assumed, assumed - approximation));
        unmeasured.clear();
        return new Gaps(gaps.widest() + approximation, gaps.item()).covering(assumed);
    }

    /** Whether each answer of {@link #joins} is still right. */
    boolean isSettled() {
        return value() < leastApart;
    }

    void report(Tally tally) {
        double millimetres = units.length().millimetres();
        if (value() > units.tolerance()) {
            tally.warn(
                    "raised resolution",
                    gaps.item(),
                    "has a gap of " + Lengths.roundedUp((gaps.widest() + approximation) * millimetres)
                            + ", the widest that was sampled, so the file states a resolution of "
                            + Lengths.rounded(value() * millimetres) + " in place of the tolerance of "
                            + Lengths.rounded(units.tolerance() * millimetres));
        }
    }
}
