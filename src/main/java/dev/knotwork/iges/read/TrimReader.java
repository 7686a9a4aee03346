package dev.knotwork.iges.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.edit.Moving;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.text.Damage;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.BoundaryCurves;
import dev.knotwork.trim.ClosedSurfaces;
import dev.knotwork.trim.Turning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads trimmed surfaces, bounded surfaces, bounded planes and flashes as faces that share no edge. */
final class TrimReader {
    private final Reading reading;
    private final CurveReader curves;
    private final SurfaceReader surfaces;
    private final BoundaryReader boundaries;

    /** Worked out when a face first depends on it. */
    private volatile @Nullable Boolean keepsDirections;

    TrimReader(Reading reading, CurveReader curves, SurfaceReader surfaces) {
        this.reading = reading;
        this.curves = curves;
        this.surfaces = surfaces;
        this.boundaries = new BoundaryReader(reading, curves, surfaces);
    }

    static boolean isFace(Entity entity) {
        return entity.type() == Type.TRIMMED_SURFACE
                || entity.type() == Type.BOUNDED_SURFACE
                || (entity.type() == Type.FLASH && entity.form() == 0)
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
                        switch (entity.type()) {
                            case Type.TRIMMED_SURFACE -> trimmed(p);
                            case Type.FLASH -> flash(p);
                            default -> bounded(p);
                        },
                        (map, face) -> reading.moving(map).face(face, reading.units)));
    }

    /** All of a bounded surface, but for the holes of a plane. */
    Face whole(Entity surface) {
        List<Boundary.Choice> loops = new ArrayList<>(List.of(border(surface)));
        reading.links.holes.in(surface).forEach(hole -> loops.add(border(hole)));
        return reading.within(surface, p -> within(p, surface, loops));
    }

    /** A 141 or a 142 that stands by itself is a curve. */
    Curve curve(Entity entity) {
        return boundaries.curve(entity);
    }

    private Face trimmed(Parameters p) {
        Entity surface = p.entity(1);
        boolean whole = p.integer(4) == 0;
        List<Boundary.Choice> loops = new ArrayList<>();
        List<Entity> given = new ArrayList<>();
        for (int at = whole ? 5 : 4, end = 5 + p.count(3, 1); at < end; at++) {
            given.add(p.entity(at));
        }
        if (whole) {
            loops.add(border(surface));
            given.forEach(hole -> loops.add(boundaries.choose(hole, surface)));
        } else {
            loops.addAll(boundaries.chooseAll(given, surface));
            if (loops.size() < given.size()) {
                // The outer boundary was only a seam.
                whole = true;
                loops.add(0, border(surface));
            }
        }
        return whole && loops.size() > 1 && surfaces.read(surface).isClosed()
                ? taken(
                        p,
                        ClosedSurfaces.pierced(
                                draft(p, surface, loops, true),
                                i -> loops.get(i).turn() != 0,
                                reading.units))
                : within(p, surface, loops);
    }

    /** The face within the first loop and without the others. Their directions count only where they go round the surface. */
    private Face within(Parameters p, Entity surface, List<Boundary.Choice> loops) {
        Face face = draft(p, surface, loops, true);
        return areDirected(loops)
                ? face
                : loops.get(0).turn() != 0
                        ? Turning.toTheLeft(face, reading.units)
                        : taken(
                                p,
                                Turning.toTheInside(
                                        face,
                                        surfaces.read(surface).bounded(),
                                        loops.get(0).round(),
                                        reading.units));
    }

    private Face taken(Parameters p, Turning.Side side) {
        if (side.guessed()) {
            boundaries.reportGuessedSide(p.entity());
        }
        return side.face();
    }

    private static boolean areDirected(List<Boundary.Choice> loops) {
        for (Boundary.Choice loop : loops) {
            if (loop.turn() == 0) {
                return false;
            }
        }
        return true;
    }

    private List<Boundary.Choice> boundariesOf(Parameters p) {
        return IntStream.range(0, p.count(3, 1))
                .mapToObj(i -> boundaries.choose(p.entity(4 + i), p.entity(2)))
                .sorted(Comparator.comparingInt(loop -> -loop.turn()))
                .toList();
    }

    /** A 143 does not tell which boundary is outer. It lies to the left of each, so its curves keep their directions. */
    private Face bounded(Parameters p) {
        Entity surface = p.entity(2);
        List<Boundary.Choice> loops = boundariesOf(p);
        if (loops.isEmpty()) {
            return within(p, surface, List.of(border(surface)));
        }
        Parametric carrier = surfaces.read(surface);
        if (loops.get(0).turn() <= 0
                && carrier.isClosed()
                && carrier.bounded().domain(Direction.V).isBounded()) {
            Face given = draft(p, surface, loops, false);
            Optional<Face> outside = ClosedSurfaces.outside(
                    given, areDirected(loops), () -> draft(p, surface, List.of(border(surface)), true), reading.units);
            if (outside.isPresent() && keepsDirections()) {
                return outside.get();
            }
        }
        if (areClockwise(loops)) {
            reading.repairs.add(
                    p.entity(), "has a boundary that runs the wrong way about its normal; took it for the outer one");
        }
        boolean clear = loops.size() == 1
                || (loops.stream().filter(loop -> loop.turn() > 0).count() == 1
                        && (carrier.isClosed() || isFirstLargest(loops)));
        Face face = draft(p, surface, loops, clear);
        Face turned = clear && areDirected(loops) ? face : Turning.toTheLeft(face, reading.units);
        if (!areClockwise(loops) && !turned.equals(face)) {
            reading.repairs.add(p.entity(), "has a boundary that runs the wrong way about its normal; turned it");
        }
        return turned;
    }

    /** Where every boundary runs the wrong way, the one that is anticlockwise is a hole. */
    private static boolean isFirstLargest(List<Boundary.Choice> loops) {
        double first = loops.get(0).curves().size();
        return loops.stream().allMatch(loop -> loop.curves().size() <= first);
    }

    private static boolean areClockwise(List<Boundary.Choice> loops) {
        return !loops.isEmpty() && loops.stream().allMatch(loop -> loop.turn() < 0);
    }

    /** Whether the file's boundaries run as they must. One that has only clockwise ones on an open surface does not care. */
    private boolean keepsDirections() {
        Boolean known = keepsDirections;
        if (known == null) {
            known = reading.file.entities().stream()
                    .filter(entity -> entity.type() == Type.BOUNDED_SURFACE)
                    .noneMatch(this::isTurned);
            keepsDirections = known;
        }
        return known;
    }

    private boolean isTurned(Entity bounded) {
        try {
            Parameters p = Parameters.of(reading.file, bounded);
            return !surfaces.read(p.entity(2)).isClosed() && areClockwise(boundariesOf(p));
        } catch (Fault | BadParameter | GeometryException e) {
            // It tells nothing, and is reported where it is read as a face.
            return false;
        }
    }

    /** The area of another entity, shifted. */
    private Face flash(Parameters p) {
        Moving shift = reading.moving(Transform.translation(new Vector3(p.real(1), p.real(2), 0)));
        Label label = reading.labels.of(p);
        if (p.entity(6).type() != Type.FLASH && isFace(p.entity(6))) {
            Face area = shift.face(face(p.entity(6)), reading.units);
            return new Face(
                    label.withStyle(area.label().style().under(label.style())),
                    area.surface(),
                    area.sameSense(),
                    area.loops());
        }
        Boundary.Choice outline =
                new Boundary.Choice(new BoundaryCurves(curves.segments(p.entity(6)), reading.units.tolerance()), 0);
        Face face = new Face(label, new Plane(Label.NONE, Transform.IDENTITY), true, loops(p, List.of(outline), true));
        return shift.face(Turning.toTheLeft(face, reading.units), reading.units);
    }

    private Boundary.Choice border(Entity entity) {
        boolean sameSense = surfaces.read(entity).sameSense();
        double tolerance = reading.units.tolerance();
        if (entity.type() == Type.PLANE && entity.form() != 0) {
            return reading.within(
                    entity, p -> new Boundary.Choice(new BoundaryCurves(boundaries.ofPlane(p), tolerance), 0));
        }
        return new Boundary.Choice(BoundaryCurves.border(surfaces.bounded(entity), tolerance), sameSense ? 1 : -1);
    }

    /** If the first loop is known to be outer, those whose directions are known are turned to have the face to their left. */
    private Face draft(Parameters p, Entity surface, List<Boundary.Choice> given, boolean outerFirst) {
        SurfaceReader.Carrier carrier = surfaces.carrier(surface);
        Label label = reading.labels.of(p);
        Style style = p.entity().type() == Type.TRIMMED_SURFACE ? label.style() : reading.labels.style(p.entity());
        Style inherited = new Style(reading.labels.colour(surface), null, List.of(), false);
        return new Face(
                label.withStyle(inherited.under(style)),
                carrier.surface(),
                carrier.sameSense(),
                loops(p, given, outerFirst));
    }

    private List<Loop> loops(Parameters p, List<Boundary.Choice> given, boolean outerFirst) {
        List<Loop> loops = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            boolean outer = outerFirst && i == 0;
            int turn = given.get(i).turn() * (outer ? 1 : -1);
            BoundaryCurves boundary = closed(p.entity(), given.get(i).curves());
            boundary.loop(Label.NONE, outer)
                    .ifPresent(loop -> loops.add(turn < 0 && outerFirst ? loop.reversed() : loop));
            reportSlit(p.entity(), boundary);
        }
        if (loops.isEmpty()) {
            throw new BadParameter("its boundary has no length");
        }
        return loops;
    }

    /** Each side of a seam may miss it by the file's resolution. A wider gap may have been meant. */
    private void reportSlit(Entity face, BoundaryCurves boundary) {
        double width = boundary.widestSeam();
        if (width > 2 * reading.units.tolerance()) {
            reading.repairs.addAs(
                    Damage.CLOSED_OPENING,
                    face,
                    "closed slit",
                    width,
                    "has two curves only "
                            + Lengths.roundedUp(width * reading.units.length().millimetres())
                            + " apart in a boundary; took them for the sides of one seam");
        }
    }

    private BoundaryCurves closed(Entity face, BoundaryCurves boundary) {
        double millimetres = reading.units.length().millimetres();
        if (boundary.longestLeftOut() > reading.units.tolerance()) {
            reading.repairs.addAs(
                    Damage.CLOSED_OPENING,
                    face,
                    "short curve",
                    boundary.longestLeftOut(),
                    "has a curve of only " + Lengths.roundedUp(boundary.longestLeftOut() * millimetres)
                            + " in a boundary; took it for a point");
        }
        if (!boundary.isOpen()) {
            return boundary;
        }
        reading.repairs.add(
                face,
                "open boundary",
                boundary.gap(),
                "has a gap of " + Lengths.roundedUp(boundary.gap() * millimetres)
                        + " in a boundary; closed it with a line");
        return boundary.closed();
    }
}
