package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.Cover;
import dev.knotwork.trim.TrimmedFace;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Converts single curves and surfaces to splines, and logs each.
 *
 * @param tolerance in millimetres; 0 for that of each item's units
 * @param scale the largest at which the items are placed
 */
record SplineConversion(double tolerance, double scale, Sequel sequel, ChangeLog log) {
    /** The share of the tolerance within which a pcurve is fitted. The rest is for its edge and its surface. */
    private static final double SHARE_FOR_PCURVES = 0.25;

    /** The share of a part's tolerance within which a pcurve is fitted. The rest is for the gaps that its face has. */
    private static final double SHARE_OF_UNCERTAINTY = 0.5;

    /** A face's new surface, and the map to its parameters. */
    record Carrier(SplineSurface surface, UnaryOperator<Uv> parameters) {}

    /** Whether it is a spline, or only ties splines together. */
    static boolean isDone(Geometry item) {
        return item instanceof Freeform<?>
                || ((item instanceof SurfaceCurve || item instanceof Pcurve)
                        && Ingredients.of(item).stream().allMatch(SplineConversion::isDone));
    }

    /** The length of a unit in the placed shape. */
    double millimetres(Units units) {
        return units.length().millimetres() * scale;
    }

    /** In those units, for something of about that size. */
    double accuracy(Units units, double size) {
        return tolerance > 0 ? tolerance / millimetres(units) : Sampling.reachable(units.tolerance(), size);
    }

    /** A pcurve meets its part's tolerance, unless a later step is to loosen it anyway. */
    double pcurveAccuracy(Units units, double size) {
        double own = Sampling.reachable(SHARE_OF_UNCERTAINTY * units.tolerance(), size);
        double share = SHARE_FOR_PCURVES * tolerance / millimetres(units);
        if (tolerance == 0) {
            return own;
        }
        return sequel.approximates() ? share : Math.min(own, share);
    }

    /** A spline that holds the range is kept whole. */
    SplineCurve curve(Curve curve, double from, double to, Units units) {
        Curve own = curve instanceof SurfaceCurve onSurface ? onSurface.curve() : curve;
        if (own instanceof SplineCurve spline
                && from >= own.domain().start()
                && to <= own.domain().end()) {
            return spline;
        }
        requireBounded(to - from);
        NurbsForm<NurbsCurve> form =
                own.toNurbs(from, to, accuracy(units, own.pointAt(from).distanceTo(own.pointAt((from + to) / 2))));
        enter(Change.SPLINE_CURVE, own, form, units);
        return new SplineCurve(labelOfCopy(own), form.nurbs(), Form.NURBS);
    }

    SplineSurface whole(Surface surface, Units units) {
        Domain u = surface.domain(Direction.U);
        Domain v = surface.domain(Direction.V);
        requireBounded(u.length() + v.length());
        double size = surface.pointAt(u.start(), v.start()).distanceTo(surface.pointAt(u.middle(), v.middle()));
        NurbsForm<NurbsSurface> form =
                surface.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), accuracy(units, size));
        enter(Change.SPLINE_SURFACE, surface, form, units);
        return new SplineSurface(surface.label(), form.nurbs(), Form.NURBS);
    }

    Carrier cover(TrimmedFace face, Units units) {
        Surface surface = face.surface();
        boolean winds = Cover.winds(face);
        if (winds && !sequel.keepsPcurves()) {
            throw new GeometryException("it goes more than once round its surface");
        }
        double accuracy = accuracy(units, face.size());
        Cover cover = winds ? Cover.ofAllTurns(face, surface, accuracy) : Cover.of(face, surface, accuracy);
        if (surface instanceof SplineSurface spline && cover.form().nurbs().equals(spline.nurbs())) {
            return new Carrier(spline, cover::parameters);
        }
        enter(Change.SPLINE_SURFACE, surface, cover.form(), units);
        // The control points of a pcurve may lie beyond the part of a plane that is kept.
        return new Carrier(
                new SplineSurface(labelOfCopy(surface), cover.form().nurbs(), Form.NURBS),
                surface instanceof Plane ? at -> at : cover::parameters);
    }

    /** A cut of a spline is another item, since others may need the whole. */
    private static Label labelOfCopy(Geometry item) {
        return item instanceof Freeform<?> ? item.label().withoutSource() : item.label();
    }

    private static void requireBounded(double length) {
        if (!Double.isFinite(length)) {
            throw new GeometryException("it has no end");
        }
    }

    /** A spline is continuous, so it closes the gaps of its source, however wide they are. */
    private void enter(Change change, Geometry item, NurbsForm<?> form, Units units) {
        if (tolerance > 0 && form.errorBound() > tolerance / millimetres(units)) {
            throw new GeometryException(
                    "it would move by up to " + Lengths.roundedUp(form.errorBound() * millimetres(units))
                            + ", and the tolerance leaves " + Lengths.rounded(tolerance) + " for that");
        }
        log.moved(change, item.label(), form.errorBound() * millimetres(units), form.proved());
    }

    /** Warns if a curve's replacement has fewer pcurves. They only repeat the curve in space, so no shape is lost. */
    void reportLostPcurves(Curve before, Curve after, Label item) {
        if (pcurveCount(after) < pcurveCount(before)) {
            log.job.report.warn(
                    "pcurve left out",
                    item,
                    "has a pcurve that was not fitted again; the curve in space stands for it");
        }
    }

    private static long pcurveCount(Curve curve) {
        return curve instanceof SurfaceCurve onSurface
                ? onSurface.on().stream().filter(Pcurve.class::isInstance).count()
                : 0;
    }

    /** Empty, and reported, if the work cannot be done. */
    <T> Optional<T> attempt(Labelled item, Supplier<T> work) {
        Cancellation.check();
        try {
            return Optional.of(work.get());
        } catch (GeometryException e) {
            log.job.report.loseOne(
                    "not made a spline",
                    item.label(),
                    "cannot become a spline: " + e.getMessage() + "; left as it was");
            return Optional.empty();
        }
    }
}
