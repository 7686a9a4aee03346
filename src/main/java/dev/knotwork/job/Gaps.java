package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.EdgeRange;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The widest gap that was sampled from a vertex to its edge, from a vertex, an edge or a boundary to its surface, or
 * between the segments of a free composite curve. It is no bound. No face is laid out for it, and what cannot be
 * evaluated has no gap. A gap that is far below the tolerance, or below a wider one, is only known to be so.
 *
 * @param widest in the unit of the part
 * @param item the face, the wire or the free item that has it
 */
public record Gaps(double widest, Label item) {
    public static final Gaps NONE = new Gaps(0, Label.NONE);

    /** Faces are measured in batches that double from this size. Each knows the widest gap of those before it. */
    private static final int FIRST_BATCH = 8;

    /** Room for what lies between samples, and for a receiver that measures in another way. */
    private static final double MARGIN = 1.1;

    private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.UP);

    /** A face, with the ranges of its edges and the largest scale at which its part is placed. */
    public record PlacedFace(Face face, EdgeRanges ranges, double scale) {}

    /** Of its own bodies, without the parts that are placed in it. */
    public static Gaps of(Part part) {
        return of(part.bodies(), part.units());
    }

    public static Gaps of(List<Body> bodies, Units units) {
        EdgeRanges ranges = new EdgeRanges(List.of(), units);
        List<PlacedFace> faces = new ArrayList<>();
        for (Body body : bodies) {
            body.allFaces().forEach(face -> faces.add(new PlacedFace(face, ranges, 1)));
        }
        Gaps ofFaces = NONE.and(faces, units.tolerance());
        return bodies.stream().flatMap(body -> outsideFaces(body, units)).reduce(ofFaces, Gaps::and);
    }

    /** The wider of these and of those of some faces as they are placed, where a tolerance will be stated in any case. */
    public Gaps and(List<PlacedFace> faces, double tolerance) {
        Gaps all = this;
        int done = 0;
        while (done < faces.size()) {
            double covered = Math.max(tolerance, all.widest);
            int count = Math.min(faces.size() - done, done + FIRST_BATCH);
            for (Gaps each : Parallel.map(faces.subList(done, done + count), face -> of(face, tolerance, covered))) {
                all = all.and(each);
            }
            done += count;
        }
        return all;
    }

    private static Stream<Gaps> outsideFaces(Body body, Units units) {
        if (body instanceof Body.FreeGeometry free) {
            return Stream.concat(
                    free.curves().stream().map(Gaps::atJoints),
                    free.surfaces().stream().map(surface -> ofBoundaries(surface, units)));
        }
        return body instanceof Body.Wireframe ? body.allEdges().map(edge -> ofWire(edge, units)) : Stream.empty();
    }

    /** Between the segments of a composite curve. Any other curve has none. */
    private static Gaps atJoints(Curve curve) {
        double widest = 0;
        try {
            List<Segment> segments = new Segment(curve, true).flattened();
            for (int i = 1; i < segments.size(); i++) {
                Cancellation.check();
                widest = wider(
                        widest,
                        segments.get(i - 1).end().distanceTo(segments.get(i).start()));
            }
            return new Gaps(widest, curve.label());
        } catch (GeometryException e) {
            return new Gaps(widest, curve.label());
        }
    }

    private static Gaps ofBoundaries(Surface surface, Units units) {
        if (!(surface instanceof BoundedSurface bounded)) {
            return NONE;
        }
        double widest = 0;
        try {
            SurfaceGaps gaps = new SurfaceGaps(surface, units.tolerance(), units.tolerance());
            for (Curve boundary : bounded.boundaries()) {
                widest = wider(widest, atJoints(boundary).widest);
                List<Segment> segments = new Segment(boundary, true).flattened();
                widest = wider(
                        widest,
                        segments.get(segments.size() - 1)
                                .end()
                                .distanceTo(segments.get(0).start()));
                for (Segment segment : segments) {
                    Domain domain = segment.curve().domain();
                    widest = wider(widest, gaps.along(segment.curve(), domain.start(), domain.end()));
                }
            }
            return new Gaps(widest, surface.label());
        } catch (GeometryException e) {
            return new Gaps(widest, surface.label());
        }
    }

    public static Gaps of(Face face, Units units) {
        return of(new PlacedFace(face, new EdgeRanges(List.of(), units), 1), units.tolerance(), units.tolerance());
    }

    private static Gaps of(PlacedFace placed, double tolerance, double covered) {
        double widest = 0;
        try {
            SurfaceGaps gaps = new SurfaceGaps(placed.face.surface(), tolerance / placed.scale, covered / placed.scale);
            for (Loop loop : placed.face.loops()) {
                if (loop instanceof Loop.OfEdges edges) {
                    for (EdgeUse use : edges.uses()) {
                        Edge edge = use.edge();
                        EdgeRange range = placed.ranges.of(edge, edges.uses().size() == 1);
                        widest = wider(widest, atEnds(edge, range));
                        widest = wider(widest, gaps.to(use.start().point()));
                        widest = wider(
                                widest,
                                use.forward()
                                        ? gaps.along(edge.curve(), range.from(), range.to())
                                        : gaps.along(edge.curve(), range.to(), range.from()));
                    }
                } else if (loop instanceof Loop.OfVertex single) {
                    widest = wider(widest, gaps.to(single.vertex().point()));
                }
            }
            return new Gaps(placed.scale * widest, placed.face.label());
        } catch (GeometryException e) {
            return new Gaps(placed.scale * widest, placed.face.label());
        }
    }

    private static Gaps ofWire(Edge edge, Units units) {
        try {
            return new Gaps(wider(0, atEnds(edge, EdgeRange.of(edge, units, false))), edge.label());
        } catch (GeometryException e) {
            return NONE;
        }
    }

    /** The wider of the two; this one if they are alike. */
    public Gaps and(Gaps other) {
        return other.widest > widest && Double.isFinite(other.widest) ? other : this;
    }

    /** A tolerance that holds for these gaps: the given one if it does, and else a little more than the widest. */
    public double covering(double tolerance) {
        return widest <= tolerance
                ? tolerance
                : BigDecimal.valueOf(MARGIN * widest).round(TWO_DIGITS).doubleValue();
    }

    private static double atEnds(Edge edge, EdgeRange range) {
        Cancellation.check();
        return Math.max(
                edge.curve().pointAt(range.from()).distanceTo(edge.start().point()),
                edge.curve().pointAt(range.to()).distanceTo(edge.end().point()));
    }

    static double wider(double known, double other) {
        return other > known && Double.isFinite(other) ? other : known;
    }
}
