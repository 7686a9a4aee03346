package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.model.Edge;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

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
            double same = SAME * (range.high() - range.low());
            List<Double> stops = new ArrayList<>(List.of(range.low()));
            cuts.stream()
                    .sorted()
                    .forEach(t -> stops.addAll(
                            t > stops.get(stops.size() - 1) + same && t < range.high() - same
                                    ? List.of(t)
                                    : List.of()));
            stops.add(range.high());
            Curve curve = edge.curve();
            double[] breaks = curve instanceof Conic ? new double[0] : curve.breaksWithin(range.low(), range.high());
            DoubleStream corners = curve instanceof Polyline ? Arrays.stream(breaks) : DoubleStream.empty();
            Division.Nodes divided = Division.of(
                    curve::pointAt,
                    DoubleStream.concat(stops.stream().mapToDouble(t -> t), corners)
                            .sorted()
                            .toArray(),
                    breaks,
                    sides,
                    fineness);
            parameters = divided.parameters();
            if (!divided.fine()) {
                tally.loseOne(
                        COARSE,
                        edge.label().source().isEmpty() ? holders.get(holders.size() - 1) : edge.label(),
                        "has a curve that needs too many segments to be followed within the tolerance; its mesh is coarser");
            }
            Vector3[] nodes = Arrays.stream(parameters).mapToObj(curve::pointAt).toArray(Vector3[]::new);
            boolean ascending = range.from() <= range.to();
            nodes[0] = (ascending ? edge.start() : edge.end()).point();
            nodes[nodes.length - 1] = (ascending ? edge.end() : edge.start()).point();
            points = List.of(nodes);
        }

        /** The index of the node that is nearest to a parameter. */
        int nodeAt(double t) {
            int found = Arrays.binarySearch(parameters, t);
            int after = Math.min(parameters.length - 1, found < 0 ? -found - 1 : found);
            return after > 0 && t - parameters[after - 1] < parameters[after] - t ? after - 1 : after;
        }
    }

    /** Of an edge that was added. */
    Plan of(Edge edge) {
        return Objects.requireNonNull(plans.get(edge));
    }

    /** The last of the labels stands for an edge that has no source. */
    Plan add(Edge edge, EdgeRange range, List<Label> holders) {
        return plans.computeIfAbsent(edge, same -> {
            order.add(new Plan(edge, range, holders));
            return order.get(order.size() - 1);
        });
    }

    /** Asks for nodes where a face's runs end, and for enough of them between. */
    void add(TrimmedFace face, List<List<List<Run>>> regions, List<Label> holders) {
        Cancellation.check();
        regions.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(run -> run.stretch().ifPresent(stretch -> {
                    Edge edge = stretch.use().edge();
                    Plan plan = add(edge, face.rangeOf(edge), holders);
                    Collections.addAll(plan.cuts, stretch.from(), stretch.to());
                    if (!(face.surface() instanceof Plane)) {
                        plan.sides.add(new Division.Side(
                                face,
                                run.path(),
                                Math.min(stretch.from(), stretch.to()),
                                Math.max(stretch.from(), stretch.to())));
                    }
                }));
    }

    /** After this, threads may share it. */
    List<Plan> divide(Fineness fineness, Tally tally) {
        Parallel.forEach(order, plan -> plan.divide(fineness, tally));
        return order;
    }
}
