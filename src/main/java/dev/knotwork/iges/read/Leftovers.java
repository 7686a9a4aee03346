package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.report.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Counts, by kind, what a file holds that has no place in a model. */
final class Leftovers {
    private static final int FIRST_ANNOTATION = 200;
    private static final int FIRST_DEFINITION = 300;

    private Leftovers() {}

    /** What was shown is in the model or was reported, and so is all that it is made from. */
    static List<Diagnostic> of(Reading reading) {
        Map<List<String>, List<Entity>> byKind = new LinkedHashMap<>();
        for (Entity entity : reading.file.entities()) {
            kind(reading, entity)
                    .ifPresent(kind -> byKind.computeIfAbsent(
                                    List.of(kind, entity.type() + (entity.form() == 0 ? "" : " form " + entity.form())),
                                    key -> new ArrayList<>())
                            .add(entity));
        }
        return byKind.entrySet().stream()
                .map(alike -> {
                    Entity first = alike.getValue().get(0);
                    int more = alike.getValue().size() - 1;
                    String kind = alike.getKey().get(0);
                    return Diagnostic.loss(
                            kind,
                            reading.file.locate(first.number()),
                            first.source(),
                            "entity " + alike.getKey().get(1) + (more == 0 ? "" : " and " + more + " more")
                                    + ": no place for " + kind + "; not written");
                })
                .toList();
    }

    private static Optional<String> kind(Reading reading, Entity entity) {
        int type = entity.type();
        if (reading.accountsFor(entity)
                || Set.of(Type.NULL, Type.MATRIX, Type.COLOUR).contains(type)) {
            return Optional.empty();
        } else if (type == Type.PROPERTY) {
            return Set.of(Type.LEVELS, Type.LEVEL_NAME, Type.NAME).contains(entity.form())
                    ? Optional.empty()
                    : Optional.of("properties");
        } else if (type == Type.DRAWING || type == Type.VIEW) {
            return Optional.of("drawings and views");
        } else if ((type >= FIRST_ANNOTATION && type < FIRST_DEFINITION)
                || entity.status().use() == Entity.Status.ANNOTATION) {
            return Optional.of("dimensions and notes");
        } else if (reading.links.isIngredient(entity)) {
            return Optional.empty();
        }
        return Optional.of(Type.isShape(entity) || type == Type.SUBFIGURE ? "unused geometry" : "other entities");
    }
}
