package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays one face out: traces its edges in a {@link Chart}, joins them into rings, and has {@link Region} close those. */
final class FaceTracer {
    /** A step of less than this share of the face's range in both parameters is rounding, and is not worth measuring. */
    private static final double LEAST_STEP = 1e-7;

    /** Two layouts whose areas differ by less than this share are of the same face. */
    private static final double SAME_AREA = 1e-2;

    /** Edges that could be taken for poles cut off less than this share of a face. */
    private static final double AREA_AT_POLES = 1e-5;

    /** The repairs that an edge on a wrong sheet of its surface leads to. */
    private static final Set<Repair.Kind> STRAYING = Set.of(Repair.Kind.JUMP_BRIDGED, Repair.Kind.ROUGH_EDGE);

    private final Units units;
    private final boolean closely;
    private final List<List<EdgeUse>> loops = new ArrayList<>();
    private final List<Vector3> vertexLoops = new ArrayList<>();
    private final Set<Edge> seams = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Edge, EdgeRange> ranges = new IdentityHashMap<>();
    private final IdentityHashMap<EdgeUse, Course> courses = new IdentityHashMap<>();
    private Surface surface;
    private boolean sameSense;

    /** Whether the face reaches the border of its surface, whatever loops it has. */
    private boolean onlyHoles;

    /** Whether its loops are the boundaries of its surface, whose directions are not held against it. */
    private boolean undirected;

    /** The way of a loop along an edge, with three points of the edge's curve. */
    private record Course(EdgeRange range, Vector3 start, Vector3 middle, Vector3 end) {
        double extent() {
            return Math.max(middle.distanceTo(start), middle.distanceTo(end));
        }
    }

    FaceTracer(Face face, Units units, boolean closely) {
        this.closely = closely;
        this.units = units;
        this.surface = face.surface();
        this.sameSense = face.sameSense();
        for (Loop loop : (sameSense ? face : face.reversed()).loops()) {
            if (loop instanceof Loop.OfEdges edges) {
                loops.add(edges.uses());
            } else if (loop instanceof Loop.OfVertex single) {
                vertexLoops.add(single.vertex().point());
            }
        }
        if (loops.isEmpty() && surface instanceof BoundedSurface bounded) {
            bounded.boundaries()
                    .forEach(boundary -> loops.add(boundary.segments().stream()
                            .map(segment -> new EdgeUse(Edge.along(segment.curve()), segment.forward()))
                            .toList()));
            onlyHoles = bounded.implicitOuter();
            undirected = true;
            surface = bounded.basis();
        }
        // Within its loops, a face does not care where its surface was cut off. The basis knows its poles and periods.
        boolean mirrored = false;
        while (!loops.isEmpty()
                && !onlyHoles
                && (surface instanceof TrimmedSurface || surface instanceof BoundedSurface)
                && surface instanceof Derived derived) {
            mirrored ^= surface instanceof TrimmedSurface cut && !cut.keepsNormal();
            surface = derived.basis();
        }
        // The standard turns the normal of a lemon outwards, against Su × Sv.
        mirrored ^= surface instanceof Torus torus && torus.sheet() == Torus.Sheet.INNER;
        if (mirrored) {
            loops.replaceAll(EdgeUse::backwards);
            sameSense = !sameSense;
        }
    }

    /**
     * The layout. Closing a gap at a pole or a seam moves the face's boundary, so where the geometry as it stands gives the
     * same face and fits it as closely, that layout is taken.
     *
     * @throws GeometryException if an edge or the surface cannot be evaluated
     */
    FaceLayout trace() {
        Box box = followEdges();
        Tolerances tolerances = Tolerances.of(units, box.diagonal());
        Chart chart = Chart.forgiving(
                surface,
                box.centre(),
                tolerances,
                new Chart.Loops(loops.size(), !seams.isEmpty(), shortestEdge(tolerances)));
        FaceLayout layout = asLiterallyAsFits(chart, box);
        return closely && layout instanceof FaceLayout.Done done
                ? withEdgesAtPoles(chart, done, box.centre()).orElse(layout)
                : layout;
    }

    private FaceLayout asLiterallyAsFits(Chart chart, Box box) {
        Tolerances tolerances = chart.tolerances;
        FaceLayout first = traceIn(chart);
        if (!chart.forgaveGap()) {
            return first;
        }
        FaceLayout second = traceIn(Chart.literal(surface, box.centre(), tolerances, !seams.isEmpty()));
        return second instanceof FaceLayout.Done literal
                        && (!(first instanceof FaceLayout.Done forgiving) || isAsGood(literal, forgiving, box.centre()))
                ? second
                : first;
    }

