package dev.knotwork.normalize;

import dev.knotwork.model.Form;
import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Spline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts every spline of a model into one form, at no less than some degree, without moving any point. */
public final class FormChange {
    private final @Nullable Form form;
    private final int degree;
    private final Origin origin;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private FormChange(@Nullable Form form, int degree, Origin origin) {
        this.form = form;
        this.degree = degree;
        this.origin = origin;
    }

    /** With no form, each spline stays in its own. */
    public static Model apply(Model model, @Nullable Form form, int degree) {
        FormChange change = new FormChange(form, degree, model.origin());
        return new Model(
                model.curves().stream().map(change::convert).toList(),
                model.surfaces().stream().map(change::convert).toList(),
                model.origin(),
                model.report().and(change.diagnostics));
    }

    private <N extends Nurbs<N>> Item<N> convert(Item<N> item) {
        try {
            if (form == null) {
                return item.with(item.spline().elevate(degree));
            }
            Optional<Basis> basis = form.basis();
            if (basis.isPresent()) {
                return item.with(inPieces(item.spline(), basis.get()), form);
            }
            N onKnots = onKnots(item.spline()).elevate(degree);
            if (!form.holds(onKnots)) {
                throw new KnotworkException(
                        origin.locate(item.source()),
                        (item.source() + " has weights that differ, so it has no exact bspline form; use nurbs")
                                .strip());
            }
            return item.with(onKnots, form);
        } catch (IllegalArgumentException e) {
            diagnostics.add(Diagnostic.loss(
                    "unconverted spline",
                    origin.locate(item.source()),
                    item.source(),
                    e.getMessage() + "; left as it was"));
            return item;
        }
    }

    /** Raises the degree of the Bézier pieces, so that coefficients in a vaguer basis are rounded only once. */
    private <N extends Nurbs<N>> Spline<N> inPieces(Spline<N> spline, Basis basis) {
        return Collections.min(spline.degrees()) >= degree
                ? spline.to(basis)
                : spline.to(Basis.BEZIER).elevate(degree).to(basis);
    }

    /** Bézier knots are how formats without pieces hold them, so those too go back to the knots that are needed. */
    private static <N extends Nurbs<N>> N onKnots(Spline<N> spline) {
        N nurbs = spline.toNurbs();
        boolean pieces =
                spline instanceof Nurbs<N> && nurbs.knotVectors().stream().allMatch(Knots::isBezier);
        return (pieces ? nurbs.withoutSpareKnots() : nurbs).withoutEqualWeights();
    }
}
