package dev.knotwork.geometry;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.numeric.Axes;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The NURBS forms of curves over one range. */
final class CurveForms implements CurveVisitor<NurbsForm<NurbsCurve>> {
    /** A piece shorter than this share of its range is left by the rounding of that range's ends. */
    static final double SLIVER = 1e-12;

    /** Directions whose cross product is shorter than this are parallel. */
    private static final double PARALLEL = 1e-14;

    private final double from;
    private final double to;
    private final double tolerance;

    private CurveForms(double from, double to, double tolerance) {
        this.from = from;
        this.to = to;
        this.tolerance = tolerance;
    }

    static NurbsForm<NurbsCurve> of(Curve curve, double from, double to, double tolerance) {
        Stretch.require(curve.domain(), from, to);
        return new CurveForms(from, to, tolerance).visit(curve);
    }

    @Override
    public NurbsForm<NurbsCurve> line(Line line) {
        return NurbsForm.exact(
                NurbsCurve.bezier(line.pointAt(from), line.pointAt(to)).withDomain(from, to));
    }

    @Override
    public NurbsForm<NurbsCurve> circle(Circle circle) {
        return closedConic(circle, circle.radius(), circle.radius());
    }

    @Override
    public NurbsForm<NurbsCurve> ellipse(Ellipse ellipse) {
        return closedConic(ellipse, ellipse.a(), ellipse.b());
    }

    @Override
    public NurbsForm<NurbsCurve> parabola(Parabola parabola) {
        return NurbsForm.exact(Conics.parabola(parabola.frame(), parabola.focalDistance(), from, to));
    }

    @Override
    public NurbsForm<NurbsCurve> hyperbola(Hyperbola hyperbola) {
        return byHalfAngles(
                Conics.hyperbola(hyperbola.frame(), hyperbola.a(), hyperbola.b(), from, to), StrictMath::tanh);
    }

    @Override
    public NurbsForm<NurbsCurve> polyline(Polyline polyline) {
        NurbsCurve whole = NurbsCurve.of(Knots.quasiUniform(1, polyline.points().size()), polyline.points());
        return byPeriods(polyline, piece -> NurbsForm.exact(whole.trim(piece.from(), piece.to())));
    }

    @Override
    public NurbsForm<NurbsCurve> splineCurve(SplineCurve spline) {
        return byPeriods(spline, piece -> NurbsForm.exact(spline.nurbs().trim(piece.from(), piece.to())));
    }

    @Override
    public NurbsForm<NurbsCurve> trimmedCurve(TrimmedCurve trimmed) {
        Stretch whole = new Stretch(trimmed.from(), trimmed.to());
        return byPeriods(trimmed, piece -> moved(trimmed.basis(), whole.outer(piece), piece));
    }

    @Override
    public NurbsForm<NurbsCurve> compositeCurve(CompositeCurve composite) {
        return byPeriods(
                composite,
                period -> joined(
                        Stretch.between(period.from(), period.to(), composite.joints()),
                        piece -> withinSegment(composite, piece),
                        period.from(),
                        period.to()));
    }

    @Override
    public NurbsForm<NurbsCurve> offsetCurve(OffsetCurve offset) {
        return exactOffset(offset)
                .map(same -> of(same, from, to, tolerance))
                .orElseGet(() -> Approximant.of(offset, from, to, tolerance));
    }

    @Override
    public NurbsForm<NurbsCurve> surfaceCurve(SurfaceCurve onSurface) {
        return of(onSurface.curve(), from, to, tolerance);
    }

    /** Exact on a plane, and along a line on which one parameter is fixed. */
    @Override
    public NurbsForm<NurbsCurve> pcurve(Pcurve pcurve) {
        if (pcurve.surface() instanceof Plane plane) {
            NurbsForm<NurbsCurve> flat = of(pcurve.curve(), from, to, tolerance);
            return flat.with(flat.nurbs().transform(plane.frame()), flat.maps().get(0));
        }
        Uv start = pcurve.uvAt(from);
        Uv end = pcurve.uvAt(to);
        boolean straight =
                (pcurve.curve() instanceof TrimmedCurve trimmed ? trimmed.basis() : pcurve.curve()) instanceof Line;
        if (!straight || (start.u() != end.u() && start.v() != end.v())) {
            return Approximant.of(pcurve, from, to, tolerance);
        }
        Direction fixed = start.u() == end.u() ? Direction.U : Direction.V;
        Direction free = fixed.other();
        Domain across = pcurve.surface().domain(fixed);
        double level = across.inside(start.get(fixed));
        Stretch strip = across.isBounded() ? new Stretch(across.start(), across.end()) : new Stretch(level, level + 1);
        Stretch run = new Stretch(start.get(free), end.get(free));
        NurbsForm<NurbsSurface> form = pcurve.surface()
                .toNurbs(Uv.of(fixed, strip.from(), run.low()), Uv.of(fixed, strip.to(), run.high()), tolerance);
        NurbsCurve line = form.nurbs()
                .isoCurve(fixed, form.parameters(Uv.of(fixed, level, run.low())).get(fixed));
        double speed = (run.to() - run.from()) / (to - from);
        return form.with(
                (speed > 0 ? line : line.reverse()).withDomain(from, to),
                t -> from
                        + (form.parameters(Uv.of(fixed, level, run.from() + speed * (t - from)))
                                                .get(free)
                                        - run.from())
                                / speed);
    }

