package dev.knotwork.json.read;

import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.PiecewiseCurve;
import dev.knotwork.spline.PiecewiseSurface;
import dev.knotwork.spline.Spline;
import java.util.List;
import java.util.Optional;

/** Reads the keys that describe a spline in each form. */
final class SplineNodes {
    private SplineNodes() {}

    static SplineCurve curve(Node item, Label label) {
        Form form = item.get("form").oneOf(List.of(Form.values()));
        Spline<NurbsCurve> spline = checked(item, curveIn(item, form), form);
        return new SplineCurve(label, spline, form.holds(spline) ? form : Form.NURBS);
    }

    static SplineSurface surface(Node item, Label label) {
        Form form = item.get("form").oneOf(List.of(Form.values()));
        Spline<NurbsSurface> spline = checked(item, surfaceIn(item, form), form);
        return new SplineSurface(label, spline, form.holds(spline) ? form : Form.NURBS);
    }

    /** By the lengths of its arrays, before any work is spent on it. */
    static void requireWithin(Node item, Limits limits) {
        item.peek("degree")
                .ifPresent(degree -> limits.require(Limit.DEGREE, (long) degree.largest(), degree::location));
        item.peek("points").ifPresent(points -> limits.require(Limit.COUNT, points.rows(), points::location));
        item.peek("segments").filter(segments -> item.find("form").isPresent()).ifPresent(segments -> {
            limits.require(Limit.COUNT, segments.rows(), segments::location);
            Node piece = segments;
            for (int
                            outer =
                                    item.peek("breaks")
                                                            .orElseGet(() -> item.get("breaks"))
                                                            .rows()
                                                    == 1
                                            ? 1
                                            : 2,
                            axis = 0;
                    axis < 2 * outer && !piece.elements().isEmpty();
                    axis++, piece = piece.elements().get(0)) {
                limits.require(Limit.DEGREE, axis < outer ? 0 : piece.elements().size() - 1, segments::location);
            }
        });
    }

    /** Whether a curve or a surface is a spline, which has a form where all others have a kind. */
    static boolean isSpline(Node item) {
        if (item.find("form").isPresent() == item.find("kind").isPresent()) {
            throw new BadValue(item.location(), "it needs either a \"form\", if it is a spline, or a \"kind\"");
        }
        return item.find("form").isPresent();
    }

    private static <N extends Nurbs<N>> Spline<N> checked(Node item, Spline<N> spline, Form form) {
        if (spline.degrees().contains(0)) {
            throw new BadValue(item.location(), "the degree must be at least 1");
        }
        return form == Form.BSPLINE ? spline.toNurbs().withoutEqualWeights() : spline;
    }

    private static Spline<NurbsCurve> curveIn(Node item, Form form) {
        Optional<Basis> basis = form.basis();
        if (basis.isPresent()) {
            PiecewiseCurve curve = PiecewiseCurve.of(
                    basis.get(), item.get("breaks").numbers(), depth3(item.get("segments")), item.is("rational"));
            item.find("degree").ifPresent(degree -> requireDegree(degree, curve.degree()));
            return curve;
        }
        List<Node> points = item.get("points").elements();
        NurbsCurve curve =
                NurbsCurve.of(knots(item.get("degree"), item.get("knots"), points.size()), positions(points));
        return finish(curve, points, item.find("weights").map(Node::numbers));
    }

    private static Spline<NurbsSurface> surfaceIn(Node item, Form form) {
        Optional<Basis> basis = form.basis();
        if (basis.isPresent()) {
            List<Node> breaks = item.get("breaks").elements(2);
            double[][][][][] patches = item.get("segments")
                    .map(band -> band.map(SplineNodes::depth3).toArray(double[][][][]::new))
                    .toArray(double[][][][][]::new);
            PiecewiseSurface surface = PiecewiseSurface.of(
                    basis.get(), breaks.get(0).numbers(), breaks.get(1).numbers(), patches, item.is("rational"));
            item.find("degree").map(degree -> degree.elements(2)).ifPresent(degrees -> {
                requireDegree(degrees.get(0), surface.degree(Direction.U));
                requireDegree(degrees.get(1), surface.degree(Direction.V));
            });
            return surface;
        }
        List<Node> degrees = item.get("degree").elements(2);
        List<Node> knots = item.get("knots").elements(2);
        List<List<Node>> rows = item.get("points").map(Node::elements);
        Knots u = knots(degrees.get(0), knots.get(0), rows.size());
        Knots v = knots(degrees.get(1), knots.get(1), rows.get(0).size());
        NurbsSurface surface =
                NurbsSurface.of(u, v, rows.stream().map(SplineNodes::positions).toList());
        Optional<double[]> weights = item.find("weights")
                .map(node -> node.elements(u.pointCount()).stream()
                        .flatMap(row -> row.elements(v.pointCount()).stream())
                        .mapToDouble(Node::number)
                        .toArray());
        return finish(surface, rows.stream().flatMap(List::stream).toList(), weights);
    }

    private static Knots knots(Node degree, Node knots, int pointCount) {
        Knots.requireCount(degree.integer(), pointCount, knots.numbers().length);
        return Knots.of(degree.integer(), knots.numbers());
    }

    private static List<Vector3> positions(List<Node> points) {
        return points.stream()
                .map(point -> {
                    double[] at = point.numbers();
                    if (at.length < 2 || at.length > 3) {
                        throw point.expected("2 or 3 coordinates");
                    }
                    return new Vector3(at[0], at[1], at.length == 3 ? at[2] : 0);
                })
                .toList();
    }

    private static <N extends Nurbs<N>> N finish(N polynomial, List<Node> points, Optional<double[]> weights) {
        int dimension = points.get(0).numbers().length;
        for (Node point : points) {
            if (point.numbers().length != dimension) {
                throw point.expected(dimension + " coordinates, as the first point has,");
            }
        }
        N placed = dimension == 2 ? polynomial.planar() : polynomial;
        return weights.map(placed::withWeights).orElse(placed);
    }

    private static void requireDegree(Node stated, int actual) {
        if (stated.integer() != actual) {
            throw new BadValue(
                    stated.location(),
                    "degree " + stated.integer() + " needs " + (stated.integer() + 1L) + " coefficients, found "
                            + (actual + 1));
        }
    }

    private static double[][][] depth3(Node node) {
        return node.map(inner -> inner.map(Node::numbers).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
