package dev.knotwork.model;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A design: parts, placed in each other, with their shapes. It is immutable, and knows no format. */
public final class Model {
    private final List<Part> roots;
    private final List<InUnits<Geometry>> unused;
    private final Origin origin;
    private final Report report;

    // Both are derived on first use. Threads that race derive equal values.
    private volatile @Nullable List<Part> parts;
    private volatile @Nullable List<InUnits<Geometry>> geometry;

    /** For readers. */
    public Model(List<Part> roots, List<InUnits<Geometry>> unused, Origin origin, Report report) {
        this.roots = List.copyOf(roots);
        this.unused = List.copyOf(unused);
        this.origin = origin;
        this.report = report;
    }

    public static Model of(Part... roots) {
        return new Model(List.of(roots), List.of(), Origin.NONE, Report.EMPTY);
    }

    /** The parts that are placed in no other. */
    public List<Part> roots() {
        return roots;
    }

    /** The file's splines and pcurves that are no part of the shape: PMI's, construction geometry, leftovers. */
    public List<InUnits<Geometry>> unused() {
        return unused;
    }

    public Origin origin() {
        return origin;
    }

    /** What a new STEP or IGES file leaves out: all that the model does not hold of its own file, and its unused geometry. */
    public List<Diagnostic> beyondTheShape() {
        List<Diagnostic> lost = new ArrayList<>(origin.beyondTheModel());
        if (!unused.isEmpty()) {
            lost.add(Diagnostic.loss(
                    "unused geometry",
                    origin.locate(""),
                    "",
                    (unused.size() == 1 ? "1 curve or surface is" : unused.size() + " curves and surfaces are")
                            + " no part of the shape; skipped"));
        }
        return lost;
    }

    /** What was skipped, repaired or guessed on the way to this model. */
    public Report report() {
        return report;
    }

    /** Every part once, each after those that are placed in it. */
    public List<Part> parts() {
        List<Part> known = parts;
        if (known == null) {
            known = Inventory.partsOf(roots);
            parts = known;
        }
        return known;
    }

    /** Every curve and surface once, each after those that it is made from. Unused ones come last. */
    public List<InUnits<Geometry>> geometry() {
        List<InUnits<Geometry>> known = geometry;
        if (known == null) {
            known = Inventory.geometryOf(parts(), unused);
            geometry = known;
        }
        return known;
    }

    /** Every spline curve on knots, pcurves and unused ones too, each in its own unit. */
    public List<NurbsCurve> splineCurves() {
        return geometry().stream()
                .flatMap(item ->
                        item.geometry() instanceof SplineCurve curve ? Stream.of(curve.nurbs()) : Stream.empty())
                .toList();
    }

    /** Every spline surface on knots, each in its own unit. */
    public List<NurbsSurface> splineSurfaces() {
        return geometry().stream()
                .flatMap(item ->
                        item.geometry() instanceof SplineSurface surface ? Stream.of(surface.nurbs()) : Stream.empty())
                .toList();
    }

    /** The same model with another origin. With {@link Origin#NONE}, it is written afresh and not as a patch of its file. */
    public Model withOrigin(Origin other) {
        return withSameShape(other, report);
    }

    public Model withReport(Report other) {
        return withSameShape(origin, other);
    }

    private Model withSameShape(Origin newOrigin, Report newReport) {
        Model copy = new Model(roots, unused, newOrigin, newReport);
        copy.parts = parts;
        copy.geometry = geometry;
        return copy;
    }
}
