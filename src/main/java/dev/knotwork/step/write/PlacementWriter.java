package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.real;

import dev.knotwork.geometry.Label;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Value;

/** Writes points, directions and frames, in space or in a parameter plane. */
record PlacementWriter(Output out, int dimension) {
    /** Axes that are this near to unit length were meant to have it, and differ by a file's digits. */
    private static final double UNIT = 1e-9;

    Value point(Vector3 point) {
        return out.point(point, dimension);
    }

    Value direction(Vector3 direction) {
        return out.builder()
                .start("DIRECTION", "")
                .coordinates(direction, dimension)
                .end();
    }

    Value vector(Vector3 vector) {
        return out.add("VECTOR", Label.NONE, direction(vector.unit()), real(vector.length()));
    }

    /** The right-handed frame with the same x and y axes. In the plane, only the x axis counts. */
    Value frame(Transform frame) {
        if (dimension == 2) {
            return out.add("AXIS2_PLACEMENT_2D", NO_NAME, point(frame.origin()), direction(frame.x()));
        }
        Vector3 axis = frame.determinant() > 0 ? frame.z() : frame.x().cross(frame.y());
        return out.add("AXIS2_PLACEMENT_3D", Label.NONE, point(frame.origin()), direction(axis), direction(frame.x()));
    }

    /** An instance whose attributes are its name, its frame and some numbers. */
    Value placed(String type, Label label, Transform frame, double... numbers) {
        Value[] attributes = new Value[numbers.length + 1];
        attributes[0] = frame(frame);
        for (int i = 0; i < numbers.length; i++) {
            attributes[i + 1] = real(numbers[i]);
        }
        return out.add(type, label, attributes);
    }

    static boolean isRigid(Transform map) {
        return map.determinant() > 0 && Math.abs(map.x().length() - 1) < UNIT;
    }

    /** A map that may mirror and scale. An operator's second axis keeps its side, which is how it mirrors. */
    Value operator(Transform map) {
        return out.add(
                "CARTESIAN_TRANSFORMATION_OPERATOR_3D",
                NO_NAME,
                NO_NAME,
                NO_NAME,
                direction(map.x().unit()),
                direction(map.y().unit()),
                point(map.origin()),
                real(map.x().length()),
                direction(map.z().unit()));
    }
}
