package dev.knotwork.geometry.edit;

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
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.visit.SurfaceVisitor;

/** What a similarity multiplies the parameters of each kind of surface by. The handedness is −1 for a mirror, and else 1. */
record ParameterFactors(double scale, double handedness) implements SurfaceVisitor<Uv> {
    /** Those of a surface that keeps its parameters. */
    static final Uv NONE = new Uv(1, 1);

    @Override
    public Uv plane(Plane plane) {
        return new Uv(scale, scale);
    }

    @Override
    public Uv cylinder(Cylinder cylinder) {
        return new Uv(handedness, scale);
    }

    @Override
    public Uv cone(Cone cone) {
        return new Uv(handedness, scale);
    }

    @Override
    public Uv sphere(Sphere sphere) {
        return new Uv(handedness, 1);
    }

    @Override
    public Uv torus(Torus torus) {
        return new Uv(handedness, 1);
    }

    @Override
    public Uv splineSurface(SplineSurface spline) {
        return NONE;
    }

    @Override
    public Uv revolvedSurface(RevolvedSurface revolved) {
        return NONE;
    }

    @Override
    public Uv extrudedSurface(ExtrudedSurface extruded) {
        return NONE;
    }

    @Override
    public Uv offsetSurface(OffsetSurface offset) {
        return visit(offset.basis());
    }

    /** Its own parameters run from 0 upwards, whichever way those of its basis run. */
    @Override
    public Uv trimmedSurface(TrimmedSurface trimmed) {
        Uv basis = visit(trimmed.basis());
        return new Uv(Math.abs(basis.u()), Math.abs(basis.v()));
    }

    @Override
    public Uv boundedSurface(BoundedSurface bounded) {
        return visit(bounded.basis());
    }

    /** The same rectangle on another basis, whose parameters are those of its own basis times these factors. */
    static TrimmedSurface scaled(TrimmedSurface cut, Surface basis, Uv by) {
        return new TrimmedSurface(
                cut.label(),
                basis,
                new Uv(by.u() * cut.from().u(), by.v() * cut.from().v()),
                new Uv(by.u() * cut.to().u(), by.v() * cut.to().v()));
    }
}
