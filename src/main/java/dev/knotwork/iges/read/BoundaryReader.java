package dev.knotwork.iges.read;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the boundaries 141 and 142, as those of a face or as curves. */
final class BoundaryReader {
    private static final int REVERSED = 2;

    private final Reading reading;
    private final CurveReader curves;
    private final SurfaceReader surfaces;

    /** A boundary after its matrix, which has moved the surface that it names too. */
    private record Read(Boundary boundary, Entity surface, boolean moved) {}

    BoundaryReader(Reading reading, CurveReader curves, SurfaceReader surfaces) {
        this.reading = reading;
        this.curves = curves;
        this.surfaces = surfaces;
    }

    /** The curves for a face on some surface, which need not be the entity that the boundary names. */
    Boundary.Choice choose(Entity entity, Entity surface) {
        Read read = read(entity);
        Boundary given = read.boundary;
        if (!read.moved && read.surface.number() == surface.number()) {
            return given.choose(reading);
        }
        Parametric target = surfaces.read(surface);
        if (given.flat().isEmpty()) {
            return new Boundary(entity, target, given.inSpace(), List.of()).choose(reading);
        }
        Boundary unmoved = new Boundary(entity, surfaces.read(read.surface), given.inSpace(), given.flat());
        boolean stays = read.moved && !given.liesOn(target.whole()) && unmoved.liesOn(target.whole());
        if (stays && given.inSpace().isEmpty()) {
            reading.repairs.add(entity, "has a matrix that would take it off the surface of its face; left it on that");
        }
        Boundary taken = stays ? unmoved : given;
        Parametric own = taken.surface();
        double alike = taken.marks().stream()
                .mapToDouble(at -> Math.signum(own.normalAt(at)
                        .dot(target.normalAt(target.whole().project(own.whole().pointAt(at))))))
                .sum();
        Boundary.Choice choice = taken.choose(reading);
        int sense = (int) Math.signum(alike);
        return new Boundary.Choice(choice.curves(), choice.turn() * sense, choice.round() * sense);
    }

    /**
     * As {@link #choose}, for all the boundaries of a 144, the outer one first. Two that go round a torus cut it into two
     * bands, and the face is the one to the left of both. If there is none, it lies between them in the plane.
     * Two that are a whole turn apart there are only a seam, and are left out.
     */
    List<Boundary.Choice> chooseAll(List<Entity> entities, Entity surface) {
        List<Boundary.Choice> loops = new ArrayList<>(entities.size());
        for (Entity each : entities) {
            loops.add(choose(each, surface));
        }
        return loops.size() < 2 || loops.get(0).turn() != 0 ? loops : withBandChosen(entities, loops, surface);
    }

    private List<Boundary.Choice> withBandChosen(List<Entity> entities, List<Boundary.Choice> loops, Entity surface) {
        int[] undirected = IntStream.range(0, loops.size())
                .filter(i -> loops.get(i).turn() == 0)
                .toArray();
        Surface whole = surfaces.read(surface).whole();
        if (undirected.length != 2
                || !whole.domain(Direction.U).periodic()
                || !whole.domain(Direction.V).periodic()) {
            return loops;
        }
        int other = undirected[1];
        Read outer = read(entities.get(0));
        Read inner = read(entities.get(other));
        Boundary.Choice first = loops.get(0);
        Boundary.Choice second = loops.get(other);
        if (first.round() * second.round() == 0
                || Stream.of(outer, inner).anyMatch(each -> each.moved || each.surface.number() != surface.number())) {
            return loops;
        }
        int ofFirst = outer.boundary.sideOf(inner.boundary);
        int ofSecond = inner.boundary.sideOf(outer.boundary);
        if (ofFirst * ofSecond == 0) {
            return loops;
        }
        if (outer.boundary.traces(second.curves())) {
            loops.remove(other);
            loops.remove(0);
            return loops;
        }
        // Otherwise the band to the left of both crosses the seam, and the holes and the surface must allow that.
        if (ofFirst > 0 || ofSecond > 0) {
            if (ofFirst < 0 && ofSecond > 0) {
                reportGuessedSide(entities.get(0));
            }
            // An inner boundary has the face to its left if it runs clockwise.
            loops.set(0, new Boundary.Choice(first.curves(), ofFirst * first.round()));
            loops.set(other, new Boundary.Choice(second.curves(), -ofSecond * second.round()));
        }
        return loops;
    }

