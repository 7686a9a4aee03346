package dev.knotwork.step.read;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Style;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads colours, transparency, layers and visibility, and tells the style of each item. */
final class StyleReader {
    static final String APPEARANCE = "appearance";
    static final String COLOURS = "colours";

    private static final Map<String, Colour> PREDEFINED = Map.of(
            "red", new Colour(1, 0, 0, 0),
            "green", new Colour(0, 1, 0, 0),
            "blue", new Colour(0, 0, 1, 0),
            "yellow", new Colour(1, 1, 0, 0),
            "magenta", new Colour(1, 0, 1, 0),
            "cyan", new Colour(0, 1, 1, 0),
            "black", new Colour(0, 0, 0, 0),
            "white", new Colour(1, 1, 1, 0));

    private static final String IN_CONTEXT = "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM";
    static final List<String> STYLED_ITEMS = List.of("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM", IN_CONTEXT);
    private static final Style HIDDEN = new Style(null, null, List.of(), true);

    /**
     * A style that holds only in some occurrences.
     *
     * @param context the instances that stand for them, from the top down
     * @param whole whether it is for all that the occurrence places
     */
    record InContext(List<Long> context, long item, Style style, boolean whole) {}

    final List<InContext> inContext = new ArrayList<>();

    private final Reading reading;
    private final DroppedStyles dropped;

    /** The styled items that hold for all of an occurrence. */
    private final Map<Instance, InContext> ofOccurrences = new LinkedHashMap<>();

    private final Map<Long, Style> styles = new HashMap<>();

    /** The last override of each item. */
    private final Map<Long, Style> overrides = new HashMap<>();

    StyleReader(Reading reading, List<LengthUnit> units) {
        this.reading = reading;
        this.dropped = new DroppedStyles(reading, units);
        // Layers and visibility may name a styled item in place of what it styles, so they are read first.
        reading.forEach(
                List.of("INVISIBILITY"),
                (instance, a) -> a.list(0).map(Attributes::reference).forEach(item -> add(item, HIDDEN)));
        reading.forEach(List.of("PRESENTATION_LAYER_ASSIGNMENT"), (layer, a) -> {
            Style style =
                    new Style(null, null, List.of(a.text(0)), of(layer.number()).hidden());
            a.list(2).map(Attributes::reference).forEach(item -> add(item, style));
        });
        List<Instance> overriding = new ArrayList<>();
        reading.forEach(STYLED_ITEMS, (styled, a) -> {
            if (styled.is("OVER_RIDING_STYLED_ITEM") || styled.is(IN_CONTEXT)) {
                overriding.add(styled);
            } else {
                styledItem(styled);
            }
        });
        overriding.forEach(styled -> reading.attempt(styled, this::styledItem));
        Map<List<Long>, InContext> last = new HashMap<>();
        ofOccurrences.forEach((styled, here) -> {
            dropped.startItem(here.item());
            dropped.cover(styled, here.style(), of(here.item()));
            InContext earlier = last.put(here.context(), here);
            if (earlier != null && of(earlier.item()).colour() == null) {
                dropped.replace(styled, earlier.style(), here.style());
            }
        });
    }

    Style of(long number) {
        return styles.getOrDefault(number, Style.NONE);
    }

    /** The numbers of the instances that have a style. */
    List<Long> items() {
        return styles.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(Style.NONE))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What the styles of the model's items say, and the model does not. */
    List<DroppedStyles.Dropped> dropped() {
        return dropped.ofTheModel();
    }

    private void add(long item, Style style) {
        styles.merge(item, style, Style::under);
    }

