package dev.knotwork.iges.read;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.space.Box;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.BoundaryCurves;
import dev.knotwork.trim.Turning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Reads trimmed surfaces, bounded surfaces and bounded planes as faces that share no edge. */
final class TrimReader {
    private static final int REVERSED = 2;

    private final Reading reading;
    private final CurveReader curves;
    private final SurfaceReader surfaces;

    TrimReader(Reading reading, CurveReader curves, SurfaceReader surfaces) {
        this.reading = reading;
        this.curves = curves;
        this.surfaces = surfaces;
    }

    static boolean isFace(Entity entity) {
        return entity.type() == Type.TRIMMED_SURFACE
                || entity.type() == Type.BOUNDED_SURFACE
                || (entity.type() == Type.PLANE && entity.form() > 0);
    }

    Face face(Entity entity) {
        if (entity.type() == Type.PLANE) {
            return whole(entity);
        }
        return reading.once(
                entity,
                Face.class,
                p -> reading.placed(
                        p,
                        entity.type() == Type.TRIMMED_SURFACE ? trimmed(p) : bounded(p),
                        (map, face) -> reading.moving(map).face(face, reading.units)));
    }

    /** All of a bounded surface. */
    Face whole(Entity surface) {
        return reading.within(surface, p -> face(p, surface, List.of(border(surface)), true));
    }

    private Face trimmed(Parameters p) {
        Entity surface = p.entity(1);
        List<Boundary.Choice> loops = new ArrayList<>();
        loops.add(p.integer(4) == 0 ? border(surface) : boundary(p.entity(4)).choose(reading));
        IntStream.range(0, p.count(3, 1))
                .forEach(i -> loops.add(boundary(p.entity(5 + i)).choose(reading)));
        return face(p, surface, loops, true);
    }

    /** A 143 does not tell which boundary is outer, so its curves keep their directions. */
    private Face bounded(Parameters p) {
        List<Boundary.Choice> loops = new ArrayList<>();
        IntStream.range(0, p.count(3, 1))
                .forEach(i -> loops.add(boundary(p.entity(4 + i)).choose(reading)));
        boolean clear = loops.size() == 1
                || loops.stream()
                                .map(Boundary.Choice::turn)
                                .filter(turn -> turn > 0)
                                .count()
                        == 1;
        loops.sort(Comparator.comparingInt(loop -> -loop.turn()));
        return face(p, p.entity(2), loops.isEmpty() ? List.of(border(p.entity(2))) : loops, clear);
    }

    private Boundary.Choice border(Entity entity) {
        Parametric surface = surfaces.read(entity);
        double tolerance = reading.units.tolerance();
        if (entity.type() == Type.PLANE && entity.form() != 0) {
            return reading.within(
                    entity,
                    p -> new Boundary.Choice(
                            new BoundaryCurves(placed(p, curves.segments(p.entity(5))), tolerance), 0));
        }
        return new Boundary.Choice(BoundaryCurves.border(surface.bounded(), tolerance), surface.sameSense() ? 1 : -1);
    }

