package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Works out which side of its rings a face is on, and gives closed loops that have it to their left. */
final class Region {
    /** A cut that cannot go opposite a hole keeps this share of a period beside it. */
    private static final double BESIDE = 1e-3;

    /** A loop that fills less than this share of its box is a slit, which runs neither way. */
    private static final double SLIT = 1e-9;

    private final Chart chart;
    private final RepairLog log;
    private final Set<Edge> seams;

    Region(Chart chart, Set<Edge> seams, RepairLog log) {
        this.log = log;
        this.chart = chart;
        this.seams = seams;
    }

    /**
     * The closed loops.
     *
     * @param points the face's vertex loops
     * @param onlyHoles whether the face is known to reach the border of the surface
     */
    List<UvLoop> loops(List<Ring> given, List<Vector3> points, boolean onlyHoles) {
        List<UvLoop> closed = new ArrayList<>();
        List<UvLoop> winding = new ArrayList<>();
        Direction around = null;
        List<Ring> rings = new ArrayList<>(given);
        boolean seamless = seams.isEmpty()
                || (chart.hasNoBorder()
                        && (rings.removeIf(this::isStraySeam) || rings.stream().allMatch(this::isLocal)));
        for (Ring each : rings) {
            Ring ring = chart.hasNoBorder() && seamless ? each.openedAtPole(chart) : each;
            (ring.around() == null ? closed : winding).add(ring.loop());
            if (around == null) {
                around = ring.around();
            } else if (ring.around() == around.other()) {
                log.add(Repair.Kind.SIDE_GUESSED);
            }
        }
        sortLargestFirst(closed);
        if (around != null) {
            return cut(around, new Bands(chart, around, log).of(winding, points, onlyHoles), closed);
        }
        // Where both sides of a loop are bounded, only its direction tells which is meant.
        if (closed.isEmpty()
                || onlyHoles
                || (chart.hasNoBorder() && seamless && closed.get(0).area() < 0)) {
            return wholeSurface(closed);
        }
        return within(closed.remove(0), closed);
    }

    /** A loop that only runs along edges and back, away from any pole or seam of the surface, takes nothing from a closed one. */
    private boolean isStraySeam(Ring ring) {
        UvLoop loop = ring.loop();
        return ring.around() == null
                && loop.arcs().stream()
                        .flatMap(arc -> arc.stretch().stream())
                        .allMatch(stretch -> seams.contains(stretch.use().edge()))
                && Math.abs(loop.area())
                        < SeamCut.MARGIN
                                * chart.domain(Direction.U).length()
                                * chart.domain(Direction.V).length();
    }

    /** A loop that reaches neither a pole nor round the surface has no seam. An edge that it uses twice is a slit. */
    private boolean isLocal(Ring ring) {
        UvLoop loop = ring.loop();
        return ring.around() == null
                && loop.arcs().stream().noneMatch(arc -> arc.kind() == Arc.Kind.POLE)
                && Stream.of(Direction.values())
                        .allMatch(each -> loop.max(each) - loop.min(each)
                                < (1 - BESIDE) * chart.domain(each).length());
    }

    private static void sortLargestFirst(List<UvLoop> loops) {
        if (loops.size() > 1) {
            List<Sized> sized = new ArrayList<>();
            for (UvLoop loop : loops) {
                sized.add(new Sized(loop, Math.abs(loop.area())));
            }
            Collections.sort(sized);
            for (int i = 0; i < sized.size(); i++) {
                loops.set(i, sized.get(i).loop);
            }
        }
    }

    private record Sized(UvLoop loop, double size) implements Comparable<Sized> {
        @Override
        public int compareTo(Sized other) {
            return Double.compare(other.size, size);
        }
    }

    /** The largest loop is outer, whichever way it runs. Another is too if it lies outside and runs the same way. */
    private List<UvLoop> within(UvLoop largest, List<UvLoop> others) {
        UvLoop outer = turned(largest, 1);
        List<UvLoop> loops = new ArrayList<>(List.of(outer));
        if (others.isEmpty()) {
            return loops;
        }
        boolean wraps = chart.domain(Direction.U).periodic()
                || chart.domain(Direction.V).periodic();
        Uv centre = centre(outer);
        double sense = largest.area();
        for (UvLoop other : others) {
            Cancellation.check();
            UvLoop placed = wraps ? chart.near(other, centre(other), centre) : other;
            boolean inside = outer.windingAround(placed.middle()) != 0;
            boolean hole = inside || placed.area() * sense < 0;
            // A hole across a seam lies outside until it is cut.
            if (!inside && (!hole || seams.isEmpty()) && !isSlit(placed)) {
                log.add(hole ? Repair.Kind.HOLE_OUTSIDE : Repair.Kind.SECOND_OUTER_LOOP);
            }
            loops.add(turned(placed, hole ? -1 : 1));
        }
        for (Direction direction : Direction.values()) {
            Domain domain = chart.domain(direction);
            if (domain.periodic() && !seams.isEmpty()) {
                double start = outer.min(direction);
                double margin = SeamCut.MARGIN * domain.length();
                double end = start + domain.length();
                if (Math.abs(outer.max(direction) - end) < margin
                        && loops.stream()
                                .skip(1)
                                .anyMatch(loop ->
                                        loop.min(direction) < start + margin || loop.max(direction) > end - margin)) {
                    // A hole in a whole torus may take away the corner at which its two seams meet.
                    return chart.domain(direction.other()).periodic()
                                    && outer.arcs().stream()
                                            .flatMap(arc -> arc.stretch().stream())
                                            .allMatch(stretch ->
                                                    seams.contains(stretch.use().edge()))
                            ? wholeSurface(others)
                            : new SeamCut(direction, start, domain.length(), seams, log).apply(loops);
                }
            }
        }
        return loops;
    }

