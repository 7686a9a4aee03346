package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.UNSPECIFIED;
import static dev.knotwork.step.write.Values.logical;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.Point;
import dev.knotwork.step.schema.SplineKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Writes one spline as a {@code ..._WITH_KNOTS} instance, with its control points. */
final class SplineWriter {
    private static final Value POLYLINE = new Value.Enumeration("POLYLINE_FORM");

    private static final String ITEM = "REPRESENTATION_ITEM";
    private static final Types OF_CURVE = Types.of(SplineKind.CURVE);
    private static final Types OF_SURFACE = Types.of(SplineKind.SURFACE);

    private final Output out;
    private final InstanceBuilder instance;
    private final Nurbs<?> spline;
    private final int dimension;
    private final SplineKind kind;
    private final Types types;
    private final List<Knots> knots;
    private final List<Vector3> points;

    /** The types of the records of a spline, and all of them in the order of a complex instance. */
    private record Types(String base, String withKnots, String rational, List<String> all) {
        static Types of(SplineKind kind) {
            List<String> all = new ArrayList<>(kind.markers());
            Collections.addAll(all, ITEM, kind.base(), kind.withKnots(), kind.rational());
            Collections.sort(all);
            return new Types(kind.base(), kind.withKnots(), kind.rational(), List.copyOf(all));
        }
    }

    /** The spline has positive weights. Its points are written with that many coordinates. */
    SplineWriter(Output out, Nurbs<?> spline, int dimension) {
        this.dimension = dimension;
        this.out = out;
        this.instance = out.builder();
        this.spline = spline;
        this.knots = spline.knotVectors();
        this.kind = knots.size() == 1 ? SplineKind.CURVE : SplineKind.SURFACE;
        this.types = kind == SplineKind.CURVE ? OF_CURVE : OF_SURFACE;
        this.points = spline.points();
    }

    Value.Reference add(String name) {
        Value[] description = kind == SplineKind.CURVE
                ? new Value[] {UNSPECIFIED, logical(isClosed(0)), Values.UNKNOWN}
                : new Value[] {UNSPECIFIED, logical(isClosed(0)), logical(isClosed(1)), Values.UNKNOWN};
        Value[] controlPoints = controlPoints(Map.of());
        return add(instance.next(), Values.text(name), controlPoints, description, List.of());
    }

    /** Rewrites an instance under its own number, and keeps its name, its flags and each point that is still needed. */
    void replace(StepFile file, Instance old, Nurbs<?> oldSpline, Value name, double angleUnit) {
        Attributes attributes = kind.attributes(file, old);
        Value[] description = IntStream.range(kind.formAt(), kind.multiplicitiesAt(0))
                .mapToObj(at -> at < attributes.size() ? attributes.get(at) : Value.UNSET)
                .map(value -> value.equals(POLYLINE) && spline.degrees().get(0) > 1 ? UNSPECIFIED : value)
                .toArray(Value[]::new);
        List<Typed> others = old.records().stream()
                .filter(record ->
                        !types.all.contains(record.type()) && !kind.types().contains(record.type()))
                .toList();
        Map<Vector3, Value> reusable = reusablePoints(Point.readRows(kind, attributes, point -> angleUnit), oldSpline);
        Value.Reference written = add(old.number(), name, controlPoints(reusable), description, others);
        out.patch().move(written.number(), old.number());
    }

    /** The old points by position, and by the position that a trip through homogeneous space rounds them to. */
    private Map<Vector3, Value> reusablePoints(List<List<Point>> rows, Nurbs<?> oldSpline) {
        Map<Vector3, Value> reusable = new HashMap<>();
        List<Point> old = rows.stream().flatMap(List::stream).toList();
        double[] weights = oldSpline.weights();
        for (int i = 0; i < old.size() && oldSpline.dimension() == dimension; i++) {
            Vector3 at = old.get(i).position();
            double w = weights[i];
            Value reference = new Value.Reference(old.get(i).number());
            reusable.put(at, reference);
            reusable.putIfAbsent(new Vector3(at.x() * w / w, at.y() * w / w, at.z() * w / w), reference);
        }
        return reusable;
    }

