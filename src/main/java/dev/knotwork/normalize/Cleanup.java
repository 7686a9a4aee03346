package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Piecewise;
import dev.knotwork.spline.Spline;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** Removes redundant knots, weights and degrees from each spline, unless the target would put them back. No point moves. */
public final class Cleanup {
    private final SplineTarget target;
    private final ChangeLog log;

    private Cleanup(SplineTarget target, ChangeLog log) {
        this.target = target;
        this.log = log;
    }

    public static Model apply(Model model, SplineTarget target, ChangeLog log) {
        return Substitution.ofSplines(model, new Cleanup(target, log)::clean)
                .withOrigin(model.origin().repaired());
    }

    private <N extends Nurbs<N>> Freeform<N> clean(Freeform<N> item, Units units) {
        N given = item.spline() instanceof Piecewise<N> pieces ? pieces.toBezierKnots() : item.nurbs();
        Form form = Objects.requireNonNullElse(target.form(), item.form());
        N least = reduced(given);
        N held = held(least, form);
        // What is stored differs by rounding, and must leave nothing for a second run either.
        for (N next = reduced(held);
                sum(held(next, form), Knots::size) < sum(held, Knots::size);
                next = reduced(held)) {
            least = next;
            held = held(least, form);
        }
        N wanted = least.elevate(target.degree());
        if (hasSameKnots(held, given) || hasSameKnots(least, given)) {
            return item;
        }
        record(item.label(), given, wanted);
        return item.with(item.form().basis().<Spline<N>>map(wanted::to).orElse(wanted), item.form());
    }

    /** Each of the reductions can open the way for another. */
    private static <N extends Nurbs<N>> N reduced(N spline) {
        Cancellation.check();
        N before = spline.clamp();
        N after = before.withoutEqualWeights().withLowestDegree().withoutSpareKnots();
        return hasSameKnots(after, before) ? before : reduced(after);
    }

    /** As a file holds it once it has reached the target: with points and weights apart. */
    private <N extends Nurbs<N>> N held(N least, Form form) {
        N wanted = least.elevate(target.degree());
        N onKnots = form.basis()
                .map(basis ->
                        wanted.to(form == Form.HERMITE ? basis : Basis.BEZIER).toBezierKnots())
                .orElse(wanted)
                .withPositiveWeights();
        return onKnots.isRational() ? onKnots.withWeights(onKnots.weights()) : onKnots;
    }

    private static boolean hasSameKnots(Nurbs<?> one, Nurbs<?> other) {
        return one.isRational() == other.isRational() && one.knotVectors().equals(other.knotVectors());
    }

    private void record(Label label, Nurbs<?> given, Nurbs<?> cleaned) {
        if (!given.knotVectors().stream().allMatch(Knots::isClamped)) {
            log.exact(Change.CLAMPED, label);
        }
        if (given.isRational() && !cleaned.isRational()) {
            log.exact(Change.EQUAL_WEIGHTS, label);
        }
        if (sum(cleaned, Knots::degree) < sum(given, Knots::degree)) {
            log.exact(Change.SPARE_DEGREES, label);
        } else if (cleaned.degrees().equals(given.degrees()) && sum(cleaned, Knots::size) < sum(given, Knots::size)) {
            log.exact(Change.SPARE_KNOTS, label);
        }
    }

    private static int sum(Nurbs<?> spline, ToIntFunction<Knots> count) {
        return spline.knotVectors().stream().mapToInt(count).sum();
    }
}
