package dev.knotwork.model;

import dev.knotwork.report.Report;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.stream.Stream;

/**
 * The spline curves and surfaces of a design. It is immutable.
 *
 * @param tolerance the distance in millimetres within which two points are the same
 */
public record Model(
        List<Item<NurbsCurve>> curves,
        List<Item<NurbsSurface>> surfaces,
        double tolerance,
        Origin origin,
        Report report) {
    /** The tolerance of a model whose file states none. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    public Model {
        curves = List.copyOf(curves);
        surfaces = List.copyOf(surfaces);
    }

    public static Model of(List<Item<NurbsCurve>> curves, List<Item<NurbsSurface>> surfaces) {
        return new Model(curves, surfaces, DEFAULT_TOLERANCE, Origin.NONE, Report.EMPTY);
    }

    /** Every curve on knots, pcurves too, each in its own unit. */
    public List<NurbsCurve> splineCurves() {
        return curves.stream().map(item -> item.spline().toNurbs()).toList();
    }

    /** Every surface on knots, each in its own unit. */
    public List<NurbsSurface> splineSurfaces() {
        return surfaces.stream().map(item -> item.spline().toNurbs()).toList();
    }

    /** The curves, then the surfaces. */
    public List<Item<?>> items() {
        return Stream.<Item<?>>concat(curves.stream(), surfaces.stream()).toList();
    }
}
