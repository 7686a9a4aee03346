package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.job.Gaps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;

/**
 * The sampled gaps from the edges of a part to their pcurves. The curve in space is the edge. So a pcurve that is far off
 * is left out, since an uncertainty that covered it would make the whole part coarse.
 */
final class PcurveGaps {
    private static final int LEAST_STEPS = 8;
    private static final int STEPS_PER_SPAN = 3;

    /** The steps towards the foot of a point on a pcurve, before all of that is searched. */
    private static final int MOST_STEPS = 6;

    /** A gap below this share of the tolerance need not be known. */
    private static final double SLIGHT = 0.5;

    /** Those steps may end on another stretch, so a gap of so many times those before it is checked by a full search. */
    private static final double SURPRISING = 2;

    private final Set<Geometry> strays = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Label> withStrays = new ArrayList<>();
    private Gaps ofTheKept = Gaps.NONE;

    private record Measured(Edge edge, Pcurve pcurve, double gap, boolean gross) {}

    /** The tolerance covers the part's other gaps. It is asked for only if there are pcurves. */
    PcurveGaps(Part part, DoubleSupplier covering) {
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Edge> edges = part.bodies().stream()
                .filter(PcurveGaps::mayHavePcurves)
                .flatMap(Body::allEdges)
                .filter(edge -> edge.curve() instanceof SurfaceCurve && seen.add(edge))
                .toList();
        if (edges.isEmpty()) {
            return;
        }
        double tolerance = covering.getAsDouble();
        for (List<Measured> ofEdge : Parallel.map(edges, edge -> measure(edge, part.units(), tolerance))) {
            for (Measured each : ofEdge) {
                if (each.gross) {
                    strays.add(each.pcurve);
                    withStrays.add(each.edge.label());
                } else {
                    ofTheKept = ofTheKept.and(new Gaps(each.gap, each.edge.label()));
                }
            }
        }
    }

    private static boolean mayHavePcurves(Body body) {
        return body instanceof Body.Wireframe
                || !ShapeRules.allFaces(
                        body, face -> ShapeRules.allEdges(face, edge -> !(edge.curve() instanceof SurfaceCurve)));
    }

    /** An edge for each pcurve that is left out. */
    List<Label> withStrays() {
        return withStrays;
    }

    Gaps ofTheKept() {
        return ofTheKept;
    }

    /** One without such pcurves. The two of a seam go together. */
    Body withoutStrays(Body body, Units units) {
        if (strays.isEmpty() || body.allEdges().noneMatch(this::hasStray)) {
            return body;
        }
        return new Rebuild() {
            @Override
            protected Edge newEdge(Edge old, Units same) {
                if (!(old.curve() instanceof SurfaceCurve given) || !hasStray(old)) {
                    return old;
                }
                List<Geometry> on = given.on().stream()
                        .filter(each -> given.kind() != SurfaceCurve.Kind.SEAM && !strays.contains(each))
                        .toList();
                Curve curve = on.isEmpty()
                        ? BasicCurves.inPlaceOf(given, given.curve())
                        : new SurfaceCurve(given.label(), SurfaceCurve.Kind.SURFACE, given.curve(), on);
                return new Edge(old.label(), old.start(), old.end(), curve, old.sameSense());
            }

            @Override
            protected Geometry newGeometry(Geometry old, Units same) {
                return old;
            }
        }.body(body, units);
    }

    private boolean hasStray(Edge edge) {
        return ShapeRules.pcurves(edge.curve()).stream().anyMatch(strays::contains);
    }

    /** An edge that cannot be evaluated has no gaps. */
    private static List<Measured> measure(Edge edge, Units units, double tolerance) {
        List<Measured> found = new ArrayList<>();
        try {
            EdgeRange range = EdgeRange.of(edge, units, false);
            Box box = Box.of(Arrays.stream(Samples.between(range.low(), range.high(), new double[0], STEPS_PER_SPAN))
                    .mapToObj(edge.curve()::pointAt)
                    .toList());
            Tolerances tolerances = new Tolerances(tolerance, box.diagonal());
            for (Pcurve pcurve : ShapeRules.pcurves(edge.curve())) {
                double gap = gapIfEvaluated(edge.curve(), range, pcurve, tolerances);
                found.add(new Measured(edge, pcurve, gap, gap > tolerances.gross()));
            }
            return found;
        } catch (GeometryException e) {
            return found;
        }
    }

    /** A pcurve that cannot be evaluated counts as far off, so it is left out and reported. */
    private static double gapIfEvaluated(Curve curve, EdgeRange range, Pcurve pcurve, Tolerances tolerances) {
        try {
            return gap(curve, range, pcurve, tolerances);
        } catch (GeometryException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** As a rule the two curves have the same parameters, but they need not. The search ends once the pcurve is far off. */
    private static double gap(Curve curve, EdgeRange range, Pcurve pcurve, Tolerances tolerances) {
        double[] breaks = curve.breaksWithin(range.low(), range.high());
        Domain domain = pcurve.domain();
        int ownSpans = domain.isBounded() ? pcurve.curve().breaksWithin(domain.start(), domain.end()).length + 1 : 1;
        int steps = Math.max(STEPS_PER_SPAN, Math.max(LEAST_STEPS, STEPS_PER_SPAN * ownSpans) / (breaks.length + 1));
        DoubleFunction<Vector3> path = CurveEvaluator.points(curve);
        DoubleFunction<Vector3> image = CurveEvaluator.points(pcurve);
        double widest = 0;
        double shift = 0;
        for (double t : Samples.between(range.low(), range.high(), breaks, steps)) {
            Cancellation.check();
            Vector3 point = path.apply(t);
            double enough = Math.max(widest, SLIGHT * tolerances.stated());
            double foot = domain.inside(t + shift);
            double gap = image.apply(foot).distanceTo(point);
            for (int step = 0; step < MOST_STEPS && gap > enough; step++) {
                double next = towards(pcurve, foot, point);
                double there = image.apply(next).distanceTo(point);
                if (!(there < gap)) {
                    break;
                }
                foot = next;
                gap = there;
            }
            if (gap > SURPRISING * enough) {
                double nearest = pcurve.project(point);
                double there = image.apply(nearest).distanceTo(point);
                foot = there < gap ? nearest : foot;
                gap = Math.min(gap, there);
            }
            shift = foot - t;
            widest = Double.isNaN(gap) ? Double.POSITIVE_INFINITY : Math.max(widest, gap);
            if (widest > tolerances.gross()) {
                break;
            }
        }
        return widest;
    }

    private static double towards(Pcurve pcurve, double t, Vector3 point) {
        List<Vector3> jet = pcurve.derivativesAt(t, 1);
        double step = point.minus(jet.get(0)).dot(jet.get(1)) / jet.get(1).dot(jet.get(1));
        return Double.isFinite(step) ? pcurve.domain().inside(t + step) : t;
    }
}
