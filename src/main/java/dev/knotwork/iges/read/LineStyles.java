package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CurveFont;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.LineFonts;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads line fonts and line weights. Programs that have neither write 0 or 1 everywhere, so a solid line and the
 * thinnest weight say something only where they stand against others.
 */
final class LineStyles {
    /** The number of the solid font, and of the thinnest weight. */
    private static final int PLAIN = 1;

    private final Links links;

    /** By the value of a directory entry's field. */
    private final Map<Integer, CurveFont> fonts = new HashMap<>();

    /** The values that name a definition for which only its nearest standard font is known. */
    private final Set<Integer> approximated = new HashSet<>();

    private final double gradations;
    private final double widest;
    private boolean dashedHolder;
    private boolean weighted;
    private boolean hasCurves;

    LineStyles(IgesFile file, Links links) {
        this.links = links;
        // Widths and dashes are those of the drawing, so the model's scale is not in them.
        double unit = file.global().unit().orElse(LengthUnit.INCH).millimetres();
        gradations = file.global().number(Global.GRADATIONS);
        widest = unit * file.global().number(Global.LINE_WIDTH);
        IntStream.range(0, LineFonts.NUMBERED.size()).forEach(i -> fonts.put(i + 1, LineFonts.NUMBERED.get(i)));
        for (Entity entity : file.entities()) {
            Cancellation.check();
            boolean curve = Type.isDrawnWithLines(entity.type());
            int font = entity.get(Entity.Field.LINE_FONT);
            if (entity.type() == Type.LINE_FONT) {
                define(file, entity, unit);
            } else {
                dashedHolder |= font != 0 && font != PLAIN && !curve && Type.isHolder(entity);
                weighted |= entity.get(Entity.Field.LINE_WEIGHT) > PLAIN;
                hasCurves |= curve && !links.isIngredient(entity);
            }
        }
    }

    private void define(IgesFile file, Entity definition, double unit) {
        CurveFont font = definition.form() == LineFonts.PATTERN ? pattern(file, definition, unit) : null;
        if (font == null) {
            approximated.add(-definition.number());
            int nearest = definition.get(Entity.Field.LINE_FONT);
            font = nearest > 0 ? fonts.get(nearest) : null;
        }
        if (font != null) {
            fonts.put(-definition.number(), font);
        }
    }

    /** Null if it is malformed, which is reported for the entities that use it. */
    private static @Nullable CurveFont pattern(IgesFile file, Entity definition, double unit) {
        try {
            Parameters p = Parameters.of(file, definition);
            CurveFont font = LineFonts.read(p, unit);
            return Layout.of(p).properties(p).stream()
                    .filter(property -> Type.isName(property) && !font.dashes().isEmpty())
                    .findFirst()
                    .map(name -> new CurveFont(Parameters.of(file, name).text(2), font.dashes()))
                    .orElse(font);
        } catch (BadParameter | GeometryException e) {
            return null;
        }
    }

    /** A style with an entity's font and width. A surface is not drawn with lines, so its weight means nothing. */
    Style addTo(Style style, Entity entity) {
        CurveFont font = fonts.get(valueOf(entity, Entity.Field.LINE_FONT));
        if (CurveFont.CONTINUOUS.equals(font) && !(dashedHolder && takesWeight(entity))) {
            font = null;
        }
        Double width = takesWeight(entity) ? width(valueOf(entity, Entity.Field.LINE_WEIGHT), font) : null;
        return font == null && width == null ? style : Styles.withLines(style, font, width);
    }

    private boolean takesWeight(Entity entity) {
        return Type.isDrawnWithLines(entity.type()) || (hasCurves && Type.isHolder(entity));
    }

    /** The weights divide the greatest width evenly. A line with dashes has a chosen style, so its weight counts. */
    private @Nullable Double width(int weight, @Nullable CurveFont font) {
        boolean meant = weighted || (font != null && !font.equals(CurveFont.CONTINUOUS));
        double width = widest * Math.min(weight, gradations) / gradations;
        return meant && gradations > PLAIN && width > 0 && Double.isFinite(width) ? Double.valueOf(width) : null;
    }

    /** A composite curve with no value of its own has that of its members, if they agree. */
    private int valueOf(Entity entity, Entity.Field field) {
        if (entity.type() != Type.COMPOSITE_CURVE) {
            return entity.get(field);
        }
        List<Integer> values = valuesOf(entity, field);
        return values.size() == 1 ? values.get(0) : 0;
    }

    private List<Integer> valuesOf(Entity entity, Entity.Field field) {
        return entity.type() == Type.COMPOSITE_CURVE && entity.get(field) == 0
                ? links.parts(entity).stream()
                        .filter(Type::isCurve)
                        .map(member -> member.get(field))
                        .distinct()
                        .toList()
                : List.of(entity.get(field));
    }

    /** What the model lacks of the font and the weight of an entity that is shown. */
    List<String> dropped(Entity entity) {
        List<String> found = new ArrayList<>();
        List<Integer> named = valuesOf(entity, Entity.Field.LINE_FONT);
        List<Integer> weights = valuesOf(entity, Entity.Field.LINE_WEIGHT);
        if (Stream.of(named, weights)
                .anyMatch(
                        values -> values.size() > 1 && values.stream().anyMatch(value -> value < 0 || value > PLAIN))) {
            found.add("several line fonts or weights on one curve");
        }
        if (named.stream().anyMatch(font -> font != 0 && (!fonts.containsKey(font) || approximated.contains(font)))) {
            found.add("line fonts other than the standard ones and sound patterns of dashes");
        }
        if (Type.isDrawnWithLines(entity.type())
                && weights.stream().anyMatch(weight -> weight > PLAIN && width(weight, null) == null)) {
            found.add("line weights for which the Global section gives no width");
        }
        return found;
    }
}
