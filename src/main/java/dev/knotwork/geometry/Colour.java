package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A colour as its file gives it, with no gamma change. Each number is from 0 to 1, and a transparency of 0 is opaque. */
public record Colour(double red, double green, double blue, double transparency) {
    public Colour {
        if (!(isShare(red) && isShare(green) && isShare(blue) && isShare(transparency))) {
            throw new GeometryException("a colour's numbers must be from 0 to 1");
        }
    }

    private static boolean isShare(double value) {
        return value >= 0 && value <= 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colour that
                && Double.compare(red, that.red) == 0
                && Double.compare(green, that.green) == 0
                && Double.compare(blue, that.blue) == 0
                && Double.compare(transparency, that.transparency) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(red, green, blue, transparency);
    }
}
