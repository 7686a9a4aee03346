package dev.knotwork.trim;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.GaussRule;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arcs end to end. Those of a {@link TrimmedFace} close, and have the face to their left. */
public record UvLoop(List<Arc> arcs) {
    /** For telling inside from outside, an arc is this many straight steps. */
    private static final int STEPS = 8;

    public UvLoop {
        arcs = List.copyOf(arcs);
    }

    Uv start() {
        return arcs.get(0).start();
    }

    Uv end() {
        return arcs.get(arcs.size() - 1).end();
    }

    /** A point of it that is no vertex. */
    Uv middle() {
        List<Arc> edges =
                arcs.stream().filter(arc -> arc.kind() == Arc.Kind.EDGE).toList();
        return edges.isEmpty() ? start() : edges.get(edges.size() / 2).at(0.5);
    }

    /** The area within a closed loop: positive if it runs anticlockwise. */
    public double area() {
        return -integral(Direction.U, start().v());
    }

    /** The integral along one coordinate of the other, less a level. */
    double integral(Direction along, double level) {
        return arcs.stream()
                .mapToDouble(arc -> GaussRule.EIGHT.integrate(
                        0, 1, s -> (arc.value(along.other(), s) - level) * arc.slope(along, s)))
                .sum();
    }

    public double min(Direction direction) {
        return values(direction).min().orElseThrow();
    }

    public double max(Direction direction) {
        return values(direction).max().orElseThrow();
    }

    private DoubleStream values(Direction direction) {
        return arcs.stream()
                .flatMapToDouble(arc ->
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> arc.value(direction, (double) i / STEPS)));
    }

    /** How often a closed loop goes anticlockwise round a point. */
    int windingAround(Uv point) {
        int winding = 0;
        for (Arc arc : arcs) {
            Uv a = arc.start();
            boolean level = arc.min(Direction.V) <= point.v() && arc.max(Direction.V) >= point.v();
            for (int i = 1; i <= STEPS && level; i++) {
                Uv b = i == STEPS ? arc.end() : arc.at((double) i / STEPS);
                if ((a.v() <= point.v()) != (b.v() <= point.v())
                        && a.u() + (point.v() - a.v()) / (b.v() - a.v()) * (b.u() - a.u()) > point.u()) {
                    winding += b.v() > a.v() ? 1 : -1;
                }
                a = b;
            }
        }
        return winding;
    }

    UvLoop reversed() {
        List<Arc> back = new ArrayList<>(arcs.stream().map(Arc::reversed).toList());
        Collections.reverse(back);
        return new UvLoop(back);
    }

    UvLoop shifted(Direction direction, double shift) {
        return shift == 0
                ? this
                : new UvLoop(
                        arcs.stream().map(arc -> arc.shifted(direction, shift)).toList());
    }

    /** Anticlockwise if the sign is positive, else clockwise. */
    UvLoop turning(double sign) {
        return area() * sign < 0 ? reversed() : this;
    }

    /** Adds an arc to a list, after a line of the given kind if it does not start where the list ends. */
    static void append(List<Arc> arcs, Arc next, Arc.Kind bridge) {
        if (!arcs.isEmpty()) {
            reach(arcs, next.start(), bridge);
        }
        arcs.add(next);
    }

    static void reach(List<Arc> arcs, Uv target, Arc.Kind bridge) {
        Uv end = arcs.get(arcs.size() - 1).end();
        if (end.u() != target.u() || end.v() != target.v()) {
            arcs.add(Arc.line(bridge, end, target));
        }
    }
}
