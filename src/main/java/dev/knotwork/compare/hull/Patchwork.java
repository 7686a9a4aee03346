package dev.knotwork.compare.hull;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The surface under a face as a grid of Bézier patches, point for point within {@link #error}.
 *
 * <p>It lies over a plane of its own, at z = 0: that of the face's parameters, each scaled so that the surface has about
 * unit speed. A cell of that plane is a {@link Box}. Beyond the grid, it has the points of the grid's border.
 */
public final class Patchwork {
    /** Of a size: what is lost to rounding in all the work on one face. */
    static final double ROUNDING = 1e-12;

    /** A speed is taken over at least this share of a patch, since it is a difference divided by a width. */
    private static final double NARROWEST = 1e-8;

    /** In roundings. A map may pass over patches this narrow, since it takes the breaks on their two sides for one. */
    private static final double SLIVER = 64;

    /** It is infinite if the surface has no bound on its derivatives. */
    public final double error;

    /** Places of its plane, and points, that are nearer than this count as one. Its error allows for that. */
    public final double rounding;

    private final double[] scales;
    private final double[][] breaks = new double[2][];
    private final List<BezierPatch> patches;
    private final Lazy<Speeds> speeds = new Lazy<>(() -> speedsIn(range()));

    /** The patches stand row by row, between the given parameters of the face. */
    Patchwork(double[][] parameters, List<BezierPatch> patches, double ownError) {
        int columns = parameters[1].length - 1;
        this.scales = new double[] {meanSpeed(parameters, patches, 0), meanSpeed(parameters, patches, 1)};
        for (int axis = 0; axis < 2; axis++) {
            double scale = scales[axis];
            breaks[axis] = Arrays.stream(parameters[axis]).map(t -> t * scale).toArray();
        }
        this.patches = new ArrayList<>(patches.size());
        for (int n = 0; n < patches.size(); n++) {
            int i = n / columns;
            int j = n % columns;
            this.patches.add(patches.get(n)
                    .over(new double[] {breaks[0][i], breaks[1][j]}, new double[] {breaks[0][i + 1], breaks[1][j + 1]
                    }));
        }
        double reach = patches.get(0).start().length() + range().centre().length();
        this.rounding = ROUNDING * (range().diagonal() + reach / 64);
        this.error = ownError + jumps(0) + jumps(1) + slivers(0) + slivers(1) + 16 * rounding;
    }

    public static Patchwork of(TrimmedFace face) {
        return SplinePatches.of(face).orElseGet(() -> InterpolatedPatches.of(face));
    }

    private static double meanSpeed(double[][] parameters, List<BezierPatch> patches, int axis) {
        double length = 0;
        for (BezierPatch patch : patches) {
            Cancellation.check();
            length += lengthAlong(patch, axis);
        }
        double[] along = parameters[axis];
        double speed = length / (parameters[1 - axis].length - 1) / (along[along.length - 1] - along[0]);
        return speed > 0 ? speed : 1;
    }

    /** The mean length of the lines of a patch's control points along an axis. */
    public static double lengthAlong(BezierPatch patch, int axis) {
        int columns = patch.weights().columns;
        double sum = 0;
        for (int i = 0; i < patch.size(); i++) {
            if (axis == 0 ? i >= columns : i % columns > 0) {
                sum += patch.point(i).distanceTo(patch.point(i - (axis == 0 ? columns : 1)));
            }
        }
        return sum / (axis == 0 ? columns : patch.weights().rows);
    }

    /** The widest gaps at the breaks along an axis, added up. Speeds say nothing of them. */
    private double jumps(int axis) {
        double sum = 0;
        for (int i = 1; i < count(axis); i++) {
            double widest = 0;
            for (int j = 0; j < count(1 - axis); j++) {
                Cancellation.check();
                BezierPatch before = patch(axis, i - 1, j).changed(each -> each.at(axis, 1));
                BezierPatch after = patch(axis, i, j).changed(each -> each.at(axis, 0));
                widest = Math.max(widest, Hulls.furthest(before.minus(after).points(), Vector3.ZERO));
            }
            sum += widest;
        }
        return sum;
    }

    /** How far the surface moves across the patches that have next to no width in its plane, added up. */
    private double slivers(int axis) {
        double sum = 0;
        for (int i = 0; i < count(axis); i++) {
            if (breaks[axis][i + 1] - breaks[axis][i] <= SLIVER * rounding) {
                double furthest = 0;
                for (int j = 0; j < count(1 - axis); j++) {
                    Cancellation.check();
                    Speeds across = Speeds.of(patch(axis, i, j).over(new double[] {0, 0}, new double[] {1, 1}));
                    furthest = Math.max(furthest, axis == 0 ? across.u() : across.v());
                }
                sum += furthest;
            }
        }
        return sum;
    }

    /** The length in its plane of one unit of the face's parameter. */
    public double scale(int axis) {
        return scales[axis];
    }

    public Vector3 toPlane(Uv at) {
        return new Vector3(at.u() * scales[0], at.v() * scales[1], 0);
    }

    public Uv toParameters(Vector3 at) {
        return new Uv(at.x() / scales[0], at.y() / scales[1]);
    }

    public Box range() {
        return new Box(
                new Vector3(breaks[0][0], breaks[1][0], 0), new Vector3(breaks[0][count(0)], breaks[1][count(1)], 0));
    }

    /** The number of patches along an axis. */
    public int count(int axis) {
        return breaks[axis].length - 1;
    }

    public double breakAt(int axis, int index) {
        return breaks[axis][index];
    }

    /** The index of the patches that hold a coordinate, or of the nearest. */
    public int indexAt(int axis, double value) {
        int found = Arrays.binarySearch(breaks[axis], value);
        return Math.max(0, Math.min(count(axis) - 1, found >= 0 ? found : -found - 2));
    }

    /** How far along the patches of that index a coordinate lies, from 0 to 1. */
    public double share(int axis, int index, double value) {
        return Math.max(
                0, Math.min(1, (value - breaks[axis][index]) / (breaks[axis][index + 1] - breaks[axis][index])));
    }

    /** By its index along an axis, and along the other. */
    public BezierPatch patch(int axis, int along, int across) {
        return patches.get(axis == 0 ? along * count(1) + across : across * count(1) + along);
    }

    /** A piece of the curve along an axis on which the other coordinate is fixed. */
    public BezierPatch isocurve(int axis, int index, double fixed) {
        int across = indexAt(1 - axis, fixed);
        double share = share(1 - axis, across, fixed);
        return patch(axis, index, across).changed(each -> each.at(1 - axis, share));
    }

    public Vector3 pointAt(Vector3 at) {
        int index = indexAt(0, at.x());
        return BezierCurves.pointAt(isocurve(0, index, at.y()), share(0, index, at.x()));
    }

    public Vector3 derivativeAt(int axis, Vector3 at) {
        int index = indexAt(axis, at.get(axis));
        return BezierCurves.velocityAt(isocurve(axis, index, at.get(1 - axis)), share(axis, index, at.get(axis)))
                .dividedBy(breaks[axis][index + 1] - breaks[axis][index]);
    }

    /** The parts of its patches over a cell. */
    public List<BezierPatch> partsIn(Box cell) {
        return partsIn(cell, 0);
    }

    private List<BezierPatch> partsIn(Box cell, double narrowest) {
        List<BezierPatch> parts = new ArrayList<>();
        for (int i = indexAt(0, cell.min().x()); i <= indexAt(0, cell.max().x()); i++) {
            Cancellation.check();
            for (int j = indexAt(1, cell.min().y()); j <= indexAt(1, cell.max().y()); j++) {
                parts.add(partIn(partIn(patch(0, i, j), 0, i, cell, narrowest), 1, j, cell, narrowest));
            }
        }
        return parts;
    }

    private BezierPatch partIn(BezierPatch patch, int axis, int index, Box cell, double narrowest) {
        double from = Math.min(1 - narrowest, share(axis, index, cell.min().get(axis)));
        return patch.part(
                axis,
                from,
                Math.max(from + narrowest, share(axis, index, cell.max().get(axis))));
    }

    public Speeds speeds() {
        return speeds.get();
    }

    public Speeds speedsIn(Box cell) {
        return partsIn(cell, NARROWEST).stream()
                .map(Speeds::of)
                .reduce(Speeds::max)
                .orElseThrow();
    }
}
