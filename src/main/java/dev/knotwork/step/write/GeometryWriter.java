package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.edit.PlaneScaling;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Value;
import java.util.Optional;

/** The writers of the curves and surfaces that have the same units, which are made from each other. */
final class GeometryWriter {
    /** Units of angles whose ratio is this near to 1 are one unit, written with more or fewer digits. */
    private static final double SAME_UNIT = 1e-9;

    final CurveWriter curves;
    final CurveWriter flatCurves;
    final SurfaceWriter surfaces;

    private final Output out;
    private final ContextWriter contexts;
    private final double angleUnit;

    GeometryWriter(Output out, ContextWriter contexts, StyleWriter styles, double angleUnit) {
        this.out = out;
        this.contexts = contexts;
        this.angleUnit = angleUnit;
        curves = new CurveWriter(new PlacementWriter(out, 3), new Written(out, styles), this);
        flatCurves = new CurveWriter(new PlacementWriter(out, 2), new Written(out, styles), this);
        surfaces = new SurfaceWriter(new PlacementWriter(out, 3), new Written(out, styles), this);
    }

    /** What one unit of a parameter in the file is in the model. */
    double unit(boolean isAngle) {
        return isAngle ? angleUnit : 1;
    }

    Value pcurve(Pcurve pcurve) {
        Curve flat = onWrittenSurface(pcurve)
                .orElseThrow(() -> out.refusal(
                        pcurve.label(), "a pcurve of this kind cannot be converted to its part's unit of angles"));
        Value surface = surfaces.add(pcurve.surface());
        Value definition =
                out.add("DEFINITIONAL_REPRESENTATION", NO_NAME, list(flatCurves.add(flat)), contexts.parameterPlane());
        return out.add("PCURVE", pcurve.label(), surface, definition);
    }

    /** A pcurve's own curve in the parameters that its surface has in the file; empty if no curve of its kind is that. */
    Optional<Curve> onWrittenSurface(Pcurve pcurve) {
        double sign = SurfaceWriter.isTurnedOver(pcurve.surface()) ? -1 : 1;
        double u = sign * factor(pcurve, Direction.U);
        double v = sign * factor(pcurve, Direction.V);
        return u == 1 && v == 1 ? Optional.of(pcurve.curve()) : new PlaneScaling(u, v).apply(pcurve.curve());
    }

    private double factor(Pcurve pcurve, Direction direction) {
        double factor = pcurve.scale(direction) / unit(pcurve.surface().isAngular(direction));
        return Math.abs(factor - 1) < SAME_UNIT ? 1 : factor;
    }
}
