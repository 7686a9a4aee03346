package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Isocurves;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.numeric.Groups;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes a loop of edges from curves that follow each other round a face and share nothing. */
public final class BoundaryCurves {
    /** A curve is judged by its ends and so many points between them. */
    private static final int STEPS = 4;

    private final List<Segment> segments = new ArrayList<>();
    private final List<List<Vector3>> samples = new ArrayList<>();
    private final Tolerances tolerances;
    private final double near;
    private double longestLeftOut;
    private double widestSeam;

    /** Curves of no length, which stand for poles, are left out. */
    public BoundaryCurves(List<Segment> given, double tolerance) {
        List<List<Vector3>> all =
                given.stream().map(segment -> segment.samples(STEPS)).toList();
        tolerances = new Tolerances(
                tolerance, Box.of(all.stream().flatMap(List::stream).toList()).diagonal());
        near = tolerances.sameCurve();
        for (int i = 0; i < given.size(); i++) {
            if (Box.of(all.get(i)).diagonal()
                    > (given.get(i).curve() instanceof SplineCurve
                                    || given.get(i).curve() instanceof Polyline
                            ? near
                            : tolerances.rounding())) {
                segments.add(given.get(i));
                samples.add(all.get(i));
            } else {
                longestLeftOut = Math.max(longestLeftOut, Box.of(all.get(i)).diagonal());
            }
        }
    }

    /** The rectangle of a surface's domain, anticlockwise. */
    public static BoundaryCurves border(Surface surface, double tolerance) {
        Domain u = surface.domain(Direction.U);
        Domain v = surface.domain(Direction.V);
        if (!u.isBounded() || !v.isBounded()) {
            throw new GeometryException("its surface has no end, and no loop bounds it");
        }
        List<Segment> sides = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            Direction fixed = side % 2 == 0 ? Direction.V : Direction.U;
            Domain across = surface.domain(fixed);
            Domain along = surface.domain(fixed.other());
            boolean forward = side < 2;
            Isocurves.between(
                            surface,
                            fixed,
                            side == 0 || side == 3 ? across.start() : across.end(),
                            along.start(),
                            along.end(),
                            tolerance)
                    .ifPresent(curve -> sides.add(new Segment(curve, forward)));
        }
        return new BoundaryCurves(sides, tolerance);
    }

    /** Those that are left. */
    public List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }

    /** The extent of the longest curve that was taken for a point. */
    public double longestLeftOut() {
        return longestLeftOut;
    }

    /** The widest gap that was sampled between two curves that {@link #loop} took for the sides of one seam. */
    public double widestSeam() {
        return widestSeam;
    }

    public double size() {
        return tolerances.size();
    }

    private Vector3 start(int index) {
        return samples.get(index % samples.size()).get(0);
    }

    private Vector3 end(int index) {
        return samples.get(index).get(STEPS);
    }

    /** The widest gap between one curve and the next. */
    public double gap() {
        return IntStream.range(0, samples.size())
                .mapToDouble(i -> end(i).distanceTo(start(i + 1)))
                .max()
                .orElse(0);
    }

    /** Whether it has a gap that neither carelessness nor the stated tolerance explains. */
    public boolean isOpen() {
        return gap() > tolerances.meeting();
    }

    /** The same with a straight line across each such gap. */
    public BoundaryCurves closed() {
        List<Segment> bridged = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            bridged.add(segments.get(i));
            if (end(i).distanceTo(start(i + 1)) > tolerances.meeting()) {
                Vector3 from = end(i);
                Vector3 to = start(i + 1);
                bridged.add(new Segment(TrimmedCurve.line(Label.NONE, from, to), true));
            }
        }
        return new BoundaryCurves(bridged, tolerances.stated());
    }

    /** Whether another runs through much the same curves, in the same order and direction. */
    public boolean follows(BoundaryCurves other) {
        return samples.size() == other.samples.size()
                && IntStream.range(0, samples.size()).allMatch(i -> {
                    List<Vector3> own = samples.get(i);
                    List<Vector3> its = other.samples.get(i);
                    return own.get(0).distanceTo(its.get(0)) < tolerances.careless()
                            && own.get(1).distanceTo(its.get(1)) <= own.get(1).distanceTo(its.get(STEPS - 1)) + near;
                });
    }

    /**
     * Curves that meet share a vertex, and one that runs back along another makes a seam: one edge, used twice.
     *
     * @return empty if no curve has any length
     */
    public Optional<Loop.OfEdges> loop(Label label, boolean outer) {
        int count = segments.size();
        int[] twins = new int[count];
        Arrays.fill(twins, -1);
        // Joint i is where segment i starts.
        Groups joints = new Groups(count);
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            if (start(i).distanceTo(end(i))
                    < Math.min(
                            near,
                            tolerances
                                    .forSize(start(i).distanceTo(samples.get(i).get(STEPS / 2)))
                                    .careless())) {
                joints.join(i, (i + 1) % count);
            }
            for (int k = 0; k < i && twins[i] < 0; k++) {
                OptionalDouble gap = twins[k] < 0 ? retracing(i, k) : OptionalDouble.empty();
                if (gap.isPresent()) {
                    widestSeam = Math.max(widestSeam, gap.getAsDouble());
                    twins[i] = k;
                    twins[k] = i;
                    joints.join(i, k + 1);
                    joints.join((i + 1) % count, k);
                }
            }
        }
        Vertex[] vertices = new Vertex[count];
        Arrays.setAll(vertices, i -> new Vertex(Label.NONE, start(i).towards(end((i + count - 1) % count), 0.5)));
        List<EdgeUse> uses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vertex from = vertices[joints.first(i)];
            Vertex to = vertices[joints.first((i + 1) % count)];
            uses.add(
                    twins[i] >= 0 && twins[i] < i
                            ? uses.get(twins[i]).reversed()
                            : new EdgeUse(Edge.along(segments.get(i), from, to), true));
        }
        return count == 0 ? Optional.empty() : Optional.of(new Loop.OfEdges(label, uses, outer));
    }

    /** How far apart two curves are, if one runs back along the other. */
    private OptionalDouble retracing(int one, int other) {
        double atEnds = Math.max(start(one).distanceTo(end(other)), end(one).distanceTo(start(other)));
        List<Vector3> own = samples.get(one);
        List<Vector3> its = samples.get(other);
        if (atEnds > near
                || !(own.get(1).distanceTo(its.get(STEPS - 1)) < own.get(1).distanceTo(its.get(1)))) {
            return OptionalDouble.empty();
        }
        Curve curve = segments.get(other).curve();
        double within =
                Math.min(near, tolerances.forSize(Box.of(own).diagonal()).careless());
        double between = 0;
        for (int i = 1; i < STEPS && between < within; i++) {
            between = Math.max(between, curve.pointAt(curve.project(own.get(i))).distanceTo(own.get(i)));
        }
        return between < within ? OptionalDouble.of(Math.max(atEnds, between)) : OptionalDouble.empty();
    }
}
