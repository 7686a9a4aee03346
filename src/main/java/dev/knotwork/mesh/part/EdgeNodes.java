package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.model.Edge;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** Divides each edge once, for all the faces that have it, so that their meshes meet. */
final class EdgeNodes {
    /** The kind of diagnostic for a mesh that is coarser than was asked. */
    static final String COARSE = "coarse mesh";

    /** A run that ends within this share of an edge's range from a stop ends at it. */
    private static final double SAME = 1e-7;

    private final IdentityHashMap<Edge, Plan> plans = new IdentityHashMap<>();
    private final List<Plan> order = new ArrayList<>();

    /** The nodes of an edge, by ascending parameter. */
    static final class Plan {
        final Edge edge;
        private final EdgeRange range;
        private final List<Label> holders;
        final List<Division.Side> sides = new ArrayList<>();
        final List<Double> cuts = new ArrayList<>();
        double[] parameters = {};
        List<Vector3> points = List.of();

        Plan(Edge edge, EdgeRange range, List<Label> holders) {
            this.range = range;
            this.holders = holders;
            this.edge = edge;
        }

        private void divide(Fineness fineness, Tally tally) {
            Curve curve = edge.curve();
            DoubleFunction<Vector3> path = CurveEvaluator.points(curve);
            double[] breaks = curve instanceof Conic ? new double[0] : curve.breaksWithin(range.low(), range.high());
            Division.Nodes divided = Division.of(
                    path, stops(curve instanceof Polyline ? breaks : new double[0]), breaks, sides, fineness);
            parameters = divided.parameters();
            if (!divided.fine()) {
                tally.loseOne(
                        COARSE,
                        edge.label().source().isEmpty() ? holders.get(holders.size() - 1) : edge.label(),
                        "has a curve that needs too many segments to be followed within the tolerance; its mesh is coarser");
            }
            Vector3[] nodes = new Vector3[parameters.length];
            for (int i = 1; i < nodes.length - 1; i++) {
                nodes[i] = path.apply(parameters[i]);
            }
            boolean ascending = range.from() <= range.to();
            nodes[0] = (ascending ? edge.start() : edge.end()).point();
            nodes[nodes.length - 1] = (ascending ? edge.end() : edge.start()).point();
            points = List.of(nodes);
        }

        /** The parameters that must be nodes, ascending: the ends, the cuts and some corners. */
        private double[] stops(double[] corners) {
            double same = SAME * (range.high() - range.low());
            double[] stops = new double[cuts.size() + corners.length + 2];
            int count = 0;
            stops[count++] = range.low();
            cuts.sort(null);
            for (double cut : cuts) {
                if (cut > stops[count - 1] + same && cut < range.high() - same) {
                    stops[count++] = cut;
                }
            }
            stops[count++] = range.high();
            System.arraycopy(corners, 0, stops, count, corners.length);
            stops = Arrays.copyOf(stops, count + corners.length);
            Arrays.sort(stops);
            return stops;
        }

        /** The index of the node that is nearest to a parameter. */
        int nodeAt(double t) {
            int after = Math.min(parameters.length - 1, Division.countBelow(parameters, t));
            return after > 0 && t - parameters[after - 1] < parameters[after] - t ? after - 1 : after;
        }
    }

    /** Of an edge that was added. */
    Plan of(Edge edge) {
        return Objects.requireNonNull(plans.get(edge));
    }

    /** The last of the labels stands for an edge that has no source. */
    Plan add(Edge edge, EdgeRange range, List<Label> holders) {
        Plan plan = plans.get(edge);
        if (plan == null) {
            plan = new Plan(edge, range, holders);
            plans.put(edge, plan);
            order.add(plan);
        }
        return plan;
    }

    /** Asks for nodes where a face's runs end, and for enough of them between. */
    void add(TrimmedFace face, List<List<List<Run>>> regions, List<Label> holders) {
        Cancellation.check();
        for (List<List<Run>> region : regions) {
            for (List<Run> loop : region) {
                for (Run run : loop) {
                    Arc.Stretch stretch = run.stretch().orElse(null);
                    if (stretch != null) {
                        add(face, run, stretch, holders);
                    }
                }
            }
        }
    }

    private void add(TrimmedFace face, Run run, Arc.Stretch stretch, List<Label> holders) {
        Edge edge = stretch.use().edge();
        Plan plan = add(edge, face.rangeOf(edge), holders);
        double low = Math.min(stretch.from(), stretch.to());
        double high = Math.max(stretch.from(), stretch.to());
        plan.cuts.add(low);
        plan.cuts.add(high);
        if (!(face.surface() instanceof Plane)) {
            plan.sides.add(new Division.Side(face, run.path(), low, high));
        }
    }

    /** After this, threads may share it. */
    List<Plan> divide(Fineness fineness, Tally tally) {
        Parallel.forEach(order, plan -> plan.divide(fineness, tally));
        return order;
    }
}
