package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A trimmed face. Its nearest point is a foot on its surface that lies within its loops, or else lies on those. */
final class FaceLocus implements Locus {
    private static final int LEAST_CELLS = 4;
    private static final int LEAST_FREEFORM_CELLS = 8;
    private static final int CELLS_PER_SPAN = 2;

    /** A surface that folds back has several feet, so the search starts from this many nodes, unless one is near enough. */
    private static final int MOST_STARTS = 12;

    final TrimmedFace face;
    private final SurfaceTraits traits;
    private final Boundary boundary;

    /** The middles of the cells of a grid that lie within the loops. */
    final List<FaceSpot> inner = new ArrayList<>();

    private final BoxTree<FaceSpot> starts;
    private final Box box;
    private final Uv cell;
    private double spacing;
    private double sag;

    FaceLocus(TrimmedFace face) {
        this.face = face;
        this.traits = SurfaceTraits.of(face.surface());
        this.boundary = new Boundary(face);
        FaceSpot[][] grid = grid();
        cell = new Uv(
                face.range(Direction.U).length() / grid.length,
                face.range(Direction.V).length() / grid[0].length);
        for (int i = 0; i < grid.length; i++) {
            Cancellation.check();
            for (int j = 0; j < grid[i].length; j++) {
                if (face.contains(grid[i][j].at())) {
                    inner.add(grid[i][j]);
                }
                int row = Math.max(1, Math.min(grid.length - 2, i));
                int column = Math.max(1, Math.min(grid[i].length - 2, j));
                measure(grid[row - 1][j], grid[row][j], grid[row + 1][j]);
                measure(grid[i][column - 1], grid[i][column], grid[i][column + 1]);
            }
        }
        starts = BoxTree.of(
                hasOneFoot()
                        ? List.of()
                        : Stream.concat(inner.stream(), boundary.samples().map(FaceSpot.class::cast))
                                .toList(),
                spot -> new Box(spot.point(), spot.point()));
        box = traits.ruled()
                ? boundary.box()
                : boundary.box()
                        .with(Box.of(inner.stream().map(FaceSpot::point).toList()))
                        .grownBy(2 * sag);
    }

    private FaceSpot[][] grid() {
        double[] vs = middles(Direction.V);
        return Arrays.stream(middles(Direction.U)).mapToObj(u -> row(u, vs)).toArray(FaceSpot[][]::new);
    }

    private FaceSpot[] row(double u, double[] vs) {
        Cancellation.check();
        return Arrays.stream(vs)
                .mapToObj(v -> FaceSpot.within(face, new Uv(u, v)))
                .toArray(FaceSpot[]::new);
    }

    private double[] middles(Direction direction) {
        double[] breaks = face.breaks(direction);
        boolean elementary = traits.elementary();
        int perSpan = Math.max(
                elementary ? 1 : CELLS_PER_SPAN,
                ((elementary ? LEAST_CELLS : LEAST_FREEFORM_CELLS) + breaks.length) / (breaks.length + 1));
        double[] lines = Samples.between(
                face.range(direction).start(), face.range(direction).end(), breaks, perSpan);
        return IntStream.range(1, lines.length)
                .mapToDouble(i -> (lines[i - 1] + lines[i]) / 2)
                .toArray();
    }

    private void measure(FaceSpot before, FaceSpot spot, FaceSpot after) {
        spacing = Math.max(spacing, before.point().distanceTo(after.point()) / 2);
        sag = Math.max(sag, spot.point().distanceToSegment(before.point(), after.point()));
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public List<Spot> samples() {
        return Stream.concat(inner.stream(), boundary.samples()).toList();
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public List<Vector3> beyond() {
        return boundary.beyond();
    }

    @Override
    public Optional<Spot> nearest(Vector3 point, double limit, double enough) {
        Nearest<Spot> best = new Nearest<>();
        Surface surface = face.surface();
        if (hasOneFoot()) {
            Uv foot = surface.project(point);
            if (surface.pointAt(foot).distanceTo(point) >= limit) {
                return Optional.empty();
            }
            Optional<Spot> inside = face.find(foot).map(at -> FaceSpot.within(face, at));
            if (inside.isPresent()) {
                return inside;
            }
            if (surface instanceof Cone cone) {
                cone.feet(point).forEach(other -> offer(other, point, best));
            }
        } else {
            descend(point, limit, enough, best);
        }
        if (best.distance() > enough) {
            boundary.nearest(point, Math.min(limit, best.distance()), enough)
                    .ifPresent(spot -> best.offer(spot, spot.point().distanceTo(point)));
        }
        return best.item();
    }

    private boolean hasOneFoot() {
        return traits.projection() == SurfaceTraits.Projection.UNIQUE;
    }

    /** Each start after the first is the nearest node whose parameters are not within two cells of an earlier one's. */
    private void descend(Vector3 point, double limit, double enough, Nearest<Spot> best) {
        if (traits.projection() == SurfaceTraits.Projection.QUICK) {
            offer(face.surface().project(point), point, best);
        }
        List<Uv> tried = new ArrayList<>();
        for (int i = 0; i < MOST_STARTS && best.distance() > enough; i++) {
            Nearest<FaceSpot> start = new Nearest<>();
            double reach = Math.min(limit, best.distance()) + spacing;
            starts.least(
                    point,
                    reach,
                    0,
                    (spot, within) -> tried.stream().anyMatch(at -> areBeside(at, spot.at()))
                            ? within
                            : start.offer(spot, spot.point().distanceTo(point)));
            if (start.item().isEmpty()) {
                return;
            }
            FaceSpot from = start.item().get();
            Uv foot = face.surface().project(point, face.inDomain(from.at()));
            tried.add(from.at());
            best.offer(from, start.distance());
            offer(foot, point, best);
        }
    }

    private void offer(Uv foot, Vector3 point, Nearest<Spot> best) {
        face.find(foot)
                .map(at -> FaceSpot.within(face, at))
                .ifPresent(spot -> best.offer(spot, spot.point().distanceTo(point)));
    }

    private boolean areBeside(Uv a, Uv b) {
        return Math.abs(a.u() - b.u()) < 2.5 * cell.u() && Math.abs(a.v() - b.v()) < 2.5 * cell.v();
    }
}
