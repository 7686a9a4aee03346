package dev.knotwork.iges.read;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Chain;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.read.ParametricCurve.Link;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.text.Lengths;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Reads curves, each with the parameter that the specification gives its entity. */
final class CurveReader {
    private static final int RAY = 1;

    private final Reading reading;

    /** The 142s as curves, by their numbers. The reading keeps them as boundaries. */
    private final Map<Integer, ParametricCurve> onSurfaces = new ConcurrentHashMap<>();

    CurveReader(Reading reading) {
        this.reading = reading;
    }

    Curve read(Entity entity) {
        return parametric(entity).curve();
    }

    ParametricCurve parametric(Entity entity) {
        if (entity.type() == Type.CURVE_ON_SURFACE) {
            if (!onSurfaces.containsKey(entity.number())) {
                onSurfaces.putIfAbsent(
                        entity.number(),
                        new BoundaryReader(reading, this, new SurfaceReader(reading, this)).parametric(entity));
            }
            return Objects.requireNonNull(onSurfaces.get(entity.number()));
        }
        ParametricCurve curve = stated(entity);
        reportEnds(entity);
        return curve;
    }

    /** A line without end is taken between its two points. */
    private ParametricCurve stated(Entity entity) {
        return reading.once(entity, ParametricCurve.class, p -> placed(p, defined(p)));
    }

    private ParametricCurve placed(Parameters p, ParametricCurve curve) {
        return reading.placed(p, curve, (map, own) -> own.mapped(map, reading.units.tolerance()));
    }

    private static boolean isEndless(Entity entity) {
        return entity.type() == Type.LINE && entity.form() != 0;
    }

    static boolean isWholeLine(Entity entity) {
        return isEndless(entity) && entity.form() != RAY;
    }

    /** For a use in which the ends of a curve are those of the shape. */
    void reportEnds(Entity entity) {
        if (isEndless(entity)) {
            reading.lose(
                    "endless line",
                    entity,
                    "is a line without end, which is no bounded shape; ended it at its two points");
        }
    }

    /** The curve that a parameter points to, in the space of the entity that has the parameter. */
    ParametricCurve part(Parameters p, int index) {
        return asPart(p, p.entity(index), parametric(p.entity(index)));
    }

    /** As {@link #part}, for an entity that may reach beyond the two points of a line without end, and reports what it cuts off. */
    ParametricCurve basis(Parameters p, int index) {
        Entity entity = p.entity(index);
        return isEndless(entity) ? asPart(p, entity, stated(entity)) : part(p, index);
    }

    /** All of a {@link #basis}. That of a ray is a whole line. */
    static ParametricCurve extended(Entity entity, ParametricCurve basis) {
        if (!isEndless(entity)) {
            return basis;
        }
        Line line = new Line(Label.NONE, basis.pointAt(0), basis.pointAt(1).minus(basis.pointAt(0)));
        return new ParametricCurve(
                line,
                entity.form() == RAY ? ParametricCurve.between(0, Double.POSITIVE_INFINITY) : Domain.ENDLESS,
                t -> t,
                false);
    }

    private ParametricCurve asPart(Parameters parent, Entity entity, ParametricCurve curve) {
        Optional<Transform> back = Matrices.undoing(parent, entity);
        return back.isEmpty() ? curve : curve.mapped(back.get(), reading.units.tolerance());
    }

    /** One of several curves that follow each other. An arc whose ends nearly meet may be a short one there. */
    ParametricCurve link(Entity entity) {
        ParametricCurve curve = parametric(entity);
        if (!curve.curve().domain().periodic() || (entity.type() != Type.ARC && entity.type() != Type.CONIC)) {
            return curve;
        }
        ParametricCurve linked = reading.within(
                entity, p -> placed(p, ConicArcs.of(reading.labels.of(p), p, reading.units.tolerance(), true)));
        return linked.range().equals(curve.range()) ? curve : linked;
    }

    /** A curve as pieces that are not composite. Those of no length are left out. */
    List<Segment> segments(Entity entity) {
        if (skipIfPoint(entity)) {
            return List.of();
        } else if (!isPlainChain(entity)) {
            return new Segment(read(entity), true).flattened();
        }
        List<Segment> segments = reading.within(entity, p -> {
            reading.labels.name(p);
            return members(p).segments;
        });
        reading.usage.mark(entity, Mark.KEPT);
        return segments;
    }

