package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A part of one of the loops of a face. */
record ArcPortion(FaceLocus face, Arc whole, double from, double to) implements Portion {
    @Override
    public List<Vector3> hull() {
        Arc arc = whole.part(from, to);
        if (face.face.surface() instanceof Plane plane) {
            double[] us = arc.coefficients(Direction.U);
            double[] vs = arc.coefficients(Direction.V);
            return IntStream.range(0, us.length)
                    .mapToObj(i -> plane.frame().pointAt(us[i], vs[i], 0))
                    .toList();
        }
        Patchwork patches = face.sheet.patches;
        Uv low = new Uv(arc.min(Direction.U), arc.min(Direction.V));
        Uv high = new Uv(arc.max(Direction.U), arc.max(Direction.V));
        return new FacePortion(face, new Box(patches.toPlane(low), patches.toPlane(high))).hull();
    }

    @Override
    public Optional<Spot> middle() {
        return Optional.of(FaceSpot.on(face.face, whole, (from + to) / 2));
    }

    @Override
    public List<Portion> halves() {
        double middle = (from + to) / 2;
        return List.of(new ArcPortion(face, whole, from, middle), new ArcPortion(face, whole, middle, to));
    }
}
