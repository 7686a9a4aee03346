package dev.knotwork.step.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.StatedParameters;
import dev.knotwork.model.Units;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads trimmed curves, and finds the model's parameter for one that a file states. */
final class TrimReader {
    /** Trims whose parameters differ by less than this share of a period, or by a period, mean the whole curve. */
    private static final double SAME_TRIM = 1e-9;

    /** A pcurve has a parameter of its own if its point is so many times further from the curve's than from the curve. */
    private static final double OTHER_PARAMETER = 10;

    private final Reading reading;
    private final CurveReader curves;
    private final StatedParameters parameters;
    private final double tolerance;

    TrimReader(Reading reading, Units units, CurveReader curves) {
        this.reading = reading;
        this.curves = curves;
        this.parameters = reading.derivations.parameters(units);
        this.tolerance = units.tolerance();
    }

    Curve read(Instance instance, Label label, Attributes a) {
        boolean byPoint =
                a.get(5) instanceof Value.Enumeration master && master.name().equals("CARTESIAN");
        Curve basis = curves.read(a.instance(1));
        Attributes first = chosen(a.list(2), byPoint);
        Attributes second = chosen(a.list(3), byPoint);
        double from = trim(instance, a.instance(1), first);
        double to = trim(instance, a.instance(1), second);
        Domain domain = isPoint(first, 0) || isPoint(second, 0) ? PcurveReader.turnOf(basis) : basis.domain();
        return new TrimmedCurve(label, basis, from, end(domain, from, to, a.logical(4)));
    }

    /** The parameter at which a range ends. On a closed curve, the sense tells which way round it goes. */
    static double end(Domain domain, double from, double to, boolean forward) {
        if (!domain.periodic()) {
            return to;
        }
        double sign = forward ? 1 : -1;
        double turns = sign * (to - from) / domain.length();
        double whole = Math.rint(turns);
        return Math.abs(turns - whole) < SAME_TRIM
                ? from + sign * domain.length()
                : to - sign * Math.floor(turns) * domain.length();
    }

    /** A trim is a parameter, a point, or both. */
    private static Attributes chosen(Attributes choices, boolean byPoint) {
        int index = IntStream.range(0, choices.size())
                .filter(i -> isPoint(choices, i) == byPoint)
                .findFirst()
                .orElse(0);
        return choices.with(List.of(choices.get(index)));
    }

    private static boolean isPoint(Attributes choices, int index) {
        return choices.get(index) instanceof Value.Reference;
    }

    private double trim(Instance user, Instance basis, Attributes choice) {
        Curve curve = curves.read(basis);
        if (isPoint(choice, 0)) {
            return curve.project(reading.point(choice, 0).position());
        }
        double own = parameter(basis, choice.real(0));
        if (!parameters.isPlain(curve) || own != parameters.of(curve).own(choice.real(0))) {
            reading.derivations.add(user);
        }
        return own;
    }

    /** A surface curve has the parameter of its master, which may be a pcurve. The model's has that of the curve in space. */
    double parameter(Instance basis, double stated) {
        Curve curve = curves.read(basis);
        double own = parameters.of(curve).own(stated);
        Optional<Vector3> meant =
                master(basis).map(pcurve -> pcurve.pointAt(parameters.of(pcurve).own(stated)));
        if (meant.isEmpty()) {
            return own;
        }
        Vector3 point = meant.get();
        double nearest = curve.domain().nearest(curve.project(point), own);
        return point.distanceTo(curve.pointAt(own))
                        > OTHER_PARAMETER * (point.distanceTo(curve.pointAt(nearest)) + tolerance)
                ? nearest
                : own;
    }

    private Optional<Pcurve> master(Instance basis) {
        Attributes a = reading.attributes(basis);
        if (!(curves.read(basis) instanceof SurfaceCurve curve)
                || a.size() < 4
                || !(a.get(3) instanceof Value.Enumeration master)
                || a.list(2).size() != curve.on().size()) {
            return Optional.empty();
        }
        int index = List.of("PCURVE_S1", "PCURVE_S2").indexOf(master.name());
        return index >= 0
                        && index < curve.on().size()
                        && curve.on().get(index) instanceof Pcurve pcurve
                        && parameters.of(pcurve).isKnown()
                ? Optional.of(pcurve)
                : Optional.empty();
    }
}
