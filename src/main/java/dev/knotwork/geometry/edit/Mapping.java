package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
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
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Piecewise;
import java.util.IdentityHashMap;
import java.util.stream.DoubleStream;

/**
 * Takes curves and surfaces through an affine map. Under a motion, a mirror or a uniform scale each stays of its kind,
 * and a curve keeps its parameter. Any other map turns what is round into a spline. What was shared stays shared.
 */
public final class Mapping {
    /** Files give their matrices to as few as five digits. */
    private static final double NEARLY_SIMILAR = 1e-4;

    private final Transform map;
    private final double scale;
    private final double handedness;
    private final double tolerance;
    private final boolean similar;
    private final IdentityHashMap<Geometry, Geometry> done = new IdentityHashMap<>();

    /** The tolerance is for what has no exact image, and is in the unit of the originals. */
    public Mapping(Transform map, double tolerance) {
        this.map = map;
        this.tolerance = tolerance;
        this.similar = isSimilarity(map);
        this.scale = map.x().length();
        this.handedness = Math.signum(map.determinant());
    }

    /** Whether a map scales all lengths alike, to the digits that files have. */
    public static boolean isSimilarity(Transform map) {
        double square = map.x().dot(map.x());
        return square > 0
                && DoubleStream.of(
                                map.y().dot(map.y()) - square,
                                map.z().dot(map.z()) - square,
                                map.x().dot(map.y()),
                                map.y().dot(map.z()),
                                map.z().dot(map.x()))
                        .allMatch(error -> Math.abs(error) <= NEARLY_SIMILAR * square);
    }

    public Curve curve(Curve curve) {
        return (Curve) apply(curve);
    }

    public Surface surface(Surface surface) {
        return (Surface) apply(surface);
    }

    public Geometry apply(Geometry item) {
        Geometry known = done.get(item);
        if (known == null) {
            known = item instanceof Curve curve ? image(curve) : image((Surface) item);
            done.put(item, known);
        }
        return known;
    }

    /** What each parameter of a surface is multiplied by in its image. A mirror keeps frames right-handed. */
    public Uv factors(Surface surface) {
        if (!similar) {
            return new Uv(1, 1);
        }
        if (surface instanceof Derived derived) {
            Uv basis = factors(derived.basis());
            return surface instanceof TrimmedSurface ? new Uv(Math.abs(basis.u()), Math.abs(basis.v())) : basis;
        }
        if (surface instanceof Plane) {
            return new Uv(scale, scale);
        }
        return surface instanceof Elementary
                ? new Uv(handedness, surface.isAngular(Direction.V) ? 1 : scale)
                : new Uv(1, 1);
    }

    /** Whether the normal of a surface's image is the image of its normal, and not the opposite. */
    public boolean keepsNormal(Surface surface) {
        return handedness * factors(surface).u() > 0;
    }

    private Curve image(Curve curve) {
        Label label = curve.label();
        if (curve instanceof Line line) {
            return new Line(label, map.apply(line.origin()), map.applyToVector(line.direction()));
        } else if (curve instanceof Polyline polyline) {
            return new Polyline(
                    label, polyline.points().stream().map(map::apply).toList());
        } else if (curve instanceof SplineCurve spline) {
            return (Curve) spline(spline);
        } else if (!similar && !(curve instanceof CompositeCurve)) {
            return new SplineCurve(
                    label,
                    curve.toNurbs(curve.domain().start(), curve.domain().end(), tolerance)
                            .nurbs()
                            .transform(map),
                    Form.NURBS);
        } else if (curve instanceof Conic conic) {
            return conic(conic);
        } else if (curve instanceof OffsetCurve offset) {
            return new OffsetCurve(
                    label,
                    curve(offset.basis()),
                    scale * offset.distance(),
                    map.applyToVector(offset.direction()).times(handedness / scale));
        } else if (curve instanceof Pcurve pcurve) {
            return pcurve(pcurve);
        } else if (curve instanceof SurfaceCurve) {
            // The curve in space stands for an endless conic in a plane that is stretched.
            return (Curve) Ingredients.replace(
                    curve,
                    on -> apply(
                            on instanceof Pcurve pcurve && !scaling(pcurve).reaches(pcurve.curve())
                                    ? pcurve.surface()
                                    : on));
        }
        return (Curve) Ingredients.replace(curve, this::apply);
    }

