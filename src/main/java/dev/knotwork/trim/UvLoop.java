package dev.knotwork.trim;

import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.List;

/** Arcs end to end. Those of a {@link TrimmedFace} close, and have the face to their left. */
public record UvLoop(List<Arc> arcs) {
    /** An arc's extremes are looked for between this many samples. */
    private static final int STEPS = 8;

    /** An arc whose points pass a level by less than this share of it runs along it. */
    private static final double ROUNDING = 1e-12;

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
        List<Arc> edges = new ArrayList<>(arcs.size());
        for (Arc arc : arcs) {
            if (arc.kind() == Arc.Kind.EDGE) {
                edges.add(arc);
            }
        }
        return edges.isEmpty() ? start() : edges.get(edges.size() / 2).at(0.5);
    }

    /** The area within a closed loop: positive if it runs anticlockwise. */
    public double area() {
        return -integral(Direction.U, start().v());
    }

    /** The integral along one coordinate of the other, less a level. */
    double integral(Direction along, double level) {
        Direction across = along.other();
        double sum = 0;
        for (Arc arc : arcs) {
            if (arc.isStraight()) {
                sum += (arc.value(across, 0.5) - level) * arc.slope(along, 0.5);
                continue;
            }
            for (int i = 0; i < GaussRule.EIGHT.size(); i++) {
                double s = GaussRule.EIGHT.node(i);
                sum += GaussRule.EIGHT.weight(i) * (arc.value(across, s) - level) * arc.slope(along, s);
            }
        }
        return sum;
    }

    public double min(Direction direction) {
        return -furthest(direction, -1);
    }

    public double max(Direction direction) {
        return furthest(direction, 1);
    }

    private double furthest(Direction direction, double sign) {
        double best = Double.NEGATIVE_INFINITY;
        for (Arc arc : arcs) {
            double[] values = arc.along(direction);
            best = Math.max(best, Math.max(sign * values[0], sign * values[values.length - 1]));
        }
        for (Arc arc : arcs) {
            if ((sign > 0 ? arc.max(direction) : -arc.min(direction)) > best + ROUNDING * Math.abs(best)) {
                for (int i = 0; i < STEPS; i++) {
                    best = Math.max(
                            best,
                            sign
                                    * arc.value(
                                            direction,
                                            summit(arc, direction, sign, (double) i / STEPS, (i + 1.0) / STEPS)));
                }
            }
        }
        return best;
    }

    /** Where a coordinate stops rising within a range; the start of that, if it does not. */
    private static double summit(Arc arc, Direction direction, double sign, double from, double to) {
        double low = from;
        double high = to;
        boolean turns = sign * arc.slope(direction, low) > 0 && sign * arc.slope(direction, high) < 0;
        for (int step = 0; turns && step < Arc.HALVINGS; step++) {
            double middle = (low + high) / 2;
            low = sign * arc.slope(direction, middle) > 0 ? middle : low;
            high = low == middle ? high : middle;
        }
        return low;
    }

    /** How often a closed loop goes anticlockwise round a point. */
    int windingAround(Uv point) {
        int winding = 0;
        for (Arc arc : arcs) {
            winding += arc.risesBeyond(point, Arc.HALVINGS);
        }
        return winding;
    }

    UvLoop reversed() {
        Arc[] back = new Arc[arcs.size()];
        for (int i = 0; i < back.length; i++) {
            back[i] = arcs.get(back.length - 1 - i).reversed();
        }
        return new UvLoop(List.of(back));
    }

    UvLoop shifted(Direction direction, double shift) {
        if (shift == 0) {
            return this;
        }
        Arc[] moved = new Arc[arcs.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = arcs.get(i).shifted(direction, shift);
        }
        return new UvLoop(List.of(moved));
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
