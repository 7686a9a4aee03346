package dev.knotwork.space;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A unit of length, known by its size: files may declare any. */
public record LengthUnit(double millimetres) {
    public static final LengthUnit MILLIMETRE = new LengthUnit(1);
    public static final LengthUnit CENTIMETRE = new LengthUnit(10);
    public static final LengthUnit METRE = new LengthUnit(1000);
    public static final LengthUnit INCH = new LengthUnit(25.4);
    public static final LengthUnit FOOT = new LengthUnit(304.8);

    /** Files reach a unit through products such as 0.0254 × 1000, which miss it by a rounding or two. */
    private static final double ROUNDING = 1e-13;

    private record Named(String symbol, String name, double millimetres) {}

    private static final List<Named> NAMED = List.of(
            new Named("mm", "millimetre", 1),
            new Named("cm", "centimetre", 10),
            new Named("m", "metre", 1000),
            new Named("in", "inch", 25.4),
            new Named("ft", "foot", 304.8),
            new Named("nm", "nanometre", 1e-6),
            new Named("um", "micrometre", 1e-3),
            new Named("km", "kilometre", 1e6),
            new Named("uin", "microinch", 2.54e-5),
            new Named("mil", "mil", 0.0254),
            new Named("yd", "yard", 914.4),
            new Named("mi", "mile", 1_609_344));

    public LengthUnit {
        if (!(millimetres > 0 && Double.isFinite(millimetres))) {
            throw new GeometryException("a unit of length must be positive, found " + millimetres + " mm");
        }
    }

    /** The unit of that size, which is a named one where it differs from it by rounding alone. */
    public static LengthUnit nearest(double millimetres) {
        for (Named named : NAMED) {
            if (Math.abs(named.millimetres - millimetres) <= ROUNDING * named.millimetres) {
                return new LengthUnit(named.millimetres);
            }
        }
        return new LengthUnit(millimetres);
    }

    /** The unit with one of the {@link #symbols()}. */
    public static Optional<LengthUnit> ofSymbol(String symbol) {
        return NAMED.stream()
                .filter(named -> named.symbol.equals(symbol))
                .findFirst()
                .map(named -> new LengthUnit(named.millimetres));
    }

    /** The symbols of all named units: {@code mm}, {@code in} and so on. */
    public static List<String> symbols() {
        return NAMED.stream().map(Named::symbol).toList();
    }

    public Optional<String> symbol() {
        return named().map(Named::symbol);
    }

    /** The full name, such as {@code inch}. */
    public Optional<String> name() {
        return named().map(Named::name);
    }

    private Optional<Named> named() {
        return NAMED.stream().filter(named -> named.millimetres == millimetres).findFirst();
    }

    @Override
    public String toString() {
        return symbol().orElse(millimetres + " mm");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LengthUnit that && Double.compare(millimetres, that.millimetres) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(millimetres);
    }
}
