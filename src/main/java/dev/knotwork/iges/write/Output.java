package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.CurveFont;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Colours;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Levels;
import dev.knotwork.iges.schema.LineFonts;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.job.Job;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A new file as it grows, with what had to be left out of it. Each colour, name and level is written once. */
final class Output {
    private static final int[] NO_POINTERS = {};

    final Units units;
    final List<Entity> entities = new ArrayList<>();
    final Job job;
    final Tally tally;
    final Resolution resolution;
    final LineWeights weights = new LineWeights();
    private final SplineRecords splines = new SplineRecords();
    final SubfigureNames subfigureNames = new SubfigureNames();

    /** The unit of the dashes of line fonts. It is that of the shape, unless the file has a model scale. */
    LengthUnit drawingUnit;

    private final Map<Object, Integer> shared = new HashMap<>();
    private final Map<String, Integer> levels = new HashMap<>();

    /** Layers that are not numbers get levels from here on, above those that files use. */
    private int nextLevel = 10_000;

    /** The levels that the file which is written into has named. */
    private final Map<String, Integer> namedLevels = new HashMap<>();

    private final Set<Integer> usedLevels = new HashSet<>();
    private final Supplier<FreeText> records;
    private boolean failed;

    Output(Units units, Job job, Supplier<FreeText> records) {
        this.records = records;
        this.units = units;
        this.resolution = new Resolution(units);
        this.drawingUnit = units.length();
        this.job = job;
        this.tally = job.report;
    }

    /** Keeps each layer on its level in that file, whose notes and drawings stay there, and new layers off its levels. */
    void useLevelsOf(IgesFile file) {
        for (Entity entity : file.entities()) {
            int level = entity.get(Entity.Field.LEVEL);
            if (entity.type() == Type.PROPERTY && entity.form() == Type.LEVEL_NAME) {
                Parameters p = Parameters.of(file, entity);
                level = Levels.namedBy(p).findFirst().orElse(0);
                if (level > 0 && !p.text(3).isBlank()) {
                    namedLevels.putIfAbsent(p.text(3), level);
                }
            }
            usedLevels.add(level);
        }
    }

    int add(int type, int form, Role role, Consumer<FreeText> parameters) {
        return add(type, form, role, 0, parameters);
    }

    int add(int type, int form, Role role, int matrix, Consumer<FreeText> parameters) {
        return add(type, form, role, matrix, List.of(), parameters);
    }

    /** Adds an entity that points to some properties, after all that its parameters add, and returns its number. */
    int add(int type, int form, Role role, int matrix, List<Integer> properties, Consumer<FreeText> parameters) {
        FreeText text = records.get().integers(type);
        parameters.accept(text);
        return entity(
                type,
                form,
                role,
                matrix,
                text.integers(pointers(role.label(), properties)).end(""));
    }

    /** What ends the record of an entity that has a name or other properties. */
    private int[] pointers(Label label, List<Integer> properties) {
        int named = label.name().isEmpty() ? 0 : 1;
        int count = named + properties.size();
        if (count == 0) {
            return NO_POINTERS;
        }
        // The first count is that of associativities.
        int[] pointers = new int[2 + count];
        pointers[1] = count;
        for (int i = 0; i < count; i++) {
            pointers[2 + i] = i < named ? name(label) : properties.get(i - named);
        }
        return pointers;
    }

    private int entity(int type, int form, Role role, int matrix, byte[] text) {
        Cancellation.check();
        Label label = role.label();
        Style style = label.style();
        boolean defers = switch (type) {
            case Type.SOLID, Type.SHELL, Type.EDGE_LIST, Type.ASSOCIATIVITY, Type.SUBFIGURE, Type.INSTANCE -> true;
            default -> false;
        };
        Colour colour = Type.isDrawnWithLines(type) ? style.curveColour() : style.colour();
        int colourNumber = colour(colour == null && type == Type.INSTANCE ? style.curveColour() : colour);
        int level = level(style.layers());
        boolean hasLines = Type.isDrawnWithLines(type) || type == Type.INSTANCE;
        int font = hasLines ? font(style.curveFont()) : 0;
        int number = 2 * entities.size() + 1;
        entities.add(Entity.of(
                number,
                type,
                form,
                new Entity.Status(style.hidden(), role.dependent(), role.inGroup(), role.use(), defers),
                level,
                colourNumber,
                matrix,
                text));
        if (font != 0) {
            set(number, Entity.Field.LINE_FONT, font);
        }
        Double width = style.curveWidth();
        if (hasLines && width != null) {
            weights.add(number, label, width);
        }
        return number;
    }

    /** Adds a 126 or a 128, which has no parameters until the file is {@link #settle settled}. */
    int spline(KnotRecord record, Role role) {
        int[] pointers = pointers(role.label(), List.of());
        int number = entity(record.type(), 0, role, 0, new byte[0]);
        splines.add(number, record, pointers);
        return number;
    }

