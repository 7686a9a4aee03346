package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A face as closed loops in the (u, v) plane of its surface. Each has the face to its left, so outer ones run
 * anticlockwise. On a closed surface they may lie beyond its domain, where the parameters wrap.
 */
public final class TrimmedFace {
    private final Chart chart;
    private final boolean sameSense;
    private final List<UvLoop> loops;
    private final List<Domain> ranges;
    private final IdentityHashMap<Edge, EdgeRange> edges;
    private final Lazy<ArcTree> tree = new Lazy<>(() -> new ArcTree(arcs().toList()));

    TrimmedFace(Chart chart, boolean sameSense, List<UvLoop> loops, IdentityHashMap<Edge, EdgeRange> edges) {
        this.edges = edges;
        this.chart = chart;
        this.sameSense = sameSense;
        this.loops = List.copyOf(loops);
        this.ranges = List.of(rangeOf(loops, Direction.U), rangeOf(loops, Direction.V));
    }

    private static Domain rangeOf(List<UvLoop> loops, Direction direction) {
        if (loops.isEmpty()) {
            throw new GeometryException("its loops enclose nothing");
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (UvLoop loop : loops) {
            low = Math.min(low, loop.min(direction));
            high = Math.max(high, loop.max(direction));
        }
        return new Domain(low, high, false);
    }

    /** A piece of it, within other loops. */
    TrimmedFace within(List<UvLoop> others) {
        return new TrimmedFace(chart, sameSense, others, edges);
    }

    /** The surface whose parameters these are: the face's own, or the one that it was cut from. */
    public Surface surface() {
        return chart.surface;
    }

    /** Whether the face's normal is along Su × Sv. */
    public boolean sameSense() {
        return sameSense;
    }

    public List<UvLoop> loops() {
        return loops;
    }

    /** Its connected pieces, each as an outer loop and the holes in it. A cut along a seam can leave several. */
    public List<List<List<Run>>> regions() {
        List<UvLoop> outers = new ArrayList<>();
        List<UvLoop> holes = new ArrayList<>();
        List<List<List<Run>>> regions = new ArrayList<>();
        for (UvLoop loop : loops) {
            double area = loop.area();
            if (area >= 0) {
                outers.add(loop);
                regions.add(new ArrayList<>(List.of(Run.of(loop))));
            } else if (area < 0) {
                holes.add(loop);
            }
        }
        for (int k = 0; k < holes.size() && !outers.isEmpty(); k++) {
            Cancellation.check();
            regions.get(holderOf(holes.get(k), outers)).add(Run.of(holes.get(k)));
        }
        return List.copyOf(regions);
    }

    /** The index of the outer loop that a hole lies in; 0 if there is none. */
    private static int holderOf(UvLoop hole, List<UvLoop> outers) {
        for (int i = 1; i < outers.size(); i++) {
            if (outers.get(i).windingAround(hole.middle()) != 0) {
                return i;
            }
        }
        return 0;
    }

    /** The surface's domain; periodic too where the face has a seam between ends that nearly meet. */
    public Domain domain(Direction direction) {
        return chart.domain(direction);
    }

    /** The diagonal of a box round the face, roughly. */
    public double size() {
        return chart.tolerances.size();
    }

    public Tolerances tolerances() {
        return chart.tolerances;
    }

    /** How far apart two points of its loops may be that stand for one, across a seam or a pole. */
    public double seamGap() {
        return chart.forgaveGap() ? chart.tolerances.meeting() : chart.tolerances.careless();
    }

    /** The part of its curve that one of the face's edges was laid out with. */
    public EdgeRange rangeOf(Edge edge) {
        return Objects.requireNonNull(edges.get(edge), "the face has no such edge");
    }

    public Stream<Arc> arcs() {
        return loops.stream().flatMap(loop -> loop.arcs().stream());
    }

    /** Whether any of its arcs is of a kind. */
    public boolean has(Arc.Kind kind) {
        for (UvLoop loop : loops) {
            for (Arc arc : loop.arcs()) {
                if (arc.kind() == kind) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The uses of edges that its arcs follow, in their order. A use stands once for all its arcs in a row. */
    public List<EdgeUse> uses() {
        List<EdgeUse> uses = new ArrayList<>();
        for (UvLoop loop : loops) {
            for (Arc arc : loop.arcs()) {
                if (arc.stretch != null && (uses.isEmpty() || !isSame(uses.get(uses.size() - 1), arc.stretch.use()))) {
                    uses.add(arc.stretch.use());
                }
            }
        }
        return uses;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(EdgeUse one, EdgeUse other) {
        return one.edge() == other.edge() && one.forward() == other.forward();
    }

    /** The range of one parameter over the face. */
    public Domain range(Direction direction) {
        return ranges.get(direction == Direction.U ? 0 : 1);
    }

    /** Whether the line on which one parameter has this value is a single point in space. */
    public boolean isPole(Direction fixed, double value) {
        return chart.isPole(fixed, value);
    }

    /** The values of v at which a surface of revolution meets its axis, in the period nearest to the face. */
    List<Double> axisCrossings() {
        List<Double> values = new ArrayList<>();
        if (chart.surface instanceof TrimmedSurface cut) {
            double sign = Math.signum(cut.to().v() - cut.from().v());
            double middle = (cut.from().v() + cut.to().v()) / 2;
            Vector3 near = cut.basis().pointAt(cut.from().u(), middle);
            for (double v : new AxisPoles(near, tolerances().coincident()).visit(cut.basis())) {
                values.add(sign
                        * (cut.basis().domain(Direction.V).nearest(v, middle)
                                - cut.from().v()));
            }
        } else {
            for (Chart.Pole pole : chart.poles) {
                if (pole.fixed() == Direction.V) {
                    values.add(pole.value());
                }
            }
        }
        values.replaceAll(v -> domain(Direction.V).nearest(v, range(Direction.V).middle()));
        return values;
    }

    public boolean contains(Uv point) {
        return windingAround(point) > 0;
    }

    int windingAround(Uv point) {
        return tree.get().windingAround(point);
    }

    /** The parameters within its loops that stand for a point of its surface, in whichever period they lie. */
    public Optional<Uv> find(Uv point) {
        Uv near = new Uv(
                domain(Direction.U).nearest(point.u(), range(Direction.U).middle()),
                domain(Direction.V).nearest(point.v(), range(Direction.V).middle()));
        if (contains(near)) {
            return Optional.of(near);
        }
        // A face that winds round its surface is more than one period long.
        for (Direction direction : Direction.values()) {
            double period = domain(direction).length();
            int turns = domain(direction).periodic()
                    ? (int) Math.ceil((range(direction).length() / period - 1) / 2)
                    : 0;
            for (int turn = -turns; turn <= turns; turn++) {
                Uv other = Uv.of(direction, near.get(direction) + turn * period, near.get(direction.other()));
                if (turn != 0 && contains(other)) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    /** The surface's own parameters for some of the loops' plane. */
    public Uv inDomain(Uv at) {
        return chart.inside(at);
    }

    /** The surface's derivatives at parameters of the loops' plane. */
    public Vector3[][] derivativesAt(double u, double v, int order) {
        Uv inside = chart.inside(new Uv(u, v));
        return chart.surface.derivativesAt(inside.u(), inside.v(), order);
    }

    /** The same for many points. Threads may share the face, but each needs an evaluator of its own. */
    public SurfaceEvaluator evaluator(int order) {
        return SurfaceEvaluator.of(chart.surface, order).within(domain(Direction.U), domain(Direction.V));
    }

    public Vector3 pointAt(Uv at) {
        return chart.pointAt(at);
    }

    /** The same for many points, on one thread at a time. */
    public Function<Uv, Vector3> points() {
        return new ChartProjection(chart)::pointAt;
    }

    /** The surface's breaks within the face's range, in each period that it reaches. */
    public double[] breaks(Direction direction) {
        return breaksWithin(
                direction, range(direction).start(), range(direction).end());
    }

    /** The same within any range of the loops' plane. */
    public double[] breaksWithin(Direction direction, double from, double to) {
        Domain domain = chart.domain(direction);
        if (domain.periodic() == chart.surface.domain(direction).periodic()) {
            return chart.surface.breaksWithin(direction, from, to);
        }
        double[] own = chart.surface.breaksWithin(direction, domain.start(), domain.end());
        return domain.breaksWithin(Samples.between(domain.start(), domain.end(), own, 1), from, to);
    }
}
