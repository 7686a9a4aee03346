package dev.knotwork.model.construct;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Shell;
import dev.knotwork.model.construct.Section.Border;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The solid that a profile sweeps about an axis in its plane. The profile may touch the axis, or run along it. */
public final class Revolution {
    static final double TURN = 2 * Math.PI;

    /** An angle within this share of a whole turn is one, written with five digits or more. */
    private static final double WHOLE = 1e-5;

    /** How many stretches of a curve, between two of its breaks, are searched for a point nearest to the axis. */
    private static final int STRETCHES = 8;

    /** Halving a stretch this often leaves only rounding. */
    private static final int HALVINGS = 52;

    private final Rotation rotation;

    /** The direction from the axis to the profile. */
    private final Vector3 outwards;

    private final double size;

    Revolution(Rotation rotation, Vector3 outwards, double size) {
        this.rotation = rotation;
        this.outwards = outwards;
        this.size = size;
    }

    /**
     * In a whole turn the profile's holes become voids, and so do its bays that open onto the axis.
     *
     * @param startFace the label of the face that the profile itself becomes, unless the turn is whole
     * @param angle in radians by the right-hand rule, above 0 and up to a whole turn
     * @throws GeometryException if the axis leaves the profile's plane, or passes through the profile
     */
    public static Body.Solid of(
            Label label, Profile profile, Label startFace, Vector3 origin, Vector3 axis, double angle) {
        if (!(angle > 0 && angle <= TURN * (1 + WHOLE))) {
            throw new GeometryException(
                    "its angle must be above 0 and at most a whole turn, found " + angle / TURN + " turns");
        }
        List<Vector3> samples = profile.samples();
        Rotation rotation = inPlane(new Rotation(origin, axis.unit(), angle, profile.near), profile, samples);
        Vector3 outwards = samples.stream()
                .map(rotation::radial)
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow()
                .unit();
        Profile ready = profile.facing(rotation.axis().cross(outwards))
                .with(new Revolution(rotation, outwards, profile.size)::cutAtAxis);
        return angle < TURN * (1 - WHOLE)
                ? Sweep.solid(label, ready, startFace, rotation)
                : whole(label, ready, rotation);
    }

    /** The width of the slit that {@link #of} closes by taking an angle for a whole turn; 0 if there is none. */
    public static double closedSlit(Profile profile, Vector3 origin, Vector3 axis, double angle) {
        if (angle < TURN * (1 - WHOLE) || angle >= TURN) {
            return 0;
        }
        Rotation rotation = new Rotation(origin, axis.unit(), angle, profile.near);
        return (TURN - angle)
                * profile.samples().stream()
                        .mapToDouble(point -> rotation.radial(point).length())
                        .max()
                        .orElse(0);
    }

    /** The same turn about the axis laid exactly into the plane, which it may miss by rounding. */
    private static Rotation inPlane(Rotation given, Profile profile, List<Vector3> samples) {
        Vector3 normal = profile.plane.z();
        ToDoubleFunction<Vector3> height =
                point -> point.minus(profile.plane.origin()).dot(normal);
        // The farther the axis is, the less the profile tells of where its plane lies there.
        Predicate<Vector3> misses = point -> Math.abs(height.applyAsDouble(given.foot(point)))
                > 4 * profile.near * (1 + given.radial(point).length() / profile.size);
        if (Math.abs(given.axis().dot(normal)) * profile.size > 8 * profile.near
                || samples.stream().anyMatch(misses)) {
            throw new GeometryException("its axis does not lie in the plane of its profile");
        }
        Vector3 foot = given.foot(samples.get(0));
        return new Rotation(
                foot.plus(normal, -height.applyAsDouble(foot)),
                given.axis().rejectedFrom(normal).unit(),
                given.angle(),
                given.near());
    }

