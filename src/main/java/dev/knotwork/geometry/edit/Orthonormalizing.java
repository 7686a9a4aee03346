package dev.knotwork.geometry.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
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
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.IdentityHashMap;

/**
 * Gives conics and elementary surfaces orthonormal frames, and moves no point: what a frame scales goes into the radii.
 * Curves keep their parameters, and surfaces their normals. Where a parameter of a surface is a length, it is scaled, and
 * so are the trims and pcurves on it. What was shared stays shared.
 *
 * <p>A stretched circle becomes an ellipse. A skewed plane, and a cylinder that is skewed or not round, become extrusions.
 */
public final class Orthonormalizing implements GeometryVisitor<Geometry> {
    private final IdentityHashMap<Geometry, Geometry> done = new IdentityHashMap<>();

    /** By the original: what its parameters have been multiplied by. */
    private final IdentityHashMap<Surface, Uv> factors = new IdentityHashMap<>();

    /** Whether an item's own frame or direction can be taken as it stands. Those of its ingredients do not count. */
    public static boolean isSound(Geometry item) {
        if (item instanceof OffsetCurve offset) {
            return offset.direction().length() > 0;
        }
        return item instanceof Conic conic
                ? Axes.areOrthonormal(conic.frame())
                : !(item instanceof Elementary surface) || Axes.areOrthonormal(surface.frame());
    }

    /**
     * The same shape with orthonormal frames throughout.
     *
     * @throws GeometryException if a frame is singular, or gives a shape that no kind of curve or surface has
     */
    public Geometry apply(Geometry item) {
        Geometry known = done.get(item);
        if (known == null) {
            Cancellation.check();
            known = isSound(item) && Ingredients.of(item).stream().allMatch(this::stays) ? item : visitGeometry(item);
            done.put(item, known);
        }
        return known;
    }

    @SuppressWarnings("ReferenceEquality") // Items are shared by identity.
    private boolean stays(Geometry item) {
        return apply(item) == item;
    }

    private Uv factorsOf(Surface surface) {
        return factors.getOrDefault(surface, ParameterFactors.NONE);
    }

    private Geometry rebuilt(Geometry item) {
        return Ingredients.replace(item, this::apply);
    }

    /** For a surface whose parameters are scaled as those of its basis are. */
    private Geometry following(Surface basis, Surface original, Geometry image) {
        factors.put(original, factorsOf(basis));
        return image;
    }

    @Override
    public Geometry line(Line line) {
        return line;
    }

    @Override
    public Geometry polyline(Polyline polyline) {
        return polyline;
    }

    @Override
    public Geometry splineCurve(SplineCurve spline) {
        return spline;
    }

    @Override
    public Geometry splineSurface(SplineSurface spline) {
        return spline;
    }

    @Override
    public Geometry circle(Circle circle) {
        Transform frame = circle.frame();
        return Axes.keepsCircles(frame)
                ? new Circle(circle.label(), flat(frame), frame.x().length() * circle.radius())
                : ellipse(new Ellipse(circle.label(), frame, circle.radius(), circle.radius()));
    }

    /**
     * Skewed axes p and q are conjugate semi-diameters. The principal ones stand at the parameter t with
     * tan 2t = 2 p·q / (p·p − q·q), and a trim of a whole turn takes the start back to where it was.
     */
    @Override
    public Geometry ellipse(Ellipse ellipse) {
        Transform frame = ellipse.frame();
        if (Axes.arePerpendicular(frame.x(), frame.y())) {
            return new Ellipse(
                    ellipse.label(),
                    flat(frame),
                    frame.x().length() * ellipse.a(),
                    frame.y().length() * ellipse.b());
        }
        require(Axes.areIndependent(frame.x(), frame.y()), "a circle or an ellipse", "span a plane");
        Vector3 p = frame.x().times(ellipse.a());
        Vector3 q = frame.y().times(ellipse.b());
        double t = StrictMath.atan2(2 * p.dot(q), p.dot(p) - q.dot(q)) / 2;
        Vector3 major = p.times(StrictMath.cos(t)).plus(q, StrictMath.sin(t));
        Vector3 minor = q.times(StrictMath.cos(t)).plus(p, -StrictMath.sin(t));
        Ellipse principal = new Ellipse(
                Label.NONE, Transform.frame(frame.origin(), p.cross(q), major), major.length(), minor.length());
        return new TrimmedCurve(ellipse.label(), principal, -t, Domain.TURN.length() - t);
    }

    @Override
    public Geometry parabola(Parabola parabola) {
        Transform frame = parabola.frame();
        require(Axes.keepsCircles(frame), "a parabola", "are at right angles and of one length");
        return new Parabola(parabola.label(), flat(frame), frame.x().length() * parabola.focalDistance());
    }

    @Override
    public Geometry hyperbola(Hyperbola hyperbola) {
        Transform frame = hyperbola.frame();
        require(Axes.arePerpendicular(frame.x(), frame.y()), "a hyperbola", "are at right angles");
        return new Hyperbola(
                hyperbola.label(),
                flat(frame),
                frame.x().length() * hyperbola.a(),
                frame.y().length() * hyperbola.b());
    }

