package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.text.Lengths;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Raises the tolerance of a model to cover the gaps of new pcurves, and what has moved. An edge and its face may each have
 * gone the other way.
 */
public final class ToleranceIncrease extends Rebuild {
    private static final MathContext DIGITS = new MathContext(2, RoundingMode.UP);

    /** Room for what lies between the samples of a gap. */
    private static final double MARGIN = 1.25;

    private final double moved;
    private final double least;
    private final ChangeLog log;

    private ToleranceIncrease(double moved, double least, ChangeLog log) {
        this.log = log;
        this.moved = moved;
        this.least = least;
    }

    /** The least tolerance, in millimetres, holds if anything has moved. If nothing needs covering, nothing changes. */
    public static Model apply(Model model, double least, ChangeLog log) {
        double moved = log.moved();
        if (moved == 0 && log.widestGap() == 0) {
            return model;
        }
        ToleranceIncrease increase = new ToleranceIncrease(moved, moved == 0 ? 0 : least, log);
        if (model.roots().isEmpty() && !model.unused().isEmpty()) {
            // The splines of a file, each by itself, stand for the file.
            increase.report(Label.NONE, model.unused().get(0).units());
        }
        return increase.model(model);
    }

    @Override
    protected Part newPart(Part old) {
        Part part = super.newPart(old);
        if (!old.bodies().isEmpty()) {
            report(old.label(), old.units());
        }
        return part;
    }

    private void report(Label item, Units old) {
        double unit = old.length().millimetres();
        double raised = newUnits(old).tolerance();
        if (raised > old.tolerance()) {
            boolean forGaps = MARGIN * log.widestGap() > old.tolerance() * unit;
            String cause = moved == 0
                    ? "the gaps of new pcurves"
                    : "what moved" + (forGaps ? " and the gaps of new pcurves" : "");
            log.job.report.warn(
                    "raised tolerance",
                    item,
                    "raised the stated tolerance from " + Lengths.rounded(old.tolerance() * unit) + " to "
                            + Lengths.rounded(raised * unit) + ", to cover " + cause);
        }
    }

    @Override
    protected Units newUnits(Units old) {
        double unit = old.length().millimetres();
        double gaps = Math.max(old.tolerance(), MARGIN * log.widestGap() / unit);
        double needed = Math.max(gaps + 2 * moved / unit, least / unit);
        if (needed == old.tolerance()) {
            return old;
        }
        return new Units(
                old.length(),
                old.angle(),
                BigDecimal.valueOf(needed).round(DIGITS).doubleValue());
    }

    @Override
    protected Body newBody(Body old, Units units) {
        return old;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
