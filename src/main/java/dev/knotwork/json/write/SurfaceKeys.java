package dev.knotwork.json.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import java.io.IOException;
import java.util.Locale;

/** Writes the keys that describe each kind of surface. */
final class SurfaceKeys implements SurfaceVisitor<Keys.Writing> {
    private static final SurfaceKeys VISITOR = new SurfaceKeys();

    private SurfaceKeys() {}

    static void write(Keys keys, Surface surface) throws IOException {
        VISITOR.visit(surface).to(keys);
    }

    @Override
    public Keys.Writing plane(Plane plane) {
        return keys -> {
            keys.kind("plane");
            keys.transform("frame", plane.frame());
        };
    }

    @Override
    public Keys.Writing cylinder(Cylinder cylinder) {
        return keys -> {
            keys.kind("cylinder");
            keys.number("radius", cylinder.radius());
            keys.transform("frame", cylinder.frame());
        };
    }

    @Override
    public Keys.Writing cone(Cone cone) {
        return keys -> {
            keys.kind("cone");
            keys.number("radius", cone.radius());
            keys.number("semiAngle", cone.semiAngle());
            keys.transform("frame", cone.frame());
        };
    }

    @Override
    public Keys.Writing sphere(Sphere sphere) {
        return keys -> {
            keys.kind("sphere");
            keys.number("radius", sphere.radius());
            keys.transform("frame", sphere.frame());
        };
    }

    @Override
    public Keys.Writing torus(Torus torus) {
        return keys -> {
            keys.kind("torus");
            keys.number("majorRadius", torus.majorRadius());
            keys.number("minorRadius", torus.minorRadius());
            if (torus.sheet() != Torus.Sheet.WHOLE) {
                keys.text("sheet", torus.sheet().name().toLowerCase(Locale.ROOT));
            }
            keys.transform("frame", torus.frame());
        };
    }

    @Override
    public Keys.Writing splineSurface(SplineSurface spline) {
        return keys -> new SplineKeys(keys).write(spline);
    }

    @Override
    public Keys.Writing revolvedSurface(RevolvedSurface revolved) {
        return keys -> {
            keys.kind("revolved");
            keys.index("profile", revolved.profile());
            keys.vector("origin", revolved.origin());
            keys.vector("axis", revolved.axis());
        };
    }

    @Override
    public Keys.Writing extrudedSurface(ExtrudedSurface extruded) {
        return keys -> {
            keys.kind("extruded");
            keys.index("profile", extruded.profile());
            keys.vector("vector", extruded.vector());
        };
    }

    @Override
    public Keys.Writing offsetSurface(OffsetSurface offset) {
        return keys -> {
            keys.kind("offset");
            keys.index("basis", offset.basis());
            keys.number("distance", offset.distance());
        };
    }

    @Override
    public Keys.Writing trimmedSurface(TrimmedSurface trimmed) {
        return keys -> {
            keys.kind("trimmed");
            keys.index("basis", trimmed.basis());
            keys.numbers("from", trimmed.from().u(), trimmed.from().v());
            keys.numbers("to", trimmed.to().u(), trimmed.to().v());
        };
    }

    @Override
    public Keys.Writing boundedSurface(BoundedSurface bounded) {
        return keys -> {
            keys.kind("bounded");
            keys.index("basis", bounded.basis());
            keys.indices("boundaries", bounded.boundaries());
            keys.flag("implicitOuter", bounded.implicitOuter());
        };
    }
}
