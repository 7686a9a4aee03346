package dev.knotwork.step.read;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.CurveFont;
import dev.knotwork.geometry.Style;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.Presentation.Side;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the styles that an assignment lists: those of surfaces, of curves and of points, with their colours. */
final class PresentationReader {
    private static final Map<String, Colour> PREDEFINED = Map.of(
            "red", new Colour(1, 0, 0, 0),
            "green", new Colour(0, 1, 0, 0),
            "blue", new Colour(0, 0, 1, 0),
            "yellow", new Colour(1, 1, 0, 0),
            "magenta", new Colour(1, 0, 1, 0),
            "cyan", new Colour(0, 1, 1, 0),
            "black", new Colour(0, 0, 0, 0),
            "white", new Colour(1, 1, 1, 0));

    /** The full share of a colour of eight bits. */
    private static final double FULL_BYTE = 255;

    /** A share of less than this is one from 0 to 1 that has overshot, and no nearly black colour of eight bits. */
    private static final double LEAST_BYTE = 2;

    private final Reading reading;
    private final DroppedStyles dropped;
    final CurveStyleReader curves;
    private final Set<Long> coloursInBytes = new LinkedHashSet<>();

    PresentationReader(Reading reading, DroppedStyles dropped) {
        this.reading = reading;
        this.dropped = dropped;
        this.curves = new CurveStyleReader(reading, dropped);
    }

    /** The unit is that of the styled item's widths and dashes. */
    Presentation read(Instance styled, Instance assignment, Supplier<LengthUnit> unit) {
        Presentation all = Presentation.NONE;
        for (Instance each : references(reading.attributes(assignment).list(0))) {
            all = dropped.merge(styled, all, reading.within(each, a -> style(each, a, unit)));
        }
        return all;
    }

    void reportRepairs() {
        int more = coloursInBytes.size() - 1;
        coloursInBytes.stream()
                .findFirst()
                .ifPresent(first -> reading.warn(
                        "colour range",
                        first,
                        "gives a colour from 0 to 255 and not from 0 to 1; divided by 255"
                                + (more == 0 ? "" : " (" + (more + 1) + " in all)")));
    }

    private Presentation style(Instance style, Attributes a, Supplier<LengthUnit> unit) {
        return switch (Types.of(style)) {
            case "SURFACE_STYLE_USAGE" -> surface(a, unit);
            case "CURVE_STYLE" -> Presentation.of(curve(style, unit));
            case "POINT_STYLE" -> Presentation.of(new Style(null, colour(a, 3), List.of(), false));
            default -> {
                dropped.add(style);
                yield Presentation.NONE;
            }
        };
    }

    private Style curve(Instance style, Supplier<LengthUnit> unit) {
        Attributes a = reading.attributes(style);
        CurveFont font = curves.font(style, unit);
        return new Style(null, colour(a, 3), List.of(), false, null, font, curves.width(style, font, unit));
    }

    private Presentation surface(Attributes usage, Supplier<LengthUnit> unit) {
        Side side = Side.NONE;
        Style boundary = Style.NONE;
        for (Instance element : references(reading.attributes(usage.instance(1)).list(1))) {
            Attributes a = reading.attributes(element);
            if (element.is("SURFACE_STYLE_FILL_AREA")) {
                side = side.under(fill(a.instance(0)));
            } else if (element.is("SURFACE_STYLE_BOUNDARY") && a.instance(0).is("CURVE_STYLE")) {
                boundary = curve(a.instance(0), unit);
            } else if (Types.of(element).startsWith("SURFACE_STYLE_RENDERING")) {
                side = side.under(rendering(a));
            } else if (element.is("SURFACE_STYLE_TRANSPARENT")) {
                side = side.under(new Side(null, null, share(element, a.real(0))));
            } else {
                dropped.add(element);
            }
        }
        String which = usage.get(0) instanceof Value.Enumeration named ? named.name() : "BOTH";
        return new Presentation(
                which.equals("NEGATIVE") ? Side.NONE : side, which.equals("POSITIVE") ? Side.NONE : side, boundary);
    }

    private Side fill(Instance area) {
        Colour colour = null;
        for (Instance each : references(reading.attributes(area).list(1))) {
            if (each.is("FILL_AREA_STYLE_COLOUR")) {
                colour = colour(reading.attributes(each), 1);
            } else {
                dropped.add(each);
            }
        }
        return new Side(colour, null, null);
    }

    private Side rendering(Attributes a) {
        Double transparency = null;
        for (Instance property : a.size() > 2 ? references(a.list(2)) : List.<Instance>of()) {
            if (property.is("SURFACE_STYLE_TRANSPARENT")) {
                transparency = share(property, reading.attributes(property).real(0));
            } else {
                dropped.add(property);
            }
        }
        return new Side(null, colour(a, 1), transparency);
    }

    private @Nullable Colour colour(Attributes owner, int index) {
        if (!(owner.get(index) instanceof Value.Reference)) {
            return null;
        }
        Instance colour = owner.instance(index);
        Attributes a = reading.attributes(colour);
        if (colour.is("COLOUR_RGB")) {
            Attributes own = a.with(colour.record("COLOUR_RGB").orElseThrow().parameters());
            return rgb(colour, own.real(own.size() - 3), own.real(own.size() - 2), own.real(own.size() - 1));
        }
        if (a.size() == 0) {
            return null;
        }
        Colour named = PREDEFINED.get(a.text(0).strip().toLowerCase(Locale.ROOT));
        if (named == null) {
            dropped.addColour(colour);
        }
        return named;
    }

    private Colour rgb(Instance colour, double red, double green, double blue) {
        double most = Math.max(red, Math.max(green, blue));
        double full = 1;
        if (most >= LEAST_BYTE && most <= FULL_BYTE) {
            full = FULL_BYTE;
            coloursInBytes.add(colour.number());
        }
        return new Colour(share(colour, red / full), share(colour, green / full), share(colour, blue / full), 0);
    }

    /** Rounding takes some files' numbers just past 0 or 1. */
    private double share(Instance owner, double given) {
        double share = Math.max(0, Math.min(1, given));
        dropped.clamp(owner, given, share);
        return share;
    }

    /** The instances in a list that may also hold values such as {@code NULL_STYLE(.NULL.)}. */
    private static List<Instance> references(Attributes list) {
        List<Instance> found = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) instanceof Value.Reference) {
                found.add(list.instance(i));
            }
        }
        return found;
    }
}
