package dev.knotwork.compare.shape;

import dev.knotwork.compare.shape.Counterparts.Counterpart;
import dev.knotwork.compare.shape.Counterparts.Match;
import dev.knotwork.compare.shape.Counterparts.Side;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.model.Face;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finds the items that are shown otherwise, or have another outside, than what lies in their place in another shape. */
public final class AppearanceComparison {
    /** Formats round a colour to a percentage, or to eight bits. */
    private static final double SAME_SHADE = 0.006;

    private AppearanceComparison() {}

    /** A line for each change of colour. */
    public static List<String> colours(Counterparts ofFirst, Counterparts ofSecond) {
        return lines(ofFirst, ofSecond, AppearanceComparison::compareColours);
    }

    /** A line for each change of layers or of visibility. */
    public static List<String> layersAndVisibility(Counterparts ofFirst, Counterparts ofSecond) {
        return lines(ofFirst, ofSecond, AppearanceComparison::compareLayersAndVisibility);
    }

    /** A line for the faces of solids whose material has changed sides. */
    public static List<String> materialSides(Counterparts ofFirst, Counterparts ofSecond) {
        return lines(
                ofFirst,
                ofSecond,
                (match, inFirst, found) -> turned(match)
                        .filter(other -> areInSolids(match.item(), other))
                        .ifPresent(other -> found.add("the material is on the other side of", match.item(), inFirst)));
    }

    /** A line for the other faces that are turned. */
    public static List<String> normals(Counterparts ofFirst, Counterparts ofSecond) {
        return lines(
                ofFirst,
                ofSecond,
                (match, inFirst, found) -> turned(match)
                        .filter(other -> !areInSolids(match.item(), other))
                        .ifPresent(other -> found.add("the normal is reversed on", match.item(), inFirst)));
    }

    private interface Rule {
        void apply(Match match, boolean inFirst, Mismatches found);
    }

    private static List<String> lines(Counterparts ofFirst, Counterparts ofSecond, Rule rule) {
        Mismatches found = new Mismatches();
        ofFirst.matches.forEach(match -> rule.apply(match, true, found));
        ofSecond.matches.forEach(match -> rule.apply(match, false, found));
        return found.lines();
    }

    private static void compareColours(Match match, boolean inFirst, Mismatches found) {
        Cancellation.check();
        Item item = match.item();
        if (match.lacks(each -> recolouring(item, each, inFirst).isEmpty())) {
            found.add(recolouring(item, match.found().get(0), inFirst).orElseThrow() + " on", item, inFirst);
        }
    }

    private static void compareLayersAndVisibility(Match match, boolean inFirst, Mismatches found) {
        Cancellation.check();
        Item item = match.item();
        if (match.lacks(each -> haveSameLayers(item, each.item()))) {
            found.add(
                    Mismatches.against(layers(item), layers(match.found().get(0).item()), inFirst) + " on",
                    item,
                    inFirst);
        }
        boolean hidden = item.style().hidden();
        if (match.lacks(each -> each.item().style().hidden() == hidden)) {
            found.add(hidden == inFirst ? "hidden against shown on" : "shown against hidden on", item, inFirst);
        }
    }

    /** A face in its place that points the other way, if none there points the same way. */
    private static Optional<Item> turned(Match match) {
        return match.lacks(each -> each.side() == Side.SAME)
                ? match.found().stream()
                        .filter(each -> each.side() == Side.OPPOSITE)
                        .map(Counterpart::item)
                        .findFirst()
                : Optional.empty();
    }

    private static boolean areInSolids(Item face, Item other) {
        return face.element.inSolid && other.element.inSolid;
    }

    /** The two colours, if they differ. */
    private static Optional<String> recolouring(Item item, Counterpart other, boolean inFirst) {
        if (!(item.element.item instanceof Face)) {
            return change(item.colour(), other.item().colour(), inFirst);
        }
        Optional<String> change = recolouring(item, other.item(), other.side() != Side.OPPOSITE, inFirst);
        return other.side() == Side.UNKNOWN
                ? change.filter(
                        any -> recolouring(item, other.item(), false, inFirst).isPresent())
                : change;
    }

    /** Each side is held against the same side in space. A solid has only its outside to show. */
    private static Optional<String> recolouring(Item face, Item other, boolean sameSide, boolean inFirst) {
        if (face.element.inSolid || other.element.inSolid) {
            return change(
                    face.colour(face.element.inSolid || sameSide),
                    other.colour(other.element.inSolid || sameSide),
                    inFirst);
        }
        return change(face.colour(true), other.colour(sameSide), inFirst)
                .or(() -> change(face.colour(false), other.colour(!sameSide), inFirst));
    }

    private static Optional<String> change(@Nullable Colour own, @Nullable Colour other, boolean inFirst) {
        return isSameShade(own, other)
                ? Optional.empty()
                : Optional.of(Mismatches.against(shade(own), shade(other), inFirst));
    }

    private static boolean isSameShade(@Nullable Colour a, @Nullable Colour b) {
        return (a == null || b == null)
                ? a == null && b == null
                : DoubleStream.of(
                                a.red() - b.red(),
                                a.green() - b.green(),
                                a.blue() - b.blue(),
                                a.transparency() - b.transparency())
                        .allMatch(difference -> Math.abs(difference) < SAME_SHADE);
    }

    private static String shade(@Nullable Colour colour) {
        return colour == null
                ? "no colour"
                : String.format(
                                Locale.ROOT,
                                "#%02x%02x%02x",
                                Math.round(255 * colour.red()),
                                Math.round(255 * colour.green()),
                                Math.round(255 * colour.blue()))
                        + (colour.transparency() > 0
                                ? " (" + Math.round(100 * colour.transparency()) + "% transparent)"
                                : "");
    }

    /** IGES must give a layer with no name a number, which then is its name. */
    private static boolean haveSameLayers(Item item, Item other) {
        Set<String> own = layersOf(item);
        Set<String> others = layersOf(other);
        Set<String> shared = new HashSet<>(own);
        shared.retainAll(others);
        own.removeAll(shared);
        others.removeAll(shared);
        return own.equals(others) || isNumberFor(own, others) || isNumberFor(others, own);
    }

    private static boolean isNumberFor(Set<String> number, Set<String> unnamed) {
        return unnamed.equals(Set.of(""))
                && number.size() == 1
                && number.iterator().next().matches("[0-9]+");
    }

    private static Set<String> layersOf(Item item) {
        return item.style().layers().stream().map(String::strip).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String layers(Item item) {
        Set<String> layers = layersOf(item);
        return layers.isEmpty() ? "no layer" : "layer '" + String.join("', '", layers) + "'";
    }
}
