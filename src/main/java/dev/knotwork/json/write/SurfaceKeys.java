package dev.knotwork.json.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import java.io.IOException;
import java.util.Locale;

/** Writes the keys that describe each kind of surface but the spline. */
final class SurfaceKeys {
    private SurfaceKeys() {}

    static void write(Keys keys, Surface surface) throws IOException {
        if (surface instanceof Elementary elementary) {
            elementary(keys, elementary);
            keys.transform("frame", elementary.frame());
        } else if (surface instanceof RevolvedSurface revolved) {
            keys.kind("revolved");
            keys.index("profile", revolved.profile());
            keys.vector("origin", revolved.origin());
            keys.vector("axis", revolved.axis());
        } else if (surface instanceof ExtrudedSurface extruded) {
            keys.kind("extruded");
            keys.index("profile", extruded.profile());
            keys.vector("vector", extruded.vector());
        } else if (surface instanceof OffsetSurface offset) {
            keys.kind("offset");
            keys.index("basis", offset.basis());
            keys.number("distance", offset.distance());
        } else if (surface instanceof TrimmedSurface trimmed) {
            keys.kind("trimmed");
            keys.index("basis", trimmed.basis());
            keys.numbers("from", trimmed.from().u(), trimmed.from().v());
            keys.numbers("to", trimmed.to().u(), trimmed.to().v());
        } else {
            BoundedSurface bounded = (BoundedSurface) surface;
            keys.kind("bounded");
            keys.index("basis", bounded.basis());
            keys.indices("boundaries", bounded.boundaries());
            keys.flag("implicitOuter", bounded.implicitOuter());
        }
    }

    private static void elementary(Keys keys, Elementary surface) throws IOException {
        if (surface instanceof Plane) {
            keys.kind("plane");
        } else if (surface instanceof Cylinder cylinder) {
            keys.kind("cylinder");
            keys.number("radius", cylinder.radius());
        } else if (surface instanceof Cone cone) {
            keys.kind("cone");
            keys.number("radius", cone.radius());
            keys.number("semiAngle", cone.semiAngle());
        } else if (surface instanceof Sphere sphere) {
            keys.kind("sphere");
            keys.number("radius", sphere.radius());
        } else {
            Torus torus = (Torus) surface;
            keys.kind("torus");
            keys.number("majorRadius", torus.majorRadius());
            keys.number("minorRadius", torus.minorRadius());
            if (torus.sheet() != Torus.Sheet.WHOLE) {
                keys.text("sheet", torus.sheet().name().toLowerCase(Locale.ROOT));
            }
        }
    }
}
