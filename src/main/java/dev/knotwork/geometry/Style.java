package dev.knotwork.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an item is shown. An item with no colour of its own has that of what holds it: a face's wins over its shell's, its
 * body's and its part's.
 *
 * @param colour of its faces
 * @param curveColour of its curves, edges and points
 */
public record Style(@Nullable Colour colour, @Nullable Colour curveColour, List<String> layers, boolean hidden) {
    public static final Style NONE = new Style(null, null, List.of(), false);

    public Style {
        layers = List.copyOf(layers);
    }

    /** This style with another laid over it. */
    public Style under(Style other) {
        if (other.isNone() && layers.size() < 2) {
            return this;
        }
        return new Style(
                other.colour != null ? other.colour : colour,
                other.curveColour != null ? other.curveColour : curveColour,
                layers.size() + other.layers.size() < 2
                        ? (layers.isEmpty() ? other.layers : layers)
                        : Stream.concat(layers.stream(), other.layers.stream())
                                .distinct()
                                .toList(),
                hidden || other.hidden);
    }

    private boolean isNone() {
        return colour == null && curveColour == null && layers.isEmpty() && !hidden;
    }
}
