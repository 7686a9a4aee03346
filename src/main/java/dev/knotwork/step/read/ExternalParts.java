package dev.knotwork.step.read;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Validation;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the parts whose shape stands in another file. */
final class ExternalParts {
    private static final Pattern STEP_FILE = Pattern.compile("(?i).*\\.(ste?p|stpz|p21)");

    private final Reading reading;
    private final OtherFiles others;
    private final Function<OtherFiles.Opened, List<Part>> rootsOf;
    private final Map<Long, List<Instance>> documents = new HashMap<>();
    private final Map<Long, String> identifiers = new HashMap<>();

    /** The function gives the roots of another file, or throws a {@link KnotworkException}. */
    ExternalParts(Reading reading, OtherFiles others, Function<OtherFiles.Opened, List<Part>> rootsOf) {
        this.others = others;
        this.reading = reading;
        this.rootsOf = rootsOf;
        reading.forEach(List.of("APPLIED_DOCUMENT_REFERENCE", "CC_DESIGN_SPECIFICATION_REFERENCE"), (link, a) -> {
            for (long item : a.list(2).map(Attributes::reference)) {
                documents.computeIfAbsent(item, key -> new ArrayList<>()).add(a.instance(0));
            }
        });
        reading.forEach(
                List.of("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT"),
                (link, a) ->
                        a.list(3).map(Attributes::reference).forEach(document -> identifiers.put(document, a.text(0))));
    }

    /** The part of a product that has no shape of its own, if it names a file that can be read. */
    Optional<Part> of(Instance definition, Part empty) {
        List<Instance> named = new ArrayList<>(documents.getOrDefault(definition.number(), List.of()));
        if (definition.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            named.addAll(reading.attributes(definition).list(4).map(Attributes::instance));
        }
        return named.stream()
                .flatMap(document -> Stream.of(
                        identifiers.getOrDefault(document.number(), ""),
                        reading.attributes(document).text(0),
                        reading.attributes(document).text(1)))
                .map(String::strip)
                .filter(name -> STEP_FILE.matcher(name).matches())
                .findFirst()
                .map(name -> {
                    try {
                        OtherFiles.Opened opened = others.open(name);
                        if (opened.guessed()) {
                            reading.warn(
                                    "guessed file",
                                    definition.number(),
                                    "names " + name + ", which is not there; read " + opened.name());
                        }
                        return around(rootsOf.apply(opened), empty);
                    } catch (KnotworkException e) {
                        reading.lose(
                                "unread file",
                                definition.number(),
                                "has its shape in another file, which is skipped: " + e.getMessage());
                        return empty;
                    }
                });
    }

    /** One root takes the product's place, under its label. Several are placed in it. */
    private static Part around(List<Part> roots, Part empty) {
        if (roots.size() != 1) {
            List<Occurrence> placed = roots.stream()
                    .map(root -> Occurrence.of(root, Transform.IDENTITY))
                    .toList();
            return new Part(empty.label(), empty.units(), List.of(), placed, Validation.NONE);
        }
        Part root = roots.get(0);
        Label label = new Label(
                empty.label().source(),
                empty.label().name(),
                root.label().style().under(empty.label().style()));
        return new Part(label, root.units(), root.bodies(), root.occurrences(), root.validation());
    }
}
