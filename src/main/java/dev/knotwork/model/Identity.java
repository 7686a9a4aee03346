package dev.knotwork.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What tells a part from others, besides the name in its label. Each text is empty where it is not known.
 *
 * @param number the part number, which is the id of a STEP product
 * @param material the name or designation of what the part is made of
 */
public record Identity(String number, String description, String revision, String material) {
    public static final Identity NONE = new Identity("", "", "", "");

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity that
                && number.equals(that.number)
                && description.equals(that.description)
                && revision.equals(that.revision)
                && material.equals(that.material);
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, description, revision, material);
    }
}
