package dev.knotwork.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of an item besides its shape.
 *
 * @param source what the file calls it, such as {@code #57}, or {@code wheel.stp#57} in another file of an assembly;
 *     empty if it comes from none
 */
public record Label(String source, String name, Style style) {
    public static final Label NONE = new Label("", "", Style.NONE);

    public static Label named(String name) {
        return new Label("", name, Style.NONE);
    }

    public Label withStyle(Style other) {
        return new Label(source, name, other);
    }

    /** For a copy or a piece of the item. */
    public Label withoutSource() {
        return new Label("", name, style);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label that
                && source.equals(that.source)
                && name.equals(that.name)
                && style.equals(that.style);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, name, style);
    }
}
