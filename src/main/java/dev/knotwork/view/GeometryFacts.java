package dev.knotwork.view;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Freeform;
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
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.visit.GeometryVisitor;
import dev.knotwork.spline.Nurbs;
import java.util.Optional;
import java.util.OptionalDouble;

/** What there is to tell of each kind of curve and surface: its name, and its radius or its spline if it has one. */
record GeometryFacts(String kind, OptionalDouble radius, Optional<Nurbs<?>> spline) {
    static GeometryFacts of(Geometry geometry) {
        return new Kinds().visitGeometry(geometry);
    }

    private static final class Kinds implements GeometryVisitor<GeometryFacts> {
        private static GeometryFacts plain(String kind) {
            return new GeometryFacts(kind, OptionalDouble.empty(), Optional.empty());
        }

        private static GeometryFacts round(String kind, double radius) {
            return new GeometryFacts(kind, OptionalDouble.of(radius), Optional.empty());
        }

        private static GeometryFacts spline(String kind, Freeform<?> spline) {
            return new GeometryFacts(kind, OptionalDouble.empty(), Optional.of(spline.onKnots()));
        }

        @Override
        public GeometryFacts line(Line line) {
            return plain("line");
        }

        @Override
        public GeometryFacts circle(Circle circle) {
            return round("circle", circle.radius());
        }

        @Override
        public GeometryFacts ellipse(Ellipse ellipse) {
            return plain("ellipse");
        }

        @Override
        public GeometryFacts parabola(Parabola parabola) {
            return plain("parabola");
        }

        @Override
        public GeometryFacts hyperbola(Hyperbola hyperbola) {
            return plain("hyperbola");
        }

        @Override
        public GeometryFacts polyline(Polyline polyline) {
            return plain("polyline");
        }

        @Override
        public GeometryFacts splineCurve(SplineCurve curve) {
            return spline("spline curve", curve);
        }

        @Override
        public GeometryFacts trimmedCurve(TrimmedCurve trimmedCurve) {
            return plain("trimmed curve");
        }

        @Override
        public GeometryFacts compositeCurve(CompositeCurve compositeCurve) {
            return plain("composite curve");
        }

        @Override
        public GeometryFacts offsetCurve(OffsetCurve offsetCurve) {
            return plain("offset curve");
        }

        @Override
        public GeometryFacts surfaceCurve(SurfaceCurve surfaceCurve) {
            return plain("surface curve");
        }

        @Override
        public GeometryFacts pcurve(Pcurve pcurve) {
            return plain("pcurve");
        }

        @Override
        public GeometryFacts plane(Plane plane) {
            return plain("plane");
        }

        @Override
        public GeometryFacts cylinder(Cylinder cylinder) {
            return round("cylinder", cylinder.radius());
        }

        @Override
        public GeometryFacts cone(Cone cone) {
            return plain("cone");
        }

        @Override
        public GeometryFacts sphere(Sphere sphere) {
            return round("sphere", sphere.radius());
        }

        @Override
        public GeometryFacts torus(Torus torus) {
            return plain("torus");
        }

        @Override
        public GeometryFacts splineSurface(SplineSurface surface) {
            return spline("spline surface", surface);
        }

        @Override
        public GeometryFacts revolvedSurface(RevolvedSurface revolvedSurface) {
            return plain("revolved surface");
        }

        @Override
        public GeometryFacts extrudedSurface(ExtrudedSurface extrudedSurface) {
            return plain("extruded surface");
        }

        @Override
        public GeometryFacts offsetSurface(OffsetSurface offsetSurface) {
            return plain("offset surface");
        }

        @Override
        public GeometryFacts trimmedSurface(TrimmedSurface trimmedSurface) {
            return plain("trimmed surface");
        }

        @Override
        public GeometryFacts boundedSurface(BoundedSurface boundedSurface) {
            return plain("bounded surface");
        }
    }
}
