package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pattern in which a curve is drawn: one of the standard ones, which have a name alone, or dashes of given lengths.
 *
 * @param name that of one of the constants here, or for a font with dashes any text
 * @param dashes the lengths of the dashes and of the gaps after them, in turn, in millimetres on the screen or the paper
 */
public record CurveFont(String name, List<Double> dashes) {
    public static final CurveFont CONTINUOUS = new CurveFont("continuous", List.of());
    public static final CurveFont DASHED = new CurveFont("dashed", List.of());
    public static final CurveFont DOTTED = new CurveFont("dotted", List.of());

    /** A long dash and a short one, in turn: a centre line. */
    public static final CurveFont CHAIN = new CurveFont("chain", List.of());

    /** A long dash and two short ones, in turn: a phantom line. */
    public static final CurveFont CHAIN_DOUBLE_DASH = new CurveFont("chain double dash", List.of());

    public CurveFont {
        dashes = List.copyOf(dashes);
        if (dashes.size() % 2 != 0 || !dashes.stream().allMatch(length -> length > 0 && Double.isFinite(length))) {
            throw new GeometryException("a curve font needs a gap for each dash, and positive lengths");
        }
        if (dashes.isEmpty() && !name.matches("continuous|dashed|dotted|chain|chain double dash")) {
            throw new GeometryException("a curve font needs dashes, unless it is a standard one");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CurveFont that && name.equals(that.name) && dashes.equals(that.dashes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, dashes);
    }
}
