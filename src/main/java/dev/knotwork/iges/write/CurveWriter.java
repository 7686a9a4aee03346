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
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.iges.Entity;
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

    /**
     * An entity, with the map from the curve's parameter to the entity's, and the range of that.
     *
     * @param written a curve with the entity's points, for parameters that run evenly from {@code from} to {@code to}
     */
    record Profile(
            int number,
            DoubleUnaryOperator parameter,
            double start,
            double end,
            Curve written,
            double from,
            double to) {
        /** The parameter of {@link #written} at a share of the entity's range. */
        double at(double share) {
            return from + Math.max(0, Math.min(1, share)) * (to - from);
        }
    }

    CurveWriter(Output out) {
        this.out = out;
    }

    /** The whole of a curve. Of the curves that have no end, only a line can be written. */
    int whole(Curve curve, Role role) {
        if (curve instanceof Line line) {
            return out.add(
                    Type.LINE,
                    ENDLESS,
                    new Role(role.label(), role.dependent(), role.inGroup(), Entity.Status.CONSTRUCTION),
                    text -> text.vector(line.origin()).vector(line.pointAt(1)));
        }
        if (!curve.domain().isBounded()) {
            throw new GeometryException("it has no end");
        }
        return add(curve, curve.domain().start(), curve.domain().end(), role);
    }

    int add(Curve curve, double from, double to, Role role) {
        return new Range(from, to, role, false).visit(curve);
    }

    /** As {@link #add}, for a member of a 102, which must not be a 102 itself. */
    int member(Curve curve, double from, double to, Role role) {
        return new Range(from, to, role, true).visit(curve);
    }

    /** An arc whose ends are within the resolution would mean the whole circle or ellipse. */
    private boolean isTooShort(Curve arc, double from, double to) {
        return Math.abs(to - from) < Math.PI
                && out.resolution.joins(arc.pointAt(from).distanceTo(arc.pointAt(to)));
    }

    private final class Range implements CurveVisitor<Integer> {
        private final double from;
        private final double to;
        private final Role role;
        private final boolean member;

        Range(double from, double to, Role role, boolean member) {
            this.member = member;
            this.from = from;
            this.to = to;
            this.role = role;
        }

        @Override
        public Integer line(Line line) {
            return CurveWriter.this.line(line.pointAt(from), line.pointAt(to), role);
        }

        /** It starts on the x axis of its frame. */
        @Override
        public Integer circle(Circle circle) {
            if (isTooShort(circle, from, to)) {
                return asNurbs(circle);
            }
            Transform frame =
                    frameOf(circle, circle.pointAt(from).minus(circle.frame().origin()));
            double r = circle.radius();
            double sweep = isClosed(circle) ? 0 : Math.abs(to - from);
            return out.add(
                    Type.ARC,
                    0,
                    role,
                    out.matrix(frame),
                    text -> text.reals(0, 0, 0, r, 0, r * StrictMath.cos(sweep), r * StrictMath.sin(sweep)));
        }

        @Override
        public Integer ellipse(Ellipse ellipse) {
            if (isTooShort(ellipse, from, to)) {
                return asNurbs(ellipse);
            }
            double a = ellipse.a();
            double b = ellipse.b();
            double ratio = Math.min(a, b) / Math.max(a, b);
            return conic(
                    ellipse,
                    ELLIPSE,
                    b > a ? ellipse.frame().y() : ellipse.frame().x(),
                    ratio,
                    0,
                    1 / ratio,
                    0,
                    0,
                    -a * b);
        }

        @Override
        public Integer parabola(Parabola parabola) {
            return conic(parabola, PARABOLA, parabola.frame().x(), 0, 0, 1, -4 * parabola.focalDistance(), 0, 0);
        }

        @Override
        public Integer hyperbola(Hyperbola hyperbola) {
            double a = hyperbola.a();
            double b = hyperbola.b();
            return conic(hyperbola, HYPERBOLA, hyperbola.frame().x(), b / a, 0, -a / b, 0, 0, -a * b);
        }

        @Override
        public Integer polyline(Polyline polyline) {
            if (!covers(polyline.domain(), from, to)) {
                return asNurbs(polyline);
            }
            int count = polyline.points().size();
            return out.add(Type.COPIOUS_DATA, PATH_IN_SPACE, role, text -> {
                text.integers(TRIPLES, count);
                IntStream.range(0, count)
                        .forEach(i -> text.vector(polyline.points().get(from < to ? i : count - 1 - i)));
            });
        }

        @Override
        public Integer splineCurve(SplineCurve spline) {
            return spline(spline, from, to, role);
        }

        @Override
        public Integer trimmedCurve(TrimmedCurve trimmed) {
            return new Range(trimmed.outer(from), trimmed.outer(to), role, member).visit(trimmed.basis());
        }

        @Override
        public Integer compositeCurve(CompositeCurve composite) {
            if (member || !covers(composite.domain(), from, to)) {
                return asNurbs(composite);
            }
            List<Segment> segments = new Segment(composite, from < to).flattened();
            for (int i = 1; i < segments.size(); i++) {
                out.resolution.cover(
                        segments.get(i - 1).end().distanceTo(segments.get(i).start()), composite.label());
            }
            return composite(segments.stream().mapToInt(this::segment).toArray(), role);
        }

        @Override
        public Integer offsetCurve(OffsetCurve offset) {
            return asNurbs(offset);
        }

        @Override
        public Integer surfaceCurve(SurfaceCurve onSurface) {
            return visit(onSurface.curve());
        }

        @Override
        public Integer pcurve(Pcurve pcurve) {
            return asNurbs(pcurve);
        }

        private int segment(Segment segment) {
            Domain own = segment.curve().domain();
            return member(
                    segment.curve(),
                    segment.forward() ? own.start() : own.end(),
                    segment.forward() ? own.end() : own.start(),
                    Role.PART);
        }

        private int asNurbs(Curve curve) {
            NurbsCurve nurbs = form(curve, from, to).nurbs();
            return nurbs(from < to ? nurbs : nurbs.reverse(), role);
        }

        /**
         * In the standard position, with its major axis along x. The coefficients are scaled so that the square terms are
         * near 1, since readers tell the kind by thresholds.
         */
        private int conic(Conic conic, int form, Vector3 majorAxis, double... coefficients) {
            Transform frame = frameOf(conic, majorAxis);
            Vector3 start = conic.pointAt(from).minus(frame.origin());
            Vector3 end = isClosed(conic) ? start : conic.pointAt(to).minus(frame.origin());
            return out.add(
                    Type.CONIC,
                    form,
                    role,
                    out.matrix(frame),
                    text -> text.reals(coefficients)
                            .reals(
                                    0,
                                    start.dot(frame.x()),
                                    start.dot(frame.y()),
                                    end.dot(frame.x()),
                                    end.dot(frame.y())));
        }

        /** The frame with that x axis in which the range runs anticlockwise. */
        private Transform frameOf(Conic conic, Vector3 x) {
            Transform own = conic.frame();
            return Transform.frame(own.origin(), own.x().cross(own.y()).times(Math.signum(to - from)), x);
        }

        private boolean isClosed(Conic conic) {
            return conic.domain().periodic()
                    && Math.abs(to - from) > (1 - AT_END) * conic.domain().length();
        }
    }

    private static boolean covers(Domain domain, double from, double to) {
        return Math.abs(Math.min(from, to) - domain.start()) + Math.abs(Math.max(from, to) - domain.end())
                <= AT_END * domain.length();
    }

    NurbsForm<NurbsCurve> form(Curve curve, double from, double to) {
        double size = Box.of(List.of(curve.pointAt(from), curve.pointAt((from + to) / 2), curve.pointAt(to)))
                .diagonal();
        NurbsForm<NurbsCurve> form = curve.toNurbs(
                Math.min(from, to), Math.max(from, to), Sampling.reachable(out.resolution.accuracyInPart(), size));
        out.approximated(curve.label(), "curve", form.errorBound(), form.proved());
        out.resolution.allowFor(form.errorBound());
        return form;
    }

    /** An ascending range, for a surface to sweep. Systems agree on the parameters of lines, arcs and splines only. */
    Profile profile(Curve curve, double from, double to) {
        Curve basis = curve;
        while (basis instanceof TrimmedCurve trimmed) {
            basis = trimmed.basis();
        }
        if (basis instanceof Line || (basis instanceof Circle && !isTooShort(curve, from, to))) {
            double speed = basis instanceof Line ? 1 / (to - from) : 1;
            return new Profile(
                    add(curve, from, to, Role.PART), t -> speed * (t - from), 0, speed * (to - from), curve, from, to);
        }
        NurbsForm<NurbsCurve> form = form(curve, from, to);
        return new Profile(
                nurbs(form.nurbs(), Role.PART),
                t -> form.parameter(Math.max(from, Math.min(to, t))),
                from,
                to,
                SplineCurve.of(form.nurbs()),
                from,
                to);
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
        return out.spline(KnotRecord.of(curve.withPositiveWeights()), role);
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
        return out.spline(new KnotRecord(spline.onKnots(), List.of(range), List.of()), role);
    }
}
