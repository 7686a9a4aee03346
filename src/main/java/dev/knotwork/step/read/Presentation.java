package dev.knotwork.step.read;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What some presentation styles say of one item. A file may state each side of a face, and the colour and the
 * transparency of one side, in styles of their own, so these stay apart until all have been read.
 *
 * @param rest the style of its curves, its layers and its visibility
 */
record Presentation(Side positive, Side negative, Style rest) {
    static final Presentation NONE = of(Style.NONE);

    /** The colour of a fill wins over that of a rendering, which gives the transparency. */
    record Side(
            @Nullable Colour fill,
            @Nullable Colour rendered,
            @Nullable Double transparency) {
        static final Side NONE = new Side(null, null, null);

        /** A second fill is another appearance, and does not complete this one. */
        Side under(Side other) {
            if (differ(fill, other.fill)) {
                return other;
            }
            return new Side(
                    other.fill != null ? other.fill : fill,
                    other.rendered != null ? other.rendered : rendered,
                    other.transparency != null ? other.transparency : transparency);
        }

        /** An override with a colour is a whole new appearance, and so is opaque unless it says otherwise. */
        Side overriddenBy(Side other) {
            return other.colour() != null ? other : under(other);
        }

        boolean contradicts(Side other) {
            return differ(fill, other.fill)
                    || differ(transparency, other.transparency)
                    || (fill == null && other.fill == null && differ(rendered, other.rendered));
        }

        boolean hasTransparencyAlone() {
            return transparency != null && transparency > 0 && colour() == null;
        }

        @Nullable
        Colour colour() {
            Colour colour = fill != null ? fill : rendered;
            return colour == null || transparency == null
                    ? colour
                    : new Colour(colour.red(), colour.green(), colour.blue(), transparency);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Side that
                    && Objects.equals(fill, that.fill)
                    && Objects.equals(rendered, that.rendered)
                    && Objects.equals(transparency, that.transparency);
        }

        @Override
        public int hashCode() {
            return Objects.hash(fill, rendered, transparency);
        }
    }

    static Presentation of(Style rest) {
        return new Presentation(Side.NONE, Side.NONE, rest);
    }

    Presentation under(Presentation other) {
        return new Presentation(positive.under(other.positive), negative.under(other.negative), rest.under(other.rest));
    }

    Presentation overriddenBy(Presentation other) {
        return new Presentation(
                positive.overriddenBy(other.positive), negative.overriddenBy(other.negative), rest.under(other.rest));
    }

    Presentation turned() {
        return new Presentation(/* positive= */ negative, /* negative= */ positive, rest);
    }

    boolean hasSides() {
        return !positive.equals(Side.NONE) || !negative.equals(Side.NONE);
    }

    /** Whether it leaves a colour to other items, or has one for the back that others may leave to it. */
    boolean dependsOnOthers() {
        return (positive.transparency != null && positive.colour() == null)
                || (!negative.equals(Side.NONE) && !negative.equals(positive))
                || (negative.transparency != null && negative.colour() == null);
    }

    /** With the positive side's style on a negative side that has none, as the model shows it. */
    Presentation onBothSides() {
        return negative.equals(Side.NONE) ? new Presentation(positive, positive, rest) : this;
    }

    boolean hasOtherColourThan(Presentation other) {
        return positive.contradicts(other.positive)
                || negative.contradicts(other.negative)
                || differ(rest.curveColour(), other.rest.curveColour());
    }

    boolean hasOtherLinesThan(Presentation other) {
        return differ(rest.curveFont(), other.rest.curveFont()) || differ(rest.curveWidth(), other.rest.curveWidth());
    }

    private static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    /** Exporters colour the positive side alone where they mean the face, so that colour shows on both. */
    Style style() {
        Colour front = positive.colour();
        Colour back = negative.colour();
        return Styles.withSides(rest, front, Objects.equals(front, back) ? null : back);
    }
}
