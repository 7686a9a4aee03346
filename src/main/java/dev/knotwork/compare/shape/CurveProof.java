package dev.knotwork.compare.shape;

import dev.knotwork.compare.cover.Estimate;
import dev.knotwork.compare.cover.Overlap;
import dev.knotwork.compare.cover.Strip;
import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.HausdorffBound;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Bounds the distance from a curve to a shape, piece by piece. A piece is bounded against the piece of a curve that runs
 * beside it, or by the triangle inequality from the point nearest to its middle. What neither settles is halved.
 */
final class CurveProof {
    /** The budget: so many halvings for a curve, and so many more for each piece of it, and each that is found beside it. */
    private static final int HALVINGS = 256;

    private static final int HALVINGS_PER_PIECE = 16;

    /** Of the curve's size: ends that are this near are not told apart. */
    private static final double SNAP = 1e-11;

    private static final int MOST_CURVES = 8;

    private final Item item;
    private final CurveLocus curve;
    private final Shape other;
    private final Estimate estimate;
    private final Deque<CurveLocus.Part> waiting;
    private final Set<Item> partners = new LinkedHashSet<>();
    private final Set<BezierPatch> met = new HashSet<>();
    private long stepsLeft;

    CurveProof(Item item, CurveLocus curve, Shape other, double allowed) {
        this.item = item;
        this.curve = curve;
        this.other = other;
        this.estimate = new Estimate(
                Math.max(0, allowed / item.scale - curve.error()), curve.box().diagonal());
        this.waiting = new ArrayDeque<>(curve.parts());
        this.stepsLeft = HALVINGS + (long) HALVINGS_PER_PIECE * waiting.size();
    }

    Proof prove() {
        Item likely = null;
        while (!waiting.isEmpty()) {
            CurveLocus.Part part = waiting.remove();
            Gap gap = Gap.of(
                            item.site(part.at(0.5)),
                            other,
                            SNAP * item.scale * curve.box().diagonal(),
                            likely)
                    .orElseThrow();
            likely = gap.to().item;
            partners.add(likely);
            bound(part, gap);
        }
        return new Proof(
                item,
                item.scale * (estimate.bound() + curve.error()),
                estimate.suspects().stream()
                        .flatMap(point -> curve.nearest(point, Double.POSITIVE_INFINITY, 0).stream())
                        .toList(),
                List.copyOf(partners));
    }

    private void bound(CurveLocus.Part part, Gap gap) {
        Vector3 middle = gap.from().spot.point();
        double byTriangle = Hulls.furthest(part.hull(), item.back.apply(gap.to().point))
                + gap.to().error() / item.scale;
        double distance = gap.distance() / item.scale;
        if (byTriangle <= estimate.enough || --stepsLeft < 0) {
            estimate.add(byTriangle, middle);
        } else if (distance > estimate.allowed || !boundBeside(part, gap)) {
            // A piece that is too far off is still halved a few times, so that its furthest place is found.
            if (byTriangle <= Math.max(estimate.allowed, 1.5 * distance)) {
                estimate.add(byTriangle, middle);
            } else {
                estimate.suspect(middle, distance > estimate.allowed ? byTriangle : distance);
                Collections.addAll(waiting, part.part(0, 0.5), part.part(0.5, 1));
            }
        }
    }

    /** The nearest item may be a face, or a curve that crosses this one, so a few others that are near enough are tried too. */
    private boolean boundBeside(CurveLocus.Part part, Gap gap) {
        Vector3 point = gap.from().point;
        double allowed = item.scale * estimate.allowed;
        return boundBeside(part, gap.to())
                || other.tree().near(new Box(point, point), allowed).stream()
                        .filter(each -> each.locus() instanceof CurveLocus && !each.equals(gap.to().item))
                        .flatMap(each -> each.nearest(point, Math.nextUp(allowed), 0).stream())
                        .filter(site -> site.point.distanceTo(point) <= allowed)
                        .limit(MOST_CURVES)
                        .anyMatch(site -> boundBeside(part, site));
    }

    /** Settles as much of a part as runs beside the piece that a site lies on. False if that is nothing. */
    private boolean boundBeside(CurveLocus.Part part, Site site) {
        if (!(site.spot instanceof CurveLocus.Along along)) {
            return false;
        }
        BezierPatch own = part.piece();
        BezierPatch theirs = along.piece().mapped(site.item.into(item));
        if (BezierCurves.velocityAt(own, 0.5).dot(BezierCurves.velocityAt(theirs, along.s())) < 0) {
            theirs = theirs.part(0, 1, 0);
        }
        Overlap overlap = Overlap.of(own, theirs, SNAP * curve.box().diagonal()).orElse(null);
        if (overlap == null) {
            return false;
        }
        double error = site.error() / item.scale;
        Strip strip = new Strip(
                overlap.ofA(own),
                overlap.ofB(theirs),
                HausdorffBound::ofPieces,
                estimate.enough,
                estimate.allowed - error);
        if (!(strip.width() + error <= estimate.allowed)) {
            return false;
        }
        estimate.add(strip.width() + error, strip.widest().start());
        partners.add(site.item);
        stepsLeft += met.add(along.piece()) ? HALVINGS_PER_PIECE : 0;
        if (overlap.start().a() > 0) {
            waiting.add(part.part(0, overlap.start().a()));
        }
        if (overlap.end().a() < 1) {
            waiting.add(part.part(overlap.end().a(), 1));
        }
        return true;
    }
}
