package dev.knotwork.iges.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import java.util.function.DoubleUnaryOperator;

/** Reads a 130. A constant distance is exact; one that varies is followed by a spline. */
final class CurveOffset {
    private static final int CONSTANT = 1;
    private static final int LINEAR = 2;
    private static final int BY_LENGTH = 1;

    private final Reading reading;
    private final CurveReader curves;
    private final Parameters p;
    private final Curve basis;

    CurveOffset(Reading reading, CurveReader curves, Parameters p) {
        this.reading = reading;
        this.curves = curves;
        this.p = p;
        this.basis = curves.read(p.entity(1));
    }

    Curve curve(Label label) {
        Domain domain = basis.domain();
        double shift = CurveReader.start(basis);
        double low = Math.max(domain.start(), p.real(13) - shift);
        double high = Math.min(domain.end(), p.real(14) - shift);
        double from = low < high ? low : domain.start();
        double to = low < high ? high : domain.end();
        Vector3 normal = p.vector(10).unit();
        if (p.integer(2) == CONSTANT) {
            return new TrimmedCurve(label, new OffsetCurve(Label.NONE, basis, p.real(6), normal), from, to);
        }
        Rail rail = new Rail(basis, reading.units.tolerance());
        DoubleUnaryOperator distance = distance();
        DoubleUnaryOperator argument =
                p.integer(5) == BY_LENGTH ? t -> rail.lengthAt(t) - rail.lengthAt(from) : t -> t + shift;
        Sampling.Result fit = Sampling.of(
                t -> new OffsetCurve(Label.NONE, basis, distance.applyAsDouble(argument.applyAsDouble(t)), normal)
                        .pointAt(t),
                Samples.between(from, to, basis.breaksWithin(from, to), 1),
                Vector3::distanceTo,
                reading.accuracy(rail.size()));
        reading.approximated(p.entity(), "the offset", fit.error());
        return new SplineCurve(label, fit.curve().withDomain(from + shift, to + shift), Form.NURBS);
    }

    private DoubleUnaryOperator distance() {
        if (p.integer(2) == LINEAR) {
            double slope = (p.real(8) - p.real(6)) / (p.real(9) - p.real(7));
            return s -> p.real(6) + slope * (s - p.real(7));
        }
        Curve function = curves.read(p.entity(3));
        int axis = p.integer(4) - 1;
        if (axis < 0 || axis > 2) {
            throw new BadParameter("its distance is coordinate " + (axis + 1) + ", which no curve has");
        }
        return s -> function.pointAt(s - CurveReader.start(function)).get(axis);
    }
}