    /** A trim of a skewed ellipse is taken straight from the principal one, since it may cross the seam. */
    @Override
    public Geometry trimmedCurve(TrimmedCurve trimmed) {
        return trimmed.basis() instanceof Conic && apply(trimmed.basis()) instanceof TrimmedCurve turn
                ? new TrimmedCurve(
                        trimmed.label(), turn.basis(), turn.from() + trimmed.from(), turn.from() + trimmed.to())
                : rebuilt(trimmed);
    }

    @Override
    public Geometry compositeCurve(CompositeCurve composite) {
        return rebuilt(composite);
    }

    @Override
    public Geometry surfaceCurve(SurfaceCurve onSurface) {
        return rebuilt(onSurface);
    }

    @Override
    public Geometry revolvedSurface(RevolvedSurface revolved) {
        return rebuilt(revolved);
    }

    @Override
    public Geometry extrudedSurface(ExtrudedSurface extruded) {
        return rebuilt(extruded);
    }

    @Override
    public Geometry offsetCurve(OffsetCurve offset) {
        if (!isSound(offset)) {
            throw new GeometryException("an offset curve needs a direction");
        }
        return rebuilt(offset);
    }

    @Override
    public Geometry pcurve(Pcurve pcurve) {
        Surface surface = (Surface) apply(pcurve.surface());
        Curve flat = (Curve) apply(pcurve.curve());
        Uv by = factorsOf(pcurve.surface());
        Curve scaled = by.equals(ParameterFactors.NONE)
                ? flat
                : new PlaneScaling(by.u(), by.v())
                        .apply(flat)
                        .orElseThrow(() -> new GeometryException(
                                "a pcurve of this kind needs a surface whose frame has axes of length 1"));
        return new Pcurve(pcurve.label(), surface, scaled, pcurve.angleUnit());
    }

    @Override
    public Geometry plane(Plane plane) {
        Transform frame = plane.frame();
        require(Axes.areIndependent(frame.x(), frame.y()), "a plane", "are not parallel or zero");
        if (!Axes.arePerpendicular(frame.x(), frame.y())) {
            return new ExtrudedSurface(plane.label(), new Line(Label.NONE, frame.origin(), frame.x()), frame.y());
        }
        double scale = frame.x().length();
        factors.put(
                plane,
                new Uv(scale, Axes.keepsCircles(frame) ? scale : frame.y().length()));
        return new Plane(plane.label(), flat(frame));
    }

    @Override
    public Geometry cylinder(Cylinder cylinder) {
        Transform frame = cylinder.frame();
        if (!Axes.isAxisymmetric(frame)) {
            require(
                    Math.abs(frame.determinant())
                            > Axes.SQUARENESS
                                    * frame.x().length()
                                    * frame.y().length()
                                    * frame.z().length(),
                    "a cylinder",
                    "do not lie in one plane");
            return new ExtrudedSurface(
                    cylinder.label(), (Curve) circle(new Circle(Label.NONE, frame, cylinder.radius())), frame.z());
        }
        factors.put(cylinder, new Uv(1, frame.z().length()));
        return new Cylinder(cylinder.label(), unit(frame), frame.x().length() * cylinder.radius());
    }

    @Override
    public Geometry cone(Cone cone) {
        Transform frame = cone.frame();
        require(Axes.isAxisymmetric(frame), "a cone", "are at right angles, with x as long as y");
        double across = frame.x().length();
        double along = frame.z().length();
        factors.put(cone, new Uv(1, along));
        return new Cone(
                cone.label(),
                unit(frame),
                across * cone.radius(),
                StrictMath.atan(StrictMath.tan(cone.semiAngle()) * across / along));
    }

    @Override
    public Geometry sphere(Sphere sphere) {
        Transform frame = sphere.frame();
        require(Axes.areConformal(frame), "a sphere", "are at right angles and of one length");
        return new Sphere(sphere.label(), unit(frame), frame.x().length() * sphere.radius());
    }

    @Override
    public Geometry torus(Torus torus) {
        Transform frame = torus.frame();
        require(Axes.areConformal(frame), "a torus", "are at right angles and of one length");
        double scale = frame.x().length();
        return new Torus(
                torus.label(), unit(frame), scale * torus.majorRadius(), scale * torus.minorRadius(), torus.sheet());
    }

    @Override
    public Geometry offsetSurface(OffsetSurface offset) {
        return following(offset.basis(), offset, rebuilt(offset));
    }

    @Override
    public Geometry boundedSurface(BoundedSurface bounded) {
        return following(bounded.basis(), bounded, rebuilt(bounded));
    }

    @Override
    public Geometry trimmedSurface(TrimmedSurface trimmed) {
        Surface basis = (Surface) apply(trimmed.basis());
        return following(trimmed.basis(), trimmed, ParameterFactors.scaled(trimmed, basis, factorsOf(trimmed.basis())));
    }

    /** The right-handed frame along the x and y axes. */
    private static Transform flat(Transform frame) {
        return Transform.frame(frame.origin(), frame.x().unit().cross(frame.y().unit()), frame.x());
    }

    /** For axes at right angles. It keeps their handedness, on which the normal depends. */
    private static Transform unit(Transform frame) {
        return new Transform(
                frame.origin(), frame.x().unit(), frame.y().unit(), frame.z().unit());
    }

    private static void require(boolean met, String kind, String condition) {
        if (!met) {
            throw new GeometryException(kind + " needs a frame whose axes " + condition);
        }
    }
}