    /** A side with a corner wherever it touches the axis, and with those corners exactly on it. */
    List<Side> cutAtAxis(Side side) {
        List<Double> cuts = new ArrayList<>(List.of(side.low()));
        double[] stops = side.isStraight() ? new double[0] : side.stops(STRETCHES);
        for (int i = 1; i < stops.length; i++) {
            Cancellation.check();
            if (approaches(side, stops[i - 1]) && !approaches(side, stops[i])) {
                double t = nearest(side, stops[i - 1], stops[i]);
                Vector3 point = side.curve().pointAt(t);
                if (touches(point) && !isAtCorner(point, side.start()) && !isAtCorner(point, side.end())) {
                    cuts.add(t);
                }
            }
        }
        cuts.add(side.high());
        if (!side.followsCurve()) {
            Collections.reverse(cuts);
        }
        return IntStream.range(1, cuts.size())
                .mapToObj(i -> cuts.size() == 2 ? side : side.part(cuts.get(i - 1), cuts.get(i)))
                .map(part -> part.between(snapped(part.start()), snapped(part.end())))
                .toList();
    }

    private boolean approaches(Side side, double t) {
        return side.curve().derivativesAt(t, 1).get(1).dot(outwards) < 0;
    }

    private double nearest(Side side, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (approaches(side, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Refuses a point beyond the axis. */
    private boolean touches(Vector3 point) {
        double radius = rotation.radial(point).dot(outwards);
        if (radius < -rotation.near()) {
            throw new GeometryException("its profile crosses its axis, and reaches " + point.rounded());
        }
        return rotation.fixes(point);
    }

    /** A curve that ends tangent to the axis stays near to it over the root of that nearness. */
    private boolean isAtCorner(Vector3 point, Vector3 corner) {
        return rotation.fixes(corner) && point.distanceTo(corner) <= 2 * Math.sqrt(rotation.near() * size);
    }

    private Vector3 snapped(Vector3 corner) {
        return touches(corner) ? rotation.foot(corner) : corner;
    }

    /** Each stretch of a loop from the axis to the axis is a shell. The outer one runs against the axis. */
    static Body.Solid whole(Label label, Profile profile, Rotation rotation) {
        List<List<Side>> stretches = new ArrayList<>(stretches(profile.loops.get(0), rotation));
        stretches.sort(Comparator.comparingDouble(sides ->
                sides.get(sides.size() - 1).end().minus(sides.get(0).start()).dot(rotation.axis())));
        stretches.addAll(profile.loops.subList(1, profile.loops.size()));
        List<Shell> shells = new ArrayList<>();
        for (List<Side> sides : stretches) {
            List<Border> seams = Section.chain(sides);
            Shell shell = Sweep.shell(Sweep.walls(seams, seams, rotation));
            shells.add(shells.isEmpty() ? shell : shell.reversed());
        }
        return new Body.Solid(label, shells.get(0), shells.subList(1, shells.size()));
    }

    private static List<List<Side>> stretches(List<Side> loop, Rotation rotation) {
        int first = IntStream.range(0, loop.size())
                .filter(i -> rotation.fixes(loop.get(i).start()))
                .findFirst()
                .orElse(0);
        List<Side> sides = new ArrayList<>(loop);
        Collections.rotate(sides, -first);
        List<List<Side>> stretches = fromAxisToAxis(sides, rotation);
        if (stretches.isEmpty()) {
            throw new GeometryException("its profile encloses no area");
        }
        return stretches;
    }

    /** Sides in their order, parted wherever they meet the axis, and without those that run along it. */
    static List<List<Side>> fromAxisToAxis(List<Side> sides, Rotation rotation) {
        List<List<Side>> stretches = new ArrayList<>();
        for (Side side : sides) {
            if (!rotation.fixes(side)) {
                if (stretches.isEmpty() || rotation.fixes(side.start())) {
                    stretches.add(new ArrayList<>());
                }
                stretches.get(stretches.size() - 1).add(side);
            }
        }
        return stretches;
    }
}
