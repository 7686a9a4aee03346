package dev.knotwork.normalize;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.PlacedScales;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Replaces the offset of a spline that would have to be approximated by a spline of its own, since nothing bounds how far
 * it would move with its basis. The new spline has the offset's parameters, so trims and pcurves stay as they are. An offset
 * that has no such spline within a proved bound is left, and {@link FormChange} then leaves its basis.
 */
public final class OffsetApproximation {
    /** The error is in millimetres of the placed shape. */
    private record Replacement(Geometry spline, double error) {}

    private OffsetApproximation() {}

    /** The allowance is in millimetres. */
    public static Model apply(Model model, SplineTarget target, double allowance, ChangeLog log) {
        if (allowance == 0 || model.geometry().stream().noneMatch(item -> DerivedErrors.isOffset(item.geometry()))) {
            return model;
        }
        DerivedErrors errors = new DerivedErrors(model, target::reduces);
        PcurveScales pcurves = new PcurveScales(model);
        PlacedScales placed = new PlacedScales(model);
        IdentityHashMap<Geometry, Double> units = largestUnits(model);
        List<Geometry> offsets = model.geometry().stream()
                .map(InUnits::geometry)
                .filter(item -> DerivedErrors.isOffset(item) && units.containsKey(item) && isOfOneSpline(item))
                .filter(item -> errors.moves(item) && errors.share(item) > 0 && !pcurves.isInAPlane(item))
                .filter(item -> !hasExactForm(item, target))
                .toList();
        List<Optional<Replacement>> results = Parallel.map(
                offsets, offset -> replacement(offset, allowance, units.getOrDefault(offset, 1.0) * placed.of(offset)));
        IdentityHashMap<Geometry, Geometry> splines = new IdentityHashMap<>();
        for (int i = 0; i < offsets.size(); i++) {
            Geometry offset = offsets.get(i);
            results.get(i).ifPresent(result -> {
                splines.put(offset, result.spline);
                Change change = offset instanceof Curve ? Change.SPLINE_CURVE : Change.SPLINE_SURFACE;
                log.moved(change, offset.label(), result.error, true);
            });
        }
        if (splines.isEmpty()) {
            return model;
        }
        Model changed = Substitution.apply(model, splines);
        ToNurbs.reportIngredients(model, changed, log);
        return changed;
    }

    /** Whether the spline under an offset reaches the target without moving. */
    private static boolean hasExactForm(Geometry item, SplineTarget target) {
        if (!(item instanceof Freeform<?> spline)) {
            return hasExactForm(Ingredients.of(item).get(0), target);
        }
        try {
            return target.reduce(spline, 0).errorBound() == 0;
        } catch (GeometryException e) {
            return false;
        }
    }

    /** For each offset of the shape, in millimetres, since parts of different units may share it. */
    private static IdentityHashMap<Geometry, Double> largestUnits(Model model) {
        IdentityHashMap<Geometry, Double> units = new IdentityHashMap<>();
        for (Part part : model.parts()) {
            Model.of(part.withOccurrences(List.of())).geometry().stream()
                    .map(InUnits::geometry)
                    .filter(DerivedErrors::isOffset)
                    .forEach(offset -> units.merge(offset, part.units().length().millimetres(), Math::max));
        }
        return units;
    }

    /** Only then is it bounded, with no angle among its parameters. */
    private static boolean isOfOneSpline(Geometry item) {
        return item instanceof Freeform<?>
                || ((DerivedErrors.isOffset(item) || item instanceof TrimmedCurve || item instanceof TrimmedSurface)
                        && isOfOneSpline(Ingredients.of(item).get(0)));
    }

    private static Optional<Replacement> replacement(Geometry offset, double allowance, double scale) {
        try {
            return (offset instanceof OffsetCurve curve
                            ? ofCurve(curve, allowance / scale)
                            : ofSurface((OffsetSurface) offset, allowance / scale))
                    .map(own -> new Replacement(own.spline, own.error * scale))
                    .filter(result -> result.error <= allowance);
        } catch (GeometryException e) {
            // The basis is then left as it is, which is reported.
            return Optional.empty();
        }
    }

    private static Optional<Replacement> ofCurve(Curve offset, double tolerance) {
        Domain domain = offset.domain();
        NurbsForm<NurbsCurve> form = offset.toNurbs(domain.start(), domain.end(), tolerance);
        SplineCurve spline = new SplineCurve(offset.label(), form.nurbs(), Form.NURBS);
        return form.proved() && spline.domain().equals(domain)
                ? Optional.of(new Replacement(spline, form.errorBound()))
                : Optional.empty();
    }

    private static Optional<Replacement> ofSurface(Surface offset, double tolerance) {
        Domain u = offset.domain(Direction.U);
        Domain v = offset.domain(Direction.V);
        NurbsForm<NurbsSurface> form =
                offset.toNurbs(new Uv(u.start(), v.start()), new Uv(u.end(), v.end()), tolerance);
        SplineSurface spline = new SplineSurface(offset.label(), form.nurbs(), Form.NURBS);
        return form.proved()
                        && spline.domain(Direction.U).equals(u)
                        && spline.domain(Direction.V).equals(v)
                ? Optional.of(new Replacement(spline, form.errorBound()))
                : Optional.empty();
    }
}
