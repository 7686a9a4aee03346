package dev.knotwork.compare.hull;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Nets;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The patches of a face on a spline, or on the extrusion of one with very uneven weights, which are exact. */
final class SplinePatches {
    /** Polynomials follow a curve badly if its weights differ by more than this factor. */
    private static final double UNEVEN = 100;

    private SplinePatches() {}

    /** Empty for any other surface. */
    static Optional<Patchwork> of(TrimmedFace face) {
        Surface basis = face.surface();
        while (basis instanceof TrimmedSurface || basis instanceof BoundedSurface) {
            basis = basis instanceof TrimmedSurface trimmed ? trimmed.basis() : ((BoundedSurface) basis).basis();
        }
        if (!(basis instanceof SplineSurface) && !sweepsUnevenWeights(basis)) {
            return Optional.empty();
        }
        Extent us = Extent.of(face, Direction.U);
        Extent vs = Extent.of(face, Direction.V);
        NurbsForm<NurbsSurface> form =
                face.surface().toNurbs(new Uv(start(us), start(vs)), new Uv(end(us), end(vs)), 0);
        ControlNet net = Nets.of(form.nurbs().withPositiveWeights());
        List<BezierPatch> patches = BezierPatch.of(net);
        List<Span> rows = spans(us, net.knots(0).breaks());
        List<Span> columns = spans(vs, net.knots(1).breaks());
        int width = net.knots(1).breaks().length - 1;
        List<BezierPatch> grid = new ArrayList<>();
        for (Span row : rows) {
            Cancellation.check();
            for (Span column : columns) {
                grid.add(patches.get(row.index * width + column.index)
                        .part(0, row.from, row.to)
                        .part(1, column.from, column.to));
            }
        }
        double error = form.errorBound() + Slivers.reach(face, us, vs);
        return Optional.of(new Patchwork(new double[][] {breaks(us, rows), breaks(vs, columns)}, grid, error));
    }

    /** Its spline has the same parameters. */
    private static boolean sweepsUnevenWeights(Surface surface) {
        if (surface instanceof ExtrudedSurface extruded && extruded.profile() instanceof SplineCurve profile) {
            DoubleSummaryStatistics weights =
                    DoubleStream.of(profile.nurbs().weights()).map(Math::abs).summaryStatistics();
            return weights.getMax() > UNEVEN * weights.getMin();
        }
        return false;
    }

    /** A face that crosses a seam needs the whole of the domain. */
    private static double start(Extent extent) {
        return extent.cutAt(extent.seams()).length > 2
                ? extent.domain().start()
                : extent.inDomain(extent.from(), extent.shift(extent.from(), extent.to()));
    }

    private static double end(Extent extent) {
        return extent.cutAt(extent.seams()).length > 2
                ? extent.domain().end()
                : extent.inDomain(extent.to(), extent.shift(extent.from(), extent.to()));
    }

    /** The part of one of the spline's spans between two shares, and the face's parameter at which it ends. */
    private record Span(int index, double from, double to, double end) {}

    private static List<Span> spans(Extent extent, double[] breaks) {
        List<Span> spans = new ArrayList<>();
        double[] periods = extent.cutAt(extent.seams());
        for (int p = 1; p < periods.length; p++) {
            double shift = extent.shift(periods[p - 1], periods[p]);
            double[] cuts = new Extent(extent.domain(), periods[p - 1] + shift, periods[p] + shift).cutAt(breaks);
            int index = 0;
            for (int i = 1; i < cuts.length; i++) {
                while (index < breaks.length - 2 && breaks[index + 1] < (cuts[i - 1] + cuts[i]) / 2) {
                    index++;
                }
                double length = breaks[index + 1] - breaks[index];
                spans.add(new Span(
                        index,
                        Math.max(0, (cuts[i - 1] - breaks[index]) / length),
                        Math.min(1, (cuts[i] - breaks[index]) / length),
                        cuts[i] - shift));
            }
        }
        return spans;
    }

    private static double[] breaks(Extent extent, List<Span> spans) {
        return DoubleStream.concat(
                        DoubleStream.of(extent.from()), spans.stream().mapToDouble(Span::end))
                .toArray();
    }
}
