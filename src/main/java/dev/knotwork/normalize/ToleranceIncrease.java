package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.text.Lengths;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Raises the tolerance of a model to cover what has moved. An edge and its face may each have gone the other way. */
public final class ToleranceIncrease extends Rebuild {
    private static final MathContext DIGITS = new MathContext(2, RoundingMode.UP);

    private final double moved;
    private final double least;
    private final ChangeLog log;

    private ToleranceIncrease(double moved, double least, ChangeLog log) {
        this.log = log;
        this.moved = moved;
        this.least = least;
    }

    /** The least tolerance is in millimetres. If nothing has moved, nothing changes. */
    public static Model apply(Model model, double least, ChangeLog log) {
        double moved = log.settle();
        return moved == 0 ? model : new ToleranceIncrease(moved, least, log).model(model);
    }

    @Override
    protected Part newPart(Part old) {
        Part part = super.newPart(old);
        double unit = old.units().length().millimetres();
        if (!old.bodies().isEmpty()) {
            log.job.report.warn(
                    "raised tolerance",
                    old.label(),
                    "raised the stated tolerance from "
                            + Lengths.rounded(old.units().tolerance() * unit) + " to "
                            + Lengths.rounded(part.units().tolerance() * unit) + ", to cover what moved");
        }
        return part;
    }

    @Override
    protected Units newUnits(Units old) {
        double unit = old.length().millimetres();
        double needed = Math.max(old.tolerance() + 2 * moved / unit, least / unit);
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