    private static boolean isAsGood(FaceLayout.Done one, FaceLayout.Done other, Vector3 near) {
        return one.gap() <= other.gap() && isSameFace(one, other, near, SAME_AREA);
    }

    /** The same face with the small edges that a chart takes for its poles, such as the rim of a cone's cut tip, if it has any. */
    private Optional<FaceLayout> withEdgesAtPoles(Chart chart, FaceLayout.Done without, Vector3 near) {
        double shortest = courses.entrySet().stream()
                .filter(each -> isPole(chart, each.getKey(), each.getValue()) && lostAtPole(chart, each.getValue()) > 0)
                .mapToDouble(each -> each.getValue().extent())
                .min()
                .orElse(0);
        if (shortest == 0) {
            return Optional.empty();
        }
        Chart narrow =
                Chart.withNarrowPoles(surface, near, chart.tolerances, new Chart.Loops(0, !seams.isEmpty(), shortest));
        return Optional.of(traceIn(narrow))
                .filter(layout -> layout instanceof FaceLayout.Done done
                        && done.stray() < without.stray()
                        && isSameFace(done, without, near, AREA_AT_POLES));
    }

    private static boolean isSameFace(FaceLayout.Done one, FaceLayout.Done other, Vector3 near, double share) {
        if (one.repairs().size() > other.repairs().size()) {
            return false;
        }
        double area = FaceIntegral.of(other.face(), near).area().amount();
        return Math.abs(FaceIntegral.of(one.face(), near).area().amount() - area) < share * area;
    }

    private FaceLayout traceIn(Chart chart) {
        FaceLayout layout = traceIn(chart, null);
        return strays(layout) ? onOneSheet(chart).orElse(layout) : layout;
    }

    private static boolean strays(FaceLayout layout) {
        return failsOrNeeds(layout, STRAYING);
    }

    /** Whether a layout has failed, or took a repair of one of some kinds. */
    static boolean failsOrNeeds(FaceLayout layout, Set<Repair.Kind> kinds) {
        for (Repair repair : layout.repairs()) {
            if (kinds.contains(repair.kind())) {
                return true;
            }
        }
        return layout instanceof FaceLayout.Failed;
    }

    /** Where a spline overlaps itself, the one loop of a face is followed from each sheet in turn, until it closes. */
    private Optional<FaceLayout> onOneSheet(Chart chart) {
        if (!(surface instanceof SplineSurface spline) || loops.size() != 1 || !chart.poles.isEmpty()) {
            return Optional.empty();
        }
        Vector3 start = Objects.requireNonNull(courses.get(loops.get(0).get(0))).start;
        List<Uv> feet = Sheets.through(chart, spline, start, chart.tolerances.gross());
        return feet.size() < 2
                ? Optional.empty()
                : feet.stream()
                        .map(foot -> traceIn(chart, foot))
                        .filter(layout -> !strays(layout))
                        .findFirst();
    }

    private FaceLayout traceIn(Chart chart, @Nullable Uv start) {
        try {
            return loopsIn(chart, start);
        } catch (GeometryException e) {
            return new FaceLayout.Failed(String.valueOf(e.getMessage()));
        }
    }

    private FaceLayout loopsIn(Chart chart, @Nullable Uv start) {
        Tolerances tolerances = chart.tolerances;
        List<Vector3> marks = new ArrayList<>(vertexLoops);
        RepairLog log = new RepairLog(tolerances);
        if (repeatsAnEdge(tolerances)) {
            log.add(Repair.Kind.EDGE_REPEATED);
        }
        EdgeTracer tracer = new EdgeTracer(chart, log, closely);
        if (start != null) {
            tracer.continueFrom(start);
        }
        List<Ring> rings = new ArrayList<>();
        for (List<EdgeUse> loop : loops) {
            List<EdgeTracer.Trace> runs = new ArrayList<>();
            for (EdgeUse use : loop) {
                Course course = Objects.requireNonNull(courses.get(use));
                if (!isPole(chart, use, course)) {
                    measureEnds(use, course, tolerances, log);
                    runs.addAll(tracer.trace(use, course.range));
                } else {
                    log.strayed(lostAtPole(chart, course));
                }
            }
            if (runs.isEmpty()) {
                marks.add(loop.get(0).start().point());
            } else {
                rings.add(Ring.of(chart, runs));
            }
        }
        TrimmedFace face =
                new TrimmedFace(chart, sameSense, new Region(chart, seams, log).loops(rings, marks, onlyHoles), ranges);
        for (Ring ring : rings) {
            measureBridges(ring, face, log);
        }
        List<Repair> repairs = log.repairs();
        return new FaceLayout.Done(
                face,
                log.largestGap(),
                log.stray(),
                undirected
                        ? repairs.stream()
                                .filter(repair -> repair.kind() != Repair.Kind.LOOP_TURNED)
                                .toList()
                        : repairs);
    }