    private Value[] controlPoints(Map<Vector3, Value> reusable) {
        Value[] written = new Value[points.size()];
        for (int i = 0; i < written.length; i++) {
            Value known = reusable.isEmpty() ? null : reusable.get(points.get(i));
            written[i] = known != null ? known : out.point(points.get(i), dimension);
        }
        return written;
    }

    /** Adds the instance itself, with a number that it has or is to be moved to. */
    private Value.Reference add(
            long number, Value name, Value[] controlPoints, Value[] description, List<Typed> others) {
        if (!spline.isRational() && others.isEmpty()) {
            instance.start(types.withKnots, number).value(name);
            addBase(controlPoints, description);
            addKnots();
            return instance.end();
        }
        instance.startComplex(number);
        Deque<Typed> rest = new ArrayDeque<>(
                others.isEmpty()
                        ? others
                        : others.stream()
                                .sorted(Comparator.comparing(Typed::type))
                                .toList());
        for (String type : types.all) {
            while (!rest.isEmpty() && rest.peek().type().compareTo(type) < 0) {
                addRecord(rest.pop());
            }
            if (type.equals(types.rational) && !spline.isRational()) {
                continue;
            }
            instance.record(type);
            if (type.equals(ITEM)) {
                instance.value(name);
            } else if (type.equals(types.base)) {
                addBase(controlPoints, description);
            } else if (type.equals(types.withKnots)) {
                addKnots();
            } else if (type.equals(types.rational)) {
                double[] weights = spline.weights();
                addGrid(i -> instance.real(weights[i]));
            }
            instance.close();
        }
        rest.forEach(this::addRecord);
        return instance.end();
    }

    private void addRecord(Typed other) {
        instance.record(other.type())
                .values(other.parameters().toArray(Value[]::new))
                .close();
    }

    private void addBase(Value[] controlPoints, Value[] description) {
        for (Knots each : knots) {
            instance.integer(each.degree());
        }
        addGrid(i -> instance.value(controlPoints[i]));
        instance.values(description);
    }

    private void addKnots() {
        for (Knots each : knots) {
            instance.open();
            for (int multiplicity : each.multiplicities()) {
                instance.integer(multiplicity);
            }
            instance.close();
        }
        for (Knots each : knots) {
            instance.open();
            for (double knot : each.distinct()) {
                instance.real(knot);
            }
            instance.close();
        }
        instance.value(UNSPECIFIED);
    }

    /** A value for each control point: a list for a curve, and a list of rows for a surface. */
    private void addGrid(IntConsumer addValue) {
        int length = rowLength();
        if (kind == SplineKind.SURFACE) {
            instance.open();
        }
        for (int row = 0; row < points.size(); row += length) {
            instance.open();
            for (int i = row; i < row + length; i++) {
                addValue.accept(i);
            }
            instance.close();
        }
        if (kind == SplineKind.SURFACE) {
            instance.close();
        }
    }

    private int rowLength() {
        return knots.get(knots.size() - 1).pointCount();
    }

    /** Whether the first and the last control points along a direction are the same, and lie on the spline. */
    private boolean isClosed(int direction) {
        int count = knots.get(direction).pointCount();
        int stride = direction == knots.size() - 1 ? 1 : rowLength();
        int toLast = (count - 1) * stride;
        if (!points.get(0).equals(points.get(toLast)) || !knots.get(direction).isClamped()) {
            return false;
        }
        double[] weights = spline.weights();
        return IntStream.range(0, points.size())
                .filter(i -> i / stride % count == 0)
                .allMatch(i -> points.get(i).equals(points.get(i + toLast)) && weights[i] == weights[i + toLast]);
    }
}
