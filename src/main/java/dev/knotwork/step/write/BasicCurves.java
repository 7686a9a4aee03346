package dev.knotwork.step.write;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Relabelling;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Tolerances;
import java.util.stream.DoubleStream;

/**
 * Finds lines, conics, polylines and splines to stand for other curves.
 *
 * @param scale the largest at which their body is placed
 * @param allowance how far they may move, in millimetres of the placed shape
 */
record BasicCurves(Units units, double scale, double allowance, Tally report) {
    /**
     * An edge's new curve in space.
     *
     * @param sameSense whether it runs from the edge's start to its end
     * @param reversed whether it runs against the old curve
     */
    record Basis(Curve curve, boolean sameSense, boolean reversed) {}

    static boolean isOffset(Curve curve) {
        if (curve instanceof TrimmedCurve trimmed) {
            return isOffset(trimmed.basis());
        }
        return curve instanceof SurfaceCurve onSurface ? isOffset(onSurface.curve()) : curve instanceof OffsetCurve;
    }

    /** Whether an edge is straight, and its vertices contradict its sense. */
    static boolean runsBackwards(Edge edge) {
        if (!(ShapeRules.inSpace(edge.curve()) instanceof Line line)) {
            return false;
        }
        double along = edge.end().point().minus(edge.start().point()).dot(line.direction());
        return edge.sameSense() ? along < 0 : along > 0;
    }

    /** An ingredient, with the name and the style of what was made from it, if that has any. */
    static Geometry inPlaceOf(Geometry whole, Geometry ingredient) {
        Label outer = whole.label();
        Label inner = ingredient.label();
        return outer.name().isBlank() && outer.style().equals(Style.NONE)
                ? ingredient
                : Relabelling.apply(
                        ingredient,
                        new Label(
                                outer.source(),
                                outer.name().isBlank() ? inner.name() : outer.name(),
                                inner.style().under(outer.style())));
    }

    static Curve inPlaceOf(Curve whole, Curve ingredient) {
        return (Curve) inPlaceOf((Geometry) whole, (Geometry) ingredient);
    }

    /** The curve under an edge's trims, if its vertices cut the same piece from that. Otherwise a spline of the piece. */
    Basis of(Edge edge, boolean allowsOffset) {
        Curve given = ShapeRules.inSpace(edge.curve());
        if (allowsOffset ? ShapeRules.isBasicOrOffset(given) : ShapeRules.isBasic(given)) {
            return new Basis(given, edge.sameSense() != runsBackwards(edge), false);
        }
        Curve basis = given;
        boolean reversed = false;
        while (basis instanceof TrimmedCurve || basis instanceof SurfaceCurve) {
            reversed ^= basis instanceof TrimmedCurve trimmed && trimmed.from() > trimmed.to();
            basis = inPlaceOf(basis, basis instanceof TrimmedCurve cut ? cut.basis() : ShapeRules.inSpace(basis));
        }
        EdgeRange range = EdgeRange.of(edge, units, false);
        boolean forward = range.from() < range.to();
        Edge onBasis = new Edge(edge.label(), edge.start(), edge.end(), basis, forward != reversed);
        if ((allowsOffset ? ShapeRules.isBasicOrOffset(basis) : ShapeRules.isBasic(basis))
                && isSamePiece(given, range, onBasis)) {
            return new Basis(basis, onBasis.sameSense() != runsBackwards(onBasis), reversed);
        }
        NurbsForm<NurbsCurve> form = spline(given, range.low(), range.high());
        report("edges written as splines", edge.label(), form);
        return new Basis(new SplineCurve(given.label(), form.nurbs(), Form.NURBS), forward, false);
    }

    /** Trimming only shifts a parameter, so both pieces are as long in it, and have one middle. */
    private boolean isSamePiece(Curve given, EdgeRange range, Edge onBasis) {
        EdgeRange other = EdgeRange.of(onBasis, units, false);
        double near = Math.max(
                units.tolerance(),
                Tolerances.of(units, size(given, range.low(), range.high())).rounding());
        return DoubleStream.of(0, 0.25, 0.5, 1)
                .allMatch(share -> given.pointAt(range.from() + share * (range.to() - range.from()))
                                .distanceTo(onBasis.curve().pointAt(other.from() + share * (other.to() - other.from())))
                        <= near);
    }

    NurbsForm<NurbsCurve> spline(Curve curve, double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new GeometryException("it has no length or no end");
        }
        return curve.toNurbs(low, high, accuracy(size(curve, low, high)));
    }

    static double size(Curve curve, double low, double high) {
        return curve.pointAt(low).distanceTo(curve.pointAt((low + high) / 2));
    }

    /** An edge and its face may both move, so each has half of the part's tolerance. */
    double accuracy(double size) {
        return Sampling.reachable(Math.min(units.tolerance(), allowance / millimetres()) / 2, size);
    }

    void report(String kind, Label item, NurbsForm<?> form) {
        report.approximate(kind, item, form.errorBound() * millimetres(), form.proved());
    }

    /** Of the part's unit, as it is placed. */
    private double millimetres() {
        return scale * units.length().millimetres();
    }
}
