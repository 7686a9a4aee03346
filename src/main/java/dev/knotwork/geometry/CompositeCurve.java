package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.numeric.SharedEquality;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bounded curves end to end. Its parameter starts at 0, and each segment takes as much of it as its own domain is long. */
public final class CompositeCurve implements Curve {
    /** Composite curves that each hold the last one twice would expand for ever. */
    private static final long MOST_LEAVES = 100_000;

    private final long leaves;
    private final Label label;
    private final List<Segment> segments;
    private final double[] joints;
    private final Domain domain;

    /** A curve, run forwards or backwards. */
    public record Segment(Curve curve, boolean forward) {
        public Vector3 start() {
            Domain domain = curve.domain();
            return curve.pointAt(forward ? domain.start() : domain.end());
        }

        public Vector3 end() {
            Domain domain = curve.domain();
            return curve.pointAt(forward ? domain.end() : domain.start());
        }

        /** Its points at the ends of so many even steps of its parameter. */
        public List<Vector3> samples(int steps) {
            Domain domain = curve.domain();
            Vector3[] points = new Vector3[steps + 1];
            DoubleFunction<Vector3> path = curve instanceof TrimmedCurve cut && !(cut.basis() instanceof Line)
                    ? CurveEvaluator.points(curve)
                    : curve::pointAt;
            for (int i = 0; i <= steps; i++) {
                points[i] = path.apply(domain.start() + domain.length() * (forward ? i : steps - i) / steps);
            }
            return List.of(points);
        }

        /** Itself; or, if its curve is composite, all that this is made of, in the order in which it runs through them. */
        public List<Segment> flattened() {
            if (!(curve instanceof CompositeCurve composite)) {
                return List.of(this);
            }
            List<Segment> all = new ArrayList<>();
            composite.segments.forEach(each -> all.addAll(each.flattened()));
            if (!forward) {
                all.replaceAll(Segment::reversed);
                Collections.reverse(all);
            }
            return all;
        }

        public Segment reversed() {
            return new Segment(curve, !forward);
        }
    }

    public CompositeCurve(Label label, List<Segment> segments) {
        if (segments.isEmpty()
                || !segments.stream().allMatch(segment -> segment.curve.domain().isBounded())) {
            throw new GeometryException("a composite curve needs segments, and each must be bounded");
        }
        this.leaves = segments.stream()
                .mapToLong(segment -> segment.curve instanceof CompositeCurve inner ? inner.leaves : 1)
                .sum();
        if (leaves > MOST_LEAVES + segments.size()) {
            throw new GeometryException("it repeats other composite curves until it has " + leaves + " segments");
        }
        this.label = label;
        this.segments = List.copyOf(segments);
        joints = new double[segments.size() + 1];
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            joints[i + 1] = joints[i] + segments.get(i).curve.domain().length();
            for (double share : new double[] {0, 0.5, 1}) {
                points.add(segments.get(i).curve.pointAt(outer(i, joints[i] + share * (joints[i + 1] - joints[i]))));
            }
        }
        double gap = points.get(0).distanceTo(points.get(points.size() - 1));
        domain = new Domain(
                0,
                joints[segments.size()],
                gap < Freeform.CLOSURE * Box.of(points).diagonal());
    }

    @Override
    public Label label() {
        return label;
    }

    public List<Segment> segments() {
        return segments;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    double[] joints() {
        return joints;
    }

    /** The segment that a parameter of the domain lies in. */
    int indexAt(double t) {
        int found = Arrays.binarySearch(joints, t);
        return Math.min(segments.size() - 1, found >= 0 ? found : -found - 2);
    }

    /** The parameter that a segment's curve has there. */
    double outer(int index, double t) {
        Domain own = segments.get(index).curve.domain();
        double along = Math.min(own.length(), t - joints[index]);
        return segments.get(index).forward ? own.start() + along : own.end() - along;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        double inside = domain.inside(t);
        int index = indexAt(inside);
        List<Vector3> outer = segments.get(index).curve.derivativesAt(outer(index, inside), order);
        return segments.get(index).forward ? outer : Jets.reversed(outer);
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        DoubleStream inner = IntStream.range(0, segments.size()).boxed().flatMapToDouble(i -> {
            Domain own = segments.get(i).curve.domain();
            return Arrays.stream(segments.get(i).curve.breaksWithin(own.start(), own.end()))
                    .map(at -> joints[i] + (segments.get(i).forward ? at - own.start() : own.end() - at));
        });
        return domain.breaksWithin(
                DoubleStream.concat(Arrays.stream(joints), inner).sorted().toArray(), from, to);
    }

    /** By value. What both share within themselves is compared once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompositeCurve that
                && SharedEquality.of(this, that, () -> label.equals(that.label) && segments.equals(that.segments));
    }

    /** Of its segments, only the first and their number count. */
    @Override
    public int hashCode() {
        return Objects.hash(label, segments.size(), segments.get(0));
    }

    /** A summary, which counts its segments. */
    @Override
    public String toString() {
        return "CompositeCurve[" + label + ", segments=" + segments.size() + "]";
    }
}
