package dev.knotwork.step.read;

import static dev.knotwork.step.syntax.Cursor.require;

import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.step.schema.RepeatedKnots;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.syntax.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one plain spline from the tape: it has knots, each listed once, and no type besides those of a spline with
 * weights. {@link PlainGeometry} says what else is plain.
 */
final class PlainSpline {
    private final PlainPlacements placements;
    private final Limits limits;
    private final int directions;
    private final int[] degrees;
    private final List<List<Vector3>> rows = new ArrayList<>();
    private final List<Knots> knots = new ArrayList<>(2);
    private @Nullable Cursor weights;
    private String name = "";
    private int dimension;

    /** From the records of an instance. */
    PlainSpline(PlainPlacements placements, Limits limits, SplineKind kind, Cursor records) {
        this.placements = placements;
        this.limits = limits;
        this.directions = kind.directions();
        this.degrees = new int[directions];
        int ofBase = 3 + 2 * directions;
        int ofKnots = 1 + 2 * directions;
        if (records.size() == 1) {
            Cursor a = attributes(records, kind.withKnots(), 1 + ofBase + ofKnots);
            name = a.text();
            readPoints(a);
            readKnots(a);
            return;
        }
        // Part 21 has the records in the order of their names.
        boolean curve = kind == SplineKind.CURVE;
        skip(records, curve ? "BOUNDED_CURVE" : "BOUNDED_SURFACE");
        readPoints(attributes(records, kind.base(), ofBase));
        readKnots(attributes(records, kind.withKnots(), ofKnots));
        skip(records, "CURVE");
        skip(records, "GEOMETRIC_REPRESENTATION_ITEM");
        if (records.type().equals(kind.rational())) {
            weights = records.attributes(1);
        }
        name = attributes(records, "REPRESENTATION_ITEM", 1).text();
        if (!curve) {
            skip(records, "SURFACE");
        }
        require(!records.hasNext());
    }

    private static Cursor attributes(Cursor records, String type, int count) {
        require(records.type().equals(type));
        return records.attributes(count);
    }

    /** Passes over the record of a supertype with no attributes, if that is next. */
    private static void skip(Cursor records, String type) {
        if (records.hasNext() && records.type().equals(type)) {
            records.attributes(0);
        }
    }

    /** Reads the degrees and the control points, and passes over the attributes that only describe. */
    private void readPoints(Cursor a) {
        for (int i = 0; i < directions; i++) {
            degrees[i] = a.integer();
            require(degrees[i] >= 1 && degrees[i] <= limits.get(Limit.DEGREE));
        }
        long count = 0;
        for (Cursor lists = directions == 1 ? a : a.list(); rows.isEmpty() || (directions > 1 && lists.hasNext()); ) {
            List<Vector3> row = row(lists.list());
            count += row.size();
            rows.add(row);
        }
        require(count <= limits.get(Limit.COUNT));
        a.skip(2 + directions);
    }

    private List<Vector3> row(Cursor references) {
        List<Vector3> row = new ArrayList<>(references.size());
        while (references.hasNext()) {
            Cursor coordinates = placements.coordinates(references.place());
            int size = coordinates.size();
            require(dimension == 0 || size == dimension);
            dimension = size;
            row.add(PlainPlacements.components(coordinates));
        }
        return row;
    }

    private void readKnots(Cursor a) {
        int[][] multiplicities = new int[directions][];
        for (int i = 0; i < directions; i++) {
            multiplicities[i] = multiplicities(
                    a.list(),
                    degrees[i],
                    i == 0 && directions > 1 ? rows.size() : rows.get(0).size());
        }
        for (int i = 0; i < directions; i++) {
            double[] listed = a.reals();
            require(RepeatedKnots.isSound(listed, multiplicities[i], degrees[i] + 1));
            knots.add(Knots.of(degrees[i], listed, multiplicities[i]));
        }
    }

    private static int[] multiplicities(Cursor list, int degree, int pointCount) {
        int[] multiplicities = new int[list.size()];
        long sum = 0;
        for (int i = 0; i < multiplicities.length; i++) {
            multiplicities[i] = list.integer();
            sum += multiplicities[i];
        }
        Knots.requireCount(degree, pointCount, sum);
        return multiplicities;
    }

    /** As it is written. */
    String name() {
        return name;
    }

    NurbsCurve curve() {
        NurbsCurve curve = NurbsCurve.of(knots.get(0), rows.get(0));
        NurbsCurve placed = dimension == 2 ? curve.planar() : curve;
        return weights == null ? placed : placed.withWeights(weights.reals());
    }

    NurbsSurface surface() {
        require(dimension == 3);
        NurbsSurface surface = NurbsSurface.of(knots.get(0), knots.get(1), rows);
        if (weights == null) {
            return surface;
        }
        Cursor lists = weights.list();
        int length = rows.get(0).size();
        double[] all = new double[rows.size() * length];
        for (int i = 0; i < rows.size(); i++) {
            double[] row = lists.reals();
            require(row.length == length);
            System.arraycopy(row, 0, all, i * length, length);
        }
        require(!lists.hasNext());
        return surface.withWeights(all);
    }
}
