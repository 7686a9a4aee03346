package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.trim.EdgeRange;
import java.util.IdentityHashMap;

/** Puts each edge on a spline in space, with no pcurves unless all is splines already: they tell apart the sheets of a surface. */
final class SplineEdges extends Rebuild {
    private final SplineConversion conversion;
    private final IdentityHashMap<Edge, Edge> originals = new IdentityHashMap<>();

    SplineEdges(SplineConversion conversion) {
        this.conversion = conversion;
    }

    /** The edge that a new one was made from. */
    Edge original(Edge edge) {
        return originals.getOrDefault(edge, edge);
    }

    @Override
    protected Edge newEdge(Edge old, Units units) {
        Edge edge = conversion.attempt(old, () -> onSpline(old, units)).orElse(old);
        originals.put(edge, old);
        return edge;
    }

    @SuppressWarnings("ReferenceEquality")
    private Edge onSpline(Edge old, Units units) {
        EdgeRange range = EdgeRange.of(old, units, false);
        if (range.from() == range.to() && !SplineConversion.isDone(old.curve())) {
            Vector3 point = old.curve().pointAt(range.from());
            double error = Math.max(
                    point.distanceTo(old.start().point()),
                    point.distanceTo(old.end().point()));
            conversion.log().fitted(Change.STRAIGHTENED_EDGE, old.label(), error * conversion.millimetres(units));
            return new Edge(
                    old.label(),
                    old.start(),
                    old.end(),
                    SplineCurve.of(
                            NurbsCurve.bezier(old.start().point(), old.end().point())),
                    true);
        }
        SplineCurve curve = conversion.curve(old.curve(), range.low(), range.high(), units);
        return new Edge(
                old.label(),
                old.start(),
                old.end(),
                old.curve() instanceof SurfaceCurve lying && lying.curve() == curve && SplineConversion.isDone(lying)
                        ? lying
                        : curve,
                SplineConversion.isDone(old.curve()) ? old.sameSense() : range.from() < range.to());
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
