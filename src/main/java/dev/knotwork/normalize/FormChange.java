package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Piecewise;
import dev.knotwork.spline.Spline;
import dev.knotwork.spline.ToleranceException;
import dev.knotwork.text.Lengths;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;

/** Brings every spline of a model to one form and range of degrees: exactly where it can, else within the tolerance. */
public final class FormChange {

    private final SplineTarget target;
    private final double allowance;
    private final ChangeLog log;
    private final PcurveScales pcurves;

    /** The splines that are out of reach, of which the first is told, however many threads look. */
    private final Map<Label, ToleranceException> failures = new ConcurrentHashMap<>();

    private final boolean summed;

    private FormChange(Model model, SplineTarget target, double allowance, boolean summed, ChangeLog log) {
        this.pcurves = new PcurveScales(model);

        this.target = target;
        this.allowance = allowance;
        this.summed = summed;
        this.log = log;
    }

    /**
     * Changes a model.
     *
     * @param allowance what is left of the target's tolerance
     * @param summed whether the report counts all changes, or names each spline that has moved
     */
    public static Model apply(Model model, SplineTarget target, double allowance, boolean summed, ChangeLog log) {
        FormChange change = new FormChange(model, target, allowance, summed, log);
        Model changed = Substitution.ofSplines(model, change::convert);
        model.geometry().stream()
                .map(item -> item.geometry().label())
                .filter(change.failures::containsKey)
                .findFirst()
                .ifPresent(change::refuse);
        return changed;
    }

    private void refuse(Label label) {
        ToleranceException e = Objects.requireNonNull(failures.get(label));
        String advice = target.tolerance() == 0 ? "; to approximate it, give a tolerance (--tolerance MM)" : "";
        throw log.refusal(label, e.getMessage() + advice, e);
    }

    private <N extends Nurbs<N>> Freeform<N> convert(Freeform<N> item, Units units) {
        Cancellation.check();
        Freeform<N> changed = inForm(item, units);
        if (summed && !changed.onKnots().knotVectors().equals(item.onKnots().knotVectors())) {
            log.changed(Change.FORM, item.label());
        }
        return changed;
    }

    private <N extends Nurbs<N>> Freeform<N> inForm(Freeform<N> item, Units units) {
        Form form = Objects.requireNonNullElse(target.form(), item.form());
        try {
            Spline<N> reduced = reduce(item, units, form);
            Optional<Basis> basis = form.basis();
            if (basis.isPresent()) {
                return item.with(inPieces(item, units, reduced, basis.get()), form);
            }
            return item.with((target.form() == null ? reduced : onKnots(reduced)).elevate(target.degree()), form);
        } catch (ToleranceException e) {
            failures.merge(item.label(), e, BinaryOperator.minBy(Comparator.comparing(ToleranceException::toString)));
            return item;
        } catch (GeometryException e) {
            log.job.report.loseOne("unconverted spline", item.label(), e.getMessage() + "; left as it was");
            return item;
        }
    }

    /** The steps that may lose something: lower degrees, and no weights. */
    private <N extends Nurbs<N>> Spline<N> reduce(Freeform<N> item, Units units, Form form) {
        Spline<N> spline = item.spline();
        // Hermite pieces would raise an even degree past the limit again.
        int maxDegree = target.maxDegree() - (form == Form.HERMITE && target.maxDegree() % 2 == 0 ? 1 : 0);
        boolean dropsWeights = (form == Form.BSPLINE || target.polynomial()) && spline.isRational();
        if (!dropsWeights && Collections.max(spline.degrees()) <= maxDegree) {
            return spline;
        }
        double scale = units.length().millimetres();
        double tolerance = allowance / scale;
        boolean proved = true;
        if (tolerance > 0 && item instanceof SplineCurve curve && spline.dimension() == 2) {
            PcurveScales.Scale onSurface = pcurves.of(curve);
            scale *= onSurface.speed();
            proved = onSurface.proved();
            tolerance = Math.min(allowance / scale, onSurface.reach());
        }
        Approximation<N> result = dropsWeights
                ? spline.toNurbs().toPolynomial(maxDegree, tolerance)
                : spline.toNurbs().reduceDegree(maxDegree, tolerance);
        double moved = result.errorBound() * scale;
        if (moved > 0 && summed) {
            log.moved(Change.APPROXIMATED, item.label(), moved, proved);
        } else if (moved > 0) {
            log.spend(moved);
            log.job.report.warnOne(
                    "approximated spline",
                    item.label(),
                    (proved ? "is approximated within " : "is approximated, with an estimated error of ")
                            + Lengths.roundedUp(moved));
        }
        return result.value();
    }

    /** Raises the degree of the Bézier pieces, so that coefficients in a vaguer basis are rounded only once. */
    private <N extends Nurbs<N>> Spline<N> inPieces(Freeform<N> item, Units units, Spline<N> spline, Basis basis) {
        Piecewise<N> pieces = Collections.min(spline.degrees()) >= target.degree()
                ? spline.to(basis)
                : spline.to(Basis.BEZIER).elevate(target.degree()).to(basis);
        double scale = units.length().millimetres();
        double allowed = units.tolerance() * scale;
        if (!basis.equals(Basis.BEZIER) && !pieces.equals(spline) && pieces.roundingError() * scale > allowed) {
            N exact = spline instanceof Piecewise<N> given ? given.toBezierKnots() : spline.toNurbs();
            double lost = pieces.distanceBound(exact) * scale;
            if (lost > allowed) {
                log.job.report.loseOne(
                        "lost digits",
                        item.label(),
                        "moves by up to " + Lengths.roundedUp(lost) + " in " + basis
                                + " form, which is more than the model's tolerance of "
                                + Lengths.roundedUp(allowed));
            }
        }
        return pieces;
    }

    /** Bézier knots are how formats without pieces hold them, so those too go back to the knots that are needed. */
    private static <N extends Nurbs<N>> N onKnots(Spline<N> spline) {
        N nurbs = spline.toNurbs();
        boolean pieces =
                spline instanceof Nurbs<N> && nurbs.knotVectors().stream().allMatch(Knots::isBezier);
        return (pieces ? nurbs.withoutSpareKnots() : nurbs).withoutEqualWeights();
    }
}
