package dev.knotwork.geometry.visit;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Torus;

/** One method for each kind of elementary surface. */
public interface ElementaryVisitor<R> {
    R plane(Plane plane);

    R cylinder(Cylinder cylinder);

    R cone(Cone cone);

    R sphere(Sphere sphere);

    R torus(Torus torus);

    /** Calls the method for its kind. */
    default R visitElementary(Elementary surface) {
        if (surface instanceof Plane plane) {
            return plane(plane);
        }
        if (surface instanceof Cylinder cylinder) {
            return cylinder(cylinder);
        }
        if (surface instanceof Cone cone) {
            return cone(cone);
        }
        if (surface instanceof Sphere sphere) {
            return sphere(sphere);
        }
        if (surface instanceof Torus torus) {
            return torus(torus);
        }
        throw new AssertionError("no method visits " + surface.getClass());
    }
}
