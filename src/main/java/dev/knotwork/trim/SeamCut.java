package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts loops along one line of a closed surface, moves the pieces into one period, and closes them along its two sides. */
final class SeamCut {
    /** What keeps within this share of a period of the cut lies on it. */
    static final double MARGIN = 1e-6;

    private final Direction around;
    private final Direction across;
    private final double start;
    private final double period;
    private final double rise;
    private final Set<Edge> seams;
    private final RepairLog log;

    /** Seam edges that lie on the cut give way to it. */
    SeamCut(Direction around, double start, double period, Set<Edge> seams, RepairLog log) {
        this(around, start, period, 0, seams, log);
    }

    /** For loops that rise by whole periods of the other parameter in each turn. */
    SeamCut(Direction around, double start, double period, double rise, Set<Edge> seams, RepairLog log) {
        this.rise = rise;
        this.log = log;
        this.around = around;
        this.across = around.other();
        this.start = start;
        this.period = period;
        this.seams = seams;
    }

    List<UvLoop> apply(List<UvLoop> loops) {
        List<UvLoop> closed = new ArrayList<>();
        List<UvLoop> chains = new ArrayList<>();
        for (UvLoop loop : loops) {
            Cancellation.check();
            List<@Nullable Arc> pieces = new ArrayList<>();
            loop.arcs().forEach(arc -> cut(arc, pieces));
            chain(pieces, closed, chains);
        }
        DoubleSummaryStatistics levels = loops.stream()
                .flatMap(loop -> loop.arcs().stream())
                .mapToDouble(arc -> arc.start().get(across))
                .summaryStatistics();
        double height = levels.getMax() - levels.getMin();
        while (!chains.isEmpty()) {
            closed.add(close(chains, height));
        }
        return closed;
    }

    /** Adds the pieces of an arc, each moved into the period; null for one that gives way. */
    private void cut(Arc arc, List<@Nullable Arc> pieces) {
        double[] stops = stops(arc);
        for (int i = 1; i < stops.length; i++) {
            Cancellation.check();
            Arc piece = stops.length == 2 ? arc : arc.part(stops[i - 1], stops[i]);
            double middle = turns(piece.value(around, 0.5));
            double turn = Math.floor(middle);
            if (Math.abs(middle - Math.rint(middle)) < MARGIN) {
                if (piece.kind() == Arc.Kind.GAP) {
                    continue;
                }
                if (piece.stretch()
                        .filter(stretch -> seams.contains(stretch.use().edge()))
                        .isPresent()) {
                    pieces.add(null);
                    continue;
                }
                // An edge on the cut belongs to the side that has the face to its left.
                boolean rising = piece.end().get(across) > piece.start().get(across);
                turn = Math.rint(middle) - (rising == (around == Direction.U) ? 1 : 0);
            }
            Arc moved = piece.shifted(around, -turn * period);
            pieces.add(rise == 0 ? moved : moved.shifted(across, -turn * rise));
        }
    }

    /** The values of s at an arc's ends and where it crosses the cut, ascending. */
    private double[] stops(Arc arc) {
        double margin = MARGIN * period;
        long first = (long) Math.ceil(turns(arc.min(around) + margin / 2));
        long last = (long) Math.floor(turns(arc.max(around) - margin / 2));
        if (first > last) {
            return new double[] {0, 1};
        }
        DoubleStream.Builder found = DoubleStream.builder().add(0).add(1);
        for (long turn = first; turn <= last; turn++) {
            arc.crossings(around, start + turn * period, margin, found);
        }
        double[] stops = found.build().toArray();
        Arrays.sort(stops);
        return stops;
    }

    private double turns(double value) {
        return (value - start) / period;
    }

    /** Breaks a loop's pieces wherever they leave the period. A loop that never does stays closed. */
    private void chain(List<@Nullable Arc> pieces, List<UvLoop> closed, List<UvLoop> chains) {
        IntPredicate breaksBefore = i -> {
            Arc before = pieces.get(Math.floorMod(i - 1, pieces.size()));
            Arc after = pieces.get(i % pieces.size());
            return before == null
                    || after == null
                    || Math.abs(after.start().get(around) - before.end().get(around)) > period / 2;
        };
        OptionalInt first =
                IntStream.range(0, pieces.size()).filter(breaksBefore).findFirst();
        List<Arc> arcs = new ArrayList<>();
        for (int i = first.orElse(0); i < first.orElse(0) + pieces.size(); i++) {
            Arc piece = pieces.get(i % pieces.size());
            if (piece != null) {
                UvLoop.append(arcs, piece, Arc.Kind.GAP);
                if (breaksBefore.test(i + 1)) {
                    chains.add(new UvLoop(arcs));
                    arcs.clear();
                }
            }
        }
        if (!arcs.isEmpty()) {
            UvLoop.reach(arcs, arcs.get(0).start(), Arc.Kind.GAP);
            closed.add(new UvLoop(arcs));
        }
    }

    /** Follows chains from the first, each time along the cut to the next that starts there, until it is back. */
    private UvLoop close(List<UvLoop> chains, double height) {
        List<Arc> arcs = new ArrayList<>(chains.get(0).arcs());
        while (true) {
            Cancellation.check();
            Uv end = arcs.get(arcs.size() - 1).end();
            int next = IntStream.range(0, chains.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> way(end, chains.get(i).start())))
                    .orElseThrow();
            UvLoop chain = chains.remove(next);
            if (Double.isInfinite(way(end, chain.start())) && !isSameSpot(end, chain.start(), height)) {
                log.add(Repair.Kind.SIDE_GUESSED);
            }
            UvLoop.reach(arcs, chain.start(), Arc.Kind.SEAM);
            if (next == 0) {
                return new UvLoop(arcs);
            }
            arcs.addAll(chain.arcs());
        }
    }

    /** A step backwards that is rounding beside the height of the loops decides nothing. */
    private boolean isSameSpot(Uv one, Uv other, double height) {
        return Math.abs(one.get(across) - other.get(across)) <= MARGIN * height
                && Math.abs(one.get(around) - other.get(around)) < period / 2;
    }

    /** How far it is along a side with the face to the left; without end if the way is backwards or the sides differ. */
    private double way(Uv from, Uv to) {
        boolean farSide = turns(from.get(around)) > 0.5;
        double way = (to.get(across) - from.get(across)) * (farSide == (around == Direction.U) ? 1 : -1);
        boolean sameSide = farSide == (turns(to.get(around)) > 0.5);
        return sameSide && way > -MARGIN * Math.abs(from.get(across)) ? way : Double.POSITIVE_INFINITY;
    }
}
