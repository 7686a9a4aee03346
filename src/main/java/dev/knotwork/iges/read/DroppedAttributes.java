package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.CurveFont;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.EntityKind;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Diagnostic.Severity;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Compares the attributes of the entities that were read with those of the model's items. The style and the label of a
 * curve or a surface that only defines another do not count, unless the file flags it as independent and visible.
 */
final class DroppedAttributes {
    static final String APPEARANCE = "appearance";
    private static final String COLOURS = "colours";
    private static final String NAMES = "names";

    /** The forms of copious data that have a vector at each point. */
    private static final Set<Integer> WITH_VECTORS = Set.of(3, 13);

    private static final String ONLY_DEFINES =
            "flagged as independent, but read only as part of other geometry, without the ";

    private final Reading reading;
    private final Summary summary;
    private final Set<String> names = new HashSet<>(Set.of(""));
    private final Set<String> layers = new HashSet<>();
    private final Set<Colour> colours = new HashSet<>();
    private final Map<Integer, Set<Colour>> coloursOfUsers = new HashMap<>();
    private boolean knowsUsers;
    private final Set<Geometry> gathered = Collections.newSetFromMap(new IdentityHashMap<>());
    private final BitSet ofDrawings = new BitSet();
    private final Map<Integer, Style> styleOfFirstGroup = new HashMap<>();

    private DroppedAttributes(Reading reading) {
        this.reading = reading;
        summary = new Summary(reading.file);
    }

    static List<Diagnostic> of(Reading reading, Model model, Predicate<Entity> wanted) {
        DroppedAttributes dropped = new DroppedAttributes(reading);
        dropped.findNamesOfDrawings();
        model.parts().forEach(dropped::gather);
        model.unused().forEach(item -> dropped.gather(item.geometry()));
        for (Entity entity : reading.file.entities()) {
            Cancellation.check();
            if (wanted.test(entity)) {
                dropped.compare(entity);
            }
        }
        return dropped.summary.diagnostics();
    }

    private void gather(Part part) {
        gather(part.label());
        part.occurrences().forEach(occurrence -> gather(occurrence.label()));
        for (Body body : part.bodies()) {
            gather(body.label());
            for (Shell shell : body.shells()) {
                gather(shell.label());
                shell.faces().forEach(this::gather);
            }
            if (body instanceof Body.FreeGeometry free) {
                free.points().forEach(point -> gather(point.label()));
                free.curves().forEach(this::gather);
                free.surfaces().forEach(this::gather);
            } else if (body instanceof Body.Wireframe wires) {
                wires.edges().forEach(edge -> gather(edge.curve()));
            }
        }
    }

    private void gather(Face face) {
        Cancellation.check();
        gather(face.label());
        gather(face.surface());
        for (Loop loop : face.loops()) {
            gather(loop.label());
            if (loop instanceof Loop.OfEdges edges) {
                for (int i = 0; i < edges.uses().size(); i++) {
                    gather(edges.uses().get(i).edge().curve());
                }
            }
        }
    }

    /** To see a simple item again costs less than to remember it. */
    private void gather(Geometry item) {
        gather(item.label());
        List<? extends Geometry> ingredients = Ingredients.of(item);
        if (!ingredients.isEmpty() && gathered.add(item)) {
            ingredients.forEach(this::gather);
        }
    }

    private void gather(Label label) {
        if (label.name().isEmpty() && label.style().equals(Style.NONE)) {
            return;
        }
        names.add(label.name());
        CurveFont font = label.style().curveFont();
        if (font != null && !font.dashes().isEmpty()) {
            names.add(font.name());
        }
        layers.addAll(label.style().layers());
        colours.add(label.style().colour());
        colours.add(label.style().curveColour());
    }

    /** Few files have a curve that needs them, so they are found when one first does. */
    private Set<Colour> coloursOfUsers(Entity curve) {
        if (!knowsUsers) {
            knowsUsers = true;
            findColoursOfUsers();
        }
        return coloursOfUsers.getOrDefault(curve.number(), Set.of());
    }

    private void findColoursOfUsers() {
        for (Entity entity : reading.file.entities()) {
            Colour colour = isShown(entity) ? reading.labels.colour(entity) : null;
            if (colour != null) {
                handDown(entity, colour);
            } else if (isShown(entity)
                    && reading.labels.coloursOfMembers(entity).size() > 1) {
                // These are reported with the composite curve.
                reading.links.parts(entity).stream()
                        .map(reading.labels::colour)
                        .filter(Objects::nonNull)
                        .forEach(own -> handDown(entity, own));
            }
        }
    }

    /** These go with their drawings and views, which are reported. */
    private void findNamesOfDrawings() {
        for (Entity entity : reading.links.structure) {
            if ((entity.type() == Type.DRAWING || entity.type() == Type.VIEW)
                    && reading.links.fault(entity).isEmpty()) {
                Parameters p = Parameters.of(reading.file, entity);
                Layout.of(p).properties(p).forEach(property -> ofDrawings.set(property.number()));
            }
        }
    }

