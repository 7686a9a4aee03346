package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.PlaneScaling;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsCurve;
import java.util.ArrayList;
import java.util.List;

/** How the parameters of each curve and surface change when every spline is scaled to run over [0, 1]. */
final class UnitParameters implements CurveVisitor<ParameterMap> {
    private final double tolerance;

    /** The tolerance is for a pcurve that has to be approximated, in the unit of its part. */
    UnitParameters(double tolerance) {
        this.tolerance = tolerance;
    }

    ParameterMap of(Surface surface, Direction direction) {
        return new Along(direction).visit(surface);
    }

    /** Whether a pcurve can stay in the parameter plane of its surface. */
    boolean canFollow(Pcurve pcurve) {
        return of(pcurve.surface(), Direction.U).affine()
                && of(pcurve.surface(), Direction.V).affine()
                && scaling(pcurve.surface()).reaches(pcurve.curve());
    }

    PlaneScaling scaling(Surface surface) {
        return new PlaneScaling(
                of(surface, Direction.U).slope(surface.domain(Direction.U)),
                of(surface, Direction.V).slope(surface.domain(Direction.V)));
    }

    /** Whether a pcurve that can follow has to become a spline for that, as a circle does when one axis is stretched. */
    boolean needsSpline(Pcurve pcurve) {
        PlaneScaling scaling = scaling(pcurve.surface());
        return !(scaling.u() == 1 && scaling.v() == 1)
                && scaling.apply(pcurve.curve()).isEmpty();
    }

    /** All of a bounded curve. */
    NurbsForm<NurbsCurve> asSpline(Curve curve) {
        return curve.toNurbs(curve.domain().start(), curve.domain().end(), tolerance);
    }

    @Override
    public ParameterMap line(Line line) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap circle(Circle circle) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap ellipse(Ellipse ellipse) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap parabola(Parabola parabola) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap hyperbola(Hyperbola hyperbola) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap polyline(Polyline polyline) {
        return ParameterMap.IDENTITY;
    }

    @Override
    public ParameterMap splineCurve(SplineCurve spline) {
        return ParameterMap.ofUnit(spline.domain());
    }

    @Override
    public ParameterMap trimmedCurve(TrimmedCurve cut) {
        return visit(cut.basis()).within(cut.from(), cut.to());
    }

    @Override
    public ParameterMap compositeCurve(CompositeCurve composite) {
        List<CompositeCurve.Segment> segments = composite.segments();
        List<ParameterMap> maps = new ArrayList<>();
        boolean same = true;
        for (CompositeCurve.Segment segment : segments) {
            Cancellation.check();
            Domain own = segment.curve().domain();
            ParameterMap map = visit(segment.curve());
            same &= map.affine() && map.slope(own) == 1;
            maps.add(segment.forward() ? map.within(own.start(), own.end()) : map.within(own.end(), own.start()));
        }
        return same
                ? ParameterMap.IDENTITY
                : ParameterMap.repeating(composite.domain(), t -> {
                    double left = t;
                    double reached = 0;
                    for (int i = 0; i < maps.size(); i++) {
                        double length = segments.get(i).curve().domain().length();
                        reached += maps.get(i).at(Math.max(0, Math.min(left, length)));
                        left -= length;
                    }
                    return reached;
                });
    }

    @Override
    public ParameterMap offsetCurve(OffsetCurve offset) {
        return visit(offset.basis());
    }

    @Override
    public ParameterMap surfaceCurve(SurfaceCurve onSurface) {
        return visit(onSurface.curve());
    }

    @Override
    public ParameterMap pcurve(Pcurve pcurve) {
        boolean follows = canFollow(pcurve);
        if ((follows && !needsSpline(pcurve)) || !pcurve.domain().isBounded()) {
            return visit(pcurve.curve());
        }
        ParameterMap unit = ParameterMap.ofUnit(pcurve.domain());
        NurbsForm<NurbsCurve> form = asSpline(follows ? pcurve.curve() : pcurve);
        return ParameterMap.repeating(pcurve.domain(), t -> unit.at(form.parameter(t)));
    }

    /** One of the two parameters of a surface. */
    private final class Along implements SurfaceVisitor<ParameterMap> {
        private final Direction direction;

        Along(Direction direction) {
            this.direction = direction;
        }

        @Override
        public ParameterMap plane(Plane plane) {
            return ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap cylinder(Cylinder cylinder) {
            return ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap cone(Cone cone) {
            return ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap sphere(Sphere sphere) {
            return ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap torus(Torus torus) {
            return ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap splineSurface(SplineSurface spline) {
            return ParameterMap.ofUnit(spline.domain(direction));
        }

        @Override
        public ParameterMap revolvedSurface(RevolvedSurface revolved) {
            return direction == Direction.V ? UnitParameters.this.visit(revolved.profile()) : ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap extrudedSurface(ExtrudedSurface extruded) {
            return direction == Direction.U ? UnitParameters.this.visit(extruded.profile()) : ParameterMap.IDENTITY;
        }

        @Override
        public ParameterMap offsetSurface(OffsetSurface offset) {
            return visit(offset.basis());
        }

        @Override
        public ParameterMap trimmedSurface(TrimmedSurface cut) {
            return visit(cut.basis()).within(cut.from().get(direction), cut.to().get(direction));
        }

        @Override
        public ParameterMap boundedSurface(BoundedSurface bounded) {
            return visit(bounded.basis());
        }
    }
}