    private Curve conic(Conic conic) {
        Label label = conic.label();
        Transform frame = flatFrame(conic.frame());
        if (conic instanceof Circle circle) {
            return new Circle(label, frame, scale * circle.radius());
        } else if (conic instanceof Ellipse ellipse) {
            return new Ellipse(label, frame, scale * ellipse.a(), scale * ellipse.b());
        } else if (conic instanceof Hyperbola hyperbola) {
            return new Hyperbola(label, frame, scale * hyperbola.a(), scale * hyperbola.b());
        }
        return new Parabola(label, frame, scale * ((Parabola) conic).focalDistance());
    }

    private PlaneScaling scaling(Pcurve pcurve) {
        Uv factors = factors(pcurve.surface());
        return new PlaneScaling(factors.u(), factors.v());
    }

    private Curve pcurve(Pcurve pcurve) {
        Curve flat = scaling(pcurve).image(pcurve.curve(), tolerance);
        return new Pcurve(pcurve.label(), surface(pcurve.surface()), flat, pcurve.angleUnit());
    }

    private Surface image(Surface surface) {
        Label label = surface.label();
        if (surface instanceof SplineSurface spline) {
            return (Surface) spline(spline);
        } else if (surface instanceof Plane plane) {
            return new Plane(label, flatFrame(plane.frame()));
        } else if (!similar) {
            Domain u = surface.domain(Direction.U);
            Domain v = surface.domain(Direction.V);
            return new SplineSurface(
                    label,
                    surface.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), tolerance)
                            .nurbs()
                            .transform(map),
                    Form.NURBS);
        } else if (surface instanceof Elementary elementary) {
            return round(elementary);
        } else if (surface instanceof RevolvedSurface revolved) {
            return new RevolvedSurface(
                    label,
                    curve(revolved.profile()),
                    map.apply(revolved.origin()),
                    map.applyToVector(revolved.axis()).times(handedness / scale));
        } else if (surface instanceof ExtrudedSurface extruded) {
            return new ExtrudedSurface(label, curve(extruded.profile()), map.applyToVector(extruded.vector()));
        } else if (surface instanceof OffsetSurface offset) {
            return new OffsetSurface(
                    label, surface(offset.basis()), (keepsNormal(offset.basis()) ? scale : -scale) * offset.distance());
        } else if (surface instanceof TrimmedSurface cut) {
            Uv by = factors(cut.basis());
            return new TrimmedSurface(
                    label,
                    surface(cut.basis()),
                    new Uv(by.u() * cut.from().u(), by.v() * cut.from().v()),
                    new Uv(by.u() * cut.to().u(), by.v() * cut.to().v()));
        }
        return (Surface) Ingredients.replace(surface, this::apply);
    }

    private Surface round(Elementary surface) {
        Label label = surface.label();
        Transform own = surface.frame().then(map);
        Transform frame = Transform.frame(own.origin(), own.z(), own.x());
        if (surface instanceof Cylinder cylinder) {
            return new Cylinder(label, frame, scale * cylinder.radius());
        } else if (surface instanceof Cone cone) {
            return new Cone(label, frame, scale * cone.radius(), cone.semiAngle());
        } else if (surface instanceof Torus torus) {
            return new Torus(label, frame, scale * torus.majorRadius(), scale * torus.minorRadius(), torus.sheet());
        }
        return new Sphere(label, frame, scale * ((Sphere) surface).radius());
    }

    /** The right-handed frame on the images of the x and y axes. */
    private Transform flatFrame(Transform frame) {
        Transform own = frame.then(map);
        return Transform.frame(own.origin(), own.x().cross(own.y()), own.x());
    }

    private <N extends Nurbs<N>> Freeform<N> spline(Freeform<N> spline) {
        return spline.with(
                spline.spline() instanceof Piecewise<N> pieces
                        ? pieces.toBezierKnots().transform(map).to(pieces.basis())
                        : spline.nurbs().transform(map),
                spline.form());
    }
}