    private Style styledItem(Instance styled) {
        Attributes a = reading.attributes(styled);
        Style style = of(styled.number());
        if (a.get(2).equals(Value.UNSET)) {
            return style;
        }
        dropped.startItem(a.reference(2));
        List<Long> context = styled.is(IN_CONTEXT) ? a.list(4).map(Attributes::reference) : List.of();
        Set<Value> contexts = new HashSet<>();
        for (Instance assignment : a.list(1).map(Attributes::instance)) {
            Attributes assigned = reading.attributes(assignment);
            for (Instance each : references(assigned.list(0))) {
                Style next = reading.within(each, attributes -> presentation(each, attributes));
                dropped.replace(styled, style, next);
                style = style.under(next);
            }
            contexts.add(assignment.is("PRESENTATION_STYLE_BY_CONTEXT") ? assigned.get(1) : Value.UNSET);
            context = assignment.is("PRESENTATION_STYLE_BY_CONTEXT") && context.isEmpty()
                    ? List.of(assigned.reference(1))
                    : context;
        }
        if (contexts.size() > 1 && !styled.is(IN_CONTEXT)) {
            dropped.addFurtherContexts(styled);
        }
        if (context.isEmpty()) {
            // A colour that the file itself overrides is not meant to show.
            Style earlier = styled.is("OVER_RIDING_STYLED_ITEM")
                    ? Objects.requireNonNullElse(overrides.put(a.reference(2), style), Style.NONE)
                    : of(a.reference(2));
            dropped.replace(styled, earlier, style);
            add(a.reference(2), style);
        } else {
            InContext here = new InContext(context, a.reference(2), style, !styled.is(IN_CONTEXT));
            inContext.add(here);
            if (here.whole()) {
                ofOccurrences.put(styled, here);
            }
        }
        return style;
    }

    private Style presentation(Instance style, Attributes a) {
        return switch (Types.of(style)) {
            case "SURFACE_STYLE_USAGE" -> side(a.instance(1));
            case "CURVE_STYLE" -> new Style(null, curveColour(style), List.of(), false);
            case "POINT_STYLE" -> new Style(null, colour(a, 3), List.of(), false);
            default -> {
                dropped.add(style);
                yield Style.NONE;
            }
        };
    }

    private @Nullable Colour curveColour(Instance style) {
        Attributes a = reading.attributes(style);
        Colour colour = colour(a, 3);
        dropped.addFontAndWidth(style, a);
        return colour;
    }

    /** The colour of a fill wins over that of a rendering, which gives the transparency. */
    private Style side(Instance side) {
        Colour fill = null;
        Colour rendered = null;
        Colour boundary = null;
        double transparency = 0;
        for (Instance element : references(reading.attributes(side).list(1))) {
            Attributes a = reading.attributes(element);
            if (element.is("SURFACE_STYLE_FILL_AREA")) {
                for (Instance each :
                        references(reading.attributes(a.instance(0)).list(1))) {
                    if (each.is("FILL_AREA_STYLE_COLOUR")) {
                        fill = colour(reading.attributes(each), 1);
                    } else {
                        dropped.add(each);
                    }
                }
            } else if (element.is("SURFACE_STYLE_BOUNDARY") && a.instance(0).is("CURVE_STYLE")) {
                boundary = curveColour(a.instance(0));
            } else if (Types.of(element).startsWith("SURFACE_STYLE_RENDERING")) {
                rendered = colour(a, 1);
                for (Instance property : a.size() > 2 ? references(a.list(2)) : List.<Instance>of()) {
                    if (property.is("SURFACE_STYLE_TRANSPARENT")) {
                        transparency = share(property, reading.attributes(property), 0);
                    } else {
                        dropped.add(property);
                    }
                }
            } else {
                dropped.add(element);
            }
        }
        Colour colour = fill != null ? fill : rendered;
        if (colour == null && transparency > 0) {
            dropped.add(side);
        }
        return new Style(
                colour == null ? null : new Colour(colour.red(), colour.green(), colour.blue(), transparency),
                boundary,
                List.of(),
                false);
    }

    private @Nullable Colour colour(Attributes owner, int index) {
        if (!(owner.get(index) instanceof Value.Reference)) {
            return null;
        }
        Instance colour = owner.instance(index);
        Attributes a = reading.attributes(colour);
        if (colour.is("COLOUR_RGB")) {
            return new Colour(
                    share(colour, a, a.size() - 3), share(colour, a, a.size() - 2), share(colour, a, a.size() - 1), 0);
        }
        if (a.size() == 0) {
            return null;
        }
        Colour named = PREDEFINED.get(a.text(0).toLowerCase(Locale.ROOT));
        if (named == null) {
            dropped.addColour(colour);
        }
        return named;
    }

    /** Rounding takes some files' numbers just past 0 or 1. */
    private double share(Instance owner, Attributes a, int index) {
        double share = Math.max(0, Math.min(1, a.real(index)));
        dropped.clamp(owner, a.real(index), share);
        return share;
    }

    /** The instances in a list that may also hold values such as {@code NULL_STYLE(.NULL.)}. */
    private static List<Instance> references(Attributes list) {
        return IntStream.range(0, list.size())
                .filter(i -> list.get(i) instanceof Value.Reference)
                .mapToObj(list::instance)
                .toList();
    }
}
