package dev.knotwork.geometry.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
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
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.visit.GeometryVisitor;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Piecewise;
import java.util.IdentityHashMap;

/**
 * Takes curves and surfaces through an affine map. Under a motion, a mirror or a uniform scale each stays of its kind,
 * and a curve keeps its parameter. Any other map turns what is round into a spline, or into the extrusion of one. What was shared stays shared.
 *
 * <p>The frames of the originals must be orthonormal, as {@link Orthonormalizing} leaves them.
 */
public final class Mapping {
    /** Files give their matrices to as few as five digits. */
    private static final double NEARLY_SIMILAR = 1e-4;

    private final Transform map;
    private final double scale;
    private final double handedness;
    private final double tolerance;
    private final boolean similar;
    private final Images images = new Images();
    private final IdentityHashMap<Geometry, Geometry> done = new IdentityHashMap<>(2);

    /** The tolerance is for what has no exact image, and is in the unit of the originals. */
    public Mapping(Transform map, double tolerance) {
        this(map, tolerance, isSimilarity(map));
    }

    /** Unless it is to be taken for a similarity, what is round becomes a spline however little the map distorts. */
    public Mapping(Transform map, double tolerance, boolean similar) {
        this.map = map;
        this.tolerance = tolerance;
        this.similar = similar;
        this.scale = map.x().length();
        this.handedness = Math.signum(map.determinant());
    }