    /** A seam or a slit is run through once in each direction. */
    private boolean repeatsAnEdge(Tolerances tolerances) {
        if (seams.isEmpty()) {
            return false;
        }
        Set<Edge> forwards = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Edge> backwards = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<EdgeUse> loop : loops) {
            for (EdgeUse use : loop) {
                if (Objects.requireNonNull(courses.get(use)).extent() > tolerances.gross()
                        && !(use.forward() ? forwards : backwards).add(use.edge())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Finds the course of each edge, and the seams. Returns a rough box round the face. */
    private Box followEdges() {
        Box box = Box.EMPTY;
        for (List<EdgeUse> loop : loops) {
            for (EdgeUse use : loop) {
                Cancellation.check();
                Edge edge = use.edge();
                EdgeRange own = ranges.get(edge);
                if (own == null) {
                    own = EdgeRange.of(edge, units, loop.size() == 1);
                    ranges.put(edge, own);
                } else {
                    seams.add(edge);
                }
                EdgeRange range = use.forward() ? own : own.reversed();
                Course course = new Course(
                        range,
                        edge.curve().pointAt(range.from()),
                        edge.curve().pointAt((range.from() + range.to()) / 2),
                        edge.curve().pointAt(range.to()));
                courses.put(use, course);
                box = box.with(use.start().point()).with(course.middle);
            }
        }
        return !box.isEmpty()
                ? box
                : Box.of(Stream.of(0.1, 0.4, 0.8)
                        .map(share -> surface.pointAt(
                                share(surface.domain(Direction.U), share), share(surface.domain(Direction.V), share)))
                        .toList());
    }

    private static double share(Domain domain, double share) {
        return domain.isBounded() ? domain.start() + share * domain.length() : share;
    }

    /** Of those that are more than a point. */
    private double shortestEdge(Tolerances tolerances) {
        double shortest = Double.POSITIVE_INFINITY;
        for (Course course : courses.values()) {
            double extent = course.extent();
            shortest = extent > tolerances.coincident() ? Math.min(shortest, extent) : shortest;
        }
        return shortest;
    }

    /** Some files give a pole an edge of no length, which says nothing of the way along it. */
    private static boolean isPole(Chart chart, EdgeUse use, Course course) {
        return !chart.poles.isEmpty()
                && chart.poleAt(course.start).isPresent()
                && chart.poleAt(course.middle).isPresent()
                && chart.poleAt(course.end).isPresent()
                && chart.poleAt(use.start().point()).equals(chart.poleAt(course.middle));
    }

    /** How far a loop moves if an edge is taken for its pole; 0 if the edge is a point, or close tracing would miss it by as much. */
    private static double lostAtPole(Chart chart, Course course) {
        Vector3 pole = chart.poleAt(course.middle).orElseThrow().point();
        double reach = course.middle.distanceTo(pole) + course.extent();
        return course.extent() > chart.tolerances.elementaryTracing() && reach > chart.tolerances.closeTracing()
                ? reach
                : 0;
    }

    private static void measureEnds(EdgeUse use, Course course, Tolerances tolerances, RepairLog log) {
        log.measured(
                Repair.Kind.VERTEX_OFF_EDGE, course.start.distanceTo(use.start().point()));
        log.measured(
                Repair.Kind.VERTEX_OFF_EDGE, course.end.distanceTo(use.end().point()));
        if (course.range.guessed() && course.extent() > tolerances.gross()) {
            log.add(Repair.Kind.RANGE_GUESSED);
        }
    }

    /** A bridge whose way over the surface is more than twice the distance of its ends crosses no gap in space. */
    private static void measureBridges(Ring ring, TrimmedFace face, RepairLog log) {
        for (Arc arc : ring.loop().arcs()) {
            if (arc.kind() == Arc.Kind.GAP && !isRounding(arc.start(), arc.end(), face)) {
                Vector3 start = face.pointAt(arc.start());
                Vector3 middle = face.pointAt(arc.at(0.5));
                Vector3 end = face.pointAt(arc.end());
                double way = start.distanceTo(middle) + middle.distanceTo(end);
                log.measured(way > 2 * start.distanceTo(end) ? Repair.Kind.JUMP_BRIDGED : Repair.Kind.GAP_BRIDGED, way);
            }
        }
    }

    private static boolean isRounding(Uv from, Uv to, TrimmedFace face) {
        return Math.abs(to.u() - from.u())
                        <= LEAST_STEP * face.range(Direction.U).length()
                && Math.abs(to.v() - from.v())
                        <= LEAST_STEP * face.range(Direction.V).length();
    }
}
