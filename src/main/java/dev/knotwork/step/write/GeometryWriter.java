package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.edit.PlaneReparameterization;
import dev.knotwork.geometry.edit.PlaneScaling;
import dev.knotwork.geometry.edit.StatedParameters;
import dev.knotwork.space.GeometryException;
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
    final StatedParameters parameters;

    private final Output out;
    private final ContextWriter contexts;
    private final double angleUnit;

    GeometryWriter(Output out, ContextWriter contexts, StyleWriter styles, double angleUnit) {
        this.out = out;
        this.contexts = contexts;
        this.angleUnit = angleUnit;
        parameters = new StatedParameters(angleUnit);
        curves = new CurveWriter(new PlacementWriter(out, 3), new Written(out, styles), this);
        flatCurves = new CurveWriter(new PlacementWriter(out, 2), Written.withoutStyles(out), this);
        surfaces = new SurfaceWriter(new PlacementWriter(out, 3), new Written(out, styles), this);
    }

    /** What one unit of a parameter in the file is in the model. */
    double unit(boolean isAngle) {
        return isAngle ? angleUnit : 1;
    }

    /** A segment of a composite curve has to be of a bounded type. */
    Value pcurve(Pcurve pcurve, boolean bounded) {
        Value surface = surfaces.add(pcurve.surface());
        Curve flat = onWrittenSurface(pcurve)
                .orElseThrow(() -> out.refusal(
                        pcurve.label(), "a pcurve of this kind cannot be converted to its part's unit of angles"));
        Value curve = bounded ? flatCurves.bounded(flat) : flatCurves.add(flat);
        Value definition = out.add("DEFINITIONAL_REPRESENTATION", NO_NAME, list(curve), contexts.parameterPlane());
        return out.add(bounded ? "BOUNDED_PCURVE" : "PCURVE", pcurve.label(), surface, definition);
    }

    boolean canWrite(Pcurve pcurve) {
        return onWrittenSurface(pcurve).isPresent();
    }

    /** A pcurve's own curve in the parameters that its surface has in the file; empty if no exact curve is that. */
    private Optional<Curve> onWrittenSurface(Pcurve pcurve) {
        if (!parameters.isPlain(pcurve.surface())) {
            return overComposite(pcurve);
        }
        double sign = SurfaceWriter.isTurnedOver(pcurve.surface()) ? -1 : 1;
        double u = sign * factor(pcurve, Direction.U);
        double v = sign * factor(pcurve, Direction.V);
        return u == 1 && v == 1 ? Optional.of(pcurve.curve()) : new PlaneScaling(u, v).apply(pcurve.curve());
    }

    /** A surface that is swept from a composite curve has that one's parameter, in which arcs count in the file's unit. */
    private Optional<Curve> overComposite(Pcurve pcurve) {
        try {
            PlaneReparameterization.Image flat = PlaneReparameterization.toStated(
                    pcurve.curve(),
                    parameters.of(pcurve.surface(), Direction.U).times(1 / pcurve.scale(Direction.U)),
                    parameters.of(pcurve.surface(), Direction.V).times(1 / pcurve.scale(Direction.V)),
                    0);
            parameters.state(pcurve, parameters.of(flat.curve()).plus(-flat.shift()));
            return Optional.of(flat.curve());
        } catch (GeometryException noExactImage) {
            return Optional.empty();
        }
    }

    private double factor(Pcurve pcurve, Direction direction) {
        double factor = pcurve.scale(direction) / unit(pcurve.surface().isAngular(direction));
        return Math.abs(factor - 1) < SAME_UNIT ? 1 : factor;
    }
}
