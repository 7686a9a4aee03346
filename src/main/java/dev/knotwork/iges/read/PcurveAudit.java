package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.Samples;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.PcurveLimits;
import dev.knotwork.trim.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds the curves that 141, 142 and 508 have in a parameter plane against their curves in space. A model keeps only one
 * of the two, but other programs may trust the other. Curves in the plane that stand alone must keep to their surface.
 */
final class PcurveAudit {
    /** The fewest steps along a curve in space, and for each span of it or of its pcurves. */
    private static final int STEPS = 8;

    private static final int STEPS_PER_SPAN = 2;

    /**
     * Some curves in the plane, and points of the curves in space that they should pass through.
     *
     * @param boundary the curves in space, if they are a whole boundary and not one edge
     * @param alone whether there are no curves in space, so that the points are those that the others trace
     */
    private record Pair(
            Entity holder,
            Parametric surface,
            List<Segment> flat,
            List<Vector3> points,
            List<Curve> boundary,
            boolean alone) {}

    private record Stretch(Curve curve, double from, double to) {}

    private final Reading reading;
    private final CurveReader curves;
    private final SurfaceReader surfaces;
    private final SolidReader solids;

    private PcurveAudit(Reading reading) {
        this.reading = reading;
        curves = new CurveReader(reading);
        surfaces = new SurfaceReader(reading, curves);
        solids = new SolidReader(reading, curves, surfaces);
    }

    static List<Diagnostic> of(IgesFile file) {
        List<Entity> holders = file.entities().stream()
                .filter(entity -> entity.type() == Type.CURVE_ON_SURFACE
                        || entity.type() == Type.BOUNDARY
                        || entity.type() == Type.FACE)
                .toList();
        return holders.isEmpty() ? List.of() : new PcurveAudit(CommonUnit.of(new Reading(file))).check(holders);
    }

    private List<Diagnostic> check(List<Entity> holders) {
        List<Pair> pairs = Parallel.flatMap(holders, entity -> pairsOf(entity).stream());
        if (pairs.isEmpty()) {
            return List.of();
        }
        double size = Box.of(
                        pairs.stream().flatMap(pair -> pair.points.stream()).toList())
                .diagonal();
        return Parallel.flatMap(pairs, pair -> {
            try {
                return check(pair, size).filter(found -> !fitsAlongSlant(pair, size)).stream();
            } catch (GeometryException e) {
                return Stream.of(finding(false, pair, "could not be held against its edge: " + e.getMessage()));
            }
        });
    }

    private List<Pair> pairsOf(Entity entity) {
        try {
            return reading.within(entity, p -> {
                Entity surface = p.entity(entity.type() == Type.FACE ? 1 : entity.type() == Type.BOUNDARY ? 3 : 2);
                if (SurfaceReader.isImplicit(surface)) {
                    return List.of();
                }
                return entity.type() == Type.FACE
                        ? IntStream.range(0, p.count(2, 1))
                                .mapToObj(i -> reading.within(p.entity(4 + i), loop -> ofLoop(loop, surface)))
                                .flatMap(List::stream)
                                .toList()
                        : ofBoundary(p, surface);
            });
        } catch (Fault | BadParameter | GeometryException e) {
            // Reading the model reports what of this the shape needs.
            return List.of();
        }
    }

    /** A matrix of the boundary moves the surface and the curves alike, so it plays no part. */
    private List<Pair> ofBoundary(Parameters p, Entity surface) {
        List<Segment> flat = flat(p, Layout.of(p).flat().stream());
        if (flat.isEmpty()) {
            return List.of();
        }
        List<Stretch> inSpace = new BoundaryReader(reading, curves, surfaces)
                .inSpace(p).stream()
                        .map(Segment::curve)
                        .map(curve -> new Stretch(
                                curve, curve.domain().start(), curve.domain().end()))
                        .toList();
        if (!inSpace.isEmpty()) {
            return pair(p, surface, flat, inSpace, Transform.IDENTITY);
        }
        Parametric carrier = surfaces.read(surface);
        List<Vector3> traced = flat.stream()
                .flatMap(segment -> segment.samples(STEPS).stream())
                .map(carrier::pointAt)
                .toList();
        return List.of(new Pair(p.entity(), carrier, flat, traced, List.of(), true));
    }

    private List<Pair> ofLoop(Parameters p, Entity surface) {
        p.requireType(Type.LOOP);
        List<Pair> pairs = new ArrayList<>();
        for (int i = p.count(1, 5), at = 2; i > 0; i--, at += 5 + 2 * p.count(at + 4, 2)) {
            int first = at + 6;
            List<Segment> flat = flat(p, IntStream.range(0, p.count(at + 4, 2)).mapToObj(k -> first + 2 * k));
            if (p.integer(at) != SolidReader.VERTEX_ENTRY && !flat.isEmpty()) {
                List<Stretch> edge = solids.edge(p.entity(at + 1), p.integer(at + 2)).stream()
                        .map(this::stretchOf)
                        .toList();
                pairs.addAll(pair(p, surface, flat, edge, reading.matrix(p.entity())));
            }
        }
        return pairs;
    }