    private Face face(Parameters p, Entity surface, List<Boundary.Choice> given, boolean outerFirst) {
        SurfaceReader.Carrier carrier = surfaces.carrier(surface);
        List<Loop> loops = new ArrayList<>();
        boolean oriented = outerFirst;
        for (int i = 0; i < given.size(); i++) {
            BoundaryCurves boundary = given.get(i).curves();
            if (boundary.longestLeftOut() > reading.units.tolerance()) {
                reading.warn(
                        IgesFile.REPAIRED,
                        p.entity(),
                        "has a curve of only "
                                + Lengths.roundedUp(boundary.longestLeftOut()
                                        * reading.units.length().millimetres())
                                + " in a boundary; took it for a point");
            }
            if (boundary.isOpen()) {
                reading.warn(
                        IgesFile.REPAIRED,
                        p.entity(),
                        "has a gap of "
                                + Lengths.roundedUp(
                                        boundary.gap() * reading.units.length().millimetres())
                                + " in a boundary; closed it with a line");
                boundary = boundary.closed();
            }
            boolean outer = outerFirst && i == 0;
            int turn = given.get(i).turn() * (outer ? 1 : -1);
            boundary.loop(Label.NONE, outer)
                    .ifPresent(loop -> loops.add(turn < 0 && outerFirst ? loop.reversed() : loop));
            oriented &= turn != 0;
        }
        if (loops.isEmpty()) {
            throw new BadParameter("its boundary has no length");
        }
        Style style = reading.labels.style(p.entity());
        Style inherited = new Style(reading.labels.colour(surface), null, List.of(), false);
        Face face = new Face(
                reading.labels.of(p).withStyle(inherited.under(style)), carrier.surface(), carrier.sameSense(), loops);
        return oriented
                ? face
                : p.entity().type() == Type.BOUNDED_SURFACE
                        ? Turning.toTheLeft(face, reading.units)
                        : Turning.toTheInside(face, reading.units);
    }

    /** A 141 or a 142 that stands by itself is a curve. */
    Curve curve(Entity entity) {
        Boundary boundary = boundary(entity);
        return reading.within(
                entity,
                p -> new CompositeCurve(
                        reading.labels.of(p),
                        boundary.inSpace().isEmpty()
                                ? boundary.lifted(
                                        reading,
                                        Box.of(boundary.flat().stream()
                                                        .flatMap(each -> each.samples(2).stream())
                                                        .map(boundary.surface()::pointAt)
                                                        .toList())
                                                .diagonal())
                                : boundary.inSpace()));
    }

    private Boundary boundary(Entity entity) {
        return reading.once(entity, Boundary.class, p -> {
            List<Segment> inSpace = new ArrayList<>();
            if (entity.type() == Type.BOUNDARY) {
                for (int i = p.count(4, 3), at = 5; i > 0; i--, at += 3 + p.count(at + 2, 1)) {
                    boolean forward = p.integer(at + 1) != REVERSED;
                    inSpace.addAll(
                            curves.skipIfPoint(p.entity(at))
                                    ? List.of()
                                    : new Segment(curves.read(p.entity(at)), forward).flattened());
                }
            } else {
                p.requireType(Type.CURVE_ON_SURFACE);
                inSpace.addAll(p.integer(4) == 0 ? List.of() : curves.segments(p.entity(4)));
            }
            Parametric surface = surfaces.read(p.entity(entity.type() == Type.BOUNDARY ? 3 : 2));
            reading.passOver(Layout.entities(p, Layout.of(p).flat()));
            return new Boundary(
                    entity,
                    surface,
                    placed(p, inSpace),
                    surface.whole() instanceof Plane && !inSpace.isEmpty() ? List.of() : flat(p, inSpace.isEmpty()));
        });
    }

    /** Where there are curves in space, those in the plane can be done without. */
    private List<Segment> flat(Parameters p, boolean needed) {
        try {
            return Layout.of(p).flat().stream()
                    .filter(index -> p.integer(index) != 0)
                    .flatMap(index -> curves.segments(p.entity(index)).stream())
                    .toList();
        } catch (Fault | BadParameter fault) {
            if (needed) {
                throw fault;
            }
            reading.warn(
                    IgesFile.REPAIRED,
                    p.entity(),
                    "has a curve in its parameter plane that cannot be read ("
                            + (fault instanceof Fault other ? "D" + other.number + " " : "") + fault.getMessage()
                            + "); took those in space");
            return List.of();
        }
    }

    private List<Segment> placed(Parameters p, List<Segment> segments) {
        return reading.placed(p, segments, (map, all) -> {
            Mapping mapping = new Mapping(map, reading.units.tolerance());
            return all.stream()
                    .map(each -> new Segment(mapping.curve(each.curve()), each.forward()))
                    .toList();
        });
    }
}
