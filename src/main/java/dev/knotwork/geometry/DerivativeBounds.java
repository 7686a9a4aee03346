package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceBounds;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.kernel.Binomials;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Upper bounds on the lengths of derivatives over a range, by the rules that evaluate them, with every term counted as
 * positive. Entry 0 means nothing, and one that is infinite or NaN means that no bound is known.
 */
final class DerivativeBounds {
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /** {@link SurfaceBounds#of} reads it by its name. */
    static final SurfaceBounds SURFACES = (surface, from, to, order) ->
            of(surface, new Stretch(from.u(), to.u()), new Stretch(from.v(), to.v()), order);

    private DerivativeBounds() {}

    static double[] of(Curve curve, Stretch range, int order) {
        return new OfCurve(range, order).visit(curve);
    }

    private record OfCurve(Stretch range, int order) implements CurveVisitor<double[]> {
        @Override
        public double[] line(Line line) {
            return straight(line.direction());
        }

        @Override
        public double[] circle(Circle circle) {
            return conic(circle, k -> circle.radius());
        }

        @Override
        public double[] ellipse(Ellipse ellipse) {
            return conic(ellipse, k -> Math.max(ellipse.a(), ellipse.b()));
        }

        @Override
        public double[] parabola(Parabola parabola) {
            return conic(
                    parabola, k -> 2 * Math.abs(parabola.focalDistance()) * (k == 1 ? 1 + furthest() : k == 2 ? 1 : 0));
        }

        @Override
        public double[] hyperbola(Hyperbola hyperbola) {
            return conic(hyperbola, k -> (hyperbola.a() + hyperbola.b()) * StrictMath.cosh(furthest()));
        }

        @Override
        public double[] polyline(Polyline polyline) {
            return bySpans(
                    polyline,
                    span -> straight(polyline.derivativesAt(span.middle(), 1).get(1)));
        }

        @Override
        public double[] splineCurve(SplineCurve spline) {
            return bySpans(
                    spline, span -> spline.nurbs().trim(span.from(), span.to()).derivativeBounds(order));
        }

        @Override
        public double[] trimmedCurve(TrimmedCurve trimmed) {
            return of(
                    trimmed.basis(),
                    new Stretch(trimmed.from(), trimmed.to()).outer(range).ascending(),
                    order);
        }

        @Override
        public double[] compositeCurve(CompositeCurve composite) {
            return bySpans(composite, span -> {
                int index = composite.indexAt(span.middle());
                Stretch outer = new Stretch(composite.outer(index, span.from()), composite.outer(index, span.to()));
                return of(composite.segments().get(index).curve(), outer.ascending(), order);
            });
        }

        @Override
        public double[] offsetCurve(OffsetCurve offset) {
            return ofOffset(offset, range, order);
        }

        @Override
        public double[] surfaceCurve(SurfaceCurve onSurface) {
            return visit(onSurface.curve());
        }

        @Override
        public double[] pcurve(Pcurve pcurve) {
            return ofPcurve(pcurve, range, order);
        }

        private double furthest() {
            return Math.max(Math.abs(range.from()), Math.abs(range.to()));
        }

        private double[] straight(Vector3 velocity) {
            return table(order, k -> k == 1 ? velocity.length() : 0);
        }

        /** From the bounds in the coordinates of its frame. */
        private double[] conic(Conic conic, IntToDoubleFunction local) {
            double magnification = magnification(conic.frame());
            return table(order, k -> magnification * local.applyAsDouble(k));
        }

        /** The first derivative may jump at a break, so the higher ones have no bound across it. */
        private double[] bySpans(Curve curve, Function<Stretch, double[]> withinSpan) {
            List<double[]> bounds = smoothPieces(curve.domain(), range, curve::breaksWithin).stream()
                    .map(withinSpan)
                    .toList();
            return table(
                    order,
                    k -> k > 1 && bounds.size() > 1
                            ? UNKNOWN
                            : bounds.stream().mapToDouble(each -> each[k]).max().orElseThrow());
        }
    }

    /** A frame lengthens no vector of its x–y plane by more than this, which is the Frobenius norm unless the axes are orthonormal. */
    private static double magnification(Transform frame) {
        return Axes.areOrthonormal(frame)
                ? 1
                : StrictMath.hypot(frame.x().length(), frame.y().length());
    }