    private Stretch stretchOf(EdgeUse use) {
        EdgeRange range = EdgeRange.of(use.edge(), reading.units, false);
        return new Stretch(use.edge().curve(), range.low(), range.high());
    }

    private List<Segment> flat(Parameters p, Stream<Integer> indices) {
        return indices.filter(index -> p.integer(index) != 0)
                .flatMap(index -> curves.segments(p.entity(index)).stream())
                .toList();
    }

    private List<Pair> pair(Parameters p, Entity surface, List<Segment> flat, List<Stretch> inSpace, Transform map) {
        int spans = flat.stream()
                .map(Segment::curve)
                .mapToInt(curve -> {
                    Domain domain = curve.domain();
                    return curve.breaksWithin(domain.start(), domain.end()).length + 1;
                })
                .sum();
        List<Vector3> points = new ArrayList<>();
        for (Stretch each : inSpace) {
            double[] breaks = each.curve.breaksWithin(each.from, each.to);
            int wanted = Math.max(STEPS, STEPS_PER_SPAN * spans / inSpace.size());
            int steps = Math.max(STEPS_PER_SPAN, wanted / (breaks.length + 1));
            for (double t : Samples.between(each.from, each.to, breaks, steps)) {
                points.add(map.apply(each.curve.pointAt(t)));
            }
        }
        List<Curve> boundary = p.entity().type() == Type.LOOP
                ? List.of()
                : inSpace.stream().map(Stretch::curve).toList();
        return points.isEmpty()
                ? List.of()
                : List.of(new Pair(p.entity(), surfaces.read(surface), flat, points, boundary, false));
    }

    /** The second parameter of a cone runs along its axis, but many files measure it along the slant. */
    private boolean fitsAlongSlant(Pair pair, double size) {
        if (!(pair.surface.whole() instanceof Cone cone)) {
            return false;
        }
        Parametric slanted = pair.surface.withFactors(1, StrictMath.cos(cone.semiAngle()));
        return check(new Pair(pair.holder, slanted, pair.flat, pair.points, pair.boundary, pair.alone), size)
                .isEmpty();
    }

    private Optional<Diagnostic> check(Pair pair, double size) {
        PcurveLimits limits =
                PcurveLimits.of(reading.units, size, Box.of(pair.points).diagonal());
        if (pair.alone) {
            Overshoot overshoot = Overshoot.of(pair.surface, pair.flat);
            return overshoot.distance() > limits.wrong()
                    ? Optional.of(finding(true, Overshoot.RULE, pair, overshoot.message(reading.units)))
                    : Optional.empty();
        }
        Trace trace = new Trace(pair.surface, pair.flat);
        double worst = limits.notable();
        double far = Tolerances.of(reading.units, size).gross();
        String where = "";
        for (Vector3 point : pair.points) {
            double gap = trace.distance(point, worst);
            if (gap <= worst) {
                continue;
            }
            double off = pair.surface
                    .whole()
                    .pointAt(pair.surface.whole().project(point))
                    .distanceTo(point);
            // No pcurve can come nearer to the edge than its surface does, and that gap has a rule of its own. But
            // reading
            // drops a boundary in space that is far off its surface, and that rule never sees it.
            double excess = off > far && pair.holder.type() != Type.LOOP ? gap : gap - off;
            if (excess > worst) {
                worst = excess;
                where = miss(point, gap);
            }
            if (worst > limits.wrong() || off > far) {
                break;
            }
        }
        if (worst > limits.wrong()) {
            return Optional.of(finding(true, pair, where));
        }
        Optional<Diagnostic> warning = where.isEmpty() ? Optional.empty() : Optional.of(finding(false, pair, where));
        return SeamSides.stray(pair.surface, pair.flat, pair.boundary, limits.wrong())
                .map(stray -> finding(true, pair, miss(stray.point(), stray.gap())))
                .or(() -> warning);
    }

    private String miss(Vector3 point, double gap) {
        double unit = reading.units.length().millimetres();
        return "is " + Lengths.rounded(gap * unit) + " from its curve in space at "
                + point.times(unit).rounded() + "; the tolerance is "
                + Lengths.rounded(reading.units.tolerance() * unit);
    }

    private Diagnostic finding(boolean error, Pair pair, String problem) {
        return finding(error, PcurveLimits.RULE, pair, "has a curve in its parameter plane that " + problem);
    }

    private Diagnostic finding(boolean error, String rule, Pair pair, String message) {
        return new Diagnostic(
                error ? Diagnostic.Severity.LOSS : Diagnostic.Severity.WARNING,
                rule,
                reading.file.locate(pair.holder.number()),
                pair.holder.source(),
                message);
    }
}
