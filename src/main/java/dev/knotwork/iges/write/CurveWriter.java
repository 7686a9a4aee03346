package dev.knotwork.iges.write;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.Spline;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Writes a range of a curve as one entity that runs from the first parameter to the second. */
final class CurveWriter {
    private static final int ELLIPSE = 1;
    private static final int HYPERBOLA = 2;
    private static final int PARABOLA = 3;
    private static final int ENDLESS = 2;
    private static final int TRIPLES = 2;
    private static final int PATH_IN_SPACE = 12;

    /** A range that ends within this share of the domain from its end was meant to end there. */
    private static final double AT_END = 1e-9;

    private final Output out;

    /** An entity, with the map from the curve's parameter to the entity's, and the range of that. */
    record Profile(int number, DoubleUnaryOperator parameter, double start, double end) {}

    CurveWriter(Output out) {
        this.out = out;
    }

    /** The whole of a curve. Of the curves that have no end, only a line can be written. */
    int whole(Curve curve, Role role) {
        if (curve instanceof Line line) {
            return out.add(
                    Type.LINE, ENDLESS, role, text -> text.vector(line.origin()).vector(line.pointAt(1)));
        }
        if (!curve.domain().isBounded()) {
            throw new GeometryException("it has no end");
        }
        return add(curve, curve.domain().start(), curve.domain().end(), role);
    }

    int add(Curve curve, double from, double to, Role role) {
        if (curve instanceof TrimmedCurve trimmed) {
            return add(trimmed.basis(), trimmed.outer(from), trimmed.outer(to), role);
        } else if (curve instanceof SurfaceCurve onSurface) {
            return add(onSurface.curve(), from, to, role);
        } else if (curve instanceof Line) {
            return line(curve.pointAt(from), curve.pointAt(to), role);
        } else if (curve instanceof Conic conic) {
            return conic(conic, from, to, role);
        } else if (curve instanceof SplineCurve spline) {
            return spline(spline, from, to, role);
        } else if (curve instanceof Polyline polyline && covers(curve.domain(), from, to)) {
            int count = polyline.points().size();
            return out.add(Type.COPIOUS_DATA, PATH_IN_SPACE, role, text -> {
                text.integers(TRIPLES, count);
                IntStream.range(0, count)
                        .forEach(i -> text.vector(polyline.points().get(from < to ? i : count - 1 - i)));
            });
        } else if (curve instanceof CompositeCurve && covers(curve.domain(), from, to)) {
            return composite(
                    new Segment(curve, from < to)
                            .flattened().stream()
                                    .mapToInt(each -> {
                                        Domain own = each.curve().domain();
                                        return add(
                                                each.curve(),
                                                each.forward() ? own.start() : own.end(),
                                                each.forward() ? own.end() : own.start(),
                                                Role.PART);
                                    })
                                    .toArray(),
                    role);
        }
        NurbsCurve nurbs = form(curve, from, to).nurbs();
        return nurbs(from < to ? nurbs : nurbs.reverse(), role);
    }

    private static boolean covers(Domain domain, double from, double to) {
        return Math.abs(Math.min(from, to) - domain.start()) + Math.abs(Math.max(from, to) - domain.end())
                <= AT_END * domain.length();
    }

    NurbsForm<NurbsCurve> form(Curve curve, double from, double to) {
        double size = Box.of(List.of(curve.pointAt(from), curve.pointAt((from + to) / 2), curve.pointAt(to)))
                .diagonal();
        NurbsForm<NurbsCurve> form =
                curve.toNurbs(Math.min(from, to), Math.max(from, to), Sampling.reachable(out.units.tolerance(), size));
        out.approximated(curve.label(), "curve", form.errorBound(), form.proved());
        return form;
    }

    /** An ascending range, for a surface to sweep. Systems agree on the parameters of lines, arcs and splines only. */
    Profile profile(Curve curve, double from, double to) {
        Curve basis = curve;
        while (basis instanceof TrimmedCurve trimmed) {
            basis = trimmed.basis();
        }
        if (basis instanceof Line || basis instanceof Circle) {
            double speed = basis instanceof Line ? 1 / (to - from) : 1;
            return new Profile(add(curve, from, to, Role.PART), t -> speed * (t - from), 0, speed * (to - from));
        }
        NurbsForm<NurbsCurve> form = form(curve, from, to);
        return new Profile(
                nurbs(form.nurbs(), Role.PART), t -> form.parameter(Math.max(from, Math.min(to, t))), from, to);
    }

