package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The loops of one face as polygons, whose nodes have parameters and the points that its neighbours have too. */
final class Rim {

    record Node(Uv at, Vector3 point) {}

    private final TrimmedFace face;
    private final EdgeNodes edges;
    private final Fineness fineness;

    /** Each side of a seam may be off by as much as ends that meet. */
    private final double acrossSeam;

    private final List<Vector3> corners = new ArrayList<>();
    private final Map<Vector3, List<Node>> seams = new LinkedHashMap<>();
    private boolean fine = true;

    Rim(TrimmedFace face, EdgeNodes edges, Fineness fineness) {
        this.face = face;
        this.edges = edges;
        this.fineness = fineness;
        this.acrossSeam = 2 * face.seamGap();
    }

    /** Whether the seams and borders so far were divided as finely as was asked. */
    boolean isFine() {
        return fine;
    }

    List<Node> of(List<Run> loop) {
        Cancellation.check();
        List<List<Node>> runs = new ArrayList<>();
        for (Run run : loop) {
            Arc.Stretch stretch = run.stretch().orElse(null);
            List<Node> along = stretch == null ? List.of() : edge(run, stretch);
            runs.add(along);
            if (!along.isEmpty()) {
                corners.add(along.get(0).point);
                corners.add(along.get(along.size() - 1).point);
            }
        }
        for (int i = 0; i < loop.size(); i++) {
            if (loop.get(i).kind() == Arc.Kind.POLE) {
                runs.set(i, pole(loop, runs, i));
            }
        }
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            List<Node> run = runs.get(i);
            if (run.isEmpty()) {
                run = side(loop.get(i), reached(loop, runs, i, -1), reached(loop, runs, i, 1));
            }
            nodes.addAll(run.subList(0, run.size() - 1));
        }
        return nodes;
    }

    /** Where an edge meets a pole, its free parameter is noise, so it takes that of its next node. */
    private List<Node> pole(List<Run> loop, List<List<Node>> runs, int index) {
        Run run = loop.get(index);
        Direction fixed = run.fixed();
        Direction free = fixed.other();
        int next = (index + 1) % loop.size();
        List<Node> before = runs.get(Math.floorMod(index - 1, loop.size()));
        List<Node> after = new ArrayList<>(runs.get(next));
        Uv from = before.size() > 2
                ? Uv.of(
                        fixed,
                        run.start().get(fixed),
                        before.get(before.size() - 2).at.get(free))
                : run.start();
        Uv to = after.size() > 2
                ? Uv.of(fixed, run.end().get(fixed), after.get(1).at.get(free))
                : run.end();
        if (!after.isEmpty()) {
            after.set(0, new Node(to, after.get(0).point));
            runs.set(next, after);
        }
        Vector3 point = reached(loop, runs, index, -1);
        int count = (int) Math.ceil(Math.min(
                                1,
                                Math.abs(to.get(free) - from.get(free))
                                        / face.domain(free).length())
                        * Math.PI
                        / fineness.angle())
                + 1;
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            nodes.add(new Node(from.towards(to, (double) i / count), point));
        }
        return nodes;
    }

    private List<Node> edge(Run run, Arc.Stretch stretch) {
        EdgeNodes.Plan plan = edges.of(stretch.use().edge());
        DoubleFunction<Uv> path = run.path();
        int first = plan.nodeAt(stretch.from());
        int last = stretch.from() == stretch.to() ? plan.points.size() - 1 - first : plan.nodeAt(stretch.to());
        List<Node> nodes = new ArrayList<>(Math.abs(last - first) + 1);
        for (int k = 0; k <= Math.abs(last - first); k++) {
            int i = last > first ? first + k : first - k;
            nodes.add(new Node(path.apply(plan.parameters[i]), plan.points.get(i)));
        }
        return nodes;
    }

    /** The point at the start or the end of a run that is no edge: that of the edge which it meets there, across any pole. */
    private Vector3 reached(List<Run> loop, List<List<Node>> runs, int index, int step) {
        int other = Math.floorMod(index + step, loop.size());
        other = loop.get(other).kind() == Arc.Kind.POLE ? Math.floorMod(other + step, loop.size()) : other;
        List<Node> neighbour = runs.get(other);
        if (!neighbour.isEmpty()) {
            return neighbour.get(step < 0 ? neighbour.size() - 1 : 0).point;
        }
        if (step < 0
                && loop.get(index).kind() == Arc.Kind.POLE
                && !runs.get((index + 1) % loop.size()).isEmpty()) {
            return runs.get((index + 1) % loop.size()).get(0).point;
        }
        Vector3 point = face.pointAt(
                step < 0 ? loop.get(index).start() : loop.get(index).end());
        double near =
                loop.get(index).kind() == Arc.Kind.BORDER && loop.get(other).kind() == Arc.Kind.BORDER
                        ? face.tolerances().rounding()
                        : acrossSeam;
        Vector3 corner = point;
        for (Vector3 known : corners) {
            if (known.distanceTo(point) < near) {
                near = known.distanceTo(point);
                corner = known;
            }
        }
        corners.add(corner);
        return corner;
    }

    /** A seam or a border. The second side of a seam takes the nodes of the first. */
    private List<Node> side(Run run, Vector3 start, Vector3 end) {
        Uv from = run.start();
        Uv to = run.end();
        Direction free = run.fixed().other();
        Vector3 middle = face.pointAt(from.towards(to, 0.5));
        for (Map.Entry<Vector3, List<Node>> seam : seams.entrySet()) {
            List<Node> twin = seam.getValue();
            if (run.kind() == Arc.Kind.SEAM
                    && seam.getKey().distanceTo(middle) < acrossSeam
                    && twin.get(0).point.equals(end)
                    && twin.get(twin.size() - 1).point.equals(start)) {
                List<Node> nodes = new ArrayList<>();
                for (int i = twin.size() - 1; i >= 0; i--) {
                    nodes.add(new Node(from.towards(to, 1 - twin.get(i).at.u()), twin.get(i).point));
                }
                return nodes;
            }
        }
        SurfaceEvaluator surface = face.evaluator(0);
        double[] point = Triples.of(1);
        DoubleFunction<Vector3> curve = s -> {
            Uv at = from.towards(to, s);
            surface.evaluate(at.u(), at.v(), point);
            return Triples.get(point, SurfaceEvaluator.POINT);
        };
        double[] breaks = shares(face.breaks(free), from.get(free), to.get(free));
        Division.Nodes divided = Division.of(curve, new double[] {0, 1}, breaks, List.of(), fineness);
        fine &= divided.fine();
        List<Node> shares = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        for (double s : divided.parameters()) {
            Vector3 shown = s == 0 ? start : s == 1 ? end : curve.apply(s);
            shares.add(new Node(new Uv(s, 0), shown));
            nodes.add(new Node(from.towards(to, s), shown));
        }
        if (run.kind() == Arc.Kind.SEAM) {
            seams.put(middle, shares);
        }
        return nodes;
    }

    /** The values that lie between two others, as ascending shares of the way. */
    private static double[] shares(double[] values, double from, double to) {
        double[] shares = new double[values.length];
        int count = 0;
        for (double value : values) {
            double share = (value - from) / (to - from);
            if (share > 0 && share < 1) {
                shares[count++] = share;
            }
        }
        Arrays.sort(shares, 0, count);
        return Arrays.copyOf(shares, count);
    }
}
