package dev.knotwork.step.schema;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Aggregate;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Mends a spline that lists a knot twice, or gives one a multiplicity of 0 or of more than degree + 1.
 *
 * <p>Equal knots become one. Where that stands more than degree + 1 times, each further time makes a basis function that
 * is zero everywhere. If the spline has control points for those functions, they go too, which moves no point. If it has
 * none, only the multiplicity was wrong. Failing both, a knot may just have been copied with its multiplicity, and is
 * taken once. A spline whose counts fit in neither way is left as it is.
 */
public final class RepeatedKnots {
    private final SplineKind kind;
    private final Attributes attributes;
    private final List<Typed> records;

    private RepeatedKnots(SplineKind kind, Attributes attributes, Instance instance) {
        this.kind = kind;
        this.attributes = attributes;
        this.records = new ArrayList<>(instance.records());
    }

    /** Empty if there is nothing to mend, or no clear way to. The instance is a spline with knots. */
    static Optional<Instance> mend(StepFile file, Instance instance, SplineKind kind) {
        try {
            RepeatedKnots knots = new RepeatedKnots(kind, kind.attributes(file, instance), instance);
            boolean mended = false;
            for (int direction = 0; direction < kind.directions(); direction++) {
                mended |= knots.mend(direction);
            }
            return mended ? Optional.of(new Instance(instance.number(), knots.records)) : Optional.empty();
        } catch (BadEntity leftToItsReader) {
            return Optional.empty();
        }
    }

    private boolean mend(int direction) {
        int order = attributes.integer(kind.degreeAt(direction)) + 1;
        double[] listed = attributes.list(kind.knotsAt(direction)).reals();
        int[] counts = attributes.list(kind.multiplicitiesAt(direction)).integers();
        if (order < 2 || isSound(listed, counts, order)) {
            return false;
        }
        double[] knots = listed.length == counts.length ? listed : withoutRepeats(listed);
        if (knots.length != counts.length || IntStream.of(counts).anyMatch(count -> count < 0)) {
            return false;
        }
        return mend(direction, order, knots, counts) || mend(direction, order, knots, withoutCopies(knots, counts));
    }

    /** The multiplicities, with 0 for each that repeats the one before it and its knot. */
    private static int[] withoutCopies(double[] knots, int[] counts) {
        return IntStream.range(0, counts.length)
                .map(i -> i > 0 && knots[i] == knots[i - 1] && counts[i] == counts[i - 1] ? 0 : counts[i])
                .toArray();
    }

    private boolean mend(int direction, int order, double[] knots, int[] counts) {
        Attributes points = attributes.list(kind.pointsAt());
        int pointCount = direction == 0 ? points.size() : points.list(0).size();
        boolean hasIdlePoints = IntStream.of(counts).asLongStream().sum() == (long) pointCount + order;
        List<Value> distinct = new ArrayList<>();
        List<Value> multiplicities = new ArrayList<>();
        BitSet idle = new BitSet();
        long kept = 0;
        long before = 0;
        long times = 0;
        for (int i = 0; i < knots.length; i++) {
            times += counts[i];
            if (times > 0 && (i + 1 == knots.length || knots[i + 1] != knots[i])) {
                distinct.add(new Value.Real(knots[i]));
                multiplicities.add(new Value.Int(Math.min(times, order)));
                if (hasIdlePoints && times > order) {
                    idle.set((int) before, (int) (before + times - order));
                }
                kept += Math.min(times, order);
                before += times;
                times = 0;
            }
        }
        if (kept != (long) pointCount - idle.cardinality() + order) {
            return false;
        }
        change(kind.withKnots(), kind.knotsAt(direction), kind.multiplicitiesAt(0), old -> new Aggregate(distinct));
        change(
                kind.withKnots(),
                kind.multiplicitiesAt(direction),
                kind.multiplicitiesAt(0),
                old -> new Aggregate(multiplicities));
        change(kind.base(), kind.pointsAt(), kind.degreeAt(0), grid -> without(grid, direction, idle));
        if (records.size() > 1) {
            change(kind.rational(), 0, 0, grid -> without(grid, direction, idle));
        }
        return true;
    }

    /** Whether there is nothing to mend. The order is the degree plus 1. */
    public static boolean isSound(double[] knots, int[] counts, int order) {
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] == knots[i - 1]) {
                return false;
            }
        }
        for (int count : counts) {
            if (count < 1 || count > order) {
                return false;
            }
        }
        return true;
    }

    private static double[] withoutRepeats(double[] knots) {
        return IntStream.range(0, knots.length)
                .filter(i -> i == 0 || knots[i] != knots[i - 1])
                .mapToDouble(i -> knots[i])
                .toArray();
    }

    /**
     * Changes the attribute that a type declares.
     *
     * @param position where a simple instance has it
     * @param first where a simple instance has the first attribute of that type
     */
    private void change(String type, int position, int first, UnaryOperator<Value> change) {
        boolean simple = records.size() == 1;
        int index = simple ? position : position - first;
        records.replaceAll(record -> {
            if (!simple && !record.type().equals(type)) {
                return record;
            }
            List<Value> values = new ArrayList<>(record.parameters());
            values.set(index, change.apply(attributes.with(values).get(index)));
            return new Typed(record.type(), values);
        });
    }

    /** A list of points or weights, or a list of rows of them, without some of its members along one direction. */
    private static Value without(Value grid, int direction, BitSet idle) {
        if (!(grid instanceof Aggregate list)) {
            return grid;
        }
        return new Aggregate(IntStream.range(0, list.items().size())
                .filter(i -> direction > 0 || !idle.get(i))
                .mapToObj(list.items()::get)
                .map(member -> direction > 0 ? without(member, 0, idle) : member)
                .toList());
    }
}
