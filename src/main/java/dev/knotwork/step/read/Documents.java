package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The documents that a file attaches to its products, and where it says that they are kept.
 *
 * <p>A document is a file itself, or else it is managed: it is equivalent to a product of its own, whose definitions
 * name the files.
 */
final class Documents {
    private static final List<String> LINKS =
            List.of("APPLIED_DOCUMENT_REFERENCE", "CC_DESIGN_SPECIFICATION_REFERENCE");
    private static final List<String> WITH_DOCUMENTS =
            List.of("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", "PHYSICALLY_MODELLED_PRODUCT_DEFINITION");

    private final Reading reading;

    /** By the number of what they are attached to. */
    private final Map<Long, List<Instance>> attached = new HashMap<>();

    // By the number of a document.
    private final Map<Long, List<Instance>> assignments = new HashMap<>();
    private final Map<Long, List<Instance>> properties = new HashMap<>();
    private final Map<Long, List<Instance>> managed = new HashMap<>();

    private final Set<Long> definitionsOfDocuments = new HashSet<>();

    Documents(Reading reading) {
        this.reading = reading;
        reading.forEach(
                LINKS,
                (link, a) -> a.list(2).map(Attributes::reference).forEach(item -> add(attached, item, a.instance(0))));
        reading.forEach(
                List.of("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT"),
                (link, a) -> a.list(3).map(Attributes::reference).forEach(item -> add(assignments, item, link)));
        if (reading.file.count(List.of("DOCUMENT_FILE")) > 0) {
            reading.file.instancesOf("PROPERTY_DEFINITION_REPRESENTATION").forEach(this::addProperty);
        }
        findManagedDocuments();
    }

    private static void add(Map<Long, List<Instance>> lists, long key, Instance member) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
    }

    /** A file's properties tell its format, or name the representation that it defines. */
    private void addProperty(Instance link) {
        Cancellation.check();
        reading.referent(link, 0)
                .ifPresent(property -> reading.referent(property, 2)
                        .filter(subject -> subject.is("DOCUMENT_FILE"))
                        .ifPresent(file -> reading.referent(link, 1).ifPresent(representation -> {
                            boolean defines =
                                    reading.attributes(property).text(0).equalsIgnoreCase("external definition");
                            if (defines) {
                                add(attached, representation.number(), file);
                            }
                            if (defines || text(representation, 0).equalsIgnoreCase("document format")) {
                                add(properties, file.number(), property);
                            }
                        })));
    }

    private void findManagedDocuments() {
        Map<Long, List<Instance>> definitions = new HashMap<>();
        reading.file.instancesOf(WITH_DOCUMENTS).forEach(definition -> {
            add(definitions, definition.number(), definition);
            formationAndProduct(definition).forEach(owner -> add(definitions, owner.number(), definition));
        });
        reading.forEach(
                List.of("DOCUMENT_PRODUCT_EQUIVALENCE"),
                (link, a) -> managed.computeIfAbsent(a.reference(2), key -> new ArrayList<>())
                        .addAll(definitions.getOrDefault(a.reference(3), List.of())));
        attached.forEach((item, documents) -> documents.stream()
                .flatMap(document -> managed.getOrDefault(document.number(), List.of()).stream())
                .filter(definition -> definition.number() != item)
                .forEach(definition -> definitionsOfDocuments.add(definition.number())));
    }

    private Stream<Instance> formationAndProduct(Instance definition) {
        return reading.referent(definition, 2).stream()
                .flatMap(formation -> Stream.concat(Stream.of(formation), reading.referent(formation, 2).stream()));
    }

    /** Whether a product definition is that of a document which something else refers to. */
    boolean isDocument(Instance definition) {
        return definitionsOfDocuments.contains(definition.number());
    }

    /** Those of a definition and of its shape. */
    Stream<Instance> ofDefinition(Instance definition, List<Instance> shape) {
        return files(Stream.concat(
                Stream.concat(attachedTo(definition), associatedWith(definition)),
                shape.stream().flatMap(this::attachedTo)));
    }

    /** Those that a definition shares with the others of its product. */
    Stream<Instance> ofProduct(Instance definition) {
        return files(formationAndProduct(definition).flatMap(this::attachedTo));
    }

    private Stream<Instance> attachedTo(Instance item) {
        return attached.getOrDefault(item.number(), List.of()).stream();
    }

    private Stream<Instance> associatedWith(Instance definition) {
        return Types.isAny(definition, WITH_DOCUMENTS)
                ? reading.attributes(definition).list(4).map(Attributes::instance).stream()
                : Stream.empty();
    }

    /** A managed document gives way to its files, if it has any. */
    private Stream<Instance> files(Stream<Instance> documents) {
        return documents.flatMap(document -> {
            List<Instance> definitions = managed.getOrDefault(document.number(), List.of());
            return definitions.isEmpty()
                    ? Stream.of(document)
                    : definitions.stream().flatMap(this::associatedWith);
        });
    }

    boolean isFile(Instance document) {
        return document.is("DOCUMENT_FILE") || assignments.containsKey(document.number());
    }

    boolean isManaged(Instance document) {
        return managed.containsKey(document.number());
    }

    FileLocation locationOf(Instance document) {
        List<Instance> links = assignments.getOrDefault(document.number(), List.of());
        Attributes own = new Attributes(
                reading.file,
                document.record("DOCUMENT").orElse(document.records().get(0)).parameters());
        return new FileLocation(
                links.stream().map(link -> text(link, 0)).toList(),
                Stream.of(0, 1).filter(i -> i < own.size()).map(own::text).toList(),
                links.stream()
                        .flatMap(link -> reading.referent(link, 2).stream())
                        .flatMap(this::identifiersOf)
                        .toList());
    }

    /** For an instance that has its external source among its own attributes. */
    FileLocation locationOfSource(Instance reference) {
        return new FileLocation(
                List.of(),
                List.of(),
                Arrays.stream(reference.references())
                        .mapToObj(reading.file::instance)
                        .flatMap(Optional::stream)
                        .filter(source -> source.is("EXTERNAL_SOURCE"))
                        .flatMap(this::identifiersOf)
                        .toList());
    }

    private Stream<String> identifiersOf(Instance source) {
        return source.record("EXTERNAL_SOURCE").orElse(source.records().get(0)).parameters().stream()
                .flatMap(id -> id instanceof Value.Typed typed ? typed.parameters().stream() : Stream.of(id))
                .map(id -> new Attributes(reading.file, List.of(id)).text(0));
    }

    private String text(Instance instance, int index) {
        Attributes a = reading.attributes(instance);
        return index < a.size() ? a.text(index) : "";
    }

    /** The properties that only lead to a file, or tell its format, say nothing more once it is read. */
    void markRead(Instance document) {
        properties.getOrDefault(document.number(), List.of()).forEach(each -> reading.taken.kept.add(each.number()));
    }
}
