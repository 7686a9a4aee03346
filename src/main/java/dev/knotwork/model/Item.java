package dev.knotwork.model;

import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.Spline;
import java.util.Arrays;

/**
 * A curve or a surface of a model.
 *
 * @param form the form that {@code spline} is in
 * @param unit the unit of its coordinates; for a pcurve, that of the shape that it belongs to
 * @param source what the file calls it, such as {@code #57}; empty if it comes from none
 * @param <N> {@link dev.knotwork.spline.NurbsCurve} or {@link dev.knotwork.spline.NurbsSurface}
 */
public record Item<N extends Nurbs<N>>(Spline<N> spline, Form form, LengthUnit unit, String source, String name) {
    public Item {
        if (!form.holds(spline)) {
            throw new IllegalArgumentException("the spline is not in " + form + " form");
        }
    }

    /** An item with no source and no name, in the first form that holds the spline. */
    public static <N extends Nurbs<N>> Item<N> of(Spline<N> spline, LengthUnit unit) {
        Form form = Arrays.stream(Form.values())
                .filter(each -> each.holds(spline))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no file holds a spline in this basis"));
        return new Item<>(spline, form, unit, "", "");
    }

    /** The same item with another spline. It keeps its form if that holds the spline. */
    public Item<N> with(Spline<N> other) {
        return with(other, form.holds(other) ? form : of(other, unit).form);
    }

    public Item<N> with(Spline<N> other, Form otherForm) {
        return new Item<>(other, otherForm, unit, source, name);
    }
}
