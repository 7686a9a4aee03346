package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.model.Edge;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;

/** Divides each edge once, for all the faces that have it, so that their meshes meet. */
final class EdgeNodes {
    /** A run that ends within this share of an edge's range from a stop ends at it. */
    private static final double SAME = 1e-7;

    private final IdentityHashMap<Edge, Plan> plans = new IdentityHashMap<>();
    private final List<Plan> order = new ArrayList<>();

    /** The nodes of an edge, by ascending parameter. */
    static final class Plan {
        final Edge edge;
        final List<Division.Side> sides = new ArrayList<>();
        final List<Double> cuts = new ArrayList<>();
        double[] parameters = {};
        List<Vector3> points = List.of();

        Plan(Edge edge) {
            this.edge = edge;
        }

        private void divide(Fineness fineness) {
            EdgeRange range = EdgeRange.of(edge);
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
            parameters = Division.of(
                    curve::pointAt,
                    DoubleStream.concat(stops.stream().mapToDouble(t -> t), corners)
                            .sorted()
                            .toArray(),
                    breaks,
                    sides,
                    fineness);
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

    Plan of(Edge edge) {
        return plans.computeIfAbsent(edge, same -> {
            order.add(new Plan(edge));
            return order.get(order.size() - 1);
        });
    }

    /** Asks for nodes where a face's runs end, and for enough of them between. */
    void add(TrimmedFace face, List<List<List<Run>>> regions) {
        regions.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(run -> run.stretch().ifPresent(stretch -> {
                    Plan plan = of(stretch.use().edge());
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
    List<Plan> divide(Fineness fineness) {
        order.parallelStream().forEach(plan -> plan.divide(fineness));
        return order;
    }
}