    /** The range cut at each seam of the curve, with the form of each piece as it lies in the domain. */
    private NurbsForm<NurbsCurve> byPeriods(Curve curve, Function<Stretch, NurbsForm<NurbsCurve>> formOf) {
        return joined(curve.domain().piecesOf(from, to), formOf, from, to);
    }

    private NurbsForm<NurbsCurve> withinSegment(CompositeCurve composite, Stretch piece) {
        int index = composite.indexAt(piece.middle());
        Stretch outer = new Stretch(composite.outer(index, piece.from()), composite.outer(index, piece.to()));
        return moved(composite.segments().get(index).curve(), outer, piece);
    }

    /** A stretch of a basis, perhaps backwards, over another range that is as long. */
    private NurbsForm<NurbsCurve> moved(Curve basis, Stretch outer, Stretch range) {
        NurbsForm<NurbsCurve> form = of(basis, outer.low(), outer.high(), tolerance);
        NurbsCurve turned = outer.sign() > 0 ? form.nurbs() : form.nurbs().reverse();
        return form.with(
                turned.withDomain(range.from(), range.to()),
                outer.conjugate(form.maps().get(0), range.from()));
    }

    /** The forms of some pieces end to end, over a range that is as long as they are together. */
    private static NurbsForm<NurbsCurve> joined(
            List<Stretch> pieces, Function<Stretch, NurbsForm<NurbsCurve>> formOf, double from, double to) {
        List<NurbsForm<NurbsCurve>> forms = pieces.stream().map(formOf).toList();
        Approximation<NurbsCurve> whole =
                joined(forms.stream().map(NurbsForm::nurbs).toList());
        return new NurbsForm<>(
                whole.value().withDomain(from, to),
                whole.errorBound()
                        + forms.stream()
                                .mapToDouble(NurbsForm::errorBound)
                                .max()
                                .orElseThrow(),
                forms.stream().allMatch(NurbsForm::proved),
                List.of(Stretch.piecewise(
                        pieces, forms.stream().map(form -> form.maps().get(0)).toList(), from)));
    }

    /** By halves, so that a long chain is not copied once for each link. */
    private static Approximation<NurbsCurve> joined(List<NurbsCurve> curves) {
        if (curves.size() == 1) {
            return new Approximation<>(curves.get(0), 0);
        }
        Cancellation.check();
        Approximation<NurbsCurve> head = joined(curves.subList(0, curves.size() / 2));
        Approximation<NurbsCurve> tail = joined(curves.subList(curves.size() / 2, curves.size()));
        Approximation<NurbsCurve> both = head.value().join(tail.value(), Double.MAX_VALUE);
        return new Approximation<>(both.value(), Math.max(head.errorBound(), tail.errorBound() + both.errorBound()));
    }

    /** No single spline of a closed conic goes round more than once, so a longer range is taken by halves. */
    private NurbsForm<NurbsCurve> closedConic(Conic conic, double a, double b) {
        if (to - from > (1 + SLIVER) * Domain.TURN.length()) {
            return joined(
                    Stretch.between(from, to, new double[] {(from + to) / 2}),
                    half -> of(conic, half.from(), half.to(), tolerance),
                    from,
                    to);
        }
        return byHalfAngles(Conics.ellipse(conic.frame(), a, b, from, to), StrictMath::tan);
    }

    /** On each piece of a conic, the spline's parameter is linear in the tangent of half the angle from its middle. */
    private static NurbsForm<NurbsCurve> byHalfAngles(NurbsCurve conic, DoubleUnaryOperator tangent) {
        double[] breaks = conic.knots().breaks();
        double half = (breaks[1] - breaks[0]) / 2;
        return NurbsForm.exact(conic).with(conic, t -> {
            double middle = breaks[(int) Math.max(0, Math.min(breaks.length - 2, (t - breaks[0]) / (2 * half)))] + half;
            double s = middle + half * tangent.applyAsDouble((t - middle) / 2) / tangent.applyAsDouble(half / 2);
            return Math.max(breaks[0], Math.min(breaks[breaks.length - 1], s));
        });
    }

    /** The offsets of a line and of a circle in its plane, parameter for parameter. */
    private static Optional<Curve> exactOffset(OffsetCurve offset) {
        Curve basis = offset.basis();
        if (basis instanceof TrimmedCurve trimmed) {
            double distance = Math.signum(trimmed.to() - trimmed.from()) * offset.distance();
            return exactOffset(new OffsetCurve(Label.NONE, trimmed.basis(), distance, offset.direction()))
                    .map(whole -> new TrimmedCurve(Label.NONE, whole, trimmed.from(), trimmed.to()));
        } else if (basis instanceof Line line) {
            return Optional.of(new Line(Label.NONE, offset.pointAt(0), line.direction()));
        } else if (basis instanceof Circle circle
                && Axes.areOrthonormal(circle.frame())
                && circle.frame().z().cross(offset.direction().unit()).length() < PARALLEL) {
            double radius = Frames.local(circle.frame(), offset.pointAt(0)).x();
            return radius > 0 ? Optional.of(new Circle(Label.NONE, circle.frame(), radius)) : Optional.empty();
        }
        return Optional.empty();
    }
}
