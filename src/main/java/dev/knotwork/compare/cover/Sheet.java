package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.TrimmedFace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A face as a patchwork, and its loops in the plane of that. Threads may share it. */
public final class Sheet {
    public final Patchwork patches;

    private final Lazy<List<List<BezierPatch>>> loops;
    private final Lazy<Optional<Flat>> flat = new Lazy<>(this::findFlat);
    private final Box cell;

    /**
     * An affine map that the patches follow.
     *
     * @param map from their plane into space; it takes z to their unit normal
     * @param error how far from its image they are at most
     */
    record Flat(Transform map, double error) {}

    public Sheet(TrimmedFace face) {
        patches = Patchwork.of(face);
        Domain us = face.range(Direction.U);
        Domain vs = face.range(Direction.V);
        cell = new Box(patches.toPlane(new Uv(us.start(), vs.start())), patches.toPlane(new Uv(us.end(), vs.end())));
        loops = new Lazy<>(() -> loopsOf(face));
    }

    /** The rectangle of its plane that its loops span. */
    public Box cell() {
        return cell;
    }

    List<List<BezierPatch>> loops() {
        return loops.get();
    }

    Optional<Flat> flat() {
        return flat.get();
    }

    /** A loop that leaves the patches runs along their border instead, which has the same points in space. */
    private List<List<BezierPatch>> loopsOf(TrimmedFace face) {
        Box range = patches.range();
        List<List<BezierPatch>> all = face.loops().stream()
                .map(loop -> loop.arcs().stream().map(this::inPlane).toList())
                .toList();
        return PlaneCurves.mapped(
                all,
                AxisMap.clamping(range.min().x(), range.max().x()),
                AxisMap.clamping(range.min().y(), range.max().y()),
                patches.rounding);
    }

    private BezierPatch inPlane(Arc arc) {
        double[] us = arc.coefficients(Direction.U);
        double[] vs = arc.coefficients(Direction.V);
        Arrays.setAll(us, i -> us[i] * patches.scale(0));
        Arrays.setAll(vs, i -> vs[i] * patches.scale(1));
        return PlaneCurves.simplified(
                PlaneCurves.of(BernsteinPolynomial.of(us), BernsteinPolynomial.of(vs)), patches.rounding);
    }

    /** The share of its size by which a sheet may miss an affine map, and still be worth trying as flat. */
    private static final double FLAT = 1e-6;

    private Optional<Flat> findFlat() {
        Box range = patches.range();
        Vector3 low = range.min();
        Vector3 high = range.max();
        Vector3 corner = patches.pointAt(low);
        Vector3 x =
                patches.pointAt(new Vector3(high.x(), low.y(), 0)).minus(corner).dividedBy(high.x() - low.x());
        Vector3 y =
                patches.pointAt(new Vector3(low.x(), high.y(), 0)).minus(corner).dividedBy(high.y() - low.y());
        if (!(x.cross(y).length() > FLAT)) {
            return Optional.empty();
        }
        Transform map = new Transform(
                corner.plus(x, -low.x()).plus(y, -low.y()), x, y, x.cross(y).unit());
        double error = 0;
        for (int n = 0; n < patches.count(0) * patches.count(1) && error <= FLAT * range.diagonal(); n++) {
            Cancellation.check();
            BezierPatch patch = patches.patch(0, n / patches.count(1), n % patches.count(1));
            BezierPatch affine = BezierPatch.polynomial(
                            2,
                            corners(new Box(
                                    new Vector3(patch.low[0], patch.low[1], 0),
                                    new Vector3(patch.high[0], patch.high[1], 0))))
                    .mapped(map);
            error = Math.max(error, Hulls.furthest(patch.minus(affine).points(), Vector3.ZERO));
        }
        return error <= FLAT * range.diagonal() ? Optional.of(new Flat(map, error)) : Optional.empty();
    }

    /** Those of a cell, row by row. */
    static Vector3[] corners(Box cell) {
        return new Vector3[] {
            cell.min(),
            new Vector3(cell.min().x(), cell.max().y(), 0),
            new Vector3(cell.max().x(), cell.min().y(), 0),
            cell.max()
        };
    }
}
