package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.UNKNOWN;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.logical;
import static dev.knotwork.step.write.Values.real;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.ParameterScale;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Value;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes surfaces. */
final class SurfaceWriter implements SurfaceVisitor<Value> {
    /** So many points of a boundary are enough to tell the outer one from a hole. */
    private static final int SAMPLES = 32;

    private final Output out;
    private final PlacementWriter placements;
    private final Written written;
    private final GeometryWriter geometry;

    SurfaceWriter(PlacementWriter placements, Written written, GeometryWriter geometry) {
        this.out = placements.out();
        this.placements = placements;
        this.written = written;
        this.geometry = geometry;
    }

    /**
     * Whether both parameters have the other sign in the file. STEP's cones widen along their axis, so one that narrows
     * is turned about its x axis, which keeps its normal.
     */
    static boolean isTurnedOver(Surface surface) {
        if (surface instanceof Derived derived) {
            return !(surface instanceof TrimmedSurface) && isTurnedOver(derived.basis());
        }
        return surface instanceof Cone cone && cone.semiAngle() < 0;
    }

    Value add(Surface surface) {
        return written.once(surface, () -> visit(surface));
    }

    @Override
    public Value plane(Plane plane) {
        return placements.placed("PLANE", plane.label(), plane.frame());
    }

    @Override
    public Value cylinder(Cylinder cylinder) {
        return round("CYLINDRICAL_SURFACE", cylinder, cylinder.radius());
    }

    @Override
    public Value cone(Cone cone) {
        return round("CONICAL_SURFACE", cone, cone.radius(), Math.abs(cone.semiAngle()) / geometry.unit(true));
    }

    @Override
    public Value sphere(Sphere sphere) {
        return round("SPHERICAL_SURFACE", sphere, sphere.radius());
    }

    /** A degenerate torus must cross its axis. One that only touches it is all outer sheet. */
    @Override
    public Value torus(Torus torus) {
        return torus.sheet() == Torus.Sheet.WHOLE
                        || (torus.sheet() == Torus.Sheet.OUTER && torus.majorRadius() == torus.minorRadius())
                ? round("TOROIDAL_SURFACE", torus, torus.majorRadius(), torus.minorRadius())
                : out.add(
                        "DEGENERATE_TOROIDAL_SURFACE",
                        torus.label(),
                        placements.frame(frameOf(torus)),
                        real(torus.majorRadius()),
                        real(torus.minorRadius()),
                        logical(torus.sheet() == Torus.Sheet.OUTER));
    }

    @Override
    public Value splineSurface(SplineSurface spline) {
        return new SplineWriter(out, spline.onKnots(), 3).add(spline.label().name());
    }

    @Override
    public Value revolvedSurface(RevolvedSurface revolved) {
        Value axis = out.add(
                "AXIS1_PLACEMENT", NO_NAME, placements.point(revolved.origin()), placements.direction(revolved.axis()));
        return out.add("SURFACE_OF_REVOLUTION", revolved.label(), geometry.curves.add(revolved.profile()), axis);
    }

    @Override
    public Value extrudedSurface(ExtrudedSurface extruded) {
        return out.add(
                "SURFACE_OF_LINEAR_EXTRUSION",
                extruded.label(),
                geometry.curves.add(extruded.profile()),
                placements.vector(extruded.vector()));
    }

    @Override
    public Value offsetSurface(OffsetSurface offset) {
        return out.add("OFFSET_SURFACE", offset.label(), add(offset.basis()), real(offset.distance()), UNKNOWN);
    }

    @Override
    public Value trimmedSurface(TrimmedSurface trimmed) {
        Value basis = add(trimmed.basis());
        Trims u = trims(trimmed, Direction.U);
        Trims v = trims(trimmed, Direction.V);
        return out.add(
                "RECTANGULAR_TRIMMED_SURFACE",
                trimmed.label(),
                basis,
                real(u.first()),
                real(u.second()),
                real(v.first()),
                real(v.second()),
                logical(u.forward()),
                logical(v.forward()));
    }

    /** Unless the outer boundary is implicit, it is the one that reaches furthest. */
    @Override
    public Value boundedSurface(BoundedSurface bounded) {
        List<CompositeCurve> curves = bounded.boundaries();
        Value basis = add(bounded.basis());
        if (curves.isEmpty()) {
            return basis;
        }
        List<Double> reaches = curves.stream().map(SurfaceWriter::reach).toList();
        int outer = bounded.implicitOuter() ? -1 : reaches.indexOf(Collections.max(reaches));
        List<Value> boundaries = IntStream.range(0, curves.size())
                .mapToObj(i -> geometry.curves.boundary(curves.get(i), bounded.basis(), i == outer))
                .distinct()
                .toList();
        return out.add(
                "CURVE_BOUNDED_SURFACE", bounded.label(), basis, list(boundaries), logical(bounded.implicitOuter()));
    }

    private Value round(String type, Elementary surface, double... sizes) {
        return placements.placed(type, surface.label(), frameOf(surface), sizes);
    }

    private Transform frameOf(Elementary round) {
        Transform own = round.frame();
        if (own.determinant() < 0) {
            throw out.refusal(round.label(), "a cylinder, a cone, a sphere or a torus needs a right-handed frame");
        }
        return isTurnedOver(round)
                ? new Transform(
                        own.origin(), own.x(), own.y().times(-1), own.z().times(-1))
                : own;
    }

    private Trims trims(TrimmedSurface surface, Direction direction) {
        Surface basis = surface.basis();
        double sign = isTurnedOver(basis) ? -1 : 1;
        double from = sign * surface.from().get(direction);
        double to = sign * surface.to().get(direction);
        ParameterScale scale = geometry.parameters.of(basis, direction);
        return mayWrap(basis, direction)
                ? Trims.of(basis.domain(direction), from, to, scale)
                : Trims.unwrapped(basis.domain(direction), from, to, scale);
    }

    /** Only these may be trimmed with a sense that is not that of the two numbers. */
    private static boolean mayWrap(Surface basis, Direction direction) {
        return basis instanceof Elementary || (basis instanceof RevolvedSurface && direction == Direction.U);
    }

    private static double reach(CompositeCurve curve) {
        return Box.of(IntStream.range(0, SAMPLES)
                        .mapToObj(i -> curve.pointAt(curve.domain().end() * i / SAMPLES))
                        .toList())
                .diagonal();
    }
}
