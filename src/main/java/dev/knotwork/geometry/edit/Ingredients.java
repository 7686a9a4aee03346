package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The curves and surfaces that others are made from. */
public final class Ingredients {
    private Ingredients() {}

    /** Those that one is made from directly. */
    public static List<Geometry> of(Geometry item) {
        if (item instanceof Elementary
                || item instanceof Conic
                || item instanceof Line
                || item instanceof Freeform<?>) {
            return List.of();
        } else if (item instanceof TrimmedCurve trimmed) {
            return List.of(trimmed.basis());
        }
        List<Geometry> found = new ArrayList<>();
        replace(item, ingredient -> {
            found.add(ingredient);
            return ingredient;
        });
        return found;
    }

    /** The same curve or surface made from others. Each must be replaced by one of its own kind. */
    public static Geometry replace(Geometry item, UnaryOperator<Geometry> change) {
        UnaryOperator<Curve> curve = old -> (Curve) change.apply(old);
        UnaryOperator<Surface> surface = old -> (Surface) change.apply(old);
        Label label = item.label();
        if (item instanceof TrimmedCurve old) {
            return new TrimmedCurve(label, curve.apply(old.basis()), old.from(), old.to());
        } else if (item instanceof CompositeCurve old) {
            return new CompositeCurve(
                    label,
                    old.segments().stream()
                            .map(each -> new CompositeCurve.Segment(curve.apply(each.curve()), each.forward()))
                            .toList());
        } else if (item instanceof OffsetCurve old) {
            return new OffsetCurve(label, curve.apply(old.basis()), old.distance(), old.direction());
        } else if (item instanceof SurfaceCurve old) {
            return new SurfaceCurve(
                    label,
                    old.kind(),
                    curve.apply(old.curve()),
                    old.on().stream().map(change).toList());
        } else if (item instanceof Pcurve old) {
            return new Pcurve(label, surface.apply(old.surface()), curve.apply(old.curve()), old.angleUnit());
        } else if (item instanceof RevolvedSurface old) {
            return new RevolvedSurface(label, curve.apply(old.profile()), old.origin(), old.axis());
        } else if (item instanceof ExtrudedSurface old) {
            return new ExtrudedSurface(label, curve.apply(old.profile()), old.vector());
        } else if (item instanceof OffsetSurface old) {
            return new OffsetSurface(label, surface.apply(old.basis()), old.distance());
        } else if (item instanceof TrimmedSurface old) {
            return new TrimmedSurface(label, surface.apply(old.basis()), old.from(), old.to());
        } else if (item instanceof BoundedSurface old) {
            return new BoundedSurface(
                    label,
                    surface.apply(old.basis()),
                    old.boundaries().stream()
                            .map(change)
                            .map(CompositeCurve.class::cast)
                            .toList(),
                    old.implicitOuter());
        }
        return item;
    }
}
