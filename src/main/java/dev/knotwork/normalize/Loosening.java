package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Raises the tolerance of a model to cover what has moved. An edge and its face may each have gone the other way. */
public final class Loosening extends Rebuild {
    private static final MathContext DIGITS = new MathContext(2, RoundingMode.UP);

    private final double moved;
    private final double least;

    private Loosening(double moved, double least) {
        this.moved = moved;
        this.least = least;
    }

    /** Both lengths are in millimetres. If nothing has moved, nothing changes. */
    public static Model apply(Model model, double moved, double least) {
        return moved == 0 ? model : new Loosening(moved, least).model(model);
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
