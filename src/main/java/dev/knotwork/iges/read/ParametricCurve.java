package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A curve, with the way to it from the parameter that IGES gives its entity.
 *
 * @param range of the entity's parameter
 * @param map from that to the curve's own parameter. It never falls, but stands still at a repeated point.
 * @param angular whether the entity's parameter is an angle, which files count from any whole turn
 */
record ParametricCurve(Curve curve, Domain range, DoubleUnaryOperator map, boolean angular) {
    /** Enough to halve a range down to the last bit. */
    private static final int HALVINGS = 60;

    /** Breaks that are nearer than this share of the range are one. */
    private static final double SAME_BREAK = 1e-9;

    /**
     * A stretch of the parameter of a chain.
     *
     * @param map from the way along the stretch to the way along the curve, in the parameter of each
     */
    record Link(double length, DoubleUnaryOperator map) {
        static Link still(double length) {
            return new Link(length, t -> 0);
        }
    }

    /** One that has the parameter of its entity. */
    static ParametricCurve of(Curve curve) {
        Domain domain = curve.domain();
        return new ParametricCurve(curve, between(domain.start(), domain.end()), t -> t, false);
    }

    /** One whose entity has the parameter of the basis. */
    static ParametricCurve ofBasis(TrimmedCurve curve, boolean angular) {
        return new ParametricCurve(curve, between(curve.from(), curve.to()), t -> t - curve.from(), angular);
    }

    /** One whose parameter and whose entity's both run from 0 through some stretches. */
    static ParametricCurve chain(Curve curve, List<Link> links) {
        double[] joints = new double[links.size() + 1];
        double[] own = new double[links.size() + 1];
        for (int i = 0; i < links.size(); i++) {
            joints[i + 1] = joints[i] + links.get(i).length;
            own[i + 1] = own[i] + links.get(i).map.applyAsDouble(links.get(i).length);
        }
        Domain turn = new Domain(0, joints[links.size()], curve.domain().periodic());
        return new ParametricCurve(
                curve,
                between(0, turn.end()),
                t -> {
                    double inside = turn.inside(t);
                    int found = Arrays.binarySearch(joints, inside);
                    int index = Math.min(links.size() - 1, found >= 0 ? found : Math.max(0, -found - 2));
                    double turns = turn.periodic() ? Math.rint((t - inside) / turn.length()) : 0;
                    return Math.min(
                                    curve.domain().end(),
                                    own[index] + links.get(index).map.applyAsDouble(inside - joints[index]))
                            + turns * curve.domain().length();
                },
                false);
    }

    static Domain between(double start, double end) {
        return new Domain(start, end, false);
    }

    /** The curve's own parameter for one of the entity. */
    double own(double t) {
        return map.applyAsDouble(angular && !curve.domain().periodic() ? Domain.TURN.nearest(t, range.middle()) : t);
    }

    /** The curve's own parameter at a share of the entity's range. */
    double ownAtShare(double share) {
        return own(range.start() + share * range.length());
    }

    Vector3 pointAt(double t) {
        return curve.pointAt(own(t));
    }

    /** As a part of a chain, which runs through it forwards or backwards. */
    Link link(boolean forward) {
        Domain domain = curve.domain();
        return new Link(
                range.length(),
                t -> forward ? own(range.start() + t) - domain.start() : domain.end() - own(range.end() - t));
    }

    ParametricCurve reversed() {
        Domain domain = curve.domain();
        return new ParametricCurve(
                new TrimmedCurve(Label.NONE, curve, domain.end(), domain.start()),
                between(0, range.length()),
                link(false).map,
                false);
    }

    /** A map that does not keep angles turns what is round into a spline, which has another parameter. */
    ParametricCurve mapped(Transform matrix, double tolerance) {
        Curve image = new Mapping(matrix, tolerance).curve(curve);
        if (Mapping.isSimilarity(matrix)) {
            return new ParametricCurve(image, range, map, angular);
        }
        Domain domain = curve.domain();
        NurbsForm<NurbsCurve> form = curve.toNurbs(domain.start(), domain.end(), tolerance);
        return new ParametricCurve(image, range, map.andThen(throughout(domain, form::parameter)), angular);
    }

    /** A map of a domain onto itself, carried on into the other periods. */
    static DoubleUnaryOperator throughout(Domain domain, DoubleUnaryOperator within) {
        return t -> within.applyAsDouble(domain.inside(t)) + (t - domain.inside(t));
    }

    /** The ends of a part of the entity's range, and the parameters between them at which the curve may have a kink. */
    double[] breaks(Domain part) {
        double from = own(part.start());
        double to = own(part.end());
        return stops(
                part,
                DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(curve.breaksWithin(from, to)))
                        .flatMap(value -> preimages(this::own, value, part)));
    }

    /** The first and the last parameter of a range at which a function that never falls has a value. */
    static DoubleStream preimages(DoubleUnaryOperator function, double value, Domain range) {
        return DoubleStream.of(
                edge(t -> function.applyAsDouble(t) < value, range),
                edge(t -> function.applyAsDouble(t) <= value, range));
    }

    private static double edge(DoublePredicate isBefore, Domain range) {
        Cancellation.check();
        double low = range.start();
        double high = range.end();
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (isBefore.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The ends of a range, and between them, ascending, those of some parameters that can be told apart. */
    static double[] stops(Domain range, DoubleStream parameters) {
        double least = SAME_BREAK * range.length();
        DoubleStream.Builder stops = DoubleStream.builder().add(range.start());
        double reached = range.start();
        for (double t : parameters.sorted().toArray()) {
            if (t > reached + least && t < range.end() - least) {
                stops.add(t);
                reached = t;
            }
        }
        return stops.add(range.end()).build().toArray();
    }
}