    private void compare(Entity entity) {
        if (Type.isName(entity) && !ofDrawings.get(entity.number())) {
            compareName(entity, reading.labels.nameIn(entity));
        } else if (entity.type() == Type.COLOUR && reading.labels.isOutOfRange(entity)) {
            summary.add(COLOURS, entity, UnreadEntities.noPlaceFor("shares outside 0 to 100; the nearest are kept"));
        } else if (isShown(entity)) {
            // A subfigure's name is among its parameters, and takes the place of its label.
            if (Type.isSubfigure(entity) || reading.labels.isNamedByProperty(entity)) {
                compareSecondName(entity);
            } else {
                compareName(entity, reading.labels.entryName(entity));
            }
            if (entity.type() == Type.COPIOUS_DATA && WITH_VECTORS.contains(entity.form())) {
                summary.add("properties", entity, UnreadEntities.noPlaceFor("the vectors at points"));
            }
            if (!reading.usage.has(entity, Mark.OVERRIDDEN)) {
                compareStyle(entity);
            }
            if (Type.isGroup(entity) && !Type.isSingleParent(entity)) {
                compareWithOtherGroups(entity);
            }
        } else if (isAlsoShownByItself(entity)) {
            Colour colour = reading.labels.colour(entity);
            if (colour != null && !(Type.isCurve(entity) ? coloursOfUsers(entity) : colours).contains(colour)) {
                summary.add(COLOURS, entity, ONLY_DEFINES + "colour");
            }
            if (!reading.labels.isNamedByProperty(entity) && !names.contains(reading.labels.entryName(entity))) {
                summary.add(NAMES, entity, ONLY_DEFINES + "label");
            }
        }
    }

    private boolean isAlsoShownByItself(Entity entity) {
        Entity.Status status = entity.status();
        return !status.dependent()
                && (Type.isCurve(entity) || Type.isSurface(entity))
                && reading.usage.has(entity, Mark.READ)
                && !status.blanked()
                && status.use() != Entity.Status.PARAMETRIC;
    }

    /** Notes a shown entity's colour for all that it is made from. */
    private void handDown(Entity user, Colour colour) {
        for (Entity part : reading.links.parts(user)) {
            Cancellation.check();
            if (coloursOfUsers
                    .computeIfAbsent(part.number(), number -> new HashSet<>())
                    .add(colour)) {
                handDown(part, colour);
            }
        }
    }

    /** Exporters fill labels with the like of "BSp Crv". */
    private static boolean abbreviatesItsType(String label, Entity entity) {
        String type = EntityKind.of(entity).counted(1).toLowerCase(Locale.ROOT);
        int at = 0;
        for (int letter : label.chars().filter(Character::isLetterOrDigit).toArray()) {
            at = type.indexOf(letter, at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    /** A label has eight characters, so it often holds the start of the name. */
    private void compareSecondName(Entity entity) {
        String label = reading.file.decode(entity.label()).strip().toLowerCase(Locale.ROOT);
        if (label.isEmpty()) {
            return;
        }
        Parameters p = Parameters.of(reading.file, entity);
        String name = Type.isSubfigure(entity) && !p.text(2).isBlank()
                ? p.text(2)
                : reading.labels.of(p).name();
        if (!name.toLowerCase(Locale.ROOT).contains(label) && !abbreviatesItsType(label, entity)) {
            summary.add(Severity.WARNING, NAMES, entity, UnreadEntities.noPlaceFor("a label beside a name"));
        }
    }

    /** An entity in several groups takes the style of one. */
    private void compareWithOtherGroups(Entity group) {
        Style style = reading.labels.style(group);
        for (Entity member : reading.links.parts(group)) {
            if (!styleOfFirstGroup
                    .computeIfAbsent(member.number(), number -> style)
                    .equals(style)) {
                summary.add(
                        APPEARANCE, group, "it shares members with a group in another style, and they have only one");
                return;
            }
        }
    }

    private boolean isShown(Entity entity) {
        return reading.usage.has(entity, Mark.READ)
                && (reading.usage.has(entity, Mark.ATTEMPTED)
                        || entity.type() == Type.SHELL
                        || entity.type() == Type.SOLID_ASSEMBLY
                        || Type.isSubfigure(entity));
    }

    private void compareName(Entity entity, String name) {
        if (!names.contains(name)) {
            summary.add(NAMES, entity, "no item of the model has the name");
        }
    }

    private void compareStyle(Entity entity) {
        Colour colour = reading.labels.colour(entity);
        if (colour == null ? entity.get(Entity.Field.COLOUR) != 0 : !colours.contains(colour)) {
            summary.add(COLOURS, entity, "no item of the model has the colour");
        }
        if (reading.labels.coloursOfMembers(entity).size() > 1) {
            summary.add(COLOURS, entity, UnreadEntities.noPlaceFor("several colours on one curve"));
        }
        List<String> levels = reading.labels.style(entity).layers();
        if (levels.isEmpty() ? entity.get(Entity.Field.LEVEL) != 0 : !layers.containsAll(levels)) {
            summary.add(APPEARANCE, entity, "no item of the model is on the level");
        }
        reading.labels
                .lines
                .dropped(entity)
                .forEach(what -> summary.add(APPEARANCE, entity, UnreadEntities.noPlaceFor(what)));
    }
}