    /** The parts of a range between breaks, moved into the domain. */
    private static List<Stretch> smoothPieces(
            Domain domain, Stretch range, BiFunction<Double, Double, double[]> breaks) {
        return domain.piecesOf(range.from(), range.to()).stream()
                .flatMap(piece ->
                        Stretch.between(piece.from(), piece.to(), breaks.apply(piece.from(), piece.to())).stream())
                .toList();
    }

    private static double[] ofOffset(OffsetCurve offset, Stretch range, int order) {
        double[] basis = of(offset.basis(), range, order + 1);
        Vector3 tangent = offset.basis().derivativesAt(range.middle(), 1).get(1);
        double least = offset.direction().unit().cross(tangent).length() - basis[2] * range.length() / 2;
        double[][] side = unit(table(order, 0, (k, l) -> basis[k + 1]), least);
        return table(order, k -> basis[k] + Math.abs(offset.distance()) * side[k][0]);
    }

    private static double[] ofPcurve(Pcurve pcurve, Stretch range, int order) {
        double[] flat = of(pcurve.curve(), range, Math.max(2, order));
        List<Vector3> middle = pcurve.curve().derivativesAt(range.middle(), 1);
        double half = range.length() / 2;
        List<Stretch> box = IntStream.range(0, 2)
                .mapToObj(axis -> {
                    double scale = pcurve.scale(axis == 0 ? Direction.U : Direction.V);
                    double reach =
                            half * Math.min(flat[1], Math.abs(middle.get(1).get(axis)) + flat[2] * half / 2);
                    return new Stretch(
                            scale * (middle.get(0).get(axis) - reach),
                            scale * (middle.get(0).get(axis) + reach));
                })
                .toList();
        double[][] surface = of(pcurve.surface(), box.get(0), box.get(1), order);
        return table(order, k -> along(pcurve, surface, flat, 0, 0, k));
    }

    private static double along(Pcurve pcurve, double[][] surface, double[] flat, int k, int l, int order) {
        double sum = order == 0 ? surface[k][l] : 0;
        for (int i = 0; i < order; i++) {
            if (flat[order - i] != 0) {
                sum += Binomials.of(order - 1, i)
                        * flat[order - i]
                        * (pcurve.scale(Direction.U) * along(pcurve, surface, flat, k + 1, l, i)
                                + pcurve.scale(Direction.V) * along(pcurve, surface, flat, k, l + 1, i));
            }
        }
        return sum;
    }

    /** As [by u][by v]. */
    static double[][] of(Surface surface, Stretch us, Stretch vs, int order) {
        return new OfSurface(us, vs, order).visit(surface);
    }

    private record OfSurface(Stretch us, Stretch vs, int order) implements SurfaceVisitor<double[][]> {
        @Override
        public double[][] plane(Plane plane) {
            double magnification = magnification(plane.frame());
            return table(order, order, (k, l) -> k + l == 1 ? magnification : 0);
        }

        @Override
        public double[][] cylinder(Cylinder cylinder) {
            return round(cylinder);
        }

        @Override
        public double[][] cone(Cone cone) {
            return round(cone);
        }

        @Override
        public double[][] sphere(Sphere sphere) {
            return round(sphere);
        }

        @Override
        public double[][] torus(Torus torus) {
            return round(torus);
        }

        @Override
        public double[][] splineSurface(SplineSurface spline) {
            return ofSpline(spline, us, vs, order);
        }

        @Override
        public double[][] revolvedSurface(RevolvedSurface revolved) {
            double[] profile = of(revolved.profile(), vs, order);
            Vector3 middle = revolved.profile().pointAt(vs.middle());
            double radius = middle.distanceTo(revolved.foot(middle)) + profile[1] * vs.length() / 2;
            return table(order, order, (k, l) -> l == 0 ? radius : profile[l]);
        }

        @Override
        public double[][] extrudedSurface(ExtrudedSurface extruded) {
            double[] profile = of(extruded.profile(), us, order);
            return table(
                    order,
                    order,
                    (k, l) -> l == 0
                            ? profile[k]
                            : k == 0 && l == 1 ? extruded.vector().length() : 0);
        }

