package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which product definition uses which, as Part 44 states it.
 *
 * <p>An occurrence definition stands for one usage of a product, and is no product itself. AP214 writes it as a product
 * definition, and the later editions of AP242 as an entity of its own.
 */
final class Usages {
    static final String QUANTIFIED = "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE";
    private static final String NEXT = "NEXT_ASSEMBLY_USAGE_OCCURRENCE";
    static final List<String> TYPES =
            List.of(NEXT, QUANTIFIED, "ASSEMBLY_COMPONENT_USAGE", "PROMISSORY_USAGE_OCCURRENCE");

    /** These name a component of a component, and add none. */
    private static final List<String> HIGHER =
            List.of("SPECIFIED_HIGHER_USAGE_OCCURRENCE", "MULTI_LEVEL_REFERENCE_DESIGNATOR");

    private static final String PLAIN = "PRODUCT_DEFINITION_USAGE";
    private static final List<String> OCCURRENCES = List.of(
            "PRODUCT_DEFINITION_OCCURRENCE",
            "PRODUCT_DEFINITION_SPECIFIED_OCCURRENCE",
            "COMPONENT_DEFINITION",
            "ASSEMBLY_COMPONENT",
            "PHYSICAL_COMPONENT",
            "THERMAL_COMPONENT");

    private final Reading reading;

    /** In the order of their numbers. */
    private final List<Instance> all = new ArrayList<>();

    private final Set<Long> known = new HashSet<>();
    private final Set<Long> stock = new HashSet<>();

    // By the number of the assembly's definition.
    private final Map<Long, List<Instance>> byAssembly = new HashMap<>();
    private final Map<Long, Set<Long>> descendants = new HashMap<>();

    // By the number of an occurrence definition.
    private final Map<Long, Instance> definitions = new HashMap<>();
    private final Map<Long, Long> usageOfOccurrence = new HashMap<>();

    /** By the number of a definition: the assemblies that use it. */
    private final Map<Long, Set<Long>> components = new HashMap<>();

    Usages(Reading reading) {
        this.reading = reading;
        reading.forEach(TYPES, (usage, a) -> {
            if (!isHigher(usage)) {
                add(usage);
            }
        });
        reading.forEach(
                List.of("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"),
                (link, a) -> reading.subjectOf(a.instance(1))
                        .filter(usage -> Types.isJust(usage, PLAIN))
                        .ifPresent(this::add));
        for (Instance option :
                reading.instancesOf(List.of("MAKE_FROM_USAGE_OPTION", "DESIGN_MAKE_FROM_RELATIONSHIP"))) {
            reading.referent(option, 4).ifPresent(related -> stock.add(related.number()));
        }
        all.sort(Comparator.comparingLong(Instance::number));
        findOccurrenceDefinitions();
        byAssembly.values().stream().flatMap(List::stream).forEach(usage -> {
            reading.referent(usage, 4)
                    .filter(related -> definitions.containsKey(related.number()))
                    .ifPresent(related -> usageOfOccurrence.putIfAbsent(related.number(), usage.number()));
            component(usage)
                    .ifPresent(component -> components
                            .computeIfAbsent(component.number(), key -> new HashSet<>())
                            .add(reading.attributes(usage).reference(3)));
        });
        usageOfOccurrence.keySet().forEach(reading.taken.kept::add);
    }

    private static boolean isHigher(Instance usage) {
        return Types.isAny(usage, HIGHER);
    }

    private void add(Instance usage) {
        long assembly = reading.attributes(usage).reference(3);
        if (known.add(usage.number())) {
            all.add(usage);
            byAssembly.computeIfAbsent(assembly, key -> new ArrayList<>()).add(usage);
        }
    }

