package dev.knotwork.iges.read;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Chain;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.text.Lengths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads curves. Each keeps the speed of its parameter, whose start {@link #start} gives. */
final class CurveReader {

    private final Reading reading;

    CurveReader(Reading reading) {
        this.reading = reading;
    }

    Curve read(Entity entity) {
        return reading.once(
                entity,
                Curve.class,
                p -> reading.placed(
                        p, defined(p), (map, curve) -> new Mapping(map, reading.units.tolerance()).curve(curve)));
    }

    /** The IGES parameter at which a curve's own is 0. */
    static double start(Curve curve) {
        return curve instanceof TrimmedCurve trimmed ? trimmed.from() : 0;
    }

    /** A curve as pieces that are not composite. Those of no length are left out. */
    List<Segment> segments(Entity entity) {
        return skipIfPoint(entity) ? List.of() : new Segment(read(entity), true).flattened();
    }

    /** A point in a chain of curves marks where two of them meet, and adds nothing. */
    boolean skipIfPoint(Entity entity) {
        boolean point = isPoint(entity);
        if (point) {
            reading.passOver(List.of(entity));
        }
        return point;
    }

    /** Whether it is a point, or a line or a chain that stays at one. */
    boolean isPoint(Entity entity) {
        return switch (entity.type()) {
            case Type.POINT -> true;
            case Type.LINE ->
                !reading.isRead(entity)
                        && reading.within(entity, p -> p.vector(1).distanceTo(p.vector(4)) == 0);
            default -> false;
        };
    }

    /** In its own space. */
    Curve defined(Parameters p) {
        Label label = reading.labels.of(p);
        return switch (p.entity().type()) {
            case Type.LINE -> line(label, p);
            case Type.ARC -> ConicArcs.circular(label, p);
            case Type.CONIC -> ConicArcs.general(label, p);
            case Type.COPIOUS_DATA -> path(label, p);
            case Type.COMPOSITE_CURVE -> composite(label, p);
            case Type.POWER_CURVE -> new SplineCurve(label, joined(p, PowerRecord.curve(p)), Form.POWER);
            case Type.SPLINE_CURVE -> spline(label, record(p));
            case Type.OFFSET_CURVE -> new CurveOffset(reading, this, p).curve(label);
            default -> throw new BadParameter("it is no curve");
        };
    }

    <T> T joined(Parameters p, Approximation<T> pieces) {
        if (pieces.errorBound() > reading.units.tolerance()) {
            reading.warn(
                    IgesFile.REPAIRED,
                    p.entity(),
                    "has pieces that do not meet; moved them by up to "
                            + Lengths.roundedUp(
                                    pieces.errorBound() * reading.units.length().millimetres()));
        }
        return pieces.value();
    }

    KnotRecord record(Parameters p) {
        KnotRecord record = KnotRecord.read(p);
        record.repairs().forEach(repair -> reading.warn(IgesFile.REPAIRED, p.entity(), repair));
        return record;
    }

    private static Curve spline(Label label, KnotRecord record) {
        Label own = record.isWhole() ? label : label.withStyle(Style.NONE);
        SplineCurve whole = new SplineCurve(own, (NurbsCurve) record.spline(), Form.NURBS);
        Domain range = record.ranges().get(0);
        return record.isWhole() ? whole : new TrimmedCurve(label, whole, range.start(), range.end());
    }

    private Curve line(Label label, Parameters p) {
        if (p.entity().form() != 0) {
            reading.lose(
                    "endless line",
                    p.entity(),
                    "is a line without end, which is no bounded shape; ended it at its two points");
        }
        return TrimmedCurve.line(label, p.vector(1), p.vector(4));
    }

    /** The points of a 106, in its own space. */
    static List<Vector3> points(Parameters p) {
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

    private static Curve path(Label label, Parameters p) {
        List<Vector3> points = new ArrayList<>();
        List<Vector3> given = points(p);
        Stream.concat(given.stream(), given.stream().limit(p.entity().form() == Type.CLOSED_PATH ? 1 : 0))
                .forEach(point -> {
                    if (points.isEmpty() || points.get(points.size() - 1).distanceTo(point) > 0) {
                        points.add(point);
                    }
                });
        return new Polyline(label, points);
    }

    private Curve composite(Label label, Parameters p) {
        List<Segment> segments = IntStream.range(0, p.count(1, 1))
                .mapToObj(i -> p.entity(2 + i))
                .filter(part -> !skipIfPoint(part))
                .map(part -> new Segment(read(part), true))
                .toList();
        Optional<List<Segment>> turned = segments.size() < 2 ? Optional.empty() : Chain.turnedToMeet(segments);
        turned.ifPresent(all ->
                reading.warn(IgesFile.REPAIRED, p.entity(), "has curves that run the wrong way; turned them to meet"));
        return new CompositeCurve(label, turned.orElse(segments));
    }
}
