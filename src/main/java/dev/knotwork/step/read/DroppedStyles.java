package dev.knotwork.step.read;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Style;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notes what styles say that a model's styles cannot, while they are read. */
final class DroppedStyles {
    static final Cause UNKNOWN = loss("the model has no place for this kind of style");
    private static final Cause UNKNOWN_COLOUR = lostColour("the model has no place for this kind of colour");
    private static final Cause FONT = loss("the model has no place for a curve's font");
    private static final Cause WIDTHS = loss("the model has no place for a curve's width");
    private static final Cause SECOND_COLOUR = lostColour(
            "the model has no place for a second colour of one item, for another side or view; the last is kept");
    private static final Cause OUT_OF_RANGE =
            lostColour("the model has no place for a value outside 0 to 1; the nearest is kept");

    private static final Cause IN_OCCURRENCE =
            lostColour("the model has no place for an occurrence's colour over an item's own; the item's is kept");

    private static final Cause CONTEXTS =
            lostColour("the model has no place for one style in several contexts; it holds only in the first");

    /** One width for all curves tells none from another. */
    private static final Cause ONE_WIDTH = Cause.warning(StyleReader.APPEARANCE, WIDTHS.text());

    /** In millimetres. Every curve style needs a width, and this is the one that a new file gets. */
    private static final double DEFAULT_WIDTH = 0.1;

    /** Half a step of a colour of eight bits. A smaller difference is rounding. */
    private static final double ROUNDING = 0.5 / 255;

    /** A part of some item's style that is dropped, with the width that it states, if any. */
    record Dropped(
            Cause cause, long style, long item, @Nullable Value width) {}

    private final Reading reading;
    private final List<LengthUnit> units;
    private final List<Dropped> dropped = new ArrayList<>();
    private long item;

    DroppedStyles(Reading reading, List<LengthUnit> units) {
        this.reading = reading;
        this.units =
                Stream.concat(Stream.of(LengthUnit.MILLIMETRE), units.stream()).toList();
    }

    private static Cause loss(String text) {
        return Cause.loss(StyleReader.APPEARANCE, text);
    }

    private static Cause lostColour(String text) {
        return Cause.loss(StyleReader.COLOURS, text);
    }

    /** What follows is about the style of this instance. */
    void startItem(long number) {
        item = number;
    }

    void add(Instance style) {
        add(UNKNOWN, style);
    }

    void addColour(Instance colour) {
        add(UNKNOWN_COLOUR, colour);
    }

    private void add(Cause cause, Instance style) {
        dropped.add(new Dropped(cause, style.number(), item, null));
    }

    void addFurtherContexts(Instance styled) {
        add(CONTEXTS, styled);
    }

    void clamp(Instance style, double given, double kept) {
        if (Math.abs(given - kept) > ROUNDING) {
            add(OUT_OF_RANGE, style);
        }
    }

    /** One style is laid over another of the same item. */
    void replace(Instance styled, Style earlier, Style later) {
        if (differ(earlier, later)) {
            add(SECOND_COLOUR, styled);
        }
    }

    /** A style for all of one occurrence yields to the style of the item that it names. */
    void cover(Instance styled, Style ofOccurrence, Style own) {
        if (differ(ofOccurrence, own)) {
            add(IN_OCCURRENCE, styled);
        }
    }

    private static boolean differ(Style one, Style other) {
        return differ(one.colour(), other.colour()) || differ(one.curveColour(), other.curveColour());
    }

    private static boolean differ(@Nullable Colour one, @Nullable Colour other) {
        return one != null && other != null && !one.equals(other);
    }

    void addFontAndWidth(Instance style, Attributes a) {
        if (a.get(1) instanceof Value.Reference font
                && reading.file
                        .instance(font.number())
                        .filter(this::isContinuous)
                        .isEmpty()) {
            add(FONT, style);
        }
        if (a.get(2) instanceof Value.Reference || (a.get(2) instanceof Value.Typed width && !isDefault(width))) {
            dropped.add(new Dropped(ONE_WIDTH, style.number(), item, a.get(2)));
        }
    }

    private boolean isContinuous(Instance font) {
        Attributes a = reading.attributes(font);
        return a.size() > 0 && a.text(0).equalsIgnoreCase("continuous");
    }

    private boolean isDefault(Value.Typed width) {
        return width.parameters().stream()
                .allMatch(value -> value instanceof Value.Real real
                        && (real.value() == 0
                                || units.stream()
                                        .anyMatch(
                                                unit -> Math.abs(real.value() * unit.millimetres() / DEFAULT_WIDTH - 1)
                                                        < ROUNDING)));
    }

    /** Those of the items that the model has. */
    List<Dropped> ofTheModel() {
        List<Dropped> own = dropped.stream()
                .filter(each -> reading.taken.styled.has(each.item))
                .toList();
        boolean several = own.stream()
                        .flatMap(each -> Stream.ofNullable(each.width))
                        .distinct()
                        .count()
                > 1;
        return own.stream()
                .map(each -> several && each.width != null ? new Dropped(WIDTHS, each.style, each.item, null) : each)
                .toList();
    }
}
