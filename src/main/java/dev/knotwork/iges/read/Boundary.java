package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Isocurves;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.iges.Entity;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.BoundaryCurves;
import dev.knotwork.trim.PcurveLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A boundary as a file gives it: as curves in space, in the parameter plane of a surface, or both. */
record Boundary(Entity entity, Parametric surface, List<Segment> inSpace, List<Segment> flat) {
    /** The area in the plane is taken from so many chords of each curve. A multiple of the steps that stitching takes. */
    private static final int CHORDS = 8;

    /** Two loops are compared on so many chords of each curve. */
    private static final int FINE_CHORDS = 32;

    /** The share by which two such polygons along one loop may differ. */
    private static final double ROUGHLY = 0.15;

    /** The share of a boundary's size that even a careless exporter keeps its gaps below. */
    private static final double LOOSE = 1e-3;

    /** Curves in space that lie further than this share of their size from the surface are not its boundary. */
    private static final double OFF = 2e-2;

    /** A straight curve in the plane keeps to a line within this share of its length. */
    private static final double STRAIGHT = 1e-9;

    /**
     * The curves to use.
     *
     * @param turn 1 if they run anticlockwise about the entity's normal, −1 if clockwise, and 0 if the plane does not tell
     * @param round as {@link #wayRound} has it, about the entity's normal
     */
    record Choice(BoundaryCurves curves, int turn, int round) {
        Choice(BoundaryCurves curves, int turn) {
            this(curves, turn, 0);
        }
    }

    private Choice choice(BoundaryCurves curves, int turn) {
        return new Choice(curves, turn, turn == 0 && mayHaveTwoSides() ? wayRound(curves) : 0);
    }

    /** The curves in space are exact where those in the plane are derived, so they are taken unless they are wrong. */
    Choice choose(Reading reading) {
        double tolerance = reading.units.tolerance();
        BoundaryCurves given = new BoundaryCurves(inSpace, tolerance);
        if (flat.isEmpty()) {
            int turn = surface.whole() instanceof Plane plane && !given.isOpen()
                    ? PlaneLoops.turn(inSpace, plane, given.gap() + tolerance)
                    : 0;
            return new Choice(given, surface.sameSense() ? turn : -turn);
        }
        List<List<Vector3>> paths = new ArrayList<>(flat.size());
        for (Segment segment : flat) {
            paths.add(segment.samples(CHORDS));
        }
        BoundaryCurves sketch = sketch(paths, tolerance);
        if (!inSpace.isEmpty() && given.follows(sketch) && !given.isOpen()) {
            return choice(given, turn(paths, sketch.size()));
        }
        if (!inSpace.isEmpty() && (!given.isOpen() || sketch.gap() >= given.gap() / 2) && isOnSurface(given)) {
            return choice(given, turnOfOther(given, sketch, turn(paths, sketch.size())));
        }
        if (!inSpace.isEmpty()) {
            reading.repairs.add(
                    entity,
                    "has curves in space that are open or off their surface; took those in its parameter plane");
        }
        return choice(new BoundaryCurves(lifted(reading, sketch.size()), tolerance), turn(paths, sketch.size()));
    }

    /**
     * The direction of curves in space that do not simply close along those in the plane, from that of those. On an open
     * surface a layout can tell it too, so there the plane is trusted only if it has the same loop.
     */
    private int turnOfOther(BoundaryCurves given, BoundaryCurves sketch, int inPlane) {
        int turn = inPlane == 0 ? 0 : inPlane * agreement(given);
        return turn == 0 || mayHaveTwoSides() || given.follows(sketch) || isTraced(given) ? turn : 0;
    }

    /** Polygons in space along some paths in the plane. */
    private BoundaryCurves sketch(List<List<Vector3>> paths, double tolerance) {
        Function<Uv, Vector3> onSurface = SurfaceEvaluator.points(surface.whole());
        List<List<Vector3>> polygons = new ArrayList<>(paths.size());
        for (List<Vector3> path : paths) {
            Vector3[] points = new Vector3[BoundaryCurves.STEPS + 1];
            for (int i = 0; i < points.length; i++) {
                points[i] = onSurface.apply(surface.uvAt(path.get(i * CHORDS / BoundaryCurves.STEPS)));
            }
            polygons.add(List.of(points));
        }
        return BoundaryCurves.through(polygons, tolerance);
    }

    /** Whether the surface is closed, or is part of a closed one, so that the curves in space do not tell the side. */
    private boolean mayHaveTwoSides() {
        return surface.whole().domain(Direction.U).periodic()
                || surface.whole().domain(Direction.V).periodic();
    }

