package dev.knotwork.step.read;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Point;
import java.util.List;

/** Reads directions, vectors, frames and transformation operators, with the defaults that Part 42 gives them. */
final class Placements {
    static final List<String> TYPES = List.of(
            "DIRECTION",
            "VECTOR",
            "AXIS1_PLACEMENT",
            "AXIS2_PLACEMENT_2D",
            "AXIS2_PLACEMENT_3D",
            "CARTESIAN_TRANSFORMATION_OPERATOR",
            "CARTESIAN_TRANSFORMATION_OPERATOR_2D",
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D");

    /** A reference direction within this angle of its axis gives no direction across it. */
    private static final double PARALLEL = 1e-12;

    private final Reading reading;

    Placements(Reading reading) {
        this.reading = reading;
    }

    /** A unit vector. */
    Vector3 direction(Attributes owner, int index) {
        return reading.within(owner.instance(index), direction -> {
            Attributes ratios = direction.list(1);
            return new Vector3(ratios.real(0), ratios.real(1), ratios.size() > 2 ? ratios.real(2) : 0).unit();
        });
    }

    Vector3 direction(Attributes owner, int index, Vector3 byDefault) {
        return Value.UNSET.equals(owner.get(index)) ? byDefault : direction(owner, index);
    }

    Vector3 vector(Attributes owner, int index) {
        return reading.within(
                owner.instance(index), vector -> direction(vector, 1).times(vector.real(2)));
    }

    /** A placement of any kind, or a transformation operator. */
    Transform frame(Attributes owner, int index) {
        Instance instance = owner.instance(index);
        return reading.within(instance, placement -> switch (Types.of(instance)) {
            case "AXIS2_PLACEMENT_3D" ->
                frame(instance, reading.point(placement, 1), direction(placement, 2, Vector3.Z), placement, 3);
            case "AXIS2_PLACEMENT_2D" -> frame(instance, reading.point(placement, 1), Vector3.Z, placement, 2);
            case "AXIS1_PLACEMENT" ->
                frame(reading.point(placement, 1).position(), direction(placement, 2, Vector3.Z), Vector3.X);
            case "CARTESIAN_TRANSFORMATION_OPERATOR_3D" -> inSpace(instance, placement);
            case "CARTESIAN_TRANSFORMATION_OPERATOR", "CARTESIAN_TRANSFORMATION_OPERATOR_2D" ->
                withTwoAxes(instance, placement);
            default -> throw new BadEntity("it is no placement");
        });
    }

    private Transform frame(Instance instance, Point origin, Vector3 axis, Attributes owner, int reference) {
        Vector3 across = direction(owner, reference, Vector3.X);
        if (!Value.UNSET.equals(owner.get(reference)) && areParallel(across, axis)) {
            reading.repair(
                    "parallel axes", instance.number(), "has its x axis along its z axis; took the default x axis");
        }
        return frame(origin.position(), axis, across);
    }

    /** For two unit vectors. */
    static boolean areParallel(Vector3 across, Vector3 axis) {
        return across.cross(axis).length() <= PARALLEL;
    }

    static Transform frame(Vector3 origin, Vector3 axis, Vector3 reference) {
        Vector3 z = axis.unit();
        Vector3 across = !areParallel(reference, z) ? reference : !areParallel(Vector3.X, z) ? Vector3.X : Vector3.Y;
        return Transform.frame(origin, axis, across);
    }

    /** An operator's own attributes are its last: two axes, the origin, the scale and, in space, the third axis. */
    private Transform inSpace(Instance instance, Attributes operator) {
        int first = operator.size() - 5;
        return inSpace(instance, operator, first, direction(operator, first + 4, Vector3.Z));
    }

    /** The second axis is y unless it is given, so an operator may mirror by default. Where y has no side, it does not. */
    private Transform inSpace(Instance instance, Attributes operator, int first, Vector3 axis) {
        Transform frame = frame(instance, reading.point(operator, first + 2), axis, operator, first);
        return scaled(frame, direction(operator, first + 1, Vector3.Y), operator, first + 3);
    }

    /** In the plane, an axis that is not given makes a right-handed pair with the other. */
    private Transform withTwoAxes(Instance instance, Attributes operator) {
        int first = operator.size() - 4;
        Point origin = reading.point(operator, first + 2);
        if (origin.dimension() == 3) {
            return inSpace(instance, operator, first, Vector3.Z);
        }
        Vector3 across = direction(operator, first + 1, Vector3.Y).cross(Vector3.Z);
        Transform frame = frame(origin.position(), Vector3.Z, direction(operator, first, across));
        return scaled(frame, direction(operator, first + 1, frame.y()), operator, first + 3);
    }

    /** A right-handed frame times an operator's scale, with its y axis on the side of a second direction. */
    private static Transform scaled(Transform frame, Vector3 second, Attributes operator, int index) {
        double scale = Value.UNSET.equals(operator.get(index)) ? 1 : operator.real(index);
        if (!(scale > 0)) {
            throw new BadEntity("its scale must be positive, found " + scale);
        }
        double mirror = second.dot(frame.y()) < -PARALLEL ? -1 : 1;
        return new Transform(
                frame.origin(),
                frame.x().times(scale),
                frame.y().times(scale * mirror),
                frame.z().times(scale));
    }
}