    /** Whether a map scales all lengths alike, to the digits that files have. */
    public static boolean isSimilarity(Transform map) {
        double square = map.x().dot(map.x());
        double most = NEARLY_SIMILAR * square;
        return square > 0
                && Math.abs(map.y().dot(map.y()) - square) <= most
                && Math.abs(map.z().dot(map.z()) - square) <= most
                && Math.abs(map.x().dot(map.y())) <= most
                && Math.abs(map.y().dot(map.z())) <= most
                && Math.abs(map.z().dot(map.x())) <= most;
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
            Cancellation.check();
            known = images.visitGeometry(item);
            done.put(item, known);
        }
        return known;
    }

    /** What each parameter of a surface is multiplied by in its image. A frame keeps its handedness under a mirror. */
    public Uv factors(Surface surface) {
        return similar ? new ParameterFactors(scale, handedness).visit(surface) : ParameterFactors.NONE;
    }

    /** Whether the normal of a surface's image is the image of its normal, and not the opposite. */
    public boolean keepsNormal(Surface surface) {
        return handedness * factors(surface).u() > 0;
    }

    private final class Images implements GeometryVisitor<Geometry> {
        @Override
        public Geometry line(Line line) {
            return new Line(line.label(), map.apply(line.origin()), map.applyToVector(line.direction()));
        }

        @Override
        public Geometry circle(Circle circle) {
            return similar
                    ? new Circle(circle.label(), flatFrame(circle.frame()), scale * circle.radius())
                    : asSpline(circle);
        }

        @Override
        public Geometry ellipse(Ellipse ellipse) {
            return similar
                    ? new Ellipse(ellipse.label(), flatFrame(ellipse.frame()), scale * ellipse.a(), scale * ellipse.b())
                    : asSpline(ellipse);
        }

        @Override
        public Geometry parabola(Parabola parabola) {
            return similar
                    ? new Parabola(parabola.label(), flatFrame(parabola.frame()), scale * parabola.focalDistance())
                    : asSpline(parabola);
        }

        @Override
        public Geometry hyperbola(Hyperbola hyperbola) {
            return similar
                    ? new Hyperbola(
                            hyperbola.label(),
                            flatFrame(hyperbola.frame()),
                            scale * hyperbola.a(),
                            scale * hyperbola.b())
                    : asSpline(hyperbola);
        }

        @Override
        public Geometry polyline(Polyline polyline) {
            return new Polyline(
                    polyline.label(), polyline.points().stream().map(map::apply).toList());
        }

        @Override
        public Geometry splineCurve(SplineCurve spline) {
            return spline(spline);
        }

        @Override
        public Geometry trimmedCurve(TrimmedCurve trimmed) {
            return similar ? Ingredients.replace(trimmed, Mapping.this::apply) : asSpline(trimmed);
        }

        @Override
        public Geometry compositeCurve(CompositeCurve composite) {
            return Ingredients.replace(composite, Mapping.this::apply);
        }

        @Override
        public Geometry offsetCurve(OffsetCurve offset) {
            return similar
                    ? new OffsetCurve(
                            offset.label(), curve(offset.basis()), scale * offset.distance(), axis(offset.direction()))
                    : asSpline(offset);
        }

        @Override
        public Geometry surfaceCurve(SurfaceCurve onSurface) {
            if (!similar) {
                return asSpline(onSurface);
            }
            // The curve in space stands for an endless conic in a plane that is stretched.
            return Ingredients.replace(
                    onSurface,
                    on -> apply(
                            on instanceof Pcurve pcurve && !scaling(pcurve).reaches(pcurve.curve())
                                    ? pcurve.surface()
                                    : on));
        }

        @Override
        public Geometry pcurve(Pcurve pcurve) {
            if (!similar) {
                return asSpline(pcurve);
            }
            Curve flat = scaling(pcurve).keepingParameter(pcurve.curve(), tolerance);
            return new Pcurve(pcurve.label(), surface(pcurve.surface()), flat, pcurve.angleUnit());
        }

        @Override
        public Geometry plane(Plane plane) {
            return new Plane(plane.label(), flatFrame(plane.frame()));
        }

        @Override
        public Geometry cylinder(Cylinder cylinder) {
            return similar
                    ? new Cylinder(cylinder.label(), roundFrame(cylinder), scale * cylinder.radius())
                    : extrudedSurface(new ExtrudedSurface(
                            cylinder.label(),
                            new Circle(Label.NONE, cylinder.frame(), cylinder.radius()),
                            cylinder.frame().z()));
        }

        @Override
        public Geometry cone(Cone cone) {
            return similar
                    ? new Cone(cone.label(), roundFrame(cone), scale * cone.radius(), cone.semiAngle())
                    : asSpline(cone);
        }

        @Override
        public Geometry sphere(Sphere sphere) {
            return similar ? new Sphere(sphere.label(), roundFrame(sphere), scale * sphere.radius()) : asSpline(sphere);
        }

        @Override
        public Geometry torus(Torus torus) {
            return similar
                    ? new Torus(
                            torus.label(),
                            roundFrame(torus),
                            scale * torus.majorRadius(),
                            scale * torus.minorRadius(),
                            torus.sheet())
                    : asSpline(torus);
        }

        @Override
        public Geometry splineSurface(SplineSurface spline) {
            return spline(spline);
        }

        @Override
        public Geometry revolvedSurface(RevolvedSurface revolved) {
            return similar
                    ? new RevolvedSurface(
                            revolved.label(),
                            curve(revolved.profile()),
                            map.apply(revolved.origin()),
                            axis(revolved.axis()))
                    : asSpline(revolved);
        }

        @Override
        public Geometry extrudedSurface(ExtrudedSurface extruded) {
            return new ExtrudedSurface(
                    extruded.label(), curve(extruded.profile()), map.applyToVector(extruded.vector()));
        }

        @Override
        public Geometry offsetSurface(OffsetSurface offset) {
            return similar
                    ? new OffsetSurface(
                            offset.label(),
                            surface(offset.basis()),
                            (keepsNormal(offset.basis()) ? scale : -scale) * offset.distance())
                    : asSpline(offset);
        }

        @Override
        public Geometry trimmedSurface(TrimmedSurface trimmed) {
            return similar
                    ? ParameterFactors.scaled(trimmed, surface(trimmed.basis()), factors(trimmed.basis()))
                    : asSpline(trimmed);
        }

        @Override
        public Geometry boundedSurface(BoundedSurface bounded) {
            if (!similar) {
                return asSpline(bounded);
            }
            BoundedSurface image = (BoundedSurface) Ingredients.replace(bounded, Mapping.this::apply);
            return factors(bounded).u() < 0 ? Boundaries.reversed(image) : image;
        }
    }

    private Curve asSpline(Curve curve) {
        return new SplineCurve(
                curve.label(),
                curve.toNurbs(curve.domain().start(), curve.domain().end(), tolerance)
                        .nurbs()
                        .transform(map),
                Form.NURBS);
    }

    private Surface asSpline(Surface surface) {
        Domain u = surface.domain(Direction.U);
        Domain v = surface.domain(Direction.V);
        return new SplineSurface(
                surface.label(),
                surface.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), tolerance)
                        .nurbs()
                        .transform(map),
                Form.NURBS);
    }

    /** A direction about which something turns, which a mirror reverses. */
    private Vector3 axis(Vector3 direction) {
        return map.applyToVector(direction).times(handedness / scale);
    }

    /** The frame on the images of the x and z axes that is as right- or left-handed as the surface's own. */
    private Transform roundFrame(Elementary surface) {
        Transform own = surface.frame().then(map);
        Transform right = Transform.frame(own.origin(), own.z(), own.x());
        return surface.frame().determinant() < 0
                ? new Transform(right.origin(), right.x(), right.y().times(-1), right.z())
                : right;
    }

    private PlaneScaling scaling(Pcurve pcurve) {
        Uv factors = factors(pcurve.surface());
        return new PlaneScaling(factors.u(), factors.v());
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