    int line(Vector3 start, Vector3 end, Role role) {
        return out.add(Type.LINE, 0, role, text -> text.vector(start).vector(end));
    }

    int composite(int[] parts, Role role) {
        return out.add(
                Type.COMPOSITE_CURVE,
                0,
                role,
                text -> text.integers(parts.length).integers(parts));
    }

    int nurbs(NurbsCurve curve, Role role) {
        return out.add(Type.SPLINE_CURVE, 0, role, KnotRecord.of(curve.withPositiveWeights())::write);
    }

    /** A spline that need not be turned or taken across its seam keeps every bit, and states its range. */
    private int spline(SplineCurve spline, double from, double to, Role role) {
        Domain domain = spline.domain();
        double slack = AT_END * domain.length();
        double shift = domain.periodic() ? domain.nearest((from + to) / 2, domain.middle()) - (from + to) / 2 : 0;
        double low = Math.min(from, to) + shift;
        double high = Math.max(from, to) + shift;
        boolean asItStands = from < to && low > domain.start() - slack && high < domain.end() + slack;
        if (PowerRecord.holds(spline)) {
            NurbsCurve cut = form(spline, from, to).nurbs();
            Spline<NurbsCurve> pieces =
                    asItStands && covers(domain, low, high) ? spline.spline() : from < to ? cut : cut.reverse();
            return out.add(Type.POWER_CURVE, 0, role, text -> PowerRecord.write(pieces, text));
        }
        if (!asItStands) {
            NurbsCurve cut = covers(domain, low, high)
                    ? spline.onKnots()
                    : form(spline, from, to).nurbs();
            return nurbs(from < to ? cut : cut.reverse(), role);
        }
        Domain range = new Domain(
                low < domain.start() + slack ? domain.start() : low,
                high > domain.end() - slack ? domain.end() : high,
                false);
        return out.add(Type.SPLINE_CURVE, 0, role, new KnotRecord(spline.onKnots(), List.of(range), List.of())::write);
    }

    /** In the standard position: anticlockwise, with a circle's start or an ellipse's major axis along x. */
    private int conic(Conic conic, double from, double to, Role role) {
        Transform own = conic.frame();
        Vector3 first = conic.pointAt(from);
        Vector3 x = conic instanceof Circle
                ? first.minus(own.origin())
                : conic instanceof Ellipse ellipse && ellipse.b() > ellipse.a() ? own.y() : own.x();
        Transform frame = Transform.frame(own.origin(), own.x().cross(own.y()).times(Math.signum(to - from)), x);
        boolean closed = conic.domain().periodic()
                && Math.abs(to - from) > (1 - AT_END) * conic.domain().length();
        if (conic instanceof Circle circle) {
            double r = circle.radius();
            double sweep = closed ? 0 : Math.abs(to - from);
            return out.add(
                    Type.ARC,
                    0,
                    role,
                    out.matrix(frame),
                    text -> text.reals(0, 0, 0, r, 0, r * StrictMath.cos(sweep), r * StrictMath.sin(sweep)));
        }
        Vector3 start = first.minus(own.origin());
        Vector3 end = closed ? start : conic.pointAt(to).minus(own.origin());
        return out.add(
                Type.CONIC,
                conic instanceof Ellipse ? ELLIPSE : conic instanceof Hyperbola ? HYPERBOLA : PARABOLA,
                role,
                out.matrix(frame),
                text -> text.reals(coefficients(conic))
                        .reals(0, start.dot(frame.x()), start.dot(frame.y()), end.dot(frame.x()), end.dot(frame.y())));
    }

    /** Scaled so that the square terms are near 1, since readers tell the kind by thresholds. */
    private static double[] coefficients(Conic conic) {
        if (conic instanceof Ellipse ellipse) {
            double ratio = Math.min(ellipse.a(), ellipse.b()) / Math.max(ellipse.a(), ellipse.b());
            return new double[] {ratio, 0, 1 / ratio, 0, 0, -ellipse.a() * ellipse.b()};
        } else if (conic instanceof Hyperbola hyperbola) {
            return new double[] {
                hyperbola.b() / hyperbola.a(), 0, -hyperbola.a() / hyperbola.b(), 0, 0, -hyperbola.a() * hyperbola.b()
            };
        }
        return new double[] {0, 0, 1, -4 * ((Parabola) conic).focalDistance(), 0, 0};
    }
}
