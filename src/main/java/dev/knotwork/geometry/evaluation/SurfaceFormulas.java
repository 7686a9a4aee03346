package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.kernel.NetEvaluator;
import dev.knotwork.spline.kernel.Nets;
import java.util.Arrays;

/** Makes the evaluator of each kind of surface, for the derivatives up to one order by each parameter. */
record SurfaceFormulas(int order) implements SurfaceVisitor<SurfaceEvaluator> {
    @Override
    public SurfaceEvaluator plane(Plane plane) {
        Transform frame = plane.frame();
        return (u, v, out) -> {
            Arrays.fill(out, 0, 3 * (index(order, order) + 1), 0);
            Triples.setInFrame(out, 0, frame, u, v, 0);
            Triples.add(out, 0, frame.origin(), 1);
            if (order > 0) {
                Triples.set(out, index(1, 0), frame.x());
                Triples.set(out, index(0, 1), frame.y());
            }
        };
    }

    @Override
    public SurfaceEvaluator cylinder(Cylinder cylinder) {
        return round(cylinder.frame(), ruling(cylinder.radius(), 0));
    }

    @Override
    public SurfaceEvaluator cone(Cone cone) {
        return round(cone.frame(), ruling(cone.radius(), StrictMath.tan(cone.semiAngle())));
    }

    private CurveEvaluator ruling(double radius, double slope) {
        return new CurveFormulas(order).straight(new Vector3(radius, 0, 0), new Vector3(slope, 1, 0));
    }

    @Override
    public SurfaceEvaluator sphere(Sphere sphere) {
        return round(sphere.frame(), new Turning(sphere.radius(), sphere.radius(), order));
    }

    @Override
    public SurfaceEvaluator torus(Torus torus) {
        Turning tube = new Turning(torus.minorRadius(), torus.minorRadius(), order);
        return round(torus.frame(), (v, out) -> {
            tube.evaluate(v, out);
            for (int l = 0; l <= order; l++) {
                Triples.add(out, l, Vector3.X, l == 0 ? torus.majorRadius() : 0);
            }
        });
    }

    /** A profile, given as (radius, height) by v, that is turned by u about a frame's z axis. */
    private SurfaceEvaluator round(Transform frame, CurveEvaluator profile) {
        Turning turning = new Turning(1, 1, order);
        double[] around = Triples.of(order + 1);
        double[] section = Triples.of(order + 1);
        return (u, v, out) -> {
            turning.evaluate(u, around);
            profile.evaluate(v, section);
            for (int l = 0; l <= order; l++) {
                double radius = section[3 * l];
                for (int k = 0; k <= order; k++) {
                    double height = k == 0 ? section[3 * l + 1] : 0;
                    Triples.setInFrame(
                            out, index(k, l), frame, radius * around[3 * k], radius * around[3 * k + 1], height);
                }
            }
            Triples.add(out, 0, frame.origin(), 1);
        };
    }

    @Override
    public SurfaceEvaluator splineSurface(SplineSurface spline) {
        SurfaceEvaluator net = new NetEvaluator(Nets.of(spline.nurbs()), order, order)::evaluate;
        return net.within(spline.domain(Direction.U), spline.domain(Direction.V));
    }

    @Override
    public SurfaceEvaluator revolvedSurface(RevolvedSurface revolved) {
        CurveEvaluator profile = CurveEvaluator.of(revolved.profile(), order);
        Turning turning = new Turning(1, 1, order);
        double[] around = Triples.of(order + 1);
        double[] section = Triples.of(order + 1);
        double[] radial = Triples.of(1);
        double[] sideways = Triples.of(1);
        double[] axis = Triples.of(1);
        Triples.set(axis, 0, revolved.axis().unit());
        return (u, v, out) -> {
            profile.evaluate(v, section);
            turning.evaluate(u, around);
            for (int l = 0; l <= order; l++) {
                Triples.set(radial, 0, section, l);
                if (l == 0) {
                    Triples.add(radial, 0, revolved.origin(), -1);
                }
                Triples.add(radial, 0, axis, 0, -Triples.dot(radial, 0, axis, 0));
                Triples.setCross(sideways, 0, axis, 0, radial, 0);
                for (int k = 0; k <= order; k++) {
                    Triples.set(out, index(k, l), radial, 0);
                    Triples.multiply(out, index(k, l), around[3 * k]);
                    Triples.add(out, index(k, l), sideways, 0, around[3 * k + 1]);
                }
                // What is left of the section lies on the axis, and does not turn.
                Triples.add(section, l, radial, 0, -1);
                Triples.add(out, index(0, l), section, l, 1);
            }
        };
    }

    @Override
    public SurfaceEvaluator extrudedSurface(ExtrudedSurface extruded) {
        CurveFormulas curves = new CurveFormulas(order);
        CurveEvaluator profile = curves.visit(extruded.profile());
        Vector3 vector = extruded.vector();
        double[] section = Triples.of(order + 1);
        return (u, v, out) -> {
            profile.evaluate(u, section);
            Arrays.fill(out, 0, 3 * (index(order, order) + 1), 0);
            for (int k = 0; k <= order; k++) {
                Triples.set(out, index(k, 0), section, k);
            }
            curves.goStraight(out, vector.x(), vector.y(), vector.z(), v);
        };
    }

    @Override
    public SurfaceEvaluator offsetSurface(OffsetSurface offset) {
        return new OffsetEvaluator(offset, order);
    }

    @Override
    public SurfaceEvaluator trimmedSurface(TrimmedSurface trimmed) {
        SurfaceEvaluator basis = visit(trimmed.basis());
        Trim us = new Trim(
                trimmed.domain(Direction.U), trimmed.from().u(), trimmed.to().u());
        Trim vs = new Trim(
                trimmed.domain(Direction.V), trimmed.from().v(), trimmed.to().v());
        return (u, v, out) -> {
            basis.evaluate(us.outer(u), vs.outer(v), out);
            for (int k = 0; k <= order; k++) {
                for (int l = 0; l <= order; l++) {
                    Triples.multiply(out, index(k, l), us.sign(k) * vs.sign(l));
                }
            }
        };
    }

    @Override
    public SurfaceEvaluator boundedSurface(BoundedSurface bounded) {
        return visit(bounded.basis());
    }

    private int index(int k, int l) {
        return k * (order + 1) + l;
    }
}
