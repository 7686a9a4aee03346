package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.KnotLines;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The widest gap that was sampled from a vertex to its edge, from a vertex, an edge or a boundary to its surface, or
 * between the segments of a free composite curve. It is no bound. No face is laid out for it, and what cannot be
 * evaluated has no gap. A gap that is far below the tolerance is only known to be so.
 *
 * @param widest in the unit of the part
 * @param item the face, the wire or the free item that has it
 */
public record Gaps(double widest, Label item) {
    public static final Gaps NONE = new Gaps(0, Label.NONE);

    private static final int LEAST_STEPS = 8;
    private static final int STEPS_PER_SPAN = 3;

    /** An edge whose first samples reach this share of the tolerance may pass it between them. */
    private static final double NEAR = 0.25;

    /** Such an edge is sampled again, so many times as densely. */
    private static final int DENSER = 5;

    /** Room for what lies between samples, and for a receiver that measures in another way. */
    private static final double MARGIN = 1.1;

    private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.UP);

    /** Of its own bodies, without the parts that are placed in it. */
    public static Gaps of(Part part) {
        return of(part.bodies(), part.units());
    }

    public static Gaps of(List<Body> bodies, Units units) {
        Gaps ofFaces = Parallel.map(bodies.stream().flatMap(Body::allFaces).toList(), face -> of(face, units)).stream()
                .reduce(NONE, Gaps::and);
        return bodies.stream().flatMap(body -> outsideFaces(body, units)).reduce(ofFaces, Gaps::and);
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
            Distances distances = new Distances(surface, NEAR * units.tolerance());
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
                    widest = wider(
                            widest,
                            distances.along(segment.curve(), new EdgeRange(domain.start(), domain.end(), false)));
                }
            }
            return new Gaps(widest, surface.label());
        } catch (GeometryException e) {
            return new Gaps(widest, surface.label());
        }
    }

    public static Gaps of(Face face, Units units) {
        return of(face, units, 1);
    }

    /** Of a face that is placed at a scale, which makes narrower gaps count. The gap is still that of the face itself. */
    public static Gaps of(Face face, Units units, double scale) {
        double widest = 0;
        try {
            Distances distances = new Distances(face.surface(), NEAR * units.tolerance() / scale);
            for (Loop loop : face.loops()) {
                if (loop instanceof Loop.OfEdges edges) {
                    for (EdgeUse use : edges.uses()) {
                        Edge edge = use.edge();
                        EdgeRange range = EdgeRange.of(edge, units, edges.uses().size() == 1);
                        widest = wider(widest, atEnds(edge, range));
                        widest = wider(widest, distances.along(edge.curve(), range));
                        widest = wider(widest, distances.to(use.start().point()));
                    }
                } else if (loop instanceof Loop.OfVertex single) {
                    widest = wider(widest, distances.to(single.vertex().point()));
                }
            }
            return new Gaps(widest, face.label());
        } catch (GeometryException e) {
            return new Gaps(widest, face.label());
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

    private static double wider(double known, double other) {
        return other > known && Double.isFinite(other) ? other : known;
    }

    /** From points to one surface. Each search starts where the last one ended. */
    private static final class Distances {
        private final Surface surface;
        private final Function<Uv, Vector3> points;
        private final @Nullable SurfaceSearch search;
        private final KnotLines lines;
        private final double slight;
        private @Nullable Uv last;

        /** The widest distance that a search of the whole surface has confirmed. */
        private double confirmed;

        Distances(Surface given, double slight) {
            Surface basis = given;
            while ((basis instanceof TrimmedSurface || basis instanceof BoundedSurface)
                    && basis instanceof Derived derived) {
                basis = derived.basis();
            }
            this.surface = basis;
            this.points = SurfaceEvaluator.points(basis);
            this.search = basis instanceof Elementary ? null : new SurfaceSearch(basis);
            this.lines = new KnotLines(basis);
            this.slight = slight;
        }

        double along(Curve curve, EdgeRange range) {
            if (curve instanceof Line && surface instanceof Plane) {
                return Math.max(to(curve.pointAt(range.from())), to(curve.pointAt(range.to())));
            }
            double[] breaks = curve.breaksWithin(range.low(), range.high());
            int steps = Math.max(STEPS_PER_SPAN, LEAST_STEPS / (breaks.length + 1));
            DoubleFunction<Vector3> path = CurveEvaluator.points(curve);
            double[] samples = Samples.between(range.low(), range.high(), breaks, steps);
            double[] rough = {lines.areSeveral() ? 0 : at(path, samples)};
            double[] separated = lines.areSeveral()
                    ? lines.separating(samples, t -> {
                        rough[0] = wider(rough[0], to(path.apply(t)));
                        return Objects.requireNonNull(last);
                    })
                    : samples;
            if (rough[0] <= slight || rough[0] < NEAR * confirmed) {
                return rough[0];
            }
            return separated.length > samples.length
                    ? wider(rough[0], KnotLines.widest(separated, t -> to(path.apply(t))))
                    : at(path, Samples.between(range.low(), range.high(), breaks, DENSER * steps));
        }

        private double at(DoubleFunction<Vector3> path, double[] samples) {
            double widest = 0;
            for (double t : samples) {
                Cancellation.check();
                widest = wider(widest, to(path.apply(t)));
            }
            return widest;
        }

        /** A descent may end on another sheet, so a distance far beyond those before it is checked by a full search. */
        double to(Vector3 point) {
            double local = Double.POSITIVE_INFINITY;
            if (search != null) {
                Uv start = last == null ? middle() : last;
                last = SurfaceSearch.inside(surface, search.descend(point, start));
                local = points.apply(last).distanceTo(point);
                if (local <= Math.max(slight, MARGIN * confirmed)) {
                    return local;
                }
            }
            Uv foot = surface.project(point);
            double global = points.apply(foot).distanceTo(point);
            last = global < local ? foot : last;
            confirmed = wider(confirmed, Math.min(local, global));
            return Math.min(local, global);
        }

        private Uv middle() {
            return new Uv(middle(surface.domain(Direction.U)), middle(surface.domain(Direction.V)));
        }

        private static double middle(Domain domain) {
            return domain.isBounded() ? domain.middle() : domain.inside(0);
        }
    }
}
