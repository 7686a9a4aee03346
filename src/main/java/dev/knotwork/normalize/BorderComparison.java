package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.trim.EdgePath;
import java.util.Arrays;
import java.util.Optional;

/** Tells whether two open edges are the same, and how far apart they are. */
final class BorderComparison {
    /** Beyond this share of an edge's length, a gap does not tell a neighbour from the next edge on. */
    private static final double TELLING = 0.25;

    /** A bound on a gap may exceed the gap by this share of it, or of the first pass's. */
    private static final double SHARPNESS = 0.1;

    /** Where edges are compared first. That rules out most pairs cheaply, and proves nothing of the others. */
    private static final double[] SHARES = {0.5, 0.25, 0.75, 0.06, 0.94, 0.375, 0.625};

    private final EdgeMerging merging;
    private final double narrowest;
    private final double limit;

    /** The gaps are those that the first pass of sewing closes, and the last. */
    BorderComparison(EdgeMerging merging, double narrowest, double limit) {
        this.merging = merging;
        this.narrowest = narrowest;
        this.limit = limit;
    }

    /** Empty unless the two keep within the widest gap. */
    Optional<Match> of(Border a, Border b, double widest) {
        Cancellation.check();
        double along = endGap(a.edge(), new EdgeUse(b.edge(), true));
        double against = endGap(a.edge(), new EdgeUse(b.edge(), false));
        double gap = Math.min(along, against);
        for (int i = 0; i < SHARES.length && gap <= widest; i++) {
            gap = Math.max(
                    gap,
                    Math.max(
                            b.path().distanceTo(a.path().at(SHARES[i])),
                            a.path().distanceTo(b.path().at(SHARES[i]))));
        }
        if (gap > widest) {
            return Optional.empty();
        }
        boolean forward = b.path().shareOf(b.path().project(a.path().at(0.25)))
                < b.path().shareOf(b.path().project(a.path().at(0.75)));
        boolean isShort = gap > TELLING * Math.min(a.path().length(), b.path().length());
        if (isShort) {
            forward = merging.hasJoinedEnds(a.edge(), new EdgeUse(b.edge(), true));
            if (!merging.hasJoinedEnds(a.edge(), new EdgeUse(b.edge(), forward))) {
                return Optional.empty();
            }
        }
        Optional<EdgeGap> whole = wholeGap(a, b, forward, gap, widest);
        if (whole.isEmpty() && isShort) {
            whole = wholeGap(a, b, !forward, gap, widest);
        }
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        // A curve in space is more use to a reader than one on the other face's surface.
        return Optional.of(
                a.edge().curve() instanceof Pcurve
                        ? new Match(b, a, forward, gap, whole.get())
                        : new Match(a, b, forward, gap, whole.get()));
    }

    /** Edges that part much further between the samples than this pass allows wait for a later one. */
    private Optional<EdgeGap> wholeGap(Border a, Border b, boolean forward, double sampled, double widest) {
        double enough = Math.max(sampled * (1 + SHARPNESS), SHARPNESS * narrowest);
        double formError = Math.min(Math.max(SHARPNESS * sampled, narrowest), SHARPNESS * (limit - sampled));
        return EdgeGap.within(
                a.path(), b.path(), forward, enough, formError, Math.min(limit, EdgeMatching.GROWTH * widest));
    }

    private static double endGap(Edge edge, EdgeUse other) {
        return Math.max(
                edge.start().point().distanceTo(other.start().point()),
                edge.end().point().distanceTo(other.end().point()));
    }

    static boolean runsAlong(EdgePath a, EdgePath b, double gap) {
        return Math.min(a.length(), b.length()) > gap
                && Arrays.stream(SHARES)
                        .anyMatch(share -> b.distanceTo(a.at(share)) <= gap || a.distanceTo(b.at(share)) <= gap);
    }
}
