package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.EntityKind;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Diagnostic.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers losses into one diagnostic for each type and form of entity that meets the same fate. */
final class Summary {
    /** So many entities are named by their numbers. */
    private static final int LISTED = 5;

    private record Key(Severity severity, String kind, int type, int form, String fate) {}

    private final IgesFile file;
    private final Map<Key, List<Entity>> alike = new LinkedHashMap<>();

    Summary(IgesFile file) {
        this.file = file;
    }

    /** The words of the fate must fit one entity as well as many. */
    void add(String kind, Entity entity, String fate) {
        add(Severity.LOSS, kind, entity, fate);
    }

    void add(Severity severity, String kind, Entity entity, String fate) {
        alike.computeIfAbsent(new Key(severity, kind, entity.type(), entity.form(), fate), key -> new ArrayList<>())
                .add(entity);
    }

    /** In the order of the file. */
    List<Diagnostic> diagnostics() {
        alike.values().forEach(entities -> entities.sort(Comparator.comparingInt(Entity::number)));
        return alike.entrySet().stream()
                .map(each -> diagnostic(each.getKey(), each.getValue()))
                .sorted(Comparator.comparingLong(each -> each.location().line()))
                .toList();
    }

    private Diagnostic diagnostic(Key key, List<Entity> entities) {
        Entity first = entities.get(0);
        String numbers = entities.size() == 1
                ? ""
                : entities.stream()
                        .limit(LISTED)
                        .map(Entity::source)
                        .collect(Collectors.joining(", ", " (", entities.size() > LISTED ? " and others)" : ")"));
        return new Diagnostic(
                key.severity,
                key.kind,
                file.locate(first.number()),
                first.source(),
                EntityKind.of(first).counted(entities.size()) + " (" + key.type
                        + (key.form == 0 ? "" : " form " + key.form) + "): " + key.fate + numbers);
    }
}
