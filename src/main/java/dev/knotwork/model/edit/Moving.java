package dev.knotwork.model.edit;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;

/** Takes bodies through an affine map. Under a mirror, the normals of a solid still point out of it. */
public final class Moving extends Rebuild {
    private final Transform map;
    private final Mapping mapping;

    /** The tolerance is as for a {@link Mapping}. */
    public Moving(Transform map, double tolerance) {
        this.map = map;
        this.mapping = new Mapping(map, tolerance);
    }

    @Override
    protected Face newFace(Face old, Units units) {
        Face moved = super.newFace(old, units);
        return new Face(
                old.label(),
                moved.surface(),
                old.sameSense() == mapping.keepsNormal(old.surface()),
                (map.determinant() < 0 ? moved.reversed() : moved).loops());
    }

    @Override
    protected Vertex newVertex(Vertex old, Units units) {
        return new Vertex(old.label(), map.apply(old.point()));
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return mapping.apply(old);
    }
}
