package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.IdentityProperty;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.IdentityField;
import dev.knotwork.report.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives parts and occurrences the texts of their properties. A part has those of its definition, or else those of its
 * only body, or else those that all its instances agree on. The part that the whole file is has the independent
 * properties that nothing points to, since those apply to all entities on their level, and what they point to.
 */
final class IdentityReader {
    private record Stated(Entity entity, IdentityProperty property) {}

    private final Reading reading;
    private final Summary dropped;

    /** By the source of the entity that points to them. */
    private final Map<String, List<Stated>> attached = new HashMap<>();

    private final List<Stated> ofFile = new ArrayList<>();

    /** For each property, the sources of the entities that point to it and whose item lacks its text. */
    private final Map<Integer, Set<String>> holders = new HashMap<>();

    private final Map<Integer, Stated> taken = new TreeMap<>();

    IdentityReader(Reading reading) {
        this.reading = reading;
        this.dropped = new Summary(reading.file);
        Map<Integer, Stated> all = new TreeMap<>();
        reading.links.structure.stream()
                .filter(IdentityProperty::mayBe)
                .forEach(entity -> IdentityProperty.read(Parameters.of(reading.file, entity))
                        .ifPresent(property -> all.put(entity.number(), new Stated(entity, property))));
        if (!all.isEmpty()) {
            findHolders(all);
        }
    }

    private void findHolders(Map<Integer, Stated> all) {
        for (Entity entity : reading.file.entities()) {
            Cancellation.check();
            for (Entity property : propertiesOf(entity)) {
                Stated stated = all.get(property.number());
                if (stated != null) {
                    attached.computeIfAbsent(entity.source(), key -> new ArrayList<>())
                            .add(stated);
                    holders.computeIfAbsent(property.number(), key -> new HashSet<>())
                            .add(entity.source());
                }
            }
        }
        all.values().stream()
                .filter(each -> !holders.containsKey(each.entity.number())
                        && !each.entity.status().dependent()
                        && each.entity.get(Entity.Field.LEVEL) == 0)
                .forEach(ofFile::add);
    }

    /** An entity that is malformed is reported where it is read. */
    private List<Entity> propertiesOf(Entity entity) {
        try {
            Parameters p = Parameters.of(reading.file, entity);
            Layout layout =
                    IdentityProperty.mayBe(entity) ? new Layout(1 + p.count(1, 1), List.of(), List.of()) : Layout.of(p);
            return layout.properties(p);
        } catch (BadParameter e) {
            return List.of();
        }
    }

    /** A part with all that is placed in it. It may be the whole file, or a definition that another file asks for. */
    @SuppressWarnings("ReferenceEquality") // Parts go by identity.
    Part identified(Part root, boolean isFile) {
        if (attached.isEmpty() && ofFile.isEmpty()) {
            return root;
        }
        List<Part> parts = Model.of(root).parts();
        IdentityHashMap<Part, List<Occurrence>> places = new IdentityHashMap<>();
        parts.forEach(part -> part.occurrences()
                .forEach(each -> places.computeIfAbsent(each.part(), key -> new ArrayList<>())
                        .add(each)));
        IdentityHashMap<Part, Part> done = new IdentityHashMap<>();
        for (Part part : parts) {
            Cancellation.check();
            List<Occurrence> own = places.getOrDefault(part, List.of());
            done.put(
                    part,
                    part.withIdentity(IdentityField.identity(field -> text(field, part, isFile && part == root, own)))
                            .withOccurrences(part.occurrences().stream()
                                    .map(each -> identified(each, done.getOrDefault(each.part(), each.part())))
                                    .toList()));
        }
        taken.values().forEach(this::settle);
        return done.getOrDefault(root, root);
    }

    private Occurrence identified(Occurrence place, Part part) {
        return new Occurrence(
                place.label(),
                part,
                place.placement(),
                place.restyles(),
                take(IdentityField.ID, place.id(), List.of(place)),
                take(IdentityField.DESIGNATOR, place.designator(), List.of(place)));
    }

    private String text(IdentityField field, Part part, boolean isRoot, List<Occurrence> places) {
        String key = field.key();
        String text = field.of(part.identity());
        for (Stated each : isRoot ? ofFile : List.<Stated>of()) {
            text = take(key, text, each, "");
            for (Stated further : attachedTo(each.entity.source())) {
                text = take(key, text, further, each.entity.source());
            }
        }
        text = take(key, text, List.of(part));
        if (part.bodies().size() == 1 && part.occurrences().isEmpty()) {
            text = take(key, text, part.bodies());
        }
        boolean agreed =
                places.stream().map(each -> first(key, each)).distinct().count() == 1;
        return agreed || !text.isEmpty() ? take(key, text, places) : text;
    }

    private List<Stated> attachedTo(String source) {
        return attached.getOrDefault(source, List.of());
    }

    private String first(String key, Labelled item) {
        return attachedTo(item.label().source()).stream()
                .filter(each -> each.property.key().equals(key))
                .flatMap(each -> each.property.texts().stream())
                .findFirst()
                .orElse("");
    }

    /** The text that is known already, or else the first that some items have under the key. */
    private String take(String key, String known, List<? extends Labelled> items) {
        String text = known;
        for (Labelled item : items) {
            for (Stated each : attachedTo(item.label().source())) {
                text = take(key, text, each, item.label().source());
            }
        }
        return text;
    }

    private String take(String key, String known, Stated stated, String holder) {
        String own = stated.property.texts().stream().findFirst().orElse(known);
        if (!stated.property.key().equals(key) || !(known.isEmpty() || known.equals(own))) {
            return known;
        }
        taken.put(stated.entity.number(), stated);
        holders.computeIfAbsent(stated.entity.number(), number -> new HashSet<>())
                .remove(holder);
        return own;
    }

    /** A property leaves the account unless it also applies to something that lacks its text. */
    private void settle(Stated stated) {
        if (holders.getOrDefault(stated.entity.number(), Set.of()).isEmpty()) {
            reading.once(stated.entity, IdentityProperty.class, p -> stated.property);
            if (stated.property.texts().size() > 1) {
                dropped.add("part numbers", stated.entity, UnreadEntities.noPlaceFor("a second number of a part"));
            }
        }
    }

    /** What the properties that were read say besides. */
    List<Diagnostic> dropped() {
        return dropped.diagnostics();
    }
}