    /** A definition that has components of its own is a product, whatever else it stands for. */
    private void findOccurrenceDefinitions() {
        reading.file
                .instancesOf(OCCURRENCES)
                .filter(occurrence -> !byAssembly.containsKey(occurrence.number()))
                .forEach(occurrence -> Arrays.stream(occurrence.references())
                        .filter(number -> number != occurrence.number())
                        .mapToObj(reading.file::instance)
                        .flatMap(Optional::stream)
                        .filter(each -> Products.isDefinition(each)
                                || each.is(ExternalParts.REFERENCE)
                                || Types.isAny(each, OCCURRENCES))
                        .findFirst()
                        .ifPresent(definition -> definitions.put(occurrence.number(), definition)));
        reading.file
                .instancesOf("PRODUCT_DEFINITION_RELATIONSHIP", PLAIN)
                .filter(link -> !known.contains(link.number()))
                .forEach(link -> reading.referent(link, 4)
                        .filter(occurrence -> !byAssembly.containsKey(occurrence.number())
                                && reading.attributes(link).text(1).equalsIgnoreCase("definition usage"))
                        .ifPresent(occurrence -> reading.referent(link, 3).ifPresent(definition -> {
                            definitions.put(occurrence.number(), definition);
                            reading.taken.kept.add(link.number());
                        })));
        reading.forEach(List.of("PRODUCT_DEFINITION_OCCURRENCE_RELATIONSHIP"), (link, a) -> {
            if (known.contains(a.reference(3)) && !byAssembly.containsKey(a.reference(2))) {
                usageOfOccurrence.putIfAbsent(a.reference(2), a.reference(3));
                reading.taken.kept.add(link.number());
            }
        });
    }

    List<Instance> in(long assembly) {
        return byAssembly.getOrDefault(assembly, List.of());
    }

    List<Instance> all() {
        return Collections.unmodifiableList(all);
    }

    boolean isUsage(long number) {
        return known.contains(number);
    }

    boolean isComponent(long definition) {
        return components.containsKey(definition);
    }

    /** Whether a definition is a component, or the stock that another is made from. */
    boolean isRelated(long definition) {
        return isComponent(definition) || stock.contains(definition);
    }

    /** Whether an assembly has a usage of a product. */
    boolean uses(long assembly, long definition) {
        return components.getOrDefault(definition, Set.of()).contains(assembly);
    }

    /** The usage that an occurrence definition stands for; for anything else, its own number. */
    long standsFor(long number) {
        return usageOfOccurrence.getOrDefault(number, number);
    }

    /** The definition of the product that a usage places. Empty if the file lacks it. */
    Optional<Instance> component(Instance usage) {
        Set<Long> seen = new HashSet<>();
        Optional<Instance> related = reading.referent(usage, 4);
        while (related.isPresent() && seen.add(related.get().number())) {
            Instance next = definitions.get(related.get().number());
            if (next == null) {
                break;
            }
            related = Optional.of(next);
        }
        return related;
    }

    /** Whether a usage that may skip levels names a product which the assembly holds by usages that do not. */
    boolean isImplied(Instance usage) {
        return !isImmediate(usage)
                && component(usage)
                        .filter(component -> descendants
                                .computeIfAbsent(reading.attributes(usage).reference(3), this::below)
                                .contains(component.number()))
                        .isPresent();
    }

    private static boolean isImmediate(Instance usage) {
        return usage.is(NEXT) || usage.is(QUANTIFIED);
    }

    private Set<Long> below(long assembly) {
        Set<Long> found = new HashSet<>();
        Deque<Long> open = new ArrayDeque<>(List.of(assembly));
        while (!open.isEmpty()) {
            Cancellation.check();
            in(open.pop()).stream()
                    .filter(Usages::isImmediate)
                    .flatMap(usage -> component(usage).stream())
                    .map(Instance::number)
                    .filter(found::add)
                    .forEach(open::push);
        }
        return found;
    }

    /** The usages that name a component of a component. */
    Stream<Instance> higher() {
        return reading.file.instancesOf(HIGHER);
    }

    /** The usages that lead from a higher usage's assembly down to its component. */
    List<Instance> pathOf(Instance higher) {
        Deque<Instance> path = new ArrayDeque<>();
        Set<Long> seen = new HashSet<>();
        Instance usage = higher;
        while (usage.is(HIGHER.get(0))) {
            Cancellation.check();
            if (!seen.add(usage.number())) {
                throw new BadEntity("it is made from itself");
            }
            Attributes a = ownAttributes(usage, HIGHER.get(0));
            path.push(a.instance(a.size() - 1));
            usage = a.instance(a.size() - 2);
        }
        Stream<Instance> top = Stream.of(usage);
        if (usage.is(HIGHER.get(1))) {
            Attributes a = ownAttributes(usage, HIGHER.get(1));
            top = a.list(a.size() - 1).map(Attributes::instance).stream();
        }
        List<Instance> whole = Stream.concat(top, path.stream()).toList();
        if (whole.isEmpty()) {
            throw new BadEntity("it names no usage");
        }
        return whole;
    }

    private Attributes ownAttributes(Instance usage, String type) {
        return new Attributes(reading.file, usage.record(type).orElseThrow().parameters());
    }
}
