package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a face over a cell of its plane. */
final class FacePortion implements Portion {
    final Box cell;
    final List<BezierPatch> parts;
    private final FaceLocus face;

    FacePortion(FaceLocus face, Box cell) {
        this.face = face;
        this.cell = cell;
        this.parts = face.sheet.patches.partsIn(cell);
    }

    @Override
    public List<Vector3> hull() {
        List<Vector3> points = new ArrayList<>();
        parts.forEach(part -> points.addAll(part.points()));
        return points;
    }

    /** Patch by patch, since one hull for all would span a jump of the surface, however small the cell. */
    @Override
    public double leastDistance(Vector3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (BezierPatch part : parts) {
            least = Math.min(least, Hulls.nearest(part.points(), point));
        }
        return least;
    }

    /** The spot of the surface in the middle of its cell, which may be off the face. */
    FaceSpot centre() {
        return face.spotAt(cell.centre());
    }

    @Override
    public Optional<Spot> middle() {
        return Optional.of(centre())
                .filter(spot -> face.face.contains(spot.at()))
                .map(Spot.class::cast);
    }

    @Override
    public List<Portion> halves() {
        return halvedCells().stream()
                .filter(half -> !face.misses(half))
                .<Portion>map(half -> new FacePortion(face, half))
                .toList();
    }

    /** It is cut across the axis along which it is longer in space. */
    List<Box> halvedCells() {
        double[] lengths = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            int lines = face.sheet.patches.indexAt(1 - axis, cell.max().get(1 - axis))
                    - face.sheet.patches.indexAt(1 - axis, cell.min().get(1 - axis))
                    + 1;
            for (BezierPatch part : parts) {
                lengths[axis] += Patchwork.lengthAlong(part, axis) / lines;
            }
        }
        return halvedCells(lengths[0] >= lengths[1] ? 0 : 1);
    }

    List<Box> halvedCells(int axis) {
        Vector3 step = (axis == 0 ? Vector3.X : Vector3.Y)
                .times((cell.max().get(axis) - cell.min().get(axis)) / 2);
        return List.of(
                new Box(cell.min(), cell.max().minus(step)), new Box(cell.min().plus(step), cell.max()));
    }
}