    /** Anticlockwise if the sign is positive, else clockwise. */
    private UvLoop turned(UvLoop loop, double sign) {
        if (!(loop.area() * sign < 0)) {
            return loop;
        }
        if (!isSlit(loop)) {
            log.add(Repair.Kind.LOOP_TURNED);
        }
        return loop.reversed();
    }

    private static boolean isSlit(UvLoop loop) {
        double width = loop.max(Direction.U) - loop.min(Direction.U);
        double height = loop.max(Direction.V) - loop.min(Direction.V);
        return Math.abs(loop.area()) <= SLIT * (width * width + height * height);
    }

    private List<UvLoop> wholeSurface(List<UvLoop> holes) {
        if (!chart.domain(Direction.U).isBounded() || !chart.domain(Direction.V).isBounded()) {
            throw new GeometryException("its surface has no end, and no loop bounds it");
        }
        Direction around = chart.domain(Direction.U).periodic() ? Direction.U : Direction.V;
        Direction across = around.other();
        Domain domain = clearOf(holes, across);
        Bands bands = new Bands(chart, around, log);
        UvLoop first = bands.line(domain.start());
        UvLoop last = bands.line(domain.end());
        List<UvLoop> rings = around == Direction.U ? List.of(first, last.reversed()) : List.of(first.reversed(), last);
        if (!chart.domain(around).periodic()) {
            List<Arc> arcs = new ArrayList<>(rings.get(0).arcs());
            UvLoop.append(arcs, rings.get(1).arcs().get(0), Arc.Kind.BORDER);
            UvLoop.reach(arcs, arcs.get(0).start(), Arc.Kind.BORDER);
            return Stream.concat(Stream.of(new UvLoop(arcs)), holes.stream().map(hole -> turned(hole, -1)))
                    .toList();
        }
        List<UvLoop> loops = cut(around, rings, holes);
        double margin = SeamCut.MARGIN * domain.length();
        boolean crossed = domain.periodic()
                && loops.stream()
                        .anyMatch(loop ->
                                loop.min(across) < domain.start() - margin || loop.max(across) > domain.end() + margin);
        return crossed
                ? new SeamCut(across, domain.start(), domain.length(), seams, log)
                        .apply(withoutSeamsAlong(around, loops))
                : loops;
    }

    /** The domain; if it is periodic, moved so that its ends cross no hole, where that can be done. */
    private Domain clearOf(List<UvLoop> holes, Direction direction) {
        Domain domain = chart.domain(direction);
        DoubleStream opposite = holes.stream().mapToDouble(hole -> centre(hole).get(direction) + domain.length() / 2);
        DoubleStream beside = holes.stream().mapToDouble(hole -> hole.max(direction) + BESIDE * domain.length());
        return Stream.of(DoubleStream.of(domain.start()), opposite, beside)
                .flatMapToDouble(starts -> starts)
                .filter(start -> domain.periodic()
                        && holes.stream().allMatch(hole -> {
                            Cancellation.check();
                            double middle = centre(hole).get(direction);
                            return Math.abs(domain.nearest(start, middle) - middle)
                                    > hole.max(direction) - middle + SeamCut.MARGIN * domain.length();
                        }))
                .mapToObj(start -> new Domain(start, start + domain.length(), true))
                .findFirst()
                .orElse(domain);
    }

    /** For a second cut, the seams of the whole torus that run along it count as gaps, which give way. */
    private static List<UvLoop> withoutSeamsAlong(Direction along, List<UvLoop> loops) {
        return loops.stream()
                .map(loop -> new UvLoop(loop.arcs().stream()
                        .map(arc -> arc.kind() == Arc.Kind.SEAM
                                        && arc.start().get(along.other())
                                                == arc.end().get(along.other())
                                ? Arc.line(Arc.Kind.GAP, arc.start(), arc.end())
                                : arc)
                        .toList()))
                .toList();
    }

    private List<UvLoop> cut(Direction around, List<UvLoop> rings, List<UvLoop> holes) {
        Direction across = around.other();
        Domain turn = chart.domain(around);
        Bands bands = new Bands(chart, around, log);
        UvLoop first = rings.get(0);
        UvLoop last = rings.get(rings.size() - 1);
        double slope = bands.slope(first);
        if (slope != 0 && Math.abs(first.end().get(around) - first.start().get(around)) > 1.5 * turn.length()) {
            throw new GeometryException("its loops wind round its surface several times");
        }
        double middle =
                (slope == 0 ? first.min(across) + last.max(across) : bands.level(first) + bands.level(last)) / 2;
        List<UvLoop> loops = new ArrayList<>(rings);
        for (UvLoop hole : holes) {
            Uv centre = centre(hole);
            double along = centre.get(around);
            loops.add(turned(chart.near(hole, centre, Uv.of(across, middle + slope * along, along)), -1));
        }
        return new SeamCut(
                        around,
                        seams.isEmpty() ? CutPlace.of(chart, around, loops) : turn.start(),
                        turn.length(),
                        slope * turn.length(),
                        seams,
                        log)
                .apply(loops);
    }

    private static Uv centre(UvLoop loop) {
        return new Uv(
                (loop.min(Direction.U) + loop.max(Direction.U)) / 2,
                (loop.min(Direction.V) + loop.max(Direction.V)) / 2);
    }
}
