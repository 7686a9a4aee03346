package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the representations that present the parts themselves from those that are saved views of them.
 *
 * <p>A draughting model is global if other draughting models are related to it, and those others are views. Of the
 * rest, one with a camera is a view, unless it is the only one, holds all the styles of the file, and no presentation
 * of the parts has any. One with a name and no camera is a view if it only overrides styles, or styles items that such
 * a presentation does. A style that each of several views lists is the part's.
 */
final class SavedViews {
    /** AP203 has a representation of its own that serves as a draughting model. */
    static final List<String> MODELS =
            List.of("DRAUGHTING_MODEL", "MECHANICAL_DESIGN_PRESENTATION_REPRESENTATION_WITH_DRAUGHTING");

    private static final List<String> DRAWN = List.of("PRESENTATION_VIEW", "PRESENTATION_AREA");
    private static final List<String> OF_PARTS = List.of(
            "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
            "MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION");

    private final Reading reading;
    private final Set<Long> views = new HashSet<>();

    /** The views, and the items that only they list. */
    private final Set<Long> ofViews = new HashSet<>();

    private final Set<Long> global = new HashSet<>();
    private final List<Instance> presentations;

    /** The items that the presentations of the parts style. Made on first use. */
    private @Nullable Set<Long> presented;

    /** For each item that a presentation lists, the first that does. Made on first use. */
    private @Nullable Map<Long, Instance> holders;

    SavedViews(Reading reading) {
        this.reading = reading;
        presentations = reading.file
                .instancesOf(
                        Stream.of(OF_PARTS, MODELS, DRAWN).flatMap(List::stream).toList())
                .toList();
        if (presentations.isEmpty()) {
            return;
        }
        Set<Long> derived = new HashSet<>();
        reading.file
                .instancesOf("MECHANICAL_DESIGN_AND_DRAUGHTING_RELATIONSHIP")
                .map(Instance::references)
                .filter(sides -> sides.length == 2 && isModel(sides[0]) && isModel(sides[1]))
                .forEach(sides -> {
                    // The view comes first, but a camera tells it in a file that has them the other way round.
                    int view = hasCamera(sides[1]) && !hasCamera(sides[0]) ? 1 : 0;
                    derived.add(sides[view]);
                    global.add(sides[1 - view]);
                });
        long cameras = reading.file
                .instancesOf(MODELS)
                .filter(each -> hasCamera(each.number()))
                .count();
        for (Instance each : presentations) {
            Cancellation.check();
            if (Types.isAny(each, DRAWN)
                    || derived.contains(each.number())
                    || (isModel(each) && !global.contains(each.number()) && looksLikeAView(each, cameras))) {
                views.add(each.number());
                Arrays.stream(each.references()).forEach(ofViews::add);
            }
        }
        if (!views.isEmpty()) {
            presentations.stream()
                    .filter(each -> !views.contains(each.number()))
                    .forEach(each -> Arrays.stream(each.references()).forEach(ofViews::remove));
            ofViews.removeAll(inEveryView());
            ofViews.addAll(views);
        }
    }

    /** Where no presentation of the parts has styles, those on which several views agree. */
    private Set<Long> inEveryView() {
        if (views.size() < 2 || !global.isEmpty() || !presented().isEmpty()) {
            return Set.of();
        }
        Map<Long, Long> listed = views.stream()
                .flatMap(view -> reading.file.instance(view).stream())
                .filter(SavedViews::isModel)
                .flatMap(view -> stylesIn(view).map(Instance::number).distinct())
                .collect(Collectors.groupingBy(styled -> styled, Collectors.counting()));
        listed.values().removeIf(count -> count < views.size());
        return listed.keySet();
    }

    private boolean looksLikeAView(Instance model, long cameras) {
        if (!hasCamera(model.number())) {
            return isNamed(model)
                    && stylesIn(model)
                            .allMatch(styled -> StyleReader.isOverriding(styled)
                                    || presented().contains(itemOf(styled)));
        }
        Set<Long> items = Arrays.stream(model.references()).boxed().collect(Collectors.toSet());
        return cameras > 1
                || !presented().isEmpty()
                || !styledItems(reading.file.instancesOf(StyleReader.STYLED_ITEMS))
                        .allMatch(styled -> items.contains(styled.number()));
    }

    private Set<Long> presented() {
        if (presented == null) {
            presented = reading.file
                    .instancesOf(OF_PARTS)
                    .flatMap(this::stylesIn)
                    .map(this::itemOf)
                    .collect(Collectors.toSet());
        }
        return presented;
    }

    private long itemOf(Instance styled) {
        Attributes a = reading.attributes(styled);
        return a.size() > 2 && a.get(2) instanceof Value.Reference item && reading.parsed.find(item.number()) >= 0
                ? item.number()
                : styled.number();
    }

    private Stream<Instance> stylesIn(Instance presentation) {
        return styledItems(Arrays.stream(presentation.references())
                .mapToObj(reading.file::instance)
                .flatMap(Optional::stream));
    }

    /** Annotations are styled items too, but of no part. */
    private static Stream<Instance> styledItems(Stream<Instance> instances) {
        return instances.filter(each -> Types.isAny(each, StyleReader.STYLED_ITEMS) && Role.of(each) == Role.STYLE);
    }

    private boolean isNamed(Instance model) {
        Attributes a = reading.attributes(model);
        return a.size() > 0 && !a.text(0).isBlank();
    }

    private boolean hasCamera(long model) {
        return Arrays.stream(reading.file.referencesOf(model))
                .mapToObj(reading.file::instance)
                .flatMap(Optional::stream)
                .flatMap(item -> item.records().stream())
                .anyMatch(record -> record.type().startsWith("CAMERA_MODEL"));
    }

    private boolean isModel(long number) {
        return reading.file.instance(number).filter(SavedViews::isModel).isPresent();
    }

    private static boolean isModel(Instance instance) {
        return Types.isAny(instance, MODELS);
    }

    /** Whether an instance is a saved view, or an item that only saved views list. */
    boolean isOfAView(long number) {
        return ofViews.contains(number);
    }

    /** Whether what is hidden in a context stays visible in the part. A model with a camera shows one view of it. */
    boolean hidesForItself(Instance context) {
        long number = context.number();
        return isOfAView(number)
                || !isPresentation(context)
                || (isModel(context) && !global.contains(number) && hasCamera(number));
    }

    boolean isPresentation(Instance instance) {
        return isModel(instance) || Types.isAny(instance, OF_PARTS);
    }

    /** A presentation that lists an item. */
    Optional<Instance> holderOf(long item) {
        if (holders == null) {
            Map<Long, Instance> found = new HashMap<>();
            presentations.forEach(
                    each -> Arrays.stream(each.references()).forEach(own -> found.putIfAbsent(own, each)));
            holders = found;
        }
        return Optional.ofNullable(holders.get(item));
    }
}
