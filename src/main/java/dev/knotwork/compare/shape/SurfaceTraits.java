package dev.knotwork.compare.shape;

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

/**
 * What the search for the nearest point of a face may assume of its surface.
 *
 * @param ruled whether it is made of straight lines, so that a face lies within the box of its boundary
 * @param elementary whether it has no detail that a coarse grid would miss
 */
record SurfaceTraits(boolean ruled, boolean elementary, Projection projection) {
    /** How much projecting a point on the whole surface tells. */
    enum Projection {
        /** It gives the only foot. A cone has one on each side of its apex, in closed form too. */
        UNIQUE,
        /** It is quick and gives one foot, but a face may hold another. */
        QUICK,
        /** It is a search, which is better started from points of the face. */
        SEARCH
    }

    static SurfaceTraits of(Surface surface) {
        return new Kinds().visit(surface);
    }

    private static final class Kinds implements SurfaceVisitor<SurfaceTraits> {
        private static final SurfaceTraits GENERAL = new SurfaceTraits(false, false, Projection.SEARCH);
        private static final SurfaceTraits RULED_ELEMENTARY = new SurfaceTraits(true, true, Projection.UNIQUE);

        @Override
        public SurfaceTraits plane(Plane plane) {
            return RULED_ELEMENTARY;
        }

        @Override
        public SurfaceTraits cylinder(Cylinder cylinder) {
            return RULED_ELEMENTARY;
        }

        @Override
        public SurfaceTraits cone(Cone cone) {
            return RULED_ELEMENTARY;
        }

        @Override
        public SurfaceTraits sphere(Sphere sphere) {
            return new SurfaceTraits(false, true, Projection.UNIQUE);
        }

        @Override
        public SurfaceTraits torus(Torus torus) {
            boolean crossesItself = torus.minorRadius() >= torus.majorRadius();
            return new SurfaceTraits(false, true, crossesItself ? Projection.QUICK : Projection.UNIQUE);
        }

        @Override
        public SurfaceTraits splineSurface(SplineSurface splineSurface) {
            return GENERAL;
        }

        @Override
        public SurfaceTraits revolvedSurface(RevolvedSurface revolvedSurface) {
            return new SurfaceTraits(false, false, Projection.QUICK);
        }

        @Override
        public SurfaceTraits extrudedSurface(ExtrudedSurface extrudedSurface) {
            return new SurfaceTraits(true, false, Projection.SEARCH);
        }

        @Override
        public SurfaceTraits offsetSurface(OffsetSurface offsetSurface) {
            return GENERAL;
        }

        @Override
        public SurfaceTraits trimmedSurface(TrimmedSurface trimmedSurface) {
            return GENERAL;
        }

        @Override
        public SurfaceTraits boundedSurface(BoundedSurface boundedSurface) {
            return GENERAL;
        }
    }
}
