package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compares the attributes of the entities that were read with those of the model's items. The style and the label of a
 * curve or a surface that only defines another do not count, since it is never shown.
 */
final class DroppedAttributes {
    static final String APPEARANCE = "appearance";
    private static final String NAMES = "names";

    /** Programs with no line fonts or weights write this, or else 0: a solid line, and the thinnest. */
    private static final int PLAIN = 1;

    private final Reading reading;
    private final Summary summary;
    private final Set<String> names = new HashSet<>(Set.of(""));
    private final Set<String> layers = new HashSet<>();
    private final Set<Colour> colours = new HashSet<>();
    private final BitSet ofDrawings = new BitSet();
    private final Map<Integer, Style> styleOfFirstGroup = new HashMap<>();

    private DroppedAttributes(Reading reading) {
        this.reading = reading;
        summary = new Summary(reading.file);
    }

    static List<Diagnostic> of(Reading reading, Model model) {
        DroppedAttributes dropped = new DroppedAttributes(reading);
        dropped.findNamesOfDrawings();
        model.parts().forEach(dropped::gather);
        model.geometry().forEach(item -> dropped.gather(item.geometry().label()));
        for (Entity entity : reading.file.entities()) {
            Cancellation.check();
            dropped.compare(entity);
        }
        return dropped.summary.diagnostics();
    }

    private void gather(Part part) {
        gather(part.label());
        part.occurrences().forEach(occurrence -> gather(occurrence.label()));
        for (Body body : part.bodies()) {
            gather(body.label());
            body.shells().forEach(shell -> {
                gather(shell.label());
                shell.faces().forEach(face -> {
                    gather(face.label());
                    face.loops().forEach(loop -> gather(loop.label()));
                });
            });
            if (body instanceof Body.FreeGeometry free) {
                free.points().forEach(point -> gather(point.label()));
            }
        }
    }

    private void gather(Label label) {
        names.add(label.name());
        layers.addAll(label.style().layers());
        colours.add(label.style().colour());
        colours.add(label.style().curveColour());
    }

    /** These go with their drawings and views, which are reported. */
    private void findNamesOfDrawings() {
        for (Entity entity : reading.file.entities()) {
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
            summary.add(APPEARANCE, entity, UnreadEntities.noPlaceFor("shares outside 0 to 100; the nearest are kept"));
        } else if (isShown(entity)) {
            // A subfigure's name is among its parameters, and takes the place of its label.
            if (entity.type() != Type.SUBFIGURE && !reading.labels.isNamedByProperty(entity)) {
                compareName(entity, reading.labels.entryName(entity));
            }
            compareStyle(entity);
            if (Type.isGroup(entity)) {
                compareWithOtherGroups(entity);
            }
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
                        || entity.type() == Type.SUBFIGURE);
    }

    private void compareName(Entity entity, String name) {
        if (!names.contains(name)) {
            summary.add(NAMES, entity, "no item of the model has the name");
        }
    }

    private void compareStyle(Entity entity) {
        Colour colour = reading.labels.colour(entity);
        if (colour == null ? entity.get(Entity.Field.COLOUR) != 0 : !colours.contains(colour)) {
            summary.add(APPEARANCE, entity, "no item of the model has the colour");
        }
        if (reading.labels.coloursOfMembers(entity).size() > 1) {
            summary.add(APPEARANCE, entity, UnreadEntities.noPlaceFor("several colours on one curve"));
        }
        List<String> levels = reading.labels.style(entity).layers();
        if (levels.isEmpty() ? entity.get(Entity.Field.LEVEL) != 0 : !layers.containsAll(levels)) {
            summary.add(APPEARANCE, entity, "no item of the model is on the level");
        }
        int font = entity.get(Entity.Field.LINE_FONT);
        if (font != 0 && font != PLAIN) {
            summary.add(APPEARANCE, entity, UnreadEntities.noPlaceFor("line fonts"));
        }
        if (entity.get(Entity.Field.LINE_WEIGHT) > PLAIN && Type.isDrawnWithLines(entity.type())) {
            summary.add(APPEARANCE, entity, UnreadEntities.noPlaceFor("line weights"));
        }
    }
}