    /**
     * 1 if curves in space run as those in the plane do, −1 if they run against them, and 0 if that is not plain. It goes
     * by the vector area of each loop, to which seams and poles add nothing, so that either may leave those out.
     */
    private int agreement(BoundaryCurves given) {
        List<Vector3> own = given.segments().stream()
                .flatMap(segment -> segment.samples(FINE_CHORDS).stream())
                .toList();
        List<Vector3> traced = flat.stream()
                .flatMap(segment -> segment.samples(FINE_CHORDS).stream())
                .map(surface::pointAt)
                .toList();
        Vector3 area = PlaneLoops.doubleArea(own);
        Vector3 other = PlaneLoops.doubleArea(traced);
        double sign = Math.signum(area.dot(other));
        boolean alike = area.length() > LOOSE * given.size() * given.size()
                && area.distanceTo(other.times(sign)) < ROUGHLY * area.length()
                && IntStream.range(0, CHORDS)
                        .mapToObj(i -> own.get(i * own.size() / CHORDS))
                        .allMatch(point ->
                                traced.stream().anyMatch(near -> near.distanceTo(point) < ROUGHLY * given.size()));
        return alike ? (int) sign : 0;
    }

    /**
     * For a boundary whose curves in the plane go round a closed surface: 1 if the curves chosen for it run as those do,
     * and −1 if they run against them. It is 0 for any other boundary, and if that is not plain.
     */
    private int wayRound(BoundaryCurves chosen) {
        if (flat.isEmpty()) {
            return 0;
        }
        List<Vector3> path = path();
        Vector3 start = path.get(0);
        Vector3 end = path.get(path.size() - 1);
        return start.distanceTo(end) <= LOOSE * Box.of(path).diagonal()
                        || surface.pointAt(start).distanceTo(surface.pointAt(end)) > LOOSE * chosen.size()
                ? 0
                : agreement(chosen);
    }

