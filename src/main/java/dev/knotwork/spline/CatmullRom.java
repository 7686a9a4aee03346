package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.construction.PointGrid;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.List;

/**
 * C¹ cubics through points, over [0, 1]. The tangent at a point is that of the parabola through it and its neighbours,
 * so moving a point changes four spans at most. At an open end it is along the chord.
 */
public final class CatmullRom {
    private CatmullRom() {}

    public static NurbsCurve open(List<Vector3> points, Spacing spacing) {
        return new NurbsCurve(through(PointGrid.ofCurve(points), spacing, false));
    }

    /** Returns to its first point, which need not be given again. */
    public static NurbsCurve closed(List<Vector3> points, Spacing spacing) {
        return new NurbsCurve(through(PointGrid.ofCurve(points).withoutRepeat(0), spacing, true));
    }

    /** Point (i, j) is {@code rows.get(i).get(j)}, with i along u and j along v. */
    public static NurbsSurface surface(List<List<Vector3>> rows, Spacing spacing) {
        return new NurbsSurface(through(PointGrid.ofSurface(rows), spacing, false));
    }

    private static ControlNet through(PointGrid grid, Spacing spacing, boolean closed) {
        return grid.spline((axis, data) -> polygon(spacing.parameters(grid, axis, closed), data, closed));
    }

    /** On double knots, each point has a control point a third of a span before it and one a third after. */
    private static ControlPolygon polygon(double[] t, double[] data, boolean closed) {
        int spans = t.length - 1;
        int count = closed ? spans : spans + 1;
        int width = data.length / count;
        double[] values = new double[2 * t.length * width];
        for (int i = 0; i <= spans; i++) {
            int before = i > 0 ? i - 1 : closed ? spans - 1 : 0;
            int after = i < spans ? i : closed ? 0 : spans - 1;
            double a = t[before + 1] - t[before];
            double b = t[after + 1] - t[after];
            for (int c = 0; c < width; c++) {
                double arriving = (data[(before + 1) % count * width + c] - data[before * width + c]) / a;
                double leaving = (data[(after + 1) % count * width + c] - data[after * width + c]) / b;
                double tangent = (b * arriving + a * leaving) / (a + b);
                double point = data[i % count * width + c];
                values[2 * i * width + c] = i == 0 ? point : point - tangent * a / 3;
                values[(2 * i + 1) * width + c] = i == spans ? point : point + tangent * b / 3;
            }
        }
        return new ControlPolygon(KnotVector.clamped(3, 2, t), values, width);
    }
}
