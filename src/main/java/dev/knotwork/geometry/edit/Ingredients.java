package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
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
import dev.knotwork.geometry.visit.GeometryVisitor;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The curves and surfaces that others are made from. */
public final class Ingredients {
    private static final Listing LISTING = new Listing();

    private Ingredients() {}

    /** Those that one is made from directly, in the order in which {@link #replace} meets them. */
    public static List<Geometry> of(Geometry item) {
        return LISTING.visitGeometry(item);
    }

    /** The same curve or surface made from others. Each must be replaced by one of its own kind. */
    public static Geometry replace(Geometry item, UnaryOperator<Geometry> change) {
        return new Replacing(change).visitGeometry(item);
    }

    /** Treats alike the kinds that are made from no other. */
    private abstract static class ByIngredients<R> implements GeometryVisitor<R> {
        abstract R basic(Geometry item);

        @Override
        public R line(Line line) {
            return basic(line);
        }

        @Override
        public R circle(Circle circle) {
            return basic(circle);
        }

        @Override
        public R ellipse(Ellipse ellipse) {
            return basic(ellipse);
        }

        @Override
        public R parabola(Parabola parabola) {
            return basic(parabola);
        }

        @Override
        public R hyperbola(Hyperbola hyperbola) {
            return basic(hyperbola);
        }

        @Override
        public R polyline(Polyline polyline) {
            return basic(polyline);
        }

        @Override
        public R splineCurve(SplineCurve spline) {
            return basic(spline);
        }

        @Override
        public R plane(Plane plane) {
            return basic(plane);
        }

        @Override
        public R cylinder(Cylinder cylinder) {
            return basic(cylinder);
        }

        @Override
        public R cone(Cone cone) {
            return basic(cone);
        }

        @Override
        public R sphere(Sphere sphere) {
            return basic(sphere);
        }

        @Override
        public R torus(Torus torus) {
            return basic(torus);
        }

        @Override
        public R splineSurface(SplineSurface spline) {
            return basic(spline);
        }
    }

    private static final class Listing extends ByIngredients<List<Geometry>> {
        @Override
        List<Geometry> basic(Geometry item) {
            return List.of();
        }

        @Override
        public List<Geometry> trimmedCurve(TrimmedCurve trimmed) {
            return List.of(trimmed.basis());
        }

        @Override
        public List<Geometry> compositeCurve(CompositeCurve composite) {
            return composite.segments().stream()
                    .<Geometry>map(CompositeCurve.Segment::curve)
                    .toList();
        }

        @Override
        public List<Geometry> offsetCurve(OffsetCurve offset) {
            return List.of(offset.basis());
        }

        @Override
        public List<Geometry> surfaceCurve(SurfaceCurve onSurface) {
            return Stream.concat(Stream.of(onSurface.curve()), onSurface.on().stream())
                    .toList();
        }

        @Override
        public List<Geometry> pcurve(Pcurve pcurve) {
            return List.of(pcurve.surface(), pcurve.curve());
        }

        @Override
        public List<Geometry> revolvedSurface(RevolvedSurface revolved) {
            return List.of(revolved.profile());
        }

        @Override
        public List<Geometry> extrudedSurface(ExtrudedSurface extruded) {
            return List.of(extruded.profile());
        }

        @Override
        public List<Geometry> offsetSurface(OffsetSurface offset) {
            return List.of(offset.basis());
        }

        @Override
        public List<Geometry> trimmedSurface(TrimmedSurface trimmed) {
            return List.of(trimmed.basis());
        }

        @Override
        public List<Geometry> boundedSurface(BoundedSurface bounded) {
            return Stream.<Geometry>concat(Stream.of(bounded.basis()), bounded.boundaries().stream())
                    .toList();
        }
    }

    private static final class Replacing extends ByIngredients<Geometry> {
        private final UnaryOperator<Geometry> change;

        Replacing(UnaryOperator<Geometry> change) {
            this.change = change;
        }

        private Curve curve(Curve old) {
            return (Curve) change.apply(old);
        }

        private Surface surface(Surface old) {
            return (Surface) change.apply(old);
        }

        @Override
        Geometry basic(Geometry item) {
            return item;
        }

        @Override
        public Geometry trimmedCurve(TrimmedCurve trimmed) {
            return new TrimmedCurve(trimmed.label(), curve(trimmed.basis()), trimmed.from(), trimmed.to());
        }

        @Override
        public Geometry compositeCurve(CompositeCurve composite) {
            return new CompositeCurve(
                    composite.label(),
                    composite.segments().stream()
                            .map(each -> new CompositeCurve.Segment(curve(each.curve()), each.forward()))
                            .toList());
        }

        @Override
        public Geometry offsetCurve(OffsetCurve offset) {
            return new OffsetCurve(offset.label(), curve(offset.basis()), offset.distance(), offset.direction());
        }

        @Override
        public Geometry surfaceCurve(SurfaceCurve onSurface) {
            return new SurfaceCurve(
                    onSurface.label(),
                    onSurface.kind(),
                    curve(onSurface.curve()),
                    onSurface.on().stream().map(change).toList());
        }

        @Override
        public Geometry pcurve(Pcurve pcurve) {
            return new Pcurve(pcurve.label(), surface(pcurve.surface()), curve(pcurve.curve()), pcurve.angleUnit());
        }

        @Override
        public Geometry revolvedSurface(RevolvedSurface revolved) {
            return new RevolvedSurface(revolved.label(), curve(revolved.profile()), revolved.origin(), revolved.axis());
        }

        @Override
        public Geometry extrudedSurface(ExtrudedSurface extruded) {
            return new ExtrudedSurface(extruded.label(), curve(extruded.profile()), extruded.vector());
        }

        @Override
        public Geometry offsetSurface(OffsetSurface offset) {
            return new OffsetSurface(offset.label(), surface(offset.basis()), offset.distance());
        }

        @Override
        public Geometry trimmedSurface(TrimmedSurface trimmed) {
            return new TrimmedSurface(trimmed.label(), surface(trimmed.basis()), trimmed.from(), trimmed.to());
        }

        @Override
        public Geometry boundedSurface(BoundedSurface bounded) {
            return new BoundedSurface(
                    bounded.label(),
                    surface(bounded.basis()),
                    bounded.boundaries().stream()
                            .map(change)
                            .map(CompositeCurve.class::cast)
                            .toList(),
                    bounded.implicitOuter());
        }
    }
}
