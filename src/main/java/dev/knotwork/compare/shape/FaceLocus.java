package dev.knotwork.compare.shape;

import dev.knotwork.compare.cover.Remainder;
import dev.knotwork.compare.cover.Sheet;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Repair;
import dev.knotwork.trim.TrimmedFace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A trimmed face. Its nearest point is a foot on its surface that lies within its loops, or else lies on those. */
final class FaceLocus implements Locus {
    final TrimmedFace face;
    final Sheet sheet;

    private final double stray;
    private final Box box;
    private final Lazy<Remainder> whole;
    private final Lazy<Boundary> boundary;
    private final Lazy<FaceGrid> grid;
    private final Lazy<FaceTiles> tiles = new Lazy<>(() -> new FaceTiles(this));
    private final Lazy<Vector3> inside = new Lazy<>(this::findInside);

    FaceLocus(FaceLayout layout) {
        this.face = layout.orThrow();
        boolean rough = layout.repairs().stream().anyMatch(repair -> repair.kind() == Repair.Kind.ROUGH_EDGE);
        this.stray = rough ? Double.POSITIVE_INFINITY : ((FaceLayout.Done) layout).stray();
        this.sheet = new Sheet(face);
        this.whole = new Lazy<>(() -> Remainder.of(sheet));
        this.boundary = new Lazy<>(() -> new Boundary(face));
        this.grid = new Lazy<>(() -> new FaceGrid(face));
        Box hull = Box.EMPTY;
        for (BezierPatch part : sheet.patches.partsIn(sheet.cell())) {
            hull = hull.with(part.box());
        }
        this.box = hull.grownBy(sheet.patches.rounding);
    }

    /** All of it, as a region of its plane. */
    Remainder whole() {
        return whole.get();
    }

    /** Whether it is sure to have no place in a cell of its plane. */
    boolean misses(Box cell) {
        return whole().misses(cell);
    }

    FaceSpot spotAt(Vector3 place) {
        return FaceSpot.within(face, sheet.patches.toParameters(place));
    }

    /** The place of its plane at which {@link #inside} lies. */
    Vector3 innerPlace() {
        return inside.get();
    }

    private Vector3 findInside() {
        // The very middle is often where a copy of the face is split.
        Vector3 middle = sheet.cell().min().towards(sheet.cell().max(), 0.47);
        return face.contains(sheet.patches.toParameters(middle))
                ? middle
                : whole().probes().stream()
                        .flatMap(probe -> probe.get().stream())
                        .findFirst()
                        .orElseGet(() -> sheet.patches.toPlane(
                                face.arcs().findFirst().orElseThrow().at(0.5)));
    }

    @Override
    public double stray() {
        return stray;
    }

    @Override
    public Spot inside() {
        return spotAt(innerPlace());
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public List<Portion> portions() {
        return hasOneFoot()
                ? face.arcs()
                        .<Portion>map(arc -> new ArcPortion(this, arc, 0, 1))
                        .toList()
                : List.of(new FacePortion(this, sheet.cell()));
    }

    @Override
    public List<Spot> samples() {
        return Stream.concat(grid.get().inner.stream(), boundary.get().samples())
                .toList();
    }

    @Override
    public List<Spot> onBreaks() {
        return FaceGrid.onBreaks(face);
    }

    @Override
    public double spacing() {
        return grid.get().spacing();
    }

    @Override
    public List<Vector3> beyond(double least) {
        return Stream.concat(boundary.get().beyond(least).stream(), FaceGrid.inJumps(face, least).stream())
                .toList();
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
            offer(foot, point, best);
            if (best.item().isPresent()) {
                return best.item();
            }
            if (surface instanceof Cone cone) {
                cone.feet(point).forEach(other -> offer(other, point, best));
            }
        } else {
            tiles.get().search(point, limit, enough, best);
        }
        if (best.distance() > enough) {
            nearestOnLoops(point, Math.min(limit, best.distance()), enough)
                    .ifPresent(spot -> best.offer(spot, spot.point().distanceTo(point)));
        }
        return best.item();
    }

    List<Boundary.Rim> rims(double least) {
        return boundary.get().rims(least);
    }

    Optional<Spot> nearestOnLoops(Vector3 point, double limit, double enough) {
        return boundary.get().nearest(point, limit, enough);
    }

    /** Whether projecting gives the only foot. A cone has one on each side of its apex, in closed form too. */
    private boolean hasOneFoot() {
        return face.surface() instanceof Torus torus
                ? torus.minorRadius() < torus.majorRadius()
                : face.surface() instanceof Elementary;
    }

    /** Offers the foot that is found from some parameters, if it lies on the face. */
    void descend(Uv from, Vector3 point, Nearest<Spot> best) {
        offer(face.surface().project(point, face.inDomain(from)), point, best);
    }

    private void offer(Uv foot, Vector3 point, Nearest<Spot> best) {
        face.find(foot)
                .map(at -> FaceSpot.within(face, at))
                .ifPresent(spot -> best.offer(spot, spot.point().distanceTo(point)));
    }
}