    /** Whether a composite curve is just its members as they stand, so that its pieces can be had without making it. */
    private boolean isPlainChain(Entity entity) {
        if (entity.type() != Type.COMPOSITE_CURVE || entity.get(Entity.Field.MATRIX) != 0) {
            return false;
        }
        List<Entity> members = reading.links.parts(entity);
        for (Entity member : members) {
            if (member.type() != Type.LINE && member.type() != Type.ARC && member.type() != Type.SPLINE_CURVE) {
                return false;
            }
        }
        return !members.isEmpty();
    }

    /** A point in a chain of curves marks where two of them meet, and adds nothing. */
    boolean skipIfPoint(Entity entity) {
        boolean point = isPoint(entity);
        if (point) {
            reading.passOver(List.of(entity));
        }
        return point;
    }

    /** Whether it is a point, a curve that stays at one, or a composite curve of nothing else. */
    boolean isPoint(Entity entity) {
        return switch (entity.type()) {
            case Type.POINT, Type.CONNECT_POINT -> true;
            case Type.LINE, Type.ARC, Type.COPIOUS_DATA ->
                !reading.isRead(entity) && reading.lookAt(entity, CurveReader::hasNoLength);
            case Type.COMPOSITE_CURVE -> !reading.isRead(entity) && areAllPoints(reading.links.parts(entity));
            default -> false;
        };
    }

    private boolean areAllPoints(List<Entity> members) {
        for (Entity member : members) {
            if (member.type() == Type.COMPOSITE_CURVE || !isPoint(member)) {
                return false;
            }
        }
        return !members.isEmpty();
    }

    private static boolean hasNoLength(Parameters p) {
        return switch (p.entity().type()) {
            case Type.LINE -> p.vector(1).distanceTo(p.vector(4)) == 0;
            case Type.ARC -> p.real(2) == p.real(4) && p.real(3) == p.real(5);
            default -> {
                List<Vector3> points = tuples(p);
                yield !points.isEmpty() && points.stream().allMatch(point -> point.distanceTo(points.get(0)) == 0);
            }
        };
    }

    /** Those of a list of points, or of what {@link #isPoint}, in its own space. */
    List<Vector3> points(Parameters p) {
        return switch (p.entity().type()) {
            case Type.COPIOUS_DATA -> Type.isCurve(p.entity()) ? tuples(p).subList(0, 1) : tuples(p);
            case Type.ARC -> List.of(new Vector3(p.real(2), p.real(3), p.real(1)));
            case Type.COMPOSITE_CURVE ->
                IntStream.range(0, p.count(1, 1)).mapToObj(i -> point(p, 2 + i)).toList();
            default -> List.of(p.vector(1));
        };
    }

    /** As {@link #part}, for what {@link #isPoint}. */
    Vector3 point(Parameters parent, int index) {
        Entity entity = parent.entity(index);
        Vector3 point = reading.within(entity, p -> reading.placed(p, points(p).get(0), Transform::apply));
        return Matrices.undoing(parent, entity).map(back -> back.apply(point)).orElse(point);
    }

    /** In its own space. */
    ParametricCurve defined(Parameters p) {
        Label label = reading.labels.of(p);
        return switch (p.entity().type()) {
            case Type.LINE -> ParametricCurve.of(TrimmedCurve.line(label, p.vector(1), p.vector(4)));
            case Type.ARC, Type.CONIC -> ConicArcs.of(label, p, reading.units.tolerance(), false);
            case Type.COPIOUS_DATA -> path(label, p);
            case Type.COMPOSITE_CURVE -> composite(label, p);
            case Type.POWER_CURVE ->
                ParametricCurve.of(new SplineCurve(label, joined(p, PowerRecord.curve(p)), Form.POWER));
            case Type.SPLINE_CURVE -> spline(label, record(p));
            case Type.OFFSET_CURVE -> new CurveOffset(reading, this, p).curve(label);
            default -> throw new BadParameter("it is no curve");
        };
    }

    <T> T joined(Parameters p, Approximation<T> pieces) {
        if (pieces.errorBound() > reading.units.tolerance()) {
            reading.repairs.add(
                    p.entity(),
                    "pieces",
                    pieces.errorBound(),
                    "has pieces that do not meet; moved them by up to "
                            + Lengths.roundedUp(
                                    pieces.errorBound() * reading.units.length().millimetres()));
        }
        return pieces.value();
    }

