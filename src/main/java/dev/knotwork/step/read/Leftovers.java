package dev.knotwork.step.read;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Counts, by kind, what a file holds that has no place in a model. */
final class Leftovers {
    private record Kind(String name, Pattern types) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "PMI",
                    Pattern.compile(
                            "(?!.*COLOUR|.*FONT)(DIMENSIONAL_(SIZE|LOCATION|CHARACTERISTIC).*|ANGULAR_(SIZE|LOCATION)|.*_TOLERANCE|GEOMETRIC_TOLERANCE.*"
                                    + "|TOLERANCE_.*|.*DATUM.*|.*ANNOTATION.*|DRAUGHTING_.*|.*CALLOUT.*|CAMERA_MODEL.*|TEXT_LITERAL.*|COMPOSITE_TEXT.*|SHAPE_DIMENSION_.*)")),
            new Kind("tessellated shapes", Pattern.compile(".*TESSELLATED.*|.*TRIANGULATED.*")),
            new Kind("construction geometry", Pattern.compile("CONSTRUCTIVE_GEOMETRY_.*")));

    /** Who made a product, when, and who approved it. Its loss changes nothing in the design. */
    private static final Pattern ADMINISTRATIVE = Pattern.compile(
            "CC_DESIGN_.*|.*(APPROVAL|PERSON|ORGANIZATION|DATE|TIME|SECURITY|DOCUMENT|IDENTIFICATION|ROLE).*|(ID|NAME|DESCRIPTION)_ATTRIBUTE");

    /** What nothing refers to in a file, and is either in the model or only there to make the file valid. */
    private static final Pattern ACCOUNTED = Pattern.compile(
            "APPLICATION_.*|PRODUCT(_DEFINITION.*|_CATEGORY.*|_RELATED_PRODUCT_CATEGORY|_TYPE|_CONTEXT)?|.*_CONTEXT|.*_UNIT|DIMENSIONAL_EXPONENTS"
                    + "|.*SHAPE_(DEFINITION_)?REPRESENTATION.*|REPRESENTATION_RELATIONSHIP.*|PROPERTY_DEFINITION_REPRESENTATION|.*USAGE_OCCURRENCE"
                    + "|.*STYLE.*|.*COLOUR.*|.*FONT.*|.*PRESENTATION_REPRESENTATION|PRESENTATION_LAYER_ASSIGNMENT|INVISIBILITY");

    /** Each kind's types have one of these in them. Looking for that first spares most types the patterns. */
    private static final List<String> MARKS = List.of(
            "DIMENSION",
            "ANGULAR",
            "TOLERANCE",
            "DATUM",
            "ANNOTATION",
            "DRAUGHTING",
            "CALLOUT",
            "CAMERA",
            "TEXT_",
            "_TEXT",
            "TESSELLATED",
            "TRIANGULATED",
            "CONSTRUCTIVE");

    private Leftovers() {}

    /** The kind of an entity type that has no place in a model wherever it stands. */
    static Optional<String> kindOf(String type) {
        if (MARKS.stream().noneMatch(type::contains)) {
            return Optional.empty();
        }
        return KINDS.stream()
                .filter(kind -> kind.types.matcher(type).matches())
                .map(Kind::name)
                .findFirst();
    }

    /** Whatever is lost hangs from an instance that nothing refers to, so beyond the known kinds only those are counted. */
    static List<Diagnostic> of(Reading reading) {
        StepFile file = reading.file;
        Map<String, List<Instance>> byKind = new LinkedHashMap<>();
        BiConsumer<String, Instance> add = (kind, instance) ->
                byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(instance);
        for (Kind kind : KINDS) {
            file.instancesOf(file.countsByType().keySet().stream()
                            .filter(type -> kindOf(type).equals(Optional.of(kind.name)))
                            .toList())
                    .forEach(instance -> add.accept(kind.name, instance));
        }
        file.instancesOf("PROPERTY_DEFINITION")
                .filter(property -> !ValidationReader.isValidation(reading.attributes(property)))
                .forEach(property -> add.accept("properties", property));
        file.unreferenced()
                .filter(root -> reading.known(root.number()).isEmpty() && !reading.wasReported(root.number()))
                .filter(root -> root.records().stream()
                        .noneMatch(record -> kindOf(record.type()).isPresent()
                                || ACCOUNTED.matcher(record.type()).matches()))
                .forEach(root -> add.accept(
                        ADMINISTRATIVE.matcher(Types.of(root)).matches() ? "administrative data" : "other entities",
                        root));
        List<Diagnostic> diagnostics = new ArrayList<>();
        byKind.forEach((kind, instances) -> {
            Diagnostic.Severity severity =
                    kind.equals("administrative data") ? Diagnostic.Severity.WARNING : Diagnostic.Severity.LOSS;
            instances.stream()
                    .collect(Collectors.groupingBy(Types::of, TreeMap::new, Collectors.toList()))
                    .forEach((type, alike) -> {
                        long first = alike.get(0).number();
                        String more = alike.size() == 1 ? "" : " and " + (alike.size() - 1) + " more";
                        diagnostics.add(new Diagnostic(
                                severity,
                                kind,
                                file.locate(first),
                                reading.source(first),
                                type + more + ": no place for " + kind + "; not written"));
                    });
        });
        return diagnostics;
    }
}
