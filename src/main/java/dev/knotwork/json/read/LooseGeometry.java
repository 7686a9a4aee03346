package dev.knotwork.json.read;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives a shape to a document that has only curves and surfaces. */
final class LooseGeometry {
    private LooseGeometry() {}

    /** A part of free geometry for each unit of length. */
    static List<Part> parts(List<InUnits<Geometry>> items) {
        Map<LengthUnit, List<Geometry>> byUnit = new LinkedHashMap<>();
        items.forEach(item -> byUnit.computeIfAbsent(item.units().length(), unit -> new ArrayList<>())
                .add(item.geometry()));
        List<Part> parts = new ArrayList<>();
        byUnit.forEach((unit, geometry) -> {
            Body body = new Body.FreeGeometry(
                    Label.NONE, List.of(), only(Curve.class, geometry), only(Surface.class, geometry));
            parts.add(
                    Part.of(byUnit.size() == 1 ? "splines" : "splines (" + unit + ")", unit, List.of(body), List.of()));
        });
        return parts;
    }

    private static <T> List<T> only(Class<T> kind, List<Geometry> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether it is a spline with two coordinates, or a curve made from one: those lie in a parameter plane. */
    static boolean isPlanar(Geometry item) {
        if (item instanceof TrimmedCurve trimmed) {
            return isPlanar(trimmed.basis());
        } else if (item instanceof OffsetCurve offset) {
            return isPlanar(offset.basis());
        } else if (item instanceof CompositeCurve composite) {
            return isPlanar(composite.segments().get(0).curve());
        }
        return item instanceof Freeform<?> freeform && freeform.spline().dimension() == 2;
    }
}
