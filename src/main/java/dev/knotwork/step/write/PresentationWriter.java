package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.real;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.CurveFont;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.StockCurveStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the styles of surfaces, curves and points. Each colour and each style is written once. */
final class PresentationWriter {
    private static final Value NO_STYLE = Typed.of("NULL_STYLE", enumeration("NULL"));

    private final Output out;
    private final Map<Typed, Value> shared = new HashMap<>();

    private final Map<Use, Value> assignments = new HashMap<>();

    private record Use(Style style, Target target, LengthUnit unit) {}

    /** The curve styles whose width only fills its place. */
    private final Set<Typed> withoutWidth = new LinkedHashSet<>();

    private boolean hasChosenStyles;

    PresentationWriter(Output out) {
        this.out = out;
    }

    /** What is styled. A curve must have a curve style, whatever else it has (the rule {@code styled_curve}). */
    enum Target {
        POINT,
        CURVE,
        OTHER;

        boolean hasLinesIn(Style style) {
            return this == CURVE || Styles.drawsCurves(style);
        }
    }

    /**
     * Whether the rules of a {@code MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION} allow what is written for a
     * style. They allow no null style, no line without a definite colour, and no rendering, which transparency needs.
     */
    static boolean isPlain(Style style, Target target) {
        return Styles.hasColour(style)
                && (style.curveColour() != null || !target.hasLinesIn(style))
                && isOpaque(style.colour())
                && isOpaque(style.backColour());
    }

    private static boolean isOpaque(@Nullable Colour colour) {
        return colour == null || colour.transparency() == 0;
    }

    /** The unit is that of the context in which the style is presented. */
    Value assignment(Style style, Target target, LengthUnit unit) {
        return assignments.computeIfAbsent(
                new Use(style, target, unit),
                use -> shared("PRESENTATION_STYLE_ASSIGNMENT", styles(style, target, unit)));
    }

    /** The list that an assignment holds. */
    Value styles(Style style, Target target, LengthUnit unit) {
        List<Value> styles = new ArrayList<>();
        Colour front = style.colour();
        Colour back = style.backColour();
        if (front != null) {
            styles.add(surfaceStyle(back == null ? "BOTH" : "POSITIVE", front));
        }
        if (back != null) {
            styles.add(surfaceStyle("NEGATIVE", back));
        }
        if (target.hasLinesIn(style)) {
            styles.add(target == Target.POINT ? pointStyle(style, unit) : curveStyle(style, unit));
        }
        return styles.isEmpty() ? list(NO_STYLE) : list(styles);
    }

    private Value surfaceStyle(String side, Colour colour) {
        Value fill = shared("FILL_AREA_STYLE", NO_NAME, list(shared("FILL_AREA_STYLE_COLOUR", NO_NAME, rgb(colour))));
        List<Value> elements = new ArrayList<>(List.of(shared("SURFACE_STYLE_FILL_AREA", fill)));
        if (colour.transparency() > 0) {
            elements.add(shared(
                    "SURFACE_STYLE_RENDERING_WITH_PROPERTIES",
                    enumeration("NORMAL_SHADING"),
                    rgb(colour),
                    list(shared("SURFACE_STYLE_TRANSPARENT", real(colour.transparency())))));
        }
        return shared("SURFACE_STYLE_USAGE", enumeration(side), shared("SURFACE_SIDE_STYLE", NO_NAME, list(elements)));
    }

    private Value curveStyle(Style style, LengthUnit unit) {
        Value font = font(Objects.requireNonNullElse(style.curveFont(), CurveFont.CONTINUOUS), unit);
        Double width = style.curveWidth();
        boolean likeStock = width != null
                && (StockCurveStyle.isWidth(width) || StockCurveStyle.isWidth(width / unit.millimetres()));
        Value name = likeStock ? text(StockCurveStyle.WITH_WIDTH) : NO_NAME;
        Value[] values = {name, font, width(style, unit), curveColour(style)};
        hasChosenStyles |= width != null || Styles.isDashed(style);
        if (width == null) {
            withoutWidth.add(Typed.of("CURVE_STYLE", values));
        }
        return shared("CURVE_STYLE", values);
    }

    /** Beside real fonts or widths, the stock width would be taken for a real one, so its styles say that it is none. */
    void finish() {
        if (!hasChosenStyles) {
            return;
        }
        for (Typed style : withoutWidth) {
            List<Value> values = new ArrayList<>(style.parameters());
            values.set(0, text(StockCurveStyle.WITHOUT_WIDTH));
            if (shared.get(style) instanceof Value.Reference written) {
                out.patch().replace(Instance.of(written.number(), new Typed(style.type(), values)));
            }
        }
    }

    private Value font(CurveFont font, LengthUnit unit) {
        if (font.dashes().isEmpty()) {
            return shared("DRAUGHTING_PRE_DEFINED_CURVE_FONT", text(font.name()));
        }
        List<Value> patterns = new ArrayList<>();
        for (int i = 0; i < font.dashes().size(); i += 2) {
            patterns.add(shared(
                    "CURVE_STYLE_FONT_PATTERN",
                    real(font.dashes().get(i) / unit.millimetres()),
                    real(font.dashes().get(i + 1) / unit.millimetres())));
        }
        return shared("CURVE_STYLE_FONT", text(font.name()), list(patterns));
    }

    private Value pointStyle(Style style, LengthUnit unit) {
        Value marker = Typed.of("MARKER_TYPE", enumeration("DOT"));
        return shared("POINT_STYLE", NO_NAME, marker, width(style, unit), curveColour(style));
    }

    private static Value width(Style style, LengthUnit unit) {
        double millimetres = Objects.requireNonNullElse(style.curveWidth(), StockCurveStyle.WIDTH);
        return Typed.of("POSITIVE_LENGTH_MEASURE", real(millimetres / unit.millimetres()));
    }

    /** Before AP242 a style must name a colour, and a bare one names none in particular. */
    private Value curveColour(Style style) {
        Colour colour = style.curveColour();
        return colour == null ? shared("COLOUR") : rgb(colour);
    }

    private Value rgb(Colour colour) {
        return shared("COLOUR_RGB", NO_NAME, real(colour.red()), real(colour.green()), real(colour.blue()));
    }

    private Value shared(String type, Value... parameters) {
        return shared.computeIfAbsent(
                Typed.of(type, parameters), record -> out.patch().add(record));
    }
}
