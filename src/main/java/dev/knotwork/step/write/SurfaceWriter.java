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
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Value;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes surfaces. */
final class SurfaceWriter {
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
        return written.once(surface, () -> write(surface));
    }

    private Value write(Surface surface) {
        Label label = surface.label();
        if (surface instanceof Elementary elementary) {
            return elementary(elementary);
        } else if (surface instanceof SplineSurface spline) {
            return new SplineWriter(out.patch(), spline.onKnots(), 3).add(label.name());
        } else if (surface instanceof RevolvedSurface revolved) {
            Value axis = out.add(
                    "AXIS1_PLACEMENT",
                    NO_NAME,
                    placements.point(revolved.origin()),
                    placements.direction(revolved.axis()));
            return out.add("SURFACE_OF_REVOLUTION", label, geometry.curves.add(revolved.profile()), axis);
        } else if (surface instanceof ExtrudedSurface extruded) {
            return out.add(
                    "SURFACE_OF_LINEAR_EXTRUSION",
                    label,
                    geometry.curves.add(extruded.profile()),
                    placements.vector(extruded.vector()));
        } else if (surface instanceof OffsetSurface offset) {
            return out.add("OFFSET_SURFACE", label, add(offset.basis()), real(offset.distance()), UNKNOWN);
        }
        return surface instanceof TrimmedSurface trimmed ? trimmed(trimmed) : bounded((BoundedSurface) surface);
    }

    private Value elementary(Elementary surface) {
        Label label = surface.label();
        Transform own = surface.frame();
        if (own.determinant() < 0 && !(surface instanceof Plane)) {
            throw out.refusal(label, "a cylinder, a cone, a sphere or a torus needs a right-handed frame");
        }
        Value frame = placements.frame(
                isTurnedOver(surface)
                        ? new Transform(
                                own.origin(),
                                own.x(),
                                own.y().times(-1),
                                own.z().times(-1))
                        : own);
        if (surface instanceof Cylinder cylinder) {
            return out.add("CYLINDRICAL_SURFACE", label, frame, real(cylinder.radius()));
        } else if (surface instanceof Cone cone) {
            double angle = Math.abs(cone.semiAngle()) / geometry.unit(true);
            return out.add("CONICAL_SURFACE", label, frame, real(cone.radius()), real(angle));
        } else if (surface instanceof Sphere sphere) {
            return out.add("SPHERICAL_SURFACE", label, frame, real(sphere.radius()));
        } else if (surface instanceof Torus torus) {
            Value major = real(torus.majorRadius());
            Value minor = real(torus.minorRadius());
            return torus.sheet() == Torus.Sheet.WHOLE
                    ? out.add("TOROIDAL_SURFACE", label, frame, major, minor)
                    : out.add(
                            "DEGENERATE_TOROIDAL_SURFACE",
                            label,
                            frame,
                            major,
                            minor,
                            logical(torus.sheet() == Torus.Sheet.OUTER));
        }
        return out.add("PLANE", label, frame);
    }

    private Value trimmed(TrimmedSurface surface) {
        Trims u = trims(surface, Direction.U);
        Trims v = trims(surface, Direction.V);
        return out.add(
                "RECTANGULAR_TRIMMED_SURFACE",
                surface.label(),
                add(surface.basis()),
                real(u.first()),
                real(u.second()),
                real(v.first()),
                real(v.second()),
                logical(u.forward()),
                logical(v.forward()));
    }

    private Trims trims(TrimmedSurface surface, Direction direction) {
        Surface basis = surface.basis();
        double sign = isTurnedOver(basis) ? -1 : 1;
        return Trims.of(
                basis.domain(direction),
                sign * surface.from().get(direction),
                sign * surface.to().get(direction),
                geometry.unit(basis.isAngular(direction)));
    }

    /** Unless the outer boundary is implicit, it is the one that reaches furthest. */
    private Value bounded(BoundedSurface surface) {
        List<CompositeCurve> curves = surface.boundaries();
        Value basis = add(surface.basis());
        if (curves.isEmpty()) {
            return basis;
        }
        List<Double> reaches = curves.stream().map(SurfaceWriter::reach).toList();
        int outer = surface.implicitOuter() ? -1 : reaches.indexOf(Collections.max(reaches));
        List<Value> boundaries = IntStream.range(0, curves.size())
                .mapToObj(i -> geometry.curves.boundary(curves.get(i), surface.basis(), i == outer))
                .distinct()
                .toList();
        return out.add(
                "CURVE_BOUNDED_SURFACE", surface.label(), basis, list(boundaries), logical(surface.implicitOuter()));
    }

    private static double reach(CompositeCurve curve) {
        return Box.of(IntStream.range(0, SAMPLES)
                        .mapToObj(i -> curve.pointAt(curve.domain().end() * i / SAMPLES))
                        .toList())
                .diagonal();
    }
}