        @Override
        public double[][] offsetSurface(OffsetSurface offset) {
            return ofOffset(offset, us, vs, order);
        }

        @Override
        public double[][] trimmedSurface(TrimmedSurface trimmed) {
            return of(
                    trimmed.basis(),
                    trimmed.stretch(Direction.U).outer(us).ascending(),
                    trimmed.stretch(Direction.V).outer(vs).ascending(),
                    order);
        }

        @Override
        public double[][] boundedSurface(BoundedSurface bounded) {
            return visit(bounded.basis());
        }

        private double[][] round(Elementary surface) {
            return revolvedSurface(RevolvedSurface.of(surface).orElseThrow());
        }
    }

    private static double[][] ofSpline(SplineSurface spline, Stretch us, Stretch vs, int order) {
        List<double[][]> bounds = new ArrayList<>();
        boolean smooth = true;
        for (Stretch u : spline.domain(Direction.U).piecesOf(us.from(), us.to())) {
            for (Stretch v : spline.domain(Direction.V).piecesOf(vs.from(), vs.to())) {
                NurbsSurface part =
                        spline.nurbs().trim(Direction.U, u.from(), u.to()).trim(Direction.V, v.from(), v.to());
                smooth &= bounds.isEmpty() && part.knotVectors().stream().allMatch(knots -> knots.breaks().length == 2);
                bounds.add(part.derivativeBounds(order));
            }
        }
        int known = smooth ? 2 * order : 1;
        return table(
                order,
                order,
                (k, l) -> k + l > known
                        ? UNKNOWN
                        : bounds.stream().mapToDouble(each -> each[k][l]).max().orElseThrow());
    }

    private static double[][] ofOffset(OffsetSurface offset, Stretch us, Stretch vs, int order) {
        double[][] basis = of(offset.basis(), us, vs, order + 1);
        double[][] normal =
                table(order, order, (k, l) -> leibniz(k, l, (i, j) -> basis[i + 1][j] * basis[k - i][l - j + 1]));
        Vector3[][] middle = offset.basis().derivativesAt(us.middle(), vs.middle(), 1);
        double least = middle[1][0].cross(middle[0][1]).length()
                - (normal[1][0] * us.length() + normal[0][1] * vs.length()) / 2;
        double[][] unit = unit(normal, least);
        return table(order, order, (k, l) -> basis[k][l] + Math.abs(offset.distance()) * unit[k][l]);
    }

    /** For n / r, where r = |n| is no less than a given length. */
    private static double[][] unit(double[][] n, double least) {
        if (!(least > 0)) {
            return table(n.length - 1, n[0].length - 1, (k, l) -> UNKNOWN);
        }
        double[][] r = new double[n.length][n[0].length];
        double[][] unit = new double[n.length][n[0].length];
        unit[0][0] = 1;
        for (int index = 1; index < n.length * n[0].length; index++) {
            int k = index / n[0].length;
            int l = index % n[0].length;
            // Entries that are still zero leave out the terms that are being solved for.
            r[k][l] = leibniz(k, l, (i, j) -> n[i][j] * n[k - i][l - j] + r[i][j] * r[k - i][l - j]) / (2 * least);
            unit[k][l] = (n[k][l] + leibniz(k, l, (i, j) -> r[i][j] * unit[k - i][l - j])) / least;
        }
        return unit;
    }

    private interface Entry {
        double at(int k, int l);
    }

    private static double leibniz(int k, int l, Entry term) {
        double sum = 0;
        for (int i = 0; i <= k; i++) {
            for (int j = 0; j <= l; j++) {
                sum += Binomials.of(k, i) * Binomials.of(l, j) * term.at(i, j);
            }
        }
        return sum;
    }

    private static double[] table(int order, IntToDoubleFunction entry) {
        return IntStream.rangeClosed(0, order).mapToDouble(entry).toArray();
    }

    private static double[][] table(int uOrder, int vOrder, Entry entry) {
        return IntStream.rangeClosed(0, uOrder)
                .mapToObj(k -> table(vOrder, l -> entry.at(k, l)))
                .toArray(double[][]::new);
    }
}
