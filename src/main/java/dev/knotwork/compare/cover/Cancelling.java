package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Patchwork;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Takes out of a closed chain each two links that run side by side in opposite ways, if one of them is a cover's. Bridges
 * between their ends keep the chain closed. Its winding number then changes only within the strips between such links, which
 * are bounded. So a poor choice of pairs leaves more of the chain, and never gives a wrong bound.
 */
final class Cancelling {
    /** A partner is looked for within these multiples of the allowed distance in turn, so that the nearest is found first. */
    private static final double[] REACHES = {1e-4, 1e-2, 4};

    /** Where along a link a partner is looked for. */
    private static final double[] PROBES = {0.5, 0, 1};

    private static final int MOST_PARTNERS = 4;

    /** The chord of a nearly straight curve is at least this share of its control polygon. */
    private static final double STRAIGHT = 0.95;

    /** A pair that is too far apart somewhere is halved if it is near at two of so many places. */
    private static final int TRIALS = 5;

    private static final int HALVINGS_PER_LINK = 8;

    /** Of rounding: ends that are this near are not told apart, and a link that is this short is not paired. */
    private static final double SNAP = 1000;

    /** One of the given links, and what is left of it. */
    private record Strand(Box box, List<Link> free) {}

    private record Waiting(Link link, Strand strand) {}

    private record Partner(Waiting found, double distance) {}

    private final Cover newest;
    private final Patchwork patches;
    private final Estimate estimate;
    private final double snap;
    private final List<Strand> strands = new ArrayList<>();
    private final BoxTree<Strand> tree;
    private final List<Link> kept = new ArrayList<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long halvingsLeft;

    private Cancelling(List<Link> links, Cover newest, Patchwork patches, Estimate estimate) {
        this.newest = newest;
        this.patches = patches;
        this.estimate = estimate;
        this.snap = Math.min(SNAP * patches.rounding, estimate.enough);
        for (Link link : links) {
            Box box = link.curve().box();
            if (link.bridges() || box.diagonal() <= snap) {
                kept.add(link);
            } else {
                Strand strand = new Strand(box, new ArrayList<>(List.of(link)));
                strands.add(strand);
                waiting.add(new Waiting(link, strand));
            }
        }
        this.tree = BoxTree.of(strands, Strand::box);
        this.halvingsLeft = (long) HALVINGS_PER_LINK * strands.size();
    }

    /** What is left of a chain. The bounds of the strips go into the estimate. Only pairs with a link of the newest cover are tried. */
    static List<Link> of(List<Link> links, Cover newest, Patchwork patches, Estimate estimate) {
        Cancelling work = new Cancelling(links, newest, patches, estimate);
        while (!work.waiting.isEmpty()) {
            Cancellation.check();
            Waiting next = work.waiting.remove();
            if (next.strand.free.contains(next.link)) {
                work.pair(next);
            }
        }
        work.strands.forEach(strand -> work.kept.addAll(strand.free));
        return work.kept;
    }

    private void pair(Waiting own) {
        Set<Link> tried = new HashSet<>(List.of(own.link));
        for (double reach : REACHES) {
            for (double s : PROBES) {
                for (Partner partner : partners(own.link, s, reach * estimate.allowed + snap, tried)) {
                    tried.add(partner.found.link);
                    if (partner.found.link.cover() != null ? cancel(own, partner.found) : cancel(partner.found, own)) {
                        return;
                    }
                }
            }
        }
    }

    private List<Partner> partners(Link link, double s, double reach, Set<Link> tried) {
        Vector3 place = BezierCurves.pointAt(link.curve(), s);
        List<Partner> found = new ArrayList<>();
        for (Strand strand : tree.near(new Box(place, place), reach)) {
            for (Link other : strand.free) {
                if ((isNew(link) || isNew(other)) && !tried.contains(other)) {
                    Chord chord = Chord.of(other.curve());
                    double bulge = other.curve().points().stream()
                            .mapToDouble(chord::distanceTo)
                            .max()
                            .orElseThrow();
                    double distance = chord.distanceTo(place);
                    if (distance <= reach + bulge && !runAlike(link.curve(), other.curve())) {
                        found.add(new Partner(new Waiting(other, strand), Math.max(0, distance - bulge)));
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(Partner::distance));
        return found.subList(0, Math.min(MOST_PARTNERS, found.size()));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isNew(Link link) {
        return link.cover() == newest;
    }

    /** Whether two curves are nearly straight, and run the same way. */
    private static boolean runAlike(BezierPatch a, BezierPatch b) {
        return a.end().minus(a.start()).dot(b.end().minus(b.start())) > 0 && isStraight(a) && isStraight(b);
    }

    private static boolean isStraight(BezierPatch curve) {
        return curve.start().distanceTo(curve.end()) >= STRAIGHT * Patchwork.lengthAlong(curve, 0);
    }

    /** Whether anything changed. The second link is a cover's. */
    private boolean cancel(Waiting a, Waiting b) {
        Cover cover = Objects.requireNonNull(b.link.cover());
        BezierPatch backwards = b.link.curve().part(0, 1, 0);
        Overlap overlap = Overlap.of(a.link.curve(), backwards, snap).orElse(null);
        if (overlap == null) {
            return false;
        }
        BezierPatch ofA = overlap.ofA(a.link.curve());
        BezierPatch ofB = overlap.ofB(backwards);
        Cover second = a.link.cover();
        double error = Math.max(cover.error(), second == null ? 0 : second.error());
        double limit = estimate.allowed - error;
        CoverMetric own = new CoverMetric(patches, cover, Math.min(limit, estimate.enough));
        Strip.Metric metric = second == null ? own : own.halfWayTo(second);
        Strip strip = new Strip(ofA, ofB, metric, estimate.enough, limit);
        Vector3 widest = strip.widest().at(second == null ? 0 : 0.5);
        if (!(strip.width() <= limit)) {
            estimate.suspect(widest, strip.width());
            return isNearInPart(ofA, ofB, metric, limit)
                    && halve(a, (overlap.start().a() + overlap.end().a()) / 2);
        }
        estimate.add(error + strip.width(), widest);
        Link fromA = take(a, overlap.start().a(), overlap.end().a());
        Link fromB = take(b, 1 - overlap.end().b(), 1 - overlap.start().b());
        kept.add(Link.bridge(fromA.from(), fromB.to()));
        kept.add(Link.bridge(fromB.from(), fromA.to()));
        return true;
    }

    private static boolean isNearInPart(BezierPatch a, BezierPatch b, Strip.Metric metric, double limit) {
        int near = 0;
        for (int i = 0; i < TRIALS; i++) {
            Vector3 place = BezierCurves.pointAt(a, i / (TRIALS - 1.0));
            near += Strip.gap(metric, place, BezierCurves.pointAt(b, BezierCurves.foot(b, place))) <= limit ? 1 : 0;
        }
        return near >= 2 && a.box().diagonal() > limit;
    }

    private boolean halve(Waiting whole, double s) {
        if (--halvingsLeft < 0) {
            return false;
        }
        release(take(whole, 0, s), whole.strand);
        return true;
    }

    private Link take(Waiting whole, double from, double to) {
        List<Link> rest = new ArrayList<>();
        Link part = whole.link.cut(from, to, rest);
        whole.strand.free.remove(whole.link);
        rest.forEach(link -> release(link, whole.strand));
        return part;
    }

    private void release(Link link, Strand strand) {
        if (link.curve().box().diagonal() <= snap) {
            kept.add(link);
        } else {
            strand.free.add(link);
            waiting.add(new Waiting(link, strand));
        }
    }
}
