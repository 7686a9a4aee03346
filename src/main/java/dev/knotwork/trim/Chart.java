package dev.knotwork.trim;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parameter plane of one face's surface: its periods and its poles. */
final class Chart {

    private static final int SIDE_SAMPLES = 7;

    /** A gap that only the stated uncertainty excuses must be below this share of the surface's width, or the surface is just slender. */
    private static final double SLENDER = 0.25;

    /** A line on which one parameter is fixed, and which is a single point in space. */
    record Pole(Direction fixed, double value, Vector3 point) {}

    /**
     * What a face's loops tell of its surface.
     *
     * @param hasSeam whether they use an edge twice, which tells that ends that nearly meet are meant to
     * @param shortestEdge the extent of the shortest that is more than a point
     */
    record Loops(int count, boolean hasSeam, double shortestEdge) {}

    final Surface surface;
    final Tolerances tolerances;
    final List<Pole> poles = new ArrayList<>();
    private final double atPole;
    private final double allowedGap;
    private boolean forgaveGap;
    private boolean closesSeam;
    private final Domain[] domains;

    /** Takes the surface at its word: only gaps that are small beside the face's size are closed. */
    static Chart literal(Surface surface, Vector3 near, Tolerances tolerances, boolean hasSeam) {
        return new Chart(surface, near, tolerances, new Loops(0, hasSeam, 0), 0, tolerances.coincident());
    }

    /** Closes every gap at a pole or a seam that the file's stated uncertainty allows. The point is one near the face. */
    static Chart forgiving(Surface surface, Vector3 near, Tolerances tolerances, Loops loops) {
        return new Chart(
                surface, near, tolerances, loops, tolerances.allowedGap(), tolerances.atPole(loops.shortestEdge));
    }

    /** A literal chart whose poles are so narrow that they swallow no edge, however short the shortest is. */
    static Chart withNarrowPoles(Surface surface, Vector3 near, Tolerances tolerances, Loops loops) {
        return new Chart(surface, near, tolerances, loops, 0, loops.shortestEdge / 4);
    }

    private Chart(Surface surface, Vector3 near, Tolerances tolerances, Loops loops, double allowedGap, double atPole) {
        this.allowedGap = allowedGap;
        this.surface = surface;
        this.tolerances = tolerances;
        this.atPole = atPole;
        this.domains = new Domain[] {surface.domain(Direction.U), surface.domain(Direction.V)};
        for (double v : new AxisPoles(near, atPole).visit(surface)) {
            addPole(Direction.V, v);
        }
        for (Direction direction : Direction.values()) {
            if (!(surface instanceof Elementary)
                    && domain(direction).isBounded()
                    && !domain(direction).periodic()) {
                examineSides(direction, loops);
            }
        }
    }

    /** Whether it has so far closed a gap that a literal chart leaves open. */
    boolean forgaveGap() {
        return forgaveGap;
    }

    /** Whether it is periodic where its surface is not. */
    boolean closesSeam() {
        return closesSeam;
    }

    Domain domain(Direction direction) {
        return domains[direction == Direction.U ? 0 : 1];
    }

    private void examineSides(Direction direction, Loops loops) {
        Domain domain = domain(direction);
        List<Vector3> first = side(direction, domain.start());
        List<Vector3> last = side(direction, domain.end());
        if (hasCollapsed(direction, first)) {
            addPole(direction, domain.start());
        }
        if (hasCollapsed(direction, last)) {
            addPole(direction, domain.end());
        }
        // With no seam to tell it, only a second loop can show that the face goes round.
        double gap = widestGap(first, last);
        boolean closes = loops.hasSeam && gap < tolerances.careless();
        if (closes
                || ((loops.hasSeam || loops.count > 1)
                        && gap < allowedGap
                        && gap < SLENDER * widestGap(first, side(direction, domain.middle())))) {
            forgaveGap |= !closes;
            closesSeam = true;
            domains[direction == Direction.U ? 0 : 1] = new Domain(domain.start(), domain.end(), true);
        }
    }

    private boolean hasCollapsed(Direction fixed, List<Vector3> side) {
        double extent = Box.of(side).diagonal();
        return extent < Math.min(tolerances.coincident(), atPole)
                || (extent < atPole
                        && extent
                                < SLENDER
                                        * Box.of(side(fixed, domain(fixed).middle()))
                                                .diagonal());
    }

    private static double widestGap(List<Vector3> one, List<Vector3> other) {
        double widest = 0;
        for (int i = 0; i < one.size(); i++) {
            widest = Math.max(widest, one.get(i).distanceTo(other.get(i)));
        }
        return widest;
    }

    private List<Vector3> side(Direction fixed, double value) {
        Domain along = domain(fixed.other());
        SurfaceEvaluator evaluator = SurfaceEvaluator.of(surface, 0);
        double[] point = Triples.of(1);
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i <= SIDE_SAMPLES; i++) {
            Uv at = Uv.of(fixed, value, along.isBounded() ? along.start() + along.length() * i / SIDE_SAMPLES : i);
            evaluator.evaluate(at.u(), at.v(), point);
            points.add(Triples.get(point, 0));
        }
        return points;
    }

    private void addPole(Direction fixed, double value) {
        Vector3 point =
                surface.pointAt(Uv.of(fixed, value, domain(fixed.other()).inside(0)));
        boolean known = false;
        for (Pole pole : poles) {
            known |= pole.fixed == fixed && pole.point.distanceTo(point) < atPole;
        }
        if (!known || surface instanceof Torus) {
            poles.add(new Pole(fixed, value, point));
            forgaveGap |= atPole > tolerances.coincident()
                    && Box.of(side(fixed, value)).diagonal() >= tolerances.coincident();
        }
    }

    Optional<Pole> poleAt(Vector3 point) {
        for (Pole pole : poles) {
            double distance = pole.point.distanceTo(point);
            if (distance < atPole) {
                forgaveGap |= distance >= tolerances.coincident();
                return Optional.of(pole);
            }
        }
        return Optional.empty();
    }

    /** Whether the surface has no border, so that both sides of a loop are bounded. */
    boolean hasNoBorder() {
        if (surface instanceof Torus torus) {
            return torus.minorRadius() <= torus.majorRadius();
        }
        return hasNoBorder(Direction.U) && hasNoBorder(Direction.V);
    }

    private boolean hasNoBorder(Direction direction) {
        Domain domain = domain(direction);
        return domain.periodic() || (isPole(direction, domain.start()) && isPole(direction, domain.end()));
    }

    boolean isPole(Direction fixed, double value) {
        for (Pole pole : poles) {
            if (pole.fixed == fixed && domain(fixed).nearest(pole.value, value) == value) {
                return true;
            }
        }
        return false;
    }

    Uv inside(Uv at) {
        return new Uv(domain(Direction.U).inside(at.u()), domain(Direction.V).inside(at.v()));
    }

    Vector3 pointAt(Uv at) {
        return surface.pointAt(inside(at));
    }

    /** The same point in the period nearest to a reference. */
    Uv near(Uv at, Uv reference) {
        return new Uv(
                domain(Direction.U).nearest(at.u(), reference.u()),
                domain(Direction.V).nearest(at.v(), reference.v()));
    }

    /** A loop shifted by whole periods, so that a point of it comes nearest to a reference. */
    UvLoop near(UvLoop loop, Uv at, Uv reference) {
        Uv moved = near(at, reference);
        return loop.shifted(Direction.U, moved.u() - at.u()).shifted(Direction.V, moved.v() - at.v());
    }
}
