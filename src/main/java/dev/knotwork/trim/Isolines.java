package dev.knotwork.trim;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The straight arcs of a line or a circle along which one parameter of the surface is fixed: a ruling, a parallel or a
 * meridian. Both the edge and such a curve of the surface are lines, or both are circles. So their difference is linear, or
 * a sinusoid, and samples an eighth of a turn apart show it.
 */
final class Isolines {
    private final ChartProjection projection;
    private final ArcCheck check;

    Isolines(ChartProjection projection, ArcCheck check) {
        this.projection = projection;
        this.check = check;
    }

    /**
     * The arcs between some parameters of an edge, or none if it is not such a curve.
     *
     * @param basis the edge's curve, or the one that it is trimmed from
     * @param foot that of the edge's point at the parameter {@code middle}
     */
    List<Arc> of(
            EdgeUse use,
            Curve basis,
            DoubleFunction<Vector3> curve,
            double[] stops,
            double middle,
            Uv foot,
            double expectedGap) {
        Surface surface = projection.chart.surface;
        boolean alongU = isOfKind(surface, Direction.U, basis);
        boolean alongV = isOfKind(surface, Direction.V, basis);
        if (!alongU && !alongV) {
            return List.of();
        }
        Vector3 tangent = use.edge().curve().derivativesAt(middle, 1).get(1);
        Uv inside = projection.chart.inside(foot);
        Vector3[][] d = surface.derivativesAt(inside.u(), inside.v(), 1);
        boolean byU = alongU
                && (!alongV
                        || Math.abs(tangent.dot(d[1][0])) * d[0][1].length()
                                > Math.abs(tangent.dot(d[0][1])) * d[1][0].length());
        Vector3 way = byU ? d[1][0] : d[0][1];
        double speed = basis instanceof Circle ? Math.signum(tangent.dot(way)) : tangent.dot(way) / way.dot(way);
        if (!Double.isFinite(speed)) {
            return List.of();
        }
        Path path = new Path(middle, foot, byU ? speed : 0, byU ? 0 : speed);
        int last = stops.length - 1;
        check.begin();
        for (int i = 0; i <= last; i++) {
            double t = i == 0
                    ? stops[0] + ArcCheck.NEAR_END * (stops[1] - stops[0])
                    : i == last ? stops[last] - ArcCheck.NEAR_END * (stops[last] - stops[last - 1]) : stops[i];
            Uv at = path.at(t);
            if (leavesSurface(at, byU ? Direction.U : Direction.V)
                    || !check.passes(curve.apply(t), at, at, expectedGap)) {
                return List.of();
            }
        }
        check.keep();
        List<Arc> arcs = new ArrayList<>(last);
        for (int i = 0; i < last; i++) {
            arcs.add(Arc.line(new Arc.Stretch(use, stops[i], stops[i + 1]), path.at(stops[i]), path.at(stops[i + 1])));
        }
        return arcs;
    }

    /** Beyond the surface's border, the projection stays behind. */
    private boolean leavesSurface(Uv at, Direction along) {
        Domain domain = projection.chart.domain(along);
        return !domain.periodic() && domain.inside(at.get(along)) != at.get(along);
    }

    private record Path(double middle, Uv foot, double uSpeed, double vSpeed) {
        Uv at(double t) {
            return new Uv(foot.u() + uSpeed * (t - middle), foot.v() + vSpeed * (t - middle));
        }
    }

    /** Whether the curves of a surface along one direction are all lines, or all circles, as a given curve is. */
    private static boolean isOfKind(Surface surface, Direction along, Curve basis) {
        boolean circle = basis instanceof Circle;
        if (!circle && !(basis instanceof Line)) {
            return false;
        } else if (surface instanceof Elementary) {
            return surface.isAngular(along) == circle;
        } else if (surface instanceof RevolvedSurface revolved) {
            return along == Direction.U ? circle : basisOf(revolved.profile()).getClass() == basis.getClass();
        } else if (surface instanceof ExtrudedSurface extruded) {
            return along == Direction.V ? !circle : basisOf(extruded.profile()).getClass() == basis.getClass();
        }
        return false;
    }

    /** The curve that gives a trimmed curve or a surface curve its shape. Their parameters run as fast as its own. */
    static Curve basisOf(Curve curve) {
        return curve instanceof TrimmedCurve trimmed
                ? basisOf(trimmed.basis())
                : curve instanceof SurfaceCurve lying ? basisOf(lying.curve()) : curve;
    }
}
