package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.real;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes colours, layers and invisibility. Each colour and each style is written once. */
final class StyleWriter {
    private static final Value NO_STYLE = Typed.of("NULL_STYLE", enumeration("NULL"));

    /** A style must give a width, and the model has none: this one, in millimetres, is drawn as a hairline. */
    private static final double LINE_WIDTH = 0.1;

    private final Output out;
    private final Map<Typed, Value> shared = new HashMap<>();
    private final Map<Value, Value> styledItems = new HashMap<>();
    private final Map<String, Set<Value>> layers = new LinkedHashMap<>();
    private final List<Value> hidden = new ArrayList<>();
    private final List<Value> pending = new ArrayList<>();
    private Map<String, Set<Value>> bySource = new HashMap<>();
    private double lineWidth = LINE_WIDTH;

    StyleWriter(Output out) {
        this.out = out;
    }

    /** Starts on a part, and returns the map that will hold the instances of its bodies and topology by source. */
    Map<String, Set<Value>> startPart(LengthUnit unit) {
        lineWidth = LINE_WIDTH / unit.millimetres();
        bySource = new HashMap<>();
        return bySource;
    }

    /** Presents the styles that were added since the part was started. */
    void finishPart(Value context) {
        if (!pending.isEmpty()) {
            out.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", NO_NAME, list(pending), context);
            pending.clear();
        }
    }

    /** Gives an item's instance a style, wherever it is placed. */
    void add(Value instance, Labelled item, Style style) {
        if (!item.label().source().isEmpty()) {
            bySource.computeIfAbsent(item.label().source(), source -> new LinkedHashSet<>())
                    .add(instance);
        }
        if (style.colour() != null || style.curveColour() != null || style.hidden()) {
            Value assignment = shared("PRESENTATION_STYLE_ASSIGNMENT", looks(style, item instanceof Vertex));
            styledItems.put(
                    instance, present(style, out.add("STYLED_ITEM", text("color"), list(assignment), instance)));
        }
        assignLayers(style, instance);
    }

    /** Gives items of a part a style in the one occurrence that a representation stands for. */
    void addInContext(List<Value> items, Style style, Value representation) {
        Value assignment = out.add("PRESENTATION_STYLE_BY_CONTEXT", looks(style, false), representation);
        for (Value item : items) {
            assignLayers(style, present(style, out.add("STYLED_ITEM", text("color"), list(assignment), item)));
        }
    }

    /** Overrides an item's style in the one place that the relationships lead to, from the top down. */
    void override(Value item, Style style, List<Value> relationships) {
        Value own = Objects.requireNonNullElseGet(styledItems.get(item), () -> blank(item));
        Value styled = out.add(
                "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM",
                text("overriding color"),
                list(shared("PRESENTATION_STYLE_ASSIGNMENT", looks(style, false))),
                item,
                own,
                list(relationships));
        assignLayers(style, present(style, styled));
    }

    /** A styled item that gives no style, for others to override. */
    Value blank(Value item) {
        Value none = shared("PRESENTATION_STYLE_ASSIGNMENT", list(NO_STYLE));
        Value styled = present(Style.NONE, out.add("STYLED_ITEM", NO_NAME, list(none), item));
        styledItems.put(item, styled);
        return styled;
    }

    /** Writes what spans the parts. */
    void finish() {
        layers.forEach((name, items) ->
                out.add("PRESENTATION_LAYER_ASSIGNMENT", text(name), NO_NAME, list(List.copyOf(items))));
        if (!hidden.isEmpty()) {
            out.add("INVISIBILITY", list(hidden));
        }
    }

    private Value present(Style style, Value styledItem) {
        pending.add(styledItem);
        if (style.hidden()) {
            hidden.add(styledItem);
        }
        return styledItem;
    }

    private void assignLayers(Style style, Value item) {
        style.layers()
                .forEach(name -> layers.computeIfAbsent(name, key -> new LinkedHashSet<>())
                        .add(item));
    }

    private Value looks(Style style, boolean isPoint) {
        List<Value> looks = new ArrayList<>();
        Colour colour = style.colour();
        if (colour != null) {
            looks.add(surfaceStyle(colour));
        }
        Colour curveColour = style.curveColour();
        if (curveColour != null) {
            looks.add(isPoint ? pointStyle(curveColour) : curveStyle(curveColour));
        }
        return looks.isEmpty() ? list(NO_STYLE) : list(looks);
    }

    private Value surfaceStyle(Colour colour) {
        Value fill = shared("FILL_AREA_STYLE", NO_NAME, list(shared("FILL_AREA_STYLE_COLOUR", NO_NAME, rgb(colour))));
        List<Value> elements = new ArrayList<>(List.of(shared("SURFACE_STYLE_FILL_AREA", fill)));
        if (colour.transparency() > 0) {
            elements.add(shared(
                    "SURFACE_STYLE_RENDERING_WITH_PROPERTIES",
                    enumeration("NORMAL_SHADING"),
                    rgb(colour),
                    list(shared("SURFACE_STYLE_TRANSPARENT", real(colour.transparency())))));
        }
        return shared(
                "SURFACE_STYLE_USAGE", enumeration("BOTH"), shared("SURFACE_SIDE_STYLE", NO_NAME, list(elements)));
    }

    private Value curveStyle(Colour colour) {
        Value font = shared("DRAUGHTING_PRE_DEFINED_CURVE_FONT", text("continuous"));
        return shared("CURVE_STYLE", NO_NAME, font, width(), rgb(colour));
    }

    private Value pointStyle(Colour colour) {
        return shared("POINT_STYLE", NO_NAME, Typed.of("MARKER_TYPE", enumeration("DOT")), width(), rgb(colour));
    }

    private Value width() {
        return Typed.of("POSITIVE_LENGTH_MEASURE", real(lineWidth));
    }

    private Value rgb(Colour colour) {
        return shared("COLOUR_RGB", NO_NAME, real(colour.red()), real(colour.green()), real(colour.blue()));
    }

    private Value shared(String type, Value... parameters) {
        return shared.computeIfAbsent(
                Typed.of(type, parameters), record -> out.patch().add(record));
    }
}
