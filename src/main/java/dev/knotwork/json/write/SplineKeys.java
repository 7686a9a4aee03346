package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.PiecewiseCurve;
import dev.knotwork.spline.PiecewiseSurface;
import dev.knotwork.spline.Spline;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the keys that describe a spline in its form. */
final class SplineKeys {
    private final Keys keys;
    private final JsonGenerator json;

    SplineKeys(Keys keys) {
        this.keys = keys;
        this.json = keys.json;
    }

    void write(Freeform<?> freeform) throws IOException {
        Spline<?> spline = freeform.spline();
        keys.text("form", freeform.form().toString());
        json.writeFieldName("degree");
        if (spline.degrees().size() == 1) {
            json.writeNumber(spline.degrees().get(0));
        } else {
            Layout.integers(json, spline.degrees());
        }
        if (spline instanceof PiecewiseCurve curve) {
            perDirection("breaks", List.of(curve.breaks()));
            segments(
                    curve,
                    IntStream.range(0, curve.segmentCount())
                            .mapToObj(curve::segment)
                            .toArray());
        } else if (spline instanceof PiecewiseSurface surface) {
            perDirection("breaks", List.of(surface.breaks(Direction.U), surface.breaks(Direction.V)));
            segments(
                    surface,
                    IntStream.range(0, surface.patchCount(Direction.U))
                            .mapToObj(k -> IntStream.range(0, surface.patchCount(Direction.V))
                                    .mapToObj(l -> surface.patch(k, l))
                                    .toArray())
                            .toArray());
        } else {
            onKnots(finite(spline.toNurbs()));
        }
    }

    /** A conversion can leave a control point at infinity, which has no coordinates until the spline is refined. */
    private static Nurbs<?> finite(Nurbs<?> spline) {
        return spline.points().stream().allMatch(point -> Double.isFinite(point.length()))
                ? spline
                : spline.withPositiveWeights();
    }

    private void segments(Spline<?> spline, Object[] segments) throws IOException {
        json.writeBooleanField("rational", spline.isRational());
        json.writeFieldName("segments");
        nested(segments);
    }

    private void onKnots(Nurbs<?> spline) throws IOException {
        List<Knots> knots = spline.knotVectors();
        perDirection("knots", knots.stream().map(Knots::toArray).toList());
        double[][] points = spline.points().stream()
                .map(point -> Arrays.copyOf(new double[] {point.x(), point.y(), point.z()}, spline.dimension()))
                .toArray(double[][]::new);
        int length = knots.get(knots.size() - 1).pointCount();
        grid("points", knots, row -> Arrays.copyOfRange(points, row * length, (row + 1) * length));
        if (spline.isRational()) {
            double[] weights = spline.weights();
            grid("weights", knots, row -> Arrays.copyOfRange(weights, row * length, (row + 1) * length));
        }
    }

    /** A curve's one row, or an array of a surface's rows. */
    private void grid(String key, List<Knots> knots, IntFunction<Object> row) throws IOException {
        json.writeFieldName(key);
        nested(
                knots.size() == 1
                        ? row.apply(0)
                        : IntStream.range(0, knots.get(0).pointCount())
                                .mapToObj(row)
                                .toArray());
    }

    private void perDirection(String key, List<double[]> values) throws IOException {
        json.writeFieldName(key);
        nested(values.size() == 1 ? values.get(0) : values.toArray());
    }

    /** Arrays within arrays, with numbers innermost. */
    private void nested(Object array) throws IOException {
        if (array instanceof double[] numbers) {
            keys.numbers(numbers);
            return;
        }
        json.writeStartArray();
        for (Object element : (Object[]) array) {
            nested(element);
        }
        json.writeEndArray();
    }
}
