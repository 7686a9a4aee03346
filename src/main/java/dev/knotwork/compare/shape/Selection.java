package dev.knotwork.compare.shape;

import dev.knotwork.geometry.Curve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;

/**
 * Which items of a model belong to its {@link Shape}.
 *
 * @param hidden whether hidden ones do
 */
public record Selection(Items items, boolean hidden) {
    public static final Selection ALL = new Selection(Items.ALL, true);

    /** Curves are those that bound no face. */
    public enum Items {
        ALL,
        FACES,
        CURVES
    }

    boolean takes(Item item) {
        Object what = item.element.item;
        return (hidden || !item.style().hidden())
                && switch (items) {
                    case ALL -> true;
                    case FACES -> what instanceof Face;
                    case CURVES -> what instanceof Edge || what instanceof Curve;
                };
    }
}
