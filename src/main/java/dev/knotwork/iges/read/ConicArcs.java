package dev.knotwork.iges.read;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** The arcs 100 and 104, which lie in a plane of constant z. Circles and ellipses run anticlockwise. */
final class ConicArcs {
    private static final int PARABOLA = 3;

    /** A square term this much smaller than the other is rounding; or, in what says it is a parabola, a file's digits. */
    private static final double ROUNDING = 1e-14;

    private static final double DIGITS = 1e-5;

    /** Ends that are nearer than this angle close the curve. */
    private static final double CLOSED = 1e-9;

    private ConicArcs() {}

    static Curve circular(Label label, Parameters p) {
        Vector3 centre = point(p, 2, 1);
        Vector3 start = point(p, 4, 1);
        return closedArc(
                label,
                new Circle(Label.NONE, Transform.translation(centre), centre.distanceTo(start)),
                start,
                point(p, 6, 1));
    }

    private static Vector3 point(Parameters p, int at, int z) {
        return new Vector3(p.real(at), p.real(at + 1), p.real(z));
    }

    private static Curve closedArc(Label label, Conic conic, Vector3 start, Vector3 end) {
        double from = conic.project(start);
        from = from > Domain.TURN.end() - CLOSED ? 0 : from;
        double sweep = Domain.TURN.inside(conic.project(end) - from);
        return new TrimmedCurve(label, conic, from, from + (sweep < CLOSED ? Domain.TURN.length() : sweep));
    }

    /** Files need not keep to the standard position, so the axes are turned to rid Ax² + Bxy + Cy² + Dx + Ey + F of B. */
    static Curve general(Label label, Parameters p) {
        double angle = p.real(2) == 0 ? 0 : StrictMath.atan2(p.real(2), p.real(1) - p.real(3)) / 2;
        Vector3 first = Vector3.X.turned(Vector3.Z, angle);
        Axis x = Axis.of(p, first);
        Axis y = Axis.of(p, Vector3.Z.cross(first));
        Vector3 start = point(p, 8, 7);
        Vector3 end = point(p, 10, 7);
        Vector3 level = Vector3.Z.times(p.real(7));
        double ratio = Math.abs(x.square / y.square);
        Conic conic;
        if (Math.min(ratio, 1 / ratio) < (p.entity().form() == PARABOLA ? DIGITS : ROUNDING)) {
            conic = ratio < 1 ? parabola(x, y, p.real(6), level) : parabola(y, x, p.real(6), level);
        } else {
            Vector3 centre = level.plus(x.direction, x.middle()).plus(y.direction, y.middle());
            double rest = -p.real(6) - x.least() - y.least();
            double a = Math.sqrt(Math.abs(rest / x.square));
            double b = Math.sqrt(Math.abs(rest / y.square));
            if (x.square * y.square > 0) {
                return closedArc(label, new Ellipse(Label.NONE, frame(centre, x.direction), a, b), start, end);
            }
            boolean alongX = rest / x.square > 0;
            Vector3 axis = alongX ? x.direction : y.direction;
            conic = new Hyperbola(
                    Label.NONE,
                    frame(centre, axis.times(Math.signum(start.minus(centre).dot(axis)))),
                    alongX ? a : b,
                    alongX ? b : a);
        }
        return new TrimmedCurve(label, conic, conic.project(start), conic.project(end));
    }

    /** The terms of the equation along one axis. */
    private record Axis(Vector3 direction, double square, double linear) {
        static Axis of(Parameters p, Vector3 d) {
            return new Axis(
                    d,
                    p.real(1) * d.x() * d.x() + p.real(2) * d.x() * d.y() + p.real(3) * d.y() * d.y(),
                    p.real(4) * d.x() + p.real(5) * d.y());
        }

        double middle() {
            return -linear / (2 * square);
        }

        /** The sum of the terms at the middle. */
        double least() {
            return linear * middle() / 2;
        }
    }

    private static Conic parabola(Axis along, Axis across, double constant, Vector3 level) {
        Vector3 vertex = level.plus(across.direction, across.middle())
                .plus(along.direction, -(constant + across.least()) / along.linear);
        double focal = -along.linear / (4 * across.square);
        return new Parabola(Label.NONE, frame(vertex, along.direction.times(Math.signum(focal))), Math.abs(focal));
    }

    private static Transform frame(Vector3 origin, Vector3 x) {
        return Transform.frame(origin, Vector3.Z, x);
    }
}
