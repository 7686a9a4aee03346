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

/** Makes a loop of edges from curves that follow each other round a face and share nothing. */
public final class BoundaryCurves {
    /** A curve is judged by its ends and so many points between them. */
    public static final int STEPS = 4;

    private final List<Segment> segments = new ArrayList<>();
    private final List<List<Vector3>> samples = new ArrayList<>();
    private final Tolerances tolerances;
    private final double near;
    private final double gap;
    private double longestLeftOut;
    private double widestSeam;

    /** Curves of no length, which stand for poles, are left out. */
    public BoundaryCurves(List<Segment> given, double tolerance) {
        this(given, samples(given), tolerance);
    }

    /** Curves that are known only by their points at so many {@link #STEPS}. */
    public static BoundaryCurves through(List<List<Vector3>> points, double tolerance) {
        List<Segment> polygons = new ArrayList<>(points.size());
        for (List<Vector3> each : points) {
            polygons.add(new Segment(new Polyline(Label.NONE, each), true));
        }
        return new BoundaryCurves(polygons, points, tolerance);
    }

    private BoundaryCurves(List<Segment> given, List<List<Vector3>> all, double tolerance) {
        double[] sizes = new double[all.size()];
        Box whole = Box.EMPTY;
        for (int i = 0; i < sizes.length; i++) {
            Box box = Box.of(all.get(i));
            sizes[i] = box.diagonal();
            whole = whole.with(box);
        }
        tolerances = new Tolerances(tolerance, whole.diagonal());
        near = tolerances.sameCurve();
        double rounding = tolerances.rounding();
        for (int i = 0; i < sizes.length; i++) {
            Curve curve = given.get(i).curve();
            if (sizes[i] > (curve instanceof SplineCurve || curve instanceof Polyline ? near : rounding)) {
                segments.add(given.get(i));
                samples.add(all.get(i));
            } else {
                longestLeftOut = Math.max(longestLeftOut, sizes[i]);
            }
        }
        double widest = 0;
        for (int i = 0; i < samples.size(); i++) {
            widest = Math.max(widest, end(i).distanceTo(start(i + 1)));
        }
        gap = widest;
    }

    private static List<List<Vector3>> samples(List<Segment> segments) {
        List<List<Vector3>> all = new ArrayList<>(segments.size());
        for (Segment segment : segments) {
            all.add(segment.samples(STEPS));
        }
        return all;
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

    /** The widest gap that was sampled between two curves that {@link #loop} took for the sides of one seam. One within the tolerance is only known to be so. */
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
        return gap;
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
        boolean follows = samples.size() == other.samples.size();
        for (int i = 0; follows && i < samples.size(); i++) {
            List<Vector3> own = samples.get(i);
            List<Vector3> its = other.samples.get(i);
            follows = own.get(0).distanceTo(its.get(0)) < tolerances.careless()
                    && own.get(1).distanceTo(its.get(1)) <= own.get(1).distanceTo(its.get(STEPS - 1)) + near;
        }
        return follows;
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
        Vector3[] ends = new Vector3[count];
        // Joint i is where segment i starts.
        Groups joints = new Groups(count);
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            Vector3 start = start(i);
            double chord = start.distanceTo(end(i));
            if (chord < near
                    && chord
                            < tolerances
                                    .forSize(start.distanceTo(samples.get(i).get(STEPS / 2)))
                                    .careless()) {
                joints.join(i, (i + 1) % count);
            }
            for (int k = 0; k < i && twins[i] < 0; k++) {
                if (twins[k] >= 0 || Math.abs(start.x() - ends[k].x()) > near) {
                    continue;
                }
                OptionalDouble apart = retracing(i, k);
                if (apart.isPresent()) {
                    widestSeam = Math.max(widestSeam, apart.getAsDouble());
                    twins[i] = k;
                    twins[k] = i;
                    joints.join(i, k + 1);
                    joints.join((i + 1) % count, k);
                }
            }
            ends[i] = end(i);
        }
        Vertex[] vertices = new Vertex[count];
        for (int i = 0; i < count; i++) {
            vertices[i] = new Vertex(Label.NONE, start(i).towards(ends[(i + count - 1) % count], 0.5));
        }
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
            // The two sides of a seam are most often one curve, and then have the same samples.
            double paired = own.get(i).distanceTo(its.get(STEPS - i));
            between = Math.max(
                    between,
                    paired <= tolerances.stated() && paired < within
                            ? paired
                            : curve.pointAt(curve.project(own.get(i))).distanceTo(own.get(i)));
        }
        return between < within ? OptionalDouble.of(Math.max(atEnds, between)) : OptionalDouble.empty();
    }
}