    KnotRecord record(Parameters p) {
        KnotRecord record = KnotRecord.read(p);
        record.repairs().forEach(repair -> reading.repairs.add(p.entity(), repair));
        return record;
    }

    private static ParametricCurve spline(Label label, KnotRecord record) {
        Label own = record.isWhole() ? label : label.withStyle(Style.NONE);
        SplineCurve whole = new SplineCurve(own, (NurbsCurve) record.spline(), Form.NURBS);
        Domain range = record.ranges().get(0);
        return record.isWhole()
                ? ParametricCurve.of(whole)
                : ParametricCurve.ofBasis(new TrimmedCurve(label, whole, range.start(), range.end()), false);
    }

    /** The points of a 106, in its own space. */
    private static List<Vector3> tuples(Parameters p) {
        int kind = p.integer(1);
        if (kind < 1 || kind > 3) {
            throw new BadParameter("its tuples are of the unknown kind " + kind);
        }
        int width = kind == 1 ? 2 : 3 * (kind - 1);
        return IntStream.range(0, p.count(2, width))
                .mapToObj(i -> kind == 1
                        ? new Vector3(p.real(4 + 2 * i), p.real(5 + 2 * i), p.real(3))
                        : p.vector(3 + width * i))
                .toList();
    }

    /** A point that is repeated is left out of the curve, but takes its step of the parameter. */
    private static ParametricCurve path(Label label, Parameters p) {
        List<Vector3> given = new ArrayList<>(tuples(p));
        if (p.entity().form() == Type.CLOSED_PATH
                && !given.isEmpty()
                && given.get(0).distanceTo(given.get(given.size() - 1)) > 0) {
            given.add(given.get(0));
        }
        List<Vector3> points = new ArrayList<>(given.stream().limit(1).toList());
        List<Link> links = new ArrayList<>();
        for (int i = 1; i < given.size(); i++) {
            boolean moves = given.get(i).distanceTo(given.get(i - 1)) > 0;
            links.add(moves ? new Link(1, t -> t) : Link.still(1));
            if (moves) {
                points.add(given.get(i));
            }
        }
        Polyline path = new Polyline(label, points);
        return points.size() == given.size() ? ParametricCurve.of(path) : ParametricCurve.chain(path, links);
    }

    /**
     * What a composite curve is made of.
     *
     * @param points for each entity, whether it is only a point
     * @param curves the others
     * @param segments those, in the directions in which they meet
     */
    private record Members(
            List<Entity> entities, BitSet points, List<ParametricCurve> curves, List<Segment> segments) {}

    private Members members(Parameters p) {
        int count = p.count(1, 1);
        List<Entity> entities = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            entities.add(p.entity(2 + i));
        }
        BitSet points = new BitSet();
        for (int i = 0; i < count; i++) {
            if (skipIfPoint(entities.get(i))) {
                points.set(i);
            }
        }
        int kept = count - points.cardinality();
        List<ParametricCurve> curves = new ArrayList<>(kept);
        List<Segment> given = new ArrayList<>(kept);
        for (int i = 0; i < count; i++) {
            if (!points.get(i)) {
                Entity member = entities.get(i);
                ParametricCurve curve = asPart(p, member, kept == 1 ? parametric(member) : link(member));
                curves.add(curve);
                given.add(new Segment(curve.curve(), true));
            }
        }
        Optional<List<Segment>> turned = kept < 2 ? Optional.empty() : Chain.turnedToMeet(given);
        if (turned.isPresent()) {
            reading.repairs.add(p.entity(), "has curves that run the wrong way; turned them to meet");
        }
        return new Members(entities, points, curves, turned.orElse(given));
    }

    private ParametricCurve composite(Label label, Parameters p) {
        Members members = members(p);
        List<Link> links = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < members.entities.size(); i++) {
            Entity member = members.entities.get(i);
            if (!members.points.get(i)) {
                links.add(
                        members.curves.get(next).link(members.segments.get(next).forward()));
                next++;
            } else if (member.type() == Type.LINE) {
                links.add(Link.still(1));
            } else if (member.type() == Type.COPIOUS_DATA) {
                links.add(Link.still(reading.within(member, path -> tuples(path).size() - 1)));
            }
        }
        return ParametricCurve.chain(new CompositeCurve(label, members.segments), links);
    }
}
