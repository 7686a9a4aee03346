package dev.knotwork.job;

import static dev.knotwork.job.Gaps.wider;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.geometry.evaluation.ElementaryDistance;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.KnotLines;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The gaps from points and curves to one surface. Each search starts where the last one ended, so they are best asked for
 * in the order of a loop. For a gap that cannot count, the answer may be a bound that cannot count either.
 */
final class SurfaceGaps {
    private static final int LEAST_STEPS = 8;
    private static final int STEPS_PER_SPAN = 3;

    /** An edge whose first samples reach this share of a gap that counts may pass it between them. */
    private static final double NEAR = 0.25;

    /** Samples can miss most of a narrow gap, so beside a known wider one they must be below this share of it. */
    private static final double FAR_BELOW = 0.01;

    /** Such an edge is sampled again, so many times as densely. */
    private static final int DENSER = 5;

    /** A descent that ends this many times as far away as a confirmed gap has found the right sheet too. */
    private static final double LIKE_CONFIRMED = 1.1;

    private final Surface surface;
    private final @Nullable ElementaryDistance closedForm;
    private final @Nullable SurfaceSearch search;
    private final @Nullable KnotLines lines;
    private final double slight;
    private final double covered;
    private @Nullable Uv last;

    /** The widest distance that a search of the whole surface has confirmed. */
    private double confirmed;

    /** Only gaps that are wider than {@code covered} count, which is the tolerance or a gap that is known already. */
    SurfaceGaps(Surface given, double tolerance, double covered) {
        Surface basis = given;
        while ((basis instanceof TrimmedSurface || basis instanceof BoundedSurface)
                && basis instanceof Derived derived) {
            basis = derived.basis();
        }
        this.surface = basis;
        this.closedForm = ElementaryDistance.of(basis);
        this.search = basis instanceof Elementary ? null : new SurfaceSearch(basis);
        this.lines = basis instanceof Elementary ? null : new KnotLines(basis);
        this.slight = NEAR * tolerance;
        this.covered = covered;
    }

    /** The widest from a range of a curve, which may run backwards. */
    double along(Curve curve, double from, double to) {
        if (curve instanceof Line && surface instanceof Plane) {
            return Math.max(to(curve.pointAt(from)), to(curve.pointAt(to)));
        }
        double bound = closedForm == null ? Double.POSITIVE_INFINITY : closedForm.bound(curve);
        if (bound <= NEAR * covered) {
            return bound;
        }
        double[] breaks = curve.breaksWithin(Math.min(from, to), Math.max(from, to));
        int steps = Math.max(stepsPerSpan(curve), LEAST_STEPS / (breaks.length + 1));
        DoubleFunction<Vector3> path = CurveEvaluator.points(curve);
        double[] samples = samples(from, to, breaks, steps);
        Uv atStart = last;
        double[] rough = {0};
        double[] separated = samples;
        if (lines != null && lines.areSeveral()) {
            separated = lines.separating(samples, t -> {
                rough[0] = wider(rough[0], to(path.apply(t)));
                return Objects.requireNonNull(last);
            });
        } else {
            rough[0] = at(path, samples);
        }
        if (rough[0] <= Math.max(slight, FAR_BELOW * covered) || rough[0] < NEAR * confirmed) {
            return rough[0];
        }
        Uv atEnd = last;
        last = atStart;
        double widest = separated.length > samples.length
                ? wider(rough[0], KnotLines.widest(separated, t -> to(path.apply(t))))
                : at(path, samples(from, to, breaks, DENSER * steps));
        last = atEnd;
        return widest;
    }

    /** A polynomial can vanish at as many samples as its degree, and be large between them. So a span has one more. */
    private static int stepsPerSpan(Curve curve) {
        if (curve instanceof SurfaceCurve onSurface) {
            return stepsPerSpan(onSurface.curve());
        } else if (curve instanceof TrimmedCurve trimmed) {
            return stepsPerSpan(trimmed.basis());
        }
        return curve instanceof SplineCurve spline
                ? Math.max(STEPS_PER_SPAN, spline.nurbs().degree())
                : STEPS_PER_SPAN;
    }

    /** The same parameters whichever way the range runs, in its order. */
    private static double[] samples(double from, double to, double[] breaks, int perSpan) {
        double[] samples = Samples.between(Math.min(from, to), Math.max(from, to), breaks, perSpan);
        for (int low = 0, high = samples.length - 1; from > to && low < high; low++, high--) {
            double first = samples[low];
            samples[low] = samples[high];
            samples[high] = first;
        }
        return samples;
    }

    private double at(DoubleFunction<Vector3> path, double[] samples) {
        double widest = 0;
        for (double t : samples) {
            Cancellation.check();
            widest = wider(widest, to(path.apply(t)));
        }
        return widest;
    }

    /** A descent may end on another sheet, so a distance far beyond those before it is checked by a full search. */
    double to(Vector3 point) {
        if (closedForm != null) {
            return closedForm.to(point);
        }
        double local = Double.POSITIVE_INFINITY;
        if (search != null) {
            // It stops well within a slight gap, so that its feet still tell which knot lines a curve crosses.
            last = SurfaceSearch.inside(
                    surface,
                    search.descend(
                            point, last == null ? middle() : last, NEAR * Math.max(slight, FAR_BELOW * covered)));
            local = search.distance();
            if (local <= Math.max(NEAR * covered, LIKE_CONFIRMED * confirmed)) {
                return local;
            }
        }
        Uv foot = surface.project(point);
        double global = surface.pointAt(foot.u(), foot.v()).distanceTo(point);
        last = global < local ? foot : last;
        confirmed = wider(confirmed, Math.min(local, global));
        return Math.min(local, global);
    }

    private Uv middle() {
        return new Uv(middle(surface.domain(Direction.U)), middle(surface.domain(Direction.V)));
    }

    private static double middle(Domain domain) {
        return domain.isBounded() ? domain.middle() : domain.inside(0);
    }
}
