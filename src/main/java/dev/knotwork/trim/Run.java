package dev.knotwork.trim;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Isocurves;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The arcs of a loop that belong to one edge, seam, pole or border. Its parameter is the edge's, where it has one. */
public record Run(List<Arc> arcs) {

    public Run {
        arcs = List.copyOf(arcs);
    }

    /** The runs of a closed loop. Gaps, and steps that rounding left, belong to none. */
    static List<Run> of(UvLoop loop) {
        double width = loop.max(Direction.U) - loop.min(Direction.U);
        double height = loop.max(Direction.V) - loop.min(Direction.V);
        List<List<Arc>> runs = new ArrayList<>();
        for (Arc arc : loop.arcs()) {
            boolean slight = Math.abs(arc.end().u() - arc.start().u()) < SeamCut.MARGIN * width
                    && Math.abs(arc.end().v() - arc.start().v()) < SeamCut.MARGIN * height;
            if (arc.kind() == Arc.Kind.GAP || (arc.kind() != Arc.Kind.EDGE && slight)) {
                continue;
            }
            if (runs.isEmpty() || !continues(last(last(runs)), arc)) {
                runs.add(new ArrayList<>());
            }
            last(runs).add(arc);
        }
        if (runs.size() > 1 && continues(last(last(runs)), runs.get(0).get(0))) {
            runs.get(0).addAll(0, runs.remove(runs.size() - 1));
        }
        List<Run> found = new ArrayList<>(runs.size());
        for (List<Arc> arcs : runs) {
            found.add(new Run(arcs));
        }
        return List.copyOf(found);
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean continues(Arc before, Arc after) {
        Arc.Stretch a = before.stretch;
        Arc.Stretch b = after.stretch;
        return a != null
                && b != null
                && a.use().edge() == b.use().edge()
                && a.use().forward() == b.use().forward()
                && Math.abs(a.to() - b.from()) <= SeamCut.MARGIN * Math.abs(b.to() - b.from());
    }

    public Arc.Kind kind() {
        return arcs.get(0).kind();
    }

    public Uv start() {
        return arcs.get(0).start();
    }

    public Uv end() {
        return last(arcs).end();
    }

    /** For an edge, the part of it that this follows. */
    public Optional<Arc.Stretch> stretch() {
        Arc.Stretch first = arcs.get(0).stretch;
        return first == null
                ? Optional.empty()
                : Optional.of(new Arc.Stretch(
                        first.use(),
                        first.from(),
                        last(arcs).stretch().orElseThrow().to()));
    }

    /** The parameters at the ends of its arcs, in the order of the loop. Where there is no edge they are 0 and 1. */
    public double[] stops() {
        Arc.Stretch first = arcs.get(0).stretch;
        if (first == null) {
            return new double[] {0, 1};
        }
        double[] stops = new double[arcs.size() + 1];
        stops[0] = first.from();
        for (int i = 0; i < arcs.size(); i++) {
            stops[i + 1] = Objects.requireNonNull(arcs.get(i).stretch).to();
        }
        return stops;
    }

    /** The point at each of its parameters. */
    public DoubleFunction<Uv> path() {
        double[] stops = stops();
        double sign = Math.signum(stops[stops.length - 1] - stops[0]);
        double[] ascending = new double[stops.length];
        for (int i = 0; i < stops.length; i++) {
            ascending[i] = sign * stops[i];
        }
        return t -> {
            int found = Arrays.binarySearch(ascending, sign * t);
            int index = Math.max(0, Math.min(arcs.size() - 1, found >= 0 ? found : -found - 2));
            double length = stops[index + 1] - stops[index];
            return arcs.get(index).at(length == 0 ? 0 : (t - stops[index]) / length);
        };
    }

    /** For a seam or a border, its curve in space, whose parameter starts at 0. Empty for a pole. */
    public Optional<Curve> curve(TrimmedFace face, double tolerance) {
        Direction fixed = fixed();
        double from = start().get(fixed.other());
        double to = end().get(fixed.other());
        return kind() == Arc.Kind.POLE || from == to
                ? Optional.empty()
                : Isocurves.between(
                        face.surface(), fixed, face.domain(fixed).inside(start().get(fixed)), from, to, tolerance);
    }

    /** For a seam, a pole or a border, the parameter that is fixed along it. */
    public Direction fixed() {
        return Math.abs(end().u() - start().u()) < Math.abs(end().v() - start().v()) ? Direction.U : Direction.V;
    }
}