    private void set(int number, Entity.Field field, int value) {
        if (entities.get(number / 2).get(field) != value) {
            entities.set(number / 2, entities.get(number / 2).with(field, value));
        }
    }

    private int font(@Nullable CurveFont font) {
        if (font == null || font.dashes().isEmpty()) {
            return font == null ? 0 : LineFonts.NUMBERED.indexOf(font) + 1;
        }
        int definition = once(
                font,
                Type.LINE_FONT,
                LineFonts.PATTERN,
                Role.DEFINITION.of(Label.named(font.name())),
                text -> LineFonts.write(font, drawingUnit.millimetres(), text));
        // A definition names the standard font that a program without patterns draws in its place.
        set(definition, Entity.Field.LINE_FONT, font(CurveFont.DASHED));
        return -definition;
    }

    /** The 124 of a map that is a motion or a mirror; 0 if it moves nothing. */
    int matrix(Transform map) {
        return Matrices.isIdentity(map)
                ? 0
                : add(Type.MATRIX, map.determinant() < 0 ? 1 : 0, Role.FREE, text -> Matrices.write(map, text));
    }

    private int once(Object key, int type, int form, Consumer<FreeText> parameters) {
        return once(
                key, type, form, type == Type.PROPERTY && form == Type.NAME ? Role.PART : Role.DEFINITION, parameters);
    }

    private int once(Object key, int type, int form, Role role, Consumer<FreeText> parameters) {
        Integer known = shared.get(key);
        if (known == null) {
            known = add(type, form, role, parameters);
            shared.put(key, known);
        }
        return known;
    }

    private int name(Label label) {
        return once(
                label.name(), Type.PROPERTY, Type.NAME, text -> text.integers(1).string(printable(label)));
    }

    String printable(Label label) {
        return printable(label, "name");
    }

    /** For a text of an item that stands in the place of its name. */
    String printable(Label label, String what) {
        if (!FreeText.printable(label.name()).equals(label.name())) {
            tally.warn(
                    "changed name",
                    label,
                    "has a control character in its " + what + ", which IGES cannot hold; written as a blank");
        }
        return label.name();
    }

    private int colour(@Nullable Colour colour) {
        if (colour == null) {
            return 0;
        }
        Colour opaque = new Colour(colour.red(), colour.green(), colour.blue(), 0);
        int number = Colours.NUMBERED.indexOf(opaque) + 1;
        if (number > 0) {
            return number;
        }
        int definition = once(
                opaque,
                Type.COLOUR,
                0,
                text -> text.reals(
                        Colours.FULL * colour.red(), Colours.FULL * colour.green(), Colours.FULL * colour.blue()));
        // A definition names the numbered colour that a program without shades draws in its place.
        set(definition, Entity.Field.COLOUR, Colours.nearest(colour));
        return -definition;
    }

    private int level(List<String> layers) {
        if (layers.size() < 2) {
            return layers.isEmpty() ? 0 : level(layers.get(0));
        }
        return -once(
                layers,
                Type.PROPERTY,
                Type.LEVELS,
                text -> text.integers(layers.size())
                        .integers(layers.stream().mapToInt(this::level).toArray()));
    }

    private int level(String layer) {
        return levels.computeIfAbsent(layer, name -> {
            if (name.matches("[1-9][0-9]{0,3}")
                    && !namedLevels.containsKey(name)
                    && !namedLevels.containsValue(Integer.valueOf(name))) {
                return Integer.parseInt(name);
            }
            while (usedLevels.contains(nextLevel)) {
                nextLevel++;
            }
            int level = Objects.requireNonNullElseGet(namedLevels.get(name), () -> nextLevel++);
            if (name.isBlank()) {
                tally.warn(
                        "name of a layer",
                        Label.NONE,
                        "a layer has a blank name, so in IGES it goes by its number, " + level);
            }
            int number = add(
                    Type.PROPERTY,
                    Type.LEVEL_NAME,
                    Role.DEFINITION,
                    text -> text.integers(2, level).string(name));
            // A property that nothing points to is about the level that it is on.
            set(number, Entity.Field.LEVEL, level);
            return level;
        });
    }

    /** The file of these entities, of which those from an index on are new, with what only the whole can tell. */
    IgesFile settle(IgesFile file, int firstNew) {
        IgesFile whole = splines.settle(file, resolution.value());
        return failed ? Orphans.erased(whole, firstNew) : whole;
    }

    void approximated(Label item, String what, double error, boolean proved) {
        if (error > 0) {
            tally.approximate(
                    "approximated " + what,
                    item,
                    resolution.placed(error) * units.length().millimetres(),
                    proved);
        }
    }

    /** Reports an item whose geometry is at fault, with what the file lacks for that. */
    void unwritable(Labelled item, GeometryException cause, String cost) {
        failed = true;
        tally.loseOne("unwritable item", item.label(), "cannot be written: " + cause.getMessage() + "; " + cost);
    }
}