    /** Whether each of some curves in space lies on what those in the plane trace, by samples. */
    private boolean isTraced(BoundaryCurves given) {
        Trace trace = new Trace(surface, flat);
        double near = LOOSE * given.size();
        for (Segment segment : given.segments()) {
            Cancellation.check();
            for (Vector3 point : segment.samples(3).subList(1, 3)) {
                if (!(trace.distance(point, near) <= near)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** For two boundaries that go round: 1 if the other lies to the left of this one in the plane, −1 if to its right, and 0 if on it. */
    int sideOf(Boundary other) {
        List<Vector3> path = path();
        Vector3 start = path.get(0);
        Vector3 along = path.get(path.size() - 1).minus(start);
        double offset = meanOffset(other.path(), start, along) - meanOffset(path, start, along);
        return Math.abs(offset) > STRAIGHT * along.dot(along) ? (int) Math.signum(offset) : 0;
    }

    /** Whether the curves in the plane trace some curves in space, by samples. */
    boolean traces(BoundaryCurves curves) {
        return marks().stream()
                .map(surface.whole()::pointAt)
                .allMatch(point -> curves.segments().stream()
                        .map(Segment::curve)
                        .anyMatch(curve ->
                                curve.pointAt(curve.project(point)).distanceTo(point) < LOOSE * curves.size()));
    }

    private List<Vector3> path() {
        return flat.stream()
                .flatMap(segment -> segment.samples(CHORDS).stream())
                .toList();
    }

    /** How far a path in the plane lies to the left of a line, on average along that line. */
    private static double meanOffset(List<Vector3> path, Vector3 origin, Vector3 direction) {
        double sum = 0;
        double travelled = 0;
        for (int i = 1; i < path.size(); i++) {
            double step = path.get(i).minus(path.get(i - 1)).dot(direction);
            sum += step
                    * direction
                            .cross(path.get(i).towards(path.get(i - 1), 0.5).minus(origin))
                            .z();
            travelled += step;
        }
        return sum / travelled;
    }

    /** Some parameters of the whole surface along the curves in the plane. */
    List<Uv> marks() {
        return flat.stream()
                .limit(CHORDS)
                .flatMap(segment -> segment.samples(3).subList(1, 3).stream())
                .map(surface::uvAt)
                .toList();
    }

    /** Whether the curves in the plane trace curves on another surface too. */
    boolean liesOn(Surface other) {
        List<Vector3> points = marks().stream().map(surface.whole()::pointAt).toList();
        return areOn(other, points.stream(), Box.of(points).diagonal());
    }

    private static boolean areOn(Surface surface, Stream<Vector3> points, double size) {
        return points.allMatch(point -> surface.pointAt(surface.project(point)).distanceTo(point) < OFF * size);
    }

    private boolean isOnSurface(BoundaryCurves curves) {
        return areOn(
                surface.whole(),
                curves.segments().stream()
                        .limit(CHORDS)
                        .map(segment -> segment.samples(2).get(1)),
                curves.size());
    }

    /**
     * By the area of a polygon in the plane, as a share of its box. A gap may be along a pole. Any other may be a period of
     * a closed surface; on an open one the area must exceed the strips of the box that the gap spans.
     */
    private int turn(List<List<Vector3>> paths, double size) {
        List<Vector3> points = new ArrayList<>(paths.size() * (CHORDS + 1));
        paths.forEach(points::addAll);
        Box box = Box.of(points);
        Vector3 low = box.min();
        Vector3 extent = box.max().minus(low);
        double area = 0;
        double doubt = OFF * extent.x() * extent.y();
        for (int i = 0; i < points.size(); i++) {
            Vector3 from = points.get(i);
            Vector3 to = points.get((i + 1) % points.size());
            if (i % (CHORDS + 1) == CHORDS
                    && from.distanceTo(to) > LOOSE * LOOSE * box.diagonal()
                    && surface.pointAt(from.towards(to, 0.5)).distanceTo(surface.pointAt(from)) > LOOSE * size) {
                if (mayHaveTwoSides()) {
                    return 0;
                }
                doubt += 2 * (Math.abs(to.x() - from.x()) * extent.y() + Math.abs(to.y() - from.y()) * extent.x());
            }
            area += (from.x() - low.x()) * (to.y() - low.y()) - (from.y() - low.y()) * (to.x() - low.x());
        }
        return Math.abs(area) > doubt ? (int) Math.signum(area) : 0;
    }

    /** The curves in space that those in the plane trace. Along a parameter line they are exact. */
    List<Segment> lifted(Reading reading, double size) {
        Overshoot overshoot = Overshoot.of(surface, flat);
        if (overshoot.distance() > PcurveLimits.of(reading.units, size, size).notable()) {
            reading.repairs.add(
                    entity,
                    Overshoot.RULE,
                    overshoot.distance(),
                    overshoot.message(reading.units) + "; kept it on that border");
        }
        double accuracy = reading.accuracy(size);
        List<Segment> lifted = new ArrayList<>();
        double error = 0;
        for (Segment segment : flat.stream().flatMap(this::cutAtParameterLines).toList()) {
            Cancellation.check();
            List<Uv> path = segment.samples(CHORDS).stream().map(surface::uvAt).toList();
            Optional<Direction> fixed = Arrays.stream(Direction.values())
                    .filter(direction -> isFixed(path, direction))
                    .findFirst();
            if (fixed.isPresent()) {
                Direction free = fixed.get().other();
                Isocurves.between(
                                surface.whole(),
                                fixed.get(),
                                path.get(0).get(fixed.get()),
                                path.get(0).get(free),
                                path.get(CHORDS).get(free),
                                accuracy)
                        .ifPresent(curve -> lifted.add(new Segment(curve, true)));
            } else {
                Curve curve = segment.curve();
                Domain domain = curve.domain();
                Sampling.Result fit = Sampling.of(
                        t -> surface.pointAt(curve.pointAt(t)),
                        Samples.between(
                                domain.start(), domain.end(), curve.breaksWithin(domain.start(), domain.end()), 1),
                        Vector3::distanceTo,
                        accuracy);
                lifted.add(new Segment(SplineCurve.of(fit.curve()), segment.forward()));
                error = Math.max(error, fit.error());
            }
        }
        reading.approximated(entity, "its curve in space", error);
        return lifted;
    }

    /** On a closed surface, those sides of a polygon that are parameter lines may be seams and poles, and must stand alone. */
    private Stream<Segment> cutAtParameterLines(Segment segment) {
        Curve curve = segment.curve();
        if (!mayHaveTwoSides()
                || !(curve instanceof Polyline
                        || (curve instanceof SplineCurve spline
                                && spline.nurbs().degree() == 1))) {
            return Stream.of(segment);
        }
        Domain domain = curve.domain();
        double[] corners =
                Samples.between(domain.start(), domain.end(), curve.breaksWithin(domain.start(), domain.end()), 1);
        IntPredicate isParameterLine = side -> {
            Vector3 step = curve.pointAt(corners[side + 1]).minus(curve.pointAt(corners[side]));
            return Math.min(Math.abs(step.x()), Math.abs(step.y())) <= STRAIGHT * step.length();
        };
        int[] cuts = IntStream.range(0, corners.length)
                .filter(i ->
                        i == 0 || i == corners.length - 1 || isParameterLine.test(i - 1) || isParameterLine.test(i))
                .toArray();
        if (cuts.length == 2) {
            return Stream.of(segment);
        }
        List<Segment> sides = IntStream.range(1, cuts.length)
                .mapToObj(i ->
                        new Segment(new TrimmedCurve(Label.NONE, curve, corners[cuts[i - 1]], corners[cuts[i]]), true))
                .toList();
        return new Segment(new CompositeCurve(Label.NONE, sides), segment.forward()).flattened().stream();
    }

    private boolean isFixed(List<Uv> path, Direction direction) {
        Direction free = direction.other();
        Domain along = surface.whole().domain(free);
        double length = Math.abs(path.get(CHORDS).get(free) - path.get(0).get(free));
        return length > 0
                && path.stream()
                        .allMatch(at -> Math.abs(at.get(direction) - path.get(0).get(direction)) <= STRAIGHT * length
                                && (along.periodic()
                                        || Math.abs(along.inside(at.get(free)) - at.get(free)) <= STRAIGHT * length));
    }
}
