package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import java.util.stream.DoubleStream;

/** A colour as its file gives it, with no gamma change. Each number is from 0 to 1, and a transparency of 0 is opaque. */
public record Colour(double red, double green, double blue, double transparency) {
    public Colour {
        if (!DoubleStream.of(red, green, blue, transparency).allMatch(share -> share >= 0 && share <= 1)) {
            throw new GeometryException("a colour's numbers must be from 0 to 1");
        }
    }
}
