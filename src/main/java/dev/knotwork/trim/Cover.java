package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The part of a face's surface that the face lies on, as a spline. */
public record Cover(NurbsForm<NurbsSurface> form, Uv shift) {
    /** Loops that pass the end of a closed surface by less than this share of it have not crossed its seam. */
    static final double OVERSHOOT = 1e-4;

    /** What tracing leaves of that share, along the exact sides of a surface. */
    public static final double ROUNDING = 1e-10;

    /**
     * A spline is kept whole unless the face crosses its seam. Anything else is cut to the face.
     *
     * @param surface the face's, or one with the same parameters
     * @param tolerance for an offset, which has no exact form
     */
    public static Cover of(TrimmedFace face, Surface surface, double tolerance) {
        return new Cover(
                within(surface, extent(face, Direction.U), extent(face, Direction.V), tolerance),
                new Uv(shift(face, Direction.U), shift(face, Direction.V)));
    }

    /** Whether a face goes more than once round its surface, as a thread does. */
    public static boolean winds(TrimmedFace face) {
        return Arrays.stream(Direction.values())
                .anyMatch(direction -> winds(extent(face, direction), face.domain(direction)));
    }

    private static boolean winds(Domain range, Domain domain) {
        return domain.periodic() && range.length() > (1 + OVERSHOOT) * domain.length();
    }

    /** For a face that winds. The spline goes round as often, so only pcurves can tell its turns apart. */
    public static Cover ofAllTurns(TrimmedFace face, Surface surface, double tolerance) {
        Domain u = extent(face, Direction.U);
        Domain v = extent(face, Direction.V);
        Uv shift = new Uv(shift(face, Direction.U), shift(face, Direction.V));
        Domain turnInU = firstTurn(u, face.domain(Direction.U));
        Domain turnInV = firstTurn(v, face.domain(Direction.V));
        NurbsForm<NurbsSurface> form = within(surface, turnInU, turnInV, tolerance);
        return new Cover(wound(wound(form, Direction.U, turnInU, u), Direction.V, turnInV, v), shift);
    }

    private static NurbsForm<NurbsSurface> within(Surface surface, Domain u, Domain v, double tolerance) {
        if (surface instanceof SplineSurface spline) {
            Approximation<NurbsSurface> once = rolled(spline.nurbs(), Direction.U, u);
            Approximation<NurbsSurface> twice = rolled(once.value(), Direction.V, v);
            return new NurbsForm<>(
                    twice.value(),
                    once.errorBound() + twice.errorBound(),
                    true,
                    Collections.nCopies(2, DoubleUnaryOperator.identity()));
        }
        return surface.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), tolerance);
    }

    /** The range itself, unless it is longer than a period. */
    private static Domain firstTurn(Domain range, Domain domain) {
        return winds(range, domain) ? new Domain(range.start(), range.start() + domain.length(), false) : range;
    }

    /** A spline of one turn, repeated until it holds a range. */
    private static NurbsForm<NurbsSurface> wound(
            NurbsForm<NurbsSurface> once, Direction direction, Domain turn, Domain range) {
        if (turn.equals(range)) {
            return once;
        }
        NurbsSurface all = once.nurbs();
        double error = once.errorBound();
        for (int i = 1; i * turn.length() < range.length(); i++) {
            Cancellation.check();
            Approximation<NurbsSurface> longer = all.join(direction, once.nurbs(), Double.MAX_VALUE);
            all = longer.value();
            // Each joint moves other control points, so their errors do not add up.
            error = Math.max(error, once.errorBound() + longer.errorBound());
        }
        DoubleUnaryOperator along = value -> {
            double before = turn.length() * Math.max(0, Math.floor((value - turn.start()) / turn.length()));
            return before + parameter(once, direction, Math.min(turn.end(), value - before));
        };
        DoubleUnaryOperator across = value -> parameter(once, direction.other(), value);
        Knots knots = all.knots(direction);
        // The spline's parameter lags or leads within a turn, and both must stay in its domain.
        double end = Math.max(range.end(), along.applyAsDouble(range.end()));
        return new NurbsForm<>(
                all.trim(direction, knots.start(), Math.min(knots.end(), end)),
                error,
                once.proved(),
                direction == Direction.U ? List.of(along, across) : List.of(across, along));
    }

    private static double parameter(NurbsForm<NurbsSurface> form, Direction direction, double value) {
        return form.maps().get(direction == Direction.U ? 0 : 1).applyAsDouble(value);
    }

    /** The whole periods that bring the start of the face's range into the domain. */
    public static double shift(TrimmedFace face, Direction direction) {
        return shift(face, direction, OVERSHOOT);
    }

    private static double shift(TrimmedFace face, Direction direction, double overshoot) {
        Domain domain = face.domain(direction);
        return domain.periodic()
                ? -domain.length()
                        * Math.floor((face.range(direction).start() - domain.start()) / domain.length() + overshoot)
                : 0;
    }

    /** The face's range after that shift: within the domain, or beyond its end if it crosses a seam. */
    public static Domain extent(TrimmedFace face, Direction direction) {
        return extent(face, direction, OVERSHOOT);
    }

    /** The same for a surface that ends where its face does, with no loops to cut it. It may differ by rounding alone. */
    public static Domain exactExtent(TrimmedFace face, Direction direction) {
        return extent(face, direction, ROUNDING);
    }

    private static Domain extent(TrimmedFace face, Direction direction, double overshoot) {
        Domain domain = face.domain(direction);
        Domain range = face.range(direction);
        double shift = shift(face, direction, overshoot);
        double start = Math.max(domain.start(), range.start() + shift);
        double end = range.end() + shift;
        boolean crosses = domain.periodic() && end > domain.end() + overshoot * domain.length();
        if (crosses && Math.abs(end - start - domain.length()) < overshoot * domain.length()) {
            end = start + domain.length();
        }
        return new Domain(start, crosses ? end : Math.min(domain.end(), end), false);
    }

    /** A closed spline with its seam moved out of a range. Ends that only nearly meet are moved together, which is the error. */
    private static Approximation<NurbsSurface> rolled(NurbsSurface spline, Direction direction, Domain range) {
        Knots knots = spline.knots(direction);
        if (range.end() <= knots.end()) {
            return new Approximation<>(spline, 0);
        }
        NurbsSurface head = spline.trim(direction, range.start(), knots.end());
        NurbsSurface tail =
                spline.trim(direction, knots.start(), Math.min(knots.end(), range.end() - knots.end() + knots.start()));
        return head.join(direction, tail, Double.MAX_VALUE);
    }

    /** The spline's parameters for those of the face's loops. */
    public Uv parameters(Uv at) {
        return form.parameters(
                new Uv(inside(Direction.U, at.u() + shift.u()), inside(Direction.V, at.v() + shift.v())));
    }

    private double inside(Direction direction, double value) {
        Knots knots = form.nurbs().knots(direction);
        return Math.max(knots.start(), Math.min(knots.end(), value));
    }
}
