package dev.knotwork.json.write;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Style;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes what any item may have besides its shape. What is empty is left out. */
final class LabelKeys {
    private LabelKeys() {}

    static void label(Keys keys, Labelled item) throws IOException {
        keys.text("source", item.label().source());
        keys.text("name", item.label().name());
        style(keys, item.label().style());
    }

    static void style(Keys keys, Style style) throws IOException {
        colour(keys, "colour", style.colour());
        colour(keys, "curveColour", style.curveColour());
        keys.texts("layers", style.layers());
        keys.flag("hidden", style.hidden());
    }

    private static void colour(Keys keys, String key, @Nullable Colour colour) throws IOException {
        if (colour != null) {
            keys.line(key, colour, own -> {
                keys.numbers("rgb", own.red(), own.green(), own.blue());
                keys.number("transparency", own.transparency(), 0);
            });
        }
    }
}
