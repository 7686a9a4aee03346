package dev.knotwork.trim;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.EdgeTracer.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A loop laid out in a chart without jumps. One that goes round a closed surface ends a period away from its start.
 *
 * @param around the direction in which it goes round, if it does
 */
record Ring(UvLoop loop, @Nullable Direction around) {
    /** Edges that leave a pole within this share of a turn of each other leave it together. */
    private static final double TOGETHER = 1e-3;

    /** Within this share of its greatest distance from a pole, a run's direction may not have settled. */
    private static final double AT_POLE = 2e-3;

    /** Lays runs end to end. If the loop touches a pole it is closed there, where any step is free. */
    static Ring of(Chart chart, List<Trace> given) {
        List<Trace> runs = new ArrayList<>(given);
        for (int i = 0; i < runs.size(); i++) {
            if (chart.poleAt(runs.get(i).start()).isPresent()) {
                Collections.rotate(runs, -i);
                break;
            }
        }
        List<Arc> arcs = new ArrayList<>();
        UvLoop previous = null;
        for (Trace run : runs) {
            Optional<Chart.Pole> pole = chart.poleAt(run.start());
            UvLoop placed = previous == null
                    ? run.arcs()
                    : chart.near(run.arcs(), run.arcs().start(), previous.end());
            if (previous != null && pole.isPresent()) {
                placed = acrossPole(chart, pole.get(), previous, placed);
            }
            UvLoop.append(arcs, placed.arcs().get(0), pole.isPresent() ? Arc.Kind.POLE : Arc.Kind.GAP);
            arcs.addAll(placed.arcs().subList(1, placed.arcs().size()));
            previous = placed;
        }
        Uv start = arcs.get(0).start();
        Uv target = chart.near(start, arcs.get(arcs.size() - 1).end());
        Optional<Chart.Pole> pole = chart.poleAt(runs.get(0).start());
        if (pole.isPresent()) {
            Direction fixed = pole.get().fixed();
            target = Uv.of(fixed, target.get(fixed), start.get(fixed.other()));
        }
        UvLoop.reach(arcs, target, pole.isPresent() ? Arc.Kind.POLE : Arc.Kind.GAP);
        return new Ring(
                new UvLoop(arcs), target.u() != start.u() ? Direction.U : target.v() != start.v() ? Direction.V : null);
    }

    /** A hole that touches a pole leaves the rest of the pole to the face, so it goes round the surface. */
    Ring openedAtPole(Chart chart) {
        List<Arc> arcs = new ArrayList<>(loop.arcs());
        Arc last = arcs.remove(arcs.size() - 1);
        Optional<Direction> free = chart.poleAt(chart.pointAt(last.start()))
                .map(pole -> pole.fixed().other());
        if (around != null
                || last.kind() != Arc.Kind.POLE
                || free.isEmpty()
                || !chart.domain(free.get()).periodic()
                || loop.area() >= 0) {
            return this;
        }
        Direction along = free.get();
        // The step along the pole is next to nothing if the hole just misses it, so only the hole's side tells the way
        // round.
        Direction fixed = along.other();
        double inwards = (loop.min(fixed) + loop.max(fixed)) / 2 - last.start().get(fixed);
        double turn = Math.copySign(chart.domain(along).length(), along == Direction.U ? inwards : -inwards);
        arcs.add(Arc.line(Arc.Kind.POLE, last.start(), last.shifted(along, turn).end()));
        return new Ring(new UvLoop(arcs), along);
    }

    /** Along a pole the loop keeps the face to its left, and goes no more than once round. */
    private static UvLoop acrossPole(Chart chart, Chart.Pole pole, UvLoop arriving, UvLoop leaving) {
        Direction free = pole.fixed().other();
        Domain turn = chart.domain(free);
        double inwards = leaving.middle().get(pole.fixed()) - leaving.start().get(pole.fixed());
        double sign = Math.signum(inwards) * (free == Direction.U ? 1 : -1);
        double step = sign * (bearing(leaving, pole) - bearing(arriving.reversed(), pole));
        // A seam that goes on to the other side of the pole, as on a horn torus, does not turn back.
        boolean goesOn =
                inwards * (arriving.middle().get(pole.fixed()) - arriving.end().get(pole.fixed())) < 0;
        boolean retraced = !goesOn
                && Math.abs(arriving.min(free) - leaving.min(free)) + Math.abs(arriving.max(free) - leaving.max(free))
                        < TOGETHER * turn.length()
                && !boundASliver(chart, free, sign, arriving, leaving);
        return turn.periodic() && (retraced || step < -TOGETHER * turn.length())
                ? leaving.shifted(free, sign * turn.length())
                : leaving;
    }

    /** The free parameter with which a run leaves a pole. One that just misses the pole first swings round it. */
    private static double bearing(UvLoop run, Chart.Pole pole) {
        Direction fixed = pole.fixed();
        double level = run.start().get(fixed);
        double near = AT_POLE * (run.max(fixed) - run.min(fixed));
        Uv clear = run.start();
        for (Arc arc : run.arcs()) {
            if (!(Math.abs(arc.end().get(fixed) - level) < near)) {
                break;
            }
            clear = arc.end();
        }
        return clear.get(fixed.other());
    }

    /** Whether two edges that run side by side from a pole have a face between them that is too wide for an error in a seam. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean boundASliver(Chart chart, Direction free, double sign, UvLoop arriving, UvLoop leaving) {
        double step = Math.min(
                sign * (leaving.min(free) - arriving.min(free)), sign * (leaving.max(free) - arriving.max(free)));
        if (step <= 0 || edgeOf(arriving) == edgeOf(leaving)) {
            return false;
        }
        Uv middle = leaving.middle();
        Uv across = Uv.of(free, middle.get(free) - sign * step, middle.get(free.other()));
        return chart.pointAt(middle).distanceTo(chart.pointAt(across)) > chart.tolerances.sliver();
    }

    private static @Nullable Edge edgeOf(UvLoop run) {
        return run.arcs().stream()
                .flatMap(arc -> arc.stretch().stream())
                .map(stretch -> stretch.use().edge())
                .findFirst()
                .orElse(null);
    }
}
