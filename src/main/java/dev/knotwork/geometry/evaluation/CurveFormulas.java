package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.NetEvaluator;
import dev.knotwork.spline.kernel.Nets;
import java.util.Arrays;
import java.util.List;

/** Makes the evaluator of each kind of curve, for the derivatives up to one order. */
record CurveFormulas(int order) implements CurveVisitor<CurveEvaluator> {
    @Override
    public CurveEvaluator line(Line line) {
        return straight(line.origin(), line.direction());
    }

    CurveEvaluator straight(Vector3 point, Vector3 vector) {
        return (t, out) -> {
            Triples.set(out, 0, point);
            goStraight(out, vector.x(), vector.y(), vector.z(), t);
        };
    }

    /** Moves the point that stands first by t times a vector, and writes the derivatives of that motion after it. */
    void goStraight(double[] out, double x, double y, double z, double t) {
        Triples.set(out, 0, out[0] + t * x, out[1] + t * y, out[2] + t * z);
        Arrays.fill(out, 3, 3 * (order + 1), 0);
        if (order > 0) {
            Triples.set(out, 1, x, y, z);
        }
    }

    @Override
    public CurveEvaluator polyline(Polyline polyline) {
        List<Vector3> points = polyline.points();
        Domain domain = polyline.domain();
        return (t, out) -> {
            double inside = t >= 0 && t <= domain.end() ? t : domain.inside(t);
            int segment = Math.min((int) inside, points.size() - 2);
            Vector3 from = points.get(segment);
            Vector3 to = points.get(segment + 1);
            Triples.set(out, 0, from);
            goStraight(out, to.x() - from.x(), to.y() - from.y(), to.z() - from.z(), inside - segment);
        };
    }

    @Override
    public CurveEvaluator circle(Circle circle) {
        return placed(circle.frame(), new Turning(circle.radius(), circle.radius(), order));
    }

    @Override
    public CurveEvaluator ellipse(Ellipse ellipse) {
        return placed(ellipse.frame(), new Turning(ellipse.a(), ellipse.b(), order));
    }

    @Override
    public CurveEvaluator parabola(Parabola parabola) {
        return placed(parabola.frame(), (t, out) -> {
            Arrays.fill(out, 0, 3 * (order + 1), 0);
            for (int k = 0; k <= Math.min(order, 2); k++) {
                Triples.set(out, k, k == 0 ? t * t : k == 1 ? 2 * t : 2, k == 0 ? 2 * t : k == 1 ? 2 : 0, 0);
                Triples.multiply(out, k, parabola.focalDistance());
            }
        });
    }

    @Override
    public CurveEvaluator hyperbola(Hyperbola hyperbola) {
        return placed(hyperbola.frame(), (t, out) -> {
            double cosh = StrictMath.cosh(t);
            double sinh = StrictMath.sinh(t);
            for (int k = 0; k <= order; k++) {
                boolean even = k % 2 == 0;
                Triples.set(out, k, hyperbola.a() * (even ? cosh : sinh), hyperbola.b() * (even ? sinh : cosh), 0);
            }
        });
    }

    /** A curve in a frame's coordinates, as a curve in space. */
    private CurveEvaluator placed(Transform frame, CurveEvaluator local) {
        return (t, out) -> {
            local.evaluate(t, out);
            for (int k = 0; k <= order; k++) {
                Triples.setInFrame(out, k, frame, out[3 * k], out[3 * k + 1], out[3 * k + 2]);
            }
            Triples.add(out, 0, frame.origin(), 1);
        };
    }

    @Override
    public CurveEvaluator splineCurve(SplineCurve spline) {
        NetEvaluator net = new NetEvaluator(Nets.of(spline.nurbs()), order, 0);
        Domain domain = spline.domain();
        return (t, out) -> net.evaluate(domain.inside(t), 0, out);
    }

    @Override
    public CurveEvaluator trimmedCurve(TrimmedCurve trimmed) {
        CurveEvaluator basis = visit(trimmed.basis());
        Trim trim = new Trim(trimmed.domain(), trimmed.from(), trimmed.to());
        return (t, out) -> {
            basis.evaluate(trim.outer(t), out);
            for (int k = 1; k <= order; k++) {
                Triples.multiply(out, k, trim.sign(k));
            }
        };
    }

    @Override
    public CurveEvaluator offsetCurve(OffsetCurve offset) {
        CurveEvaluator basis = CurveEvaluator.of(offset.basis(), order + 1);
        double[] base = Triples.forDerivatives(order + 1, 0);
        double[] side = Triples.forDerivatives(order, 0);
        UnitField unit = new UnitField(order, 0);
        return (t, out) -> {
            basis.evaluate(t, base);
            for (int k = 0; k <= order; k++) {
                Triples.set(side, k, offset.direction());
                Triples.setCross(side, k, side, k, base, k + 1);
            }
            unit.of(side, out);
            for (int k = 0; k <= order; k++) {
                Triples.multiply(out, k, offset.distance());
                Triples.add(out, k, base, k, 1);
            }
        };
    }

    @Override
    public CurveEvaluator surfaceCurve(SurfaceCurve surfaceCurve) {
        return visit(surfaceCurve.curve());
    }

    @Override
    public CurveEvaluator compositeCurve(CompositeCurve composite) {
        return copying(composite);
    }

    @Override
    public CurveEvaluator pcurve(Pcurve pcurve) {
        return copying(pcurve);
    }

    /** For a kind that holds its formula itself. */
    private CurveEvaluator copying(Curve curve) {
        return (t, out) -> {
            List<Vector3> derivatives = curve.derivativesAt(t, order);
            for (int k = 0; k <= order; k++) {
                Triples.set(out, k, derivatives.get(k));
            }
        };
    }
}