    void reportGuessedSide(Entity entity) {
        reading.warn(
                Repair.Kind.SIDE_GUESSED.title,
                entity,
                "has a boundary that goes round its surface, and does not tell on which side of it the face lies; guessed the side");
    }

    /** One that bounds no face is a curve. */
    Curve curve(Entity entity) {
        Boundary boundary = read(entity).boundary;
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

    /** A 142 that another entity is made from. It has the parameter of its curve in the plane, if it has such a curve. */
    ParametricCurve parametric(Entity entity) {
        return reading.within(entity, p -> {
            if (p.integer(3) == 0) {
                return reading.placed(
                        p, curves.part(p, 4), (map, curve) -> curve.mapped(map, reading.units.tolerance()));
            }
            Curve curve = curve(entity);
            Parametric surface = read(entity).boundary.surface();
            ParametricCurve flat = curves.parametric(p.entity(3));
            Domain range = flat.range();
            return new ParametricCurve(
                    curve,
                    range,
                    t -> t <= range.start()
                            ? 0
                            : t >= range.end() ? curve.domain().end() : curve.project(surface.pointAt(flat.pointAt(t))),
                    false);
        });
    }

    private Read read(Entity entity) {
        return reading.once(entity, Read.class, p -> {
            List<Segment> inSpace = inSpace(p);
            Entity named = p.entity(entity.type() == Type.BOUNDARY ? 3 : 2);
            Parametric surface = surfaces.read(named);
            reading.passOver(Layout.entities(p, Layout.of(p).flat()));
            List<Segment> flat =
                    surface.whole() instanceof Plane && !inSpace.isEmpty() ? List.of() : flat(p, inSpace.isEmpty());
            return reading.placed(
                    p,
                    new Read(new Boundary(entity, surface, inSpace, flat), named, false),
                    (map, unmoved) -> new Read(
                            new Boundary(
                                    entity,
                                    flat.isEmpty() ? surface : surface.mapped(map, reading.units.tolerance()),
                                    moved(map, inSpace),
                                    flat),
                            named,
                            true));
        });
    }

    List<Segment> inSpace(Parameters p) {
        if (p.entity().type() != Type.BOUNDARY) {
            p.requireType(Type.CURVE_ON_SURFACE);
            return p.integer(4) == 0 ? List.of() : curves.segments(p.entity(4));
        }
        List<Segment> segments = new ArrayList<>();
        int count = p.count(4, 3);
        for (int i = count, at = 5; i > 0; i--, at += 3 + p.count(at + 2, 1)) {
            Entity curve = p.entity(at);
            if (!curves.skipIfPoint(curve)) {
                segments.addAll(new Segment(
                                count == 1
                                        ? curves.read(curve)
                                        : curves.link(curve).curve(),
                                p.integer(at + 1) != REVERSED)
                        .flattened());
            }
        }
        return segments;
    }

    /** Where there are curves in space, those in the plane can be done without. */
    private List<Segment> flat(Parameters p, boolean needed) {
        try {
            List<Segment> segments = new ArrayList<>();
            for (int index : Layout.of(p).flat()) {
                if (p.integer(index) != 0) {
                    segments.addAll(curves.segments(p.entity(index)));
                }
            }
            return segments;
        } catch (Fault | BadParameter fault) {
            if (needed) {
                throw fault;
            }
            reading.repairs.add(
                    p.entity(),
                    "unreadable pcurve",
                    0,
                    "has a curve in its parameter plane that cannot be read ("
                            + (fault instanceof Fault other ? "D" + other.number + " " : "") + fault.getMessage()
                            + "); took those in space");
            return List.of();
        }
    }

    /** The curve that bounds a 108, after the matrix of that. */
    List<Segment> ofPlane(Parameters p) {
        List<Segment> own = curves.skipIfPoint(p.entity(5))
                ? List.of()
                : new Segment(curves.part(p, 5).curve(), true).flattened();
        return reading.placed(p, own, this::moved);
    }

    private List<Segment> moved(Transform map, List<Segment> segments) {
        Mapping mapping = new Mapping(map, reading.units.tolerance());
        return segments.stream()
                .map(each -> new Segment(mapping.curve(each.curve()), each.forward()))
                .toList();
    }
}
