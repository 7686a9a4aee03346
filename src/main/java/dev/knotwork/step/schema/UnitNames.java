package dev.knotwork.step.schema;

import dev.knotwork.space.LengthUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The sizes that the names of units stand for. The standard leaves those names free, so they are only a clue. */
final class UnitNames {
    static final double DEGREE = Math.PI / 180;

    /** A factor within this share of what its unit's name says has only been rounded. */
    private static final double SAME_SIZE = 1e-3;

    /** By their symbols and by their names. */
    private static final Map<String, LengthUnit> LENGTHS = lengths();

    private UnitNames() {}

    static boolean agree(double factor, double named) {
        return Math.abs(factor / named - 1) < SAME_SIZE;
    }

    /** The warning for a unit that only its name explains. */
    static String wentBy(String name, String quantity, BadEntity problem) {
        return "has a unit of " + quantity + " that cannot be read (" + problem.getMessage() + "); went by its name '"
                + name + "'";
    }

    static OptionalDouble millimetres(String name) {
        String word = singular(name).replace("meter", "metre");
        String usual = switch (word) {
            case "inche" -> "inch";
            case "feet" -> "foot";
            case "micron" -> "micrometre";
            case "thou" -> "mil";
            default -> word;
        };
        LengthUnit unit = LENGTHS.get(usual);
        return unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit.millimetres());
    }

    private static Map<String, LengthUnit> lengths() {
        Map<String, LengthUnit> units = new HashMap<>();
        for (String symbol : LengthUnit.symbols()) {
            LengthUnit unit = LengthUnit.ofSymbol(symbol).orElseThrow();
            units.put(symbol, unit);
            units.put(unit.name().orElseThrow(), unit);
        }
        return units;
    }

    static OptionalDouble radians(String name) {
        return switch (singular(name)) {
            case "radian", "rad" -> OptionalDouble.of(1);
            case "degree", "deg", "°" -> OptionalDouble.of(DEGREE);
            case "gon", "gradian" -> OptionalDouble.of(Math.PI / 200);
            default -> OptionalDouble.empty();
        };
    }

    private static String singular(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT);
        return word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    }
}
