package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an item is shown. An item with no colour of its own has that of what holds it: a face's wins over its shell's, its
 * body's and its part's.
 *
 * @param colour of its faces
 * @param curveColour of its curves, edges and points
 * @param backColour of the side of its faces that their normals point away from, which in a solid is the side of the
 *     material, around a void too; without it, both sides have {@code colour}
 * @param curveFont of its curves and edges
 * @param curveWidth of its curves and edges, in millimetres on the screen or the paper; no unit or scale changes it
 */
public record Style(
        @Nullable Colour colour,
        @Nullable Colour curveColour,
        List<String> layers,
        boolean hidden,
        @Nullable Colour backColour,
        @Nullable CurveFont curveFont,
        @Nullable Double curveWidth) {
    public static final Style NONE = new Style(null, null, List.of(), false);

    public Style {
        layers = List.copyOf(layers);
        if (curveWidth != null && !(curveWidth > 0 && Double.isFinite(curveWidth))) {
            throw new GeometryException("a curve's width must be positive");
        }
    }

    /** With one colour for both sides of a face, and no font or width. */
    public Style(@Nullable Colour colour, @Nullable Colour curveColour, List<String> layers, boolean hidden) {
        this(colour, curveColour, layers, hidden, null, null, null);
    }

    /** This style with another laid over it. A colour with no back colour covers both sides. */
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
                hidden || other.hidden,
                other.colour != null || other.backColour != null ? other.backColour : backColour,
                other.curveFont != null ? other.curveFont : curveFont,
                other.curveWidth != null ? other.curveWidth : curveWidth);
    }

    private boolean isNone() {
        return colour == null
                && curveColour == null
                && layers.isEmpty()
                && !hidden
                && backColour == null
                && curveFont == null
                && curveWidth == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && Objects.equals(colour, that.colour)
                && Objects.equals(curveColour, that.curveColour)
                && layers.equals(that.layers)
                && hidden == that.hidden
                && Objects.equals(backColour, that.backColour)
                && Objects.equals(curveFont, that.curveFont)
                && Objects.equals(curveWidth, that.curveWidth);
    }

    @Override
    public int hashCode() {
        return Objects.hash(colour, curveColour, layers, hidden, backColour, curveFont, curveWidth);
    }
}
