package dev.knotwork.step.schema;

import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import java.util.List;

/** A {@code CARTESIAN_POINT} in the plane or in space. */
public record Point(long number, Vector3 position, int dimension) {
    /** The point that an attribute refers to. */
    public static Point read(Attributes owner, int index) {
        Instance instance = owner.instance(index);
        List<Value> values = instance.record("CARTESIAN_POINT")
                .orElseThrow(() -> new BadEntity("#" + instance.number() + " is no CARTESIAN_POINT"))
                .parameters();
        try {
            double[] at = owner.with(values).list(instance.isComplex() ? 0 : 1).reals();
            if (at.length < 2 || at.length > 3) {
                throw new BadEntity("expected 2 or 3 coordinates, found " + at.length);
            }
            return new Point(instance.number(), new Vector3(at[0], at[1], at.length == 3 ? at[2] : 0), at.length);
        } catch (BadEntity e) {
            throw new BadEntity("its point #" + instance.number() + ": " + e.getMessage());
        }
    }

    /** The control points of a spline instance, row by row. A curve has one row. */
    public static List<List<Point>> readRows(SplineKind kind, Attributes spline) {
        Attributes points = spline.list(kind.pointsAt());
        return kind == SplineKind.CURVE
                ? List.of(points.map(Point::read))
                : points.map((rows, i) -> rows.list(i).map(Point::read));
    }
}
