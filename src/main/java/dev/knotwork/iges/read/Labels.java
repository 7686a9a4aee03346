package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Colours;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Levels;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads names, colours, levels and blanking. */
final class Labels {
    /** Half a step of a colour of eight bits. A smaller difference is rounding. */
    private static final double ROUNDING = 0.5 / 255;

    private final IgesFile file;
    private final Links links;
    final LineStyles lines;
    private final Map<Integer, String> levelNames = new HashMap<>();
    private final Map<Integer, Colour> colours = new HashMap<>();
    private final Set<Integer> namedByProperty;

    Labels(IgesFile file, Links links) {
        this(file, links, ConcurrentHashMap.newKeySet());
    }

    private Labels(IgesFile file, Links links, Set<Integer> namedByProperty) {
        this.namedByProperty = namedByProperty;
        this.file = file;
        this.links = links;
        this.lines = new LineStyles(file, links);
        IntStream.range(0, Colours.NUMBERED.size()).forEach(i -> colours.put(i + 1, Colours.NUMBERED.get(i)));
        for (Entity entity : links.structure) {
            Cancellation.check();
            if (entity.type() == Type.COLOUR) {
                Fields shares = file.fields(entity);
                IntToDoubleFunction share = i -> Math.max(0, Math.min(1, shares.number(i) / Colours.FULL));
                colours.put(
                        -entity.number(),
                        new Colour(share.applyAsDouble(1), share.applyAsDouble(2), share.applyAsDouble(3), 0));
            } else if (entity.type() == Type.PROPERTY && entity.form() == Type.LEVEL_NAME) {
                Parameters p = Parameters.of(file, entity);
                if (!p.text(3).isBlank()) {
                    Levels.namedBy(p).forEach(level -> levelNames.put(level, p.text(3)));
                }
            }
        }
    }

    /** For the same entities with other values. */
    Labels over(IgesFile changed, Links ofChanged) {
        return new Labels(changed, ofChanged, namedByProperty);
    }

    /** With no style, and the name of the directory entry. */
    Label bare(Entity entity) {
        return new Label(entity.source(), entryName(entity), Style.NONE);
    }

    /** Whether a colour definition has a share outside 0 to 100 percent. */
    boolean isOutOfRange(Entity colour) {
        Fields shares = file.fields(colour);
        return IntStream.rangeClosed(1, 3)
                .mapToDouble(i -> shares.number(i) / Colours.FULL)
                .anyMatch(share -> share < -ROUNDING || share > 1 + ROUNDING);
    }

    /** A curve or a surface that only defines another is never shown, so its style means nothing. */
    Label of(Parameters p) {
        Entity entity = p.entity();
        boolean unseen = links.isIngredient(entity) && (Type.isCurve(entity) || Type.isSurface(entity));
        return new Label(entity.source(), name(p), unseen ? Style.NONE : style(entity));
    }

    /** It notes whether that comes from a property, so it is asked for even where no item takes it. */
    String name(Parameters p) {
        for (Entity property : Layout.of(p).properties(p)) {
            if (Type.isName(property)) {
                namedByProperty.add(p.entity().number());
                return nameIn(property);
            }
        }
        return entryName(p.entity());
    }

    String nameIn(Entity property) {
        return Parameters.of(file, property).text(2);
    }

    /** Whether a property has taken the place of an entity's label. */
    boolean isNamedByProperty(Entity entity) {
        return namedByProperty.contains(entity.number());
    }

    /** The label and the subscript of its directory entry. */
    String entryName(Entity entity) {
        if (entity.label().isEmpty()) {
            return "";
        }
        int subscript = entity.get(Entity.Field.SUBSCRIPT);
        String label = file.decode(entity.label());
        return label.isEmpty() || subscript == 0 ? label : label + "(" + subscript + ")";
    }

    /** Exporters blank the ingredients of what they show, so that counts only where an entity stands by itself. */
    Style style(Entity entity) {
        Colour colour = colour(entity);
        boolean curves = Type.isDrawnWithLines(entity.type());
        boolean both = Type.isHolder(entity) || Type.isExternal(entity) || Type.isBoundaryTopology(entity);
        Style style = new Style(
                curves ? null : colour,
                curves || both ? colour : null,
                layers(entity),
                entity.status().blanked() && !links.isIngredient(entity) && !Type.isSubfigure(entity));
        return lines.addTo(style, entity);
    }

    /** A composite curve with no colour of its own has that of its members, if they agree. */
    @Nullable
    Colour colour(Entity entity) {
        List<Integer> ofMembers = coloursOfMembers(entity);
        return colours.get(ofMembers.size() == 1 ? ofMembers.get(0) : Integer.valueOf(entity.get(Entity.Field.COLOUR)));
    }

    /** The colour numbers that show in a composite curve with none of its own. Empty for all other entities. */
    List<Integer> coloursOfMembers(Entity entity) {
        return entity.type() == Type.COMPOSITE_CURVE && entity.get(Entity.Field.COLOUR) == 0
                ? ofMembers(entity, Entity.Field.COLOUR)
                : List.of();
    }

    /** The different values that the curves of a composite curve have. */
    List<Integer> ofMembers(Entity composite, Entity.Field attribute) {
        return members(composite)
                .map(member -> member.get(attribute))
                .distinct()
                .toList();
    }

    private Stream<Entity> members(Entity composite) {
        return links.parts(composite).stream().filter(Type::isCurve);
    }

    /** A composite curve on no level of its own is on that of its members, if they agree. */
    private List<String> layers(Entity entity) {
        boolean byMembers = entity.type() == Type.COMPOSITE_CURVE
                && entity.get(Entity.Field.LEVEL) == 0
                && ofMembers(entity, Entity.Field.LEVEL).size() == 1;
        Entity giver = byMembers ? members(entity).findFirst().orElseThrow() : entity;
        if (giver.get(Entity.Field.LEVEL) == 0) {
            return List.of();
        }
        return Levels.of(file, giver)
                .mapToObj(number -> levelNames.getOrDefault(number, Integer.toString(number)))
                .distinct()
                .toList();
    }
}
