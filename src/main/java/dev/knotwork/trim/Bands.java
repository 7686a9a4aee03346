package dev.knotwork.trim;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Turns rings that go round a closed surface into pairs, each of which has a band of the face between it. */
final class Bands {
    /** A ring this near to a border, as a share of the parameter, lies on it, and leaves no band between them. */
    private static final double ON_BORDER = 1e-11;

    private final Chart chart;
    private final RepairLog log;
    private final Direction around;
    private final Direction across;

    Bands(Chart chart, Direction around, RepairLog log) {
        this.log = log;
        this.chart = chart;
        this.around = around;
        this.across = around.other();
    }

    /**
     * Orders the rings across the surface, turns any that would leave a band unbounded, and closes an odd one at a pole or
     * at the border.
     *
     * @param points the face's vertex loops, which tell the pole that is meant
     * @param reachesBorder whether the face is known to reach the border of the surface
     */
    List<UvLoop> of(List<UvLoop> given, List<Vector3> points, boolean reachesBorder) {
        Domain domain = chart.domain(across);
        UvLoop first = given.stream().filter(this::hasFaceAbove).findFirst().orElse(given.get(0));
        double base = level(first);
        // On a torus the face lies above the first ring and less than a period from it. Poles leave no such choice.
        double centre = chart.poles.isEmpty() && domain.periodic() ? base + domain.length() / 2 : base;
        List<UvLoop> rings = new ArrayList<>(List.of(first));
        given.stream()
                .filter(ring -> !ring.equals(first))
                .forEach(ring -> rings.add(ring.shifted(across, domain.nearest(level(ring), centre) - level(ring))));
        rings.sort(Comparator.comparingDouble(this::level));
        if (rings.size() % 2 == 1) {
            cap(rings, points, reachesBorder);
        }
        if (rings.size() > 2) {
            log.add(Repair.Kind.SECOND_OUTER_LOOP);
        }
        for (int i = 0; i < rings.size(); i++) {
            if (hasFaceAbove(rings.get(i)) != (i % 2 == 0)) {
                if (rings.get(i).arcs().stream().anyMatch(arc -> arc.kind() == Arc.Kind.EDGE)) {
                    log.add(Repair.Kind.LOOP_TURNED);
                }
                rings.set(i, rings.get(i).reversed());
            }
        }
        return rings;
    }

    private void cap(List<UvLoop> rings, List<Vector3> points, boolean reachesBorder) {
        double low = level(rings.get(0));
        double high = level(rings.get(rings.size() - 1));
        OptionalDouble below = limits(low, points).filter(value -> value < low).max();
        OptionalDouble above =
                limits(high, points).filter(value -> value > high).min();
        boolean upwards = above.isPresent() && (below.isEmpty() || hasFaceAbove(rings.get(0)));
        UvLoop cap = line(
                (upwards ? above : below).orElseThrow(() -> new GeometryException("its loops leave it unbounded")));
        if (cap.arcs().get(0).kind() == Arc.Kind.BORDER && !reachesBorder) {
            log.add(Repair.Kind.BORDER_ADDED);
        }
        rings.add(upwards ? rings.size() : 0, cap);
    }

    /** The levels at which the surface ends. A pole that a vertex loop marks leaves no other. */
    private DoubleStream limits(double near, List<Vector3> points) {
        Domain domain = chart.domain(across);
        List<Chart.Pole> marked =
                points.stream().flatMap(point -> chart.poleAt(point).stream()).toList();
        DoubleStream poles = (marked.isEmpty() ? chart.poles : marked)
                .stream()
                        .filter(pole -> pole.fixed() == across)
                        .mapToDouble(pole -> domain.nearest(pole.value(), near));
        double rounding = ON_BORDER * (Math.abs(near) + (domain.isBounded() ? domain.length() : 0));
        return domain.periodic() || !marked.isEmpty()
                ? poles
                : DoubleStream.concat(
                        poles,
                        DoubleStream.of(domain.start(), domain.end())
                                .filter(border -> Double.isFinite(border) && Math.abs(border - near) > rounding));
    }

    /** A ring at one level, which runs forwards. */
    UvLoop line(double level) {
        Domain turn = chart.domain(around);
        Arc.Kind kind = chart.isPole(across, level)
                ? Arc.Kind.POLE
                : chart.domain(across).periodic() ? Arc.Kind.SEAM : Arc.Kind.BORDER;
        return new UvLoop(
                List.of(Arc.line(kind, Uv.of(around, turn.start(), level), Uv.of(around, turn.end(), level))));
    }

    private boolean hasFaceAbove(UvLoop ring) {
        return (ring.end().get(around) > ring.start().get(around)) == (around == Direction.U);
    }

    /** The mean height of a ring. Of one that rises, it is that of the straight line through it, at the parameter 0. */
    double level(UvLoop ring) {
        double from = ring.start().get(around);
        double to = ring.end().get(around);
        return ring.integral(around, 0) / (to - from) - slope(ring) * (from + to) / 2;
    }

    /** How fast a ring rises. It is 0 unless it goes round a torus both ways, as a Villarceau circle does. */
    double slope(UvLoop ring) {
        Domain domain = chart.domain(across);
        double turns = domain.periodic()
                ? Math.rint((ring.end().get(across) - ring.start().get(across)) / domain.length())
                : 0;
        return turns == 0
                ? 0
                : turns
                        * domain.length()
                        / (ring.end().get(around) - ring.start().get(around));
    }
}
