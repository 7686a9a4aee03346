package dev.knotwork.iges.schema;

import dev.knotwork.geometry.Colour;
import java.util.List;

/** The colours that a directory entry can name by a number, from 1. */
public final class Colours {
    public static final List<Colour> NUMBERED = List.of(
            new Colour(0, 0, 0, 0),
            new Colour(1, 0, 0, 0),
            new Colour(0, 1, 0, 0),
            new Colour(0, 0, 1, 0),
            new Colour(1, 1, 0, 0),
            new Colour(1, 0, 1, 0),
            new Colour(0, 1, 1, 0),
            new Colour(1, 1, 1, 0));

    /** A 314 gives its shares in per cent. */
    public static final double FULL = 100;

    private Colours() {}
}
