package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.PlacedScales;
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
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;

/** Brings every spline of a model to one form and range of degrees: exactly where it can, else within the tolerance. */
public final class FormChange {
    /** How far one spline by itself has moved the placed shape. */
    private record Move(Geometry spline, double millimetres, boolean proved) {}

    private final SplineTarget target;
    private final double allowance;
    private final ChangeLog log;
    private final PcurveScales pcurves;
    private final PlacedScales placed;
    private final DerivedErrors derived;
    private final Set<String> fixed;
    private final Queue<Move> moves = new ConcurrentLinkedQueue<>();

    /** The splines that are out of reach, of which the first is told, however many threads look. */
    private final Map<Label, ToleranceException> failures = new ConcurrentHashMap<>();

    private final boolean summed;

    private FormChange(
            Model model, SplineTarget target, double allowance, Set<String> fixed, boolean summed, ChangeLog log) {
        this.pcurves = new PcurveScales(model);
        this.placed = new PlacedScales(model);
        this.derived = new DerivedErrors(model, target::reduces);
        this.fixed = fixed;
        this.target = target;
        this.allowance = allowance;
        this.summed = summed;
        this.log = log;
    }

    /**
     * Changes a model.
     *
     * @param allowance what is left of the target's tolerance
     * @param fixed the sources of splines that may not move, because of items that the model does not hold
     * @param summed whether the report counts all changes, or names each spline that has moved
     */
    public static Model apply(
            Model model, SplineTarget target, double allowance, Set<String> fixed, boolean summed, ChangeLog log) {
        FormChange change = new FormChange(model, target, allowance, fixed, summed, log);
        Model changed = Substitution.ofSplines(model, change::convert);
        change.reportMoves();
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
        Form form = target.formOf(item);
        try {
            Spline<N> reduced = reduce(item, units);
            Optional<Basis> basis = form.basis();
            if (basis.isPresent()) {
                return item.with(inPieces(item, units, reduced, basis.get()), form);
            }
            return item.with((target.form() == null ? reduced : onKnots(reduced)).elevate(target.degree()), form);
        } catch (ToleranceException e) {
            if (target.tolerance() > 0 && isFixed(item)) {
                log.job.report.loseOne(
                        "unconverted spline",
                        item.label(),
                        "has no exact form of that kind, and what is derived from it, such as an offset, could move"
                                + " by more than the tolerance; left as it was");
            } else {
                failures.merge(
                        item.label(), e, BinaryOperator.minBy(Comparator.comparing(ToleranceException::toString)));
            }
            return item;
        } catch (GeometryException e) {
            log.job.report.loseOne("unconverted spline", item.label(), e.getMessage() + "; left as it was");
            return item;
        }
    }

    /** The steps that may lose something: lower degrees, and no weights. */
    private <N extends Nurbs<N>> Spline<N> reduce(Freeform<N> item, Units units) {
        if (!target.reduces(item)) {
            return item.spline();
        }
        double scale = units.length().millimetres() * placed.of(item);
        double own = isFixed(item) ? 0 : allowance * derived.share(item);
        double tolerance = own / scale;
        boolean proved = true;
        if (tolerance > 0 && item instanceof SplineCurve curve) {
            PcurveScales.Scale onSurface = pcurves.of(curve);
            scale *= onSurface.speed();
            proved = onSurface.proved();
            tolerance = Math.min(own / scale, onSurface.reach());
        }
        Approximation<N> result = target.reduce(item, tolerance);
        if (result.errorBound() > 0) {
            moves.add(new Move(item, result.errorBound() * scale, proved));
        }
        return result.value();
    }

    private boolean isFixed(Geometry item) {
        return derived.share(item) == 0 || fixed.contains(item.label().source());
    }

    /** The error of a pcurve includes that of its surface, so none is known before all splines are done. */
    private void reportMoves() {
        IdentityHashMap<Geometry, Double> errors = new IdentityHashMap<>();
        moves.forEach(move -> errors.merge(move.spline, move.millimetres, Math::max));
        ToDoubleFunction<Geometry> added = derived.addedBySurfaces(item -> errors.getOrDefault(item, 0.0));
        for (Move move : moves) {
            double moved = move.millimetres + added.applyAsDouble(move.spline);
            if (summed) {
                log.moved(Change.APPROXIMATED, move.spline.label(), moved, move.proved);
            } else {
                log.spend(moved);
                log.job.report.warnOne(
                        "approximated spline",
                        move.spline.label(),
                        (move.proved ? "is approximated within " : "is approximated, with an estimated error of ")
                                + Lengths.roundedUp(moved));
            }
        }
    }

    /** Raises the degree of the Bézier pieces, so that coefficients in a vaguer basis are rounded only once. */
    private <N extends Nurbs<N>> Spline<N> inPieces(Freeform<N> item, Units units, Spline<N> spline, Basis basis) {
        Piecewise<N> pieces = Collections.min(spline.degrees()) >= target.degree()
                ? spline.to(basis)
                : spline.to(Basis.BEZIER).elevate(target.degree()).to(basis);
        double scale = units.length().millimetres() * placed.of(item);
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
