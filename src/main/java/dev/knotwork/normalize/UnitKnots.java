package dev.knotwork.normalize;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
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
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.geometry.visit.GeometryVisitor;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.Spline;

/** Lets every spline run over [0, 1], and has all that is stated in its parameters follow. */
public final class UnitKnots extends Rebuild {
    private final ChangeLog log;

    private UnitKnots(ChangeLog log) {
        this.log = log;
    }

    public static Model apply(Model model, ChangeLog log) {
        return new UnitKnots(log).model(model);
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        try {
            return new Scaling(units).visitGeometry(old);
        } catch (GeometryException e) {
            throw log.refusal(old.label(), "cannot take unit knots: " + e.getMessage(), e);
        }
    }

    /** The new form of an item of a part that has these units. */
    private final class Scaling implements GeometryVisitor<Geometry> {
        private final Units units;
        private final UnitParameters parameters;

        Scaling(Units units) {
            this.units = units;
            this.parameters = new UnitParameters(units.tolerance());
        }

        /** For a kind that states nothing in the parameters of what it is made from. */
        private Geometry withNewIngredients(Geometry item) {
            return UnitKnots.super.newGeometry(item, units);
        }

        private <N extends Nurbs<N>> Freeform<N> over(Freeform<N> item, N moved) {
            if (item.nurbs().knotVectors().stream().allMatch(knots -> knots.start() == 0 && knots.end() == 1)) {
                return item;
            }
            log.exact(Change.UNIT_KNOTS, item.label());
            return item.with(item.form().basis().<Spline<N>>map(moved::to).orElse(moved), item.form());
        }

        private Surface dropped(Pcurve pcurve) {
            log.job.report.warn(
                    "pcurve left out",
                    pcurve.label(),
                    "cannot follow the new parameters of its surface; the curve in space stands for it");
            return pcurve.surface();
        }

        private SplineCurve inSpace(Pcurve pcurve) {
            if (!pcurve.domain().isBounded()) {
                throw new GeometryException(
                        "it is a pcurve with no end, and cannot follow the new parameters of its surface");
            }
            NurbsForm<NurbsCurve> form = parameters.asSpline(pcurve);
            log.moved(
                    Change.PCURVE_IN_SPACE,
                    pcurve.label(),
                    form.errorBound() * units.length().millimetres(),
                    form.proved());
            return new SplineCurve(pcurve.label(), form.nurbs().withDomain(0, 1), Form.NURBS);
        }

        /** The same pcurve, with a spline as its curve in the parameter plane. */
        private Pcurve onSpline(Pcurve old) {
            NurbsForm<NurbsCurve> form = parameters.asSpline(old.curve());
            Curve flat = new SplineCurve(old.curve().label(), form.nurbs().planar(), Form.NURBS);
            Pcurve pcurve = new Pcurve(old.label(), old.surface(), flat, old.angleUnit());
            if (form.errorBound() == 0 && form.proved()) {
                log.exact(Change.SPLINE_CURVE, flat.label());
            } else {
                double error = SampledError.along(
                        flat,
                        flat.domain().start(),
                        flat.domain().end(),
                        t -> old.pointAt(t).distanceTo(pcurve.pointAt(form.parameter(t))));
                log.fitted(
                        Change.SPLINE_CURVE,
                        flat.label(),
                        error * units.length().millimetres());
            }
            return pcurve;
        }

        @Override
        public Geometry line(Line line) {
            return line;
        }

        @Override
        public Geometry circle(Circle circle) {
            return circle;
        }

        @Override
        public Geometry ellipse(Ellipse ellipse) {
            return ellipse;
        }

        @Override
        public Geometry parabola(Parabola parabola) {
            return parabola;
        }

        @Override
        public Geometry hyperbola(Hyperbola hyperbola) {
            return hyperbola;
        }

        @Override
        public Geometry polyline(Polyline polyline) {
            return polyline;
        }

        @Override
        public Geometry splineCurve(SplineCurve spline) {
            return over(spline, spline.nurbs().withDomain(0, 1));
        }

        @Override
        public Geometry trimmedCurve(TrimmedCurve cut) {
            ParameterMap map = parameters.visit(cut.basis());
            return new TrimmedCurve(
                    cut.label(), (Curve) geometry(cut.basis(), units), map.at(cut.from()), map.at(cut.to()));
        }

        @Override
        public Geometry compositeCurve(CompositeCurve compositeCurve) {
            return withNewIngredients(compositeCurve);
        }

        @Override
        public Geometry offsetCurve(OffsetCurve offsetCurve) {
            return withNewIngredients(offsetCurve);
        }

        @Override
        public Geometry surfaceCurve(SurfaceCurve curve) {
            return new SurfaceCurve(
                    curve.label(),
                    curve.kind(),
                    (Curve) geometry(curve.curve(), units),
                    curve.on().stream()
                            .map(on -> geometry(
                                    on instanceof Pcurve pcurve && !parameters.canFollow(pcurve) ? dropped(pcurve) : on,
                                    units))
                            .toList());
        }

        @Override
        public Geometry pcurve(Pcurve old) {
            if (!parameters.canFollow(old)) {
                return inSpace(old);
            }
            Surface surface = old.surface();
            Curve given = (parameters.needsSpline(old) ? onSpline(old) : old).curve();
            Curve flat = parameters.scaling(surface).image(given, units.tolerance());
            Vector3 shift = new Vector3(
                    parameters.of(surface, Direction.U).at(0),
                    parameters.of(surface, Direction.V).at(0),
                    0);
            flat = shift.length() == 0
                    ? flat
                    : new Mapping(Transform.translation(shift), units.tolerance()).curve(flat);
            return new Pcurve(
                    old.label(), (Surface) geometry(surface, units), (Curve) geometry(flat, units), old.angleUnit());
        }

        @Override
        public Geometry plane(Plane plane) {
            return plane;
        }

        @Override
        public Geometry cylinder(Cylinder cylinder) {
            return cylinder;
        }

        @Override
        public Geometry cone(Cone cone) {
            return cone;
        }

        @Override
        public Geometry sphere(Sphere sphere) {
            return sphere;
        }

        @Override
        public Geometry torus(Torus torus) {
            return torus;
        }

        @Override
        public Geometry splineSurface(SplineSurface spline) {
            return over(spline, spline.nurbs().withDomain(Direction.U, 0, 1).withDomain(Direction.V, 0, 1));
        }

        @Override
        public Geometry revolvedSurface(RevolvedSurface revolvedSurface) {
            return withNewIngredients(revolvedSurface);
        }

        @Override
        public Geometry extrudedSurface(ExtrudedSurface extrudedSurface) {
            return withNewIngredients(extrudedSurface);
        }

        @Override
        public Geometry offsetSurface(OffsetSurface offsetSurface) {
            return withNewIngredients(offsetSurface);
        }

        @Override
        public Geometry trimmedSurface(TrimmedSurface cut) {
            ParameterMap u = parameters.of(cut.basis(), Direction.U);
            ParameterMap v = parameters.of(cut.basis(), Direction.V);
            return new TrimmedSurface(
                    cut.label(),
                    (Surface) geometry(cut.basis(), units),
                    new Uv(u.at(cut.from().u()), v.at(cut.from().v())),
                    new Uv(u.at(cut.to().u()), v.at(cut.to().v())));
        }

        @Override
        public Geometry boundedSurface(BoundedSurface boundedSurface) {
            return withNewIngredients(boundedSurface);
        }
    }
}
