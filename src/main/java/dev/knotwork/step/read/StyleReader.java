package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.StyleTargets.Target;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads styled items, layers and visibility, and tells the style of each item and where it holds. */
final class StyleReader {
    static final String APPEARANCE = "appearance";
    static final String COLOURS = "colours";

    private static final String OVERRIDING = "OVER_RIDING_STYLED_ITEM";
    private static final String IN_CONTEXT = "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM";
    private static final String HIDDEN_IN_CONTEXT = "CONTEXT_DEPENDENT_INVISIBILITY";
    static final List<String> STYLED_ITEMS = List.of("STYLED_ITEM", OVERRIDING, IN_CONTEXT);
    private static final Style HIDDEN = new Style(null, null, List.of(), true);

    /**
     * A style that holds only in some occurrences.
     *
     * @param stated the instances that say so
     * @param overriding whether it is stated as an override of the item's own
     */
    record InContext(Target target, Style style, List<Long> stated, boolean overriding) {}

    /** What the styled items of one target have said so far. */
    private static final class Said {
        final List<Long> stated = new ArrayList<>(1);
        Presentation plain = Presentation.NONE;
        Presentation overrides = Presentation.NONE;
        boolean overriding;

        Presentation all() {
            return overriding ? plain.overriddenBy(overrides) : plain;
        }
    }

    final List<InContext> inContext = new ArrayList<>();
    final DroppedStyles dropped;
    final StyleTargets targets;

    private final Reading reading;
    private final Contexts units;
    private final StyleContexts contexts;
    private final SavedViews views;
    private final PresentationReader presentations;
    private final Map<Target, Said> said = new LinkedHashMap<>();
    private final Map<Long, Style> styles = new HashMap<>();

    private final BitSet styledPlaces = new BitSet();
    private boolean twoSided;

    /** Null where each style is whole by itself. */
    private @Nullable InheritedSides inherited;

    StyleReader(Reading reading, Contexts units, Products products) {
        this.reading = reading;
        this.units = units;
        this.dropped = new DroppedStyles(reading);
        this.contexts = new StyleContexts(reading, products);
        this.views = new SavedViews(reading);
        this.targets = new StyleTargets(reading, contexts, views, dropped);
        this.presentations = new PresentationReader(reading, dropped);
        // Layers and visibility may name a styled item in place of what it styles, so they are read first.
        reading.forEach(List.of("INVISIBILITY", HIDDEN_IN_CONTEXT), this::invisibility);
        reading.forEach(List.of("PRESENTATION_LAYER_ASSIGNMENT"), (layer, a) -> {
            Style style =
                    new Style(null, null, List.of(a.text(0)), of(layer.number()).hidden());
            a.list(2).map(Attributes::reference).forEach(item -> add(item, style));
        });
        List<Instance> overriding = new ArrayList<>();
        reading.forEach(STYLED_ITEMS, (styled, a) -> {
            if (isOverriding(styled)) {
                overriding.add(styled);
            } else {
                styledItem(styled);
            }
        });
        afterWhatTheyOverride(overriding).forEach(styled -> reading.attempt(styled, this::styledItem));
        presentations.reportRepairs();
        if (!said.isEmpty() || !styles.isEmpty()) {
            settle();
        }
    }

    static boolean isOverriding(Instance styled) {
        return styled.is(OVERRIDING) || styled.is(IN_CONTEXT);
    }

    Style of(long number) {
        return styles.getOrDefault(number, Style.NONE);
    }

    /** The same for the instance at a place. It is quick for the many that have none. */
    Style at(int place) {
        return styledPlaces.get(place) ? of(reading.parsed.numberAt(place)) : Style.NONE;
    }

    /** The numbers of the instances that have a style. */
    List<Long> items() {
        return styles.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(Style.NONE))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether any item has a colour of its own for its back. */
    boolean isTwoSided() {
        return twoSided;
    }

    private void add(long item, Style style) {
        styles.merge(item, style, Style::under);
        int place = reading.parsed.find(item);
        if (place >= 0) {
            styledPlaces.set(place);
        }
    }

    private void invisibility(Instance instance, Attributes a) {
        List<Long> items = instance.record("INVISIBILITY")
                .map(record -> a.with(record.parameters()))
                .orElse(a)
                .list(0)
                .map(Attributes::reference);
        if (instance.is(HIDDEN_IN_CONTEXT)) {
            Attributes own =
                    a.with(instance.record(HIDDEN_IN_CONTEXT).orElseThrow().parameters());
            Instance context = own.instance(own.size() - 1);
            if (views.hidesForItself(context)) {
                dropped.addHiddenInAView(instance);
                return;
            }
        }
        items.forEach(item -> add(item, HIDDEN));
    }

    /** An override may itself be overridden, by one that stands before it in the file. */
    private List<Instance> afterWhatTheyOverride(List<Instance> overriding) {
        Map<Long, Instance> open = new HashMap<>();
        overriding.forEach(styled -> open.put(styled.number(), styled));
        List<Instance> ordered = new ArrayList<>();
        for (Instance styled : overriding) {
            Deque<Instance> chain = new ArrayDeque<>();
            for (Instance next = open.remove(styled.number()); next != null; next = open.remove(overriddenBy(next))) {
                chain.push(next);
            }
            ordered.addAll(chain);
        }
        return ordered;
    }

    private long overriddenBy(Instance styled) {
        Attributes a = reading.attributes(styled);
        return a.size() > 3 && a.get(3) instanceof Value.Reference overridden ? overridden.number() : -1;
    }

    private Instance styledItem(Instance styled) {
        Attributes a = reading.attributes(styled);
        long item = Value.UNSET.equals(a.get(2)) ? StyleTargets.WHOLE : a.reference(2);
        Style own = of(styled.number());
        Presentation shown = Presentation.of(new Style(null, null, own.layers(), own.hidden()));
        List<Instance> ofAll = styled.is(IN_CONTEXT) ? a.list(4).map(Attributes::instance) : List.of();
        List<Instance> assignments = a.list(1).map(Attributes::instance);
        if (assignments.isEmpty()) {
            targets.of(styled, item, ofAll).forEach(target -> say(styled, target, shown));
        }
        for (Instance assignment : assignments) {
            List<Instance> context = new ArrayList<>(ofAll);
            if (assignment.is("PRESENTATION_STYLE_BY_CONTEXT")) {
                context.add(reading.attributes(assignment).instance(1));
            }
            List<Target> found = targets.of(styled, item, context);
            if (!found.isEmpty()) {
                dropped.startItem(found.get(0).steps().isEmpty() ? found.get(0).item() : styled.number());
                Presentation read = shown.under(presentations.read(styled, assignment, () -> unitOf(styled, item)));
                found.forEach(target -> say(styled, target, read));
            }
        }
        return styled;
    }

    private LengthUnit unitOf(Instance styled, long item) {
        List<LengthUnit> all = units.lengths();
        return all.size() < 2
                ? all.stream().findFirst().orElse(LengthUnit.MILLIMETRE)
                : views.holderOf(styled.number())
                        .flatMap(units::stated)
                        .or(() -> units.reached(item))
                        .map(Units::length)
                        .orElse(all.get(0));
    }

    private void say(Instance styled, Target target, Presentation next) {
        Said known = said.computeIfAbsent(target, key -> new Said());
        if (!isOverriding(styled)) {
            known.plain = dropped.merge(styled, known.plain, next);
        } else if (known.overriding && known.stated.get(known.stated.size() - 1) == overriddenBy(styled)) {
            known.overrides = known.overrides.overriddenBy(next);
        } else {
            known.overrides = dropped.merge(styled, known.overrides, next);
            known.overriding = true;
        }
        known.stated.add(styled.number());
    }

    /**
     * A curve style must give a font and a width. A continuous line says something only where it stands against another
     * font: that of what holds the item, or for a style in context, that of the item itself. The stock width says
     * nothing in a file that has only the stock style.
     */
    private void settle() {
        boolean dashedHolder = anyHas(Styles::isDashed, true);
        boolean dashedItem = anyHas(Styles::isDashed, false);
        boolean widths = presentations.curves.hasChosenStyles();
        inherited = inheritedSides();
        said.forEach((target, known) -> {
            Cancellation.check();
            boolean everywhere = target.steps().isEmpty();
            Style full = completed(target, known).style();
            Style style = Styles.withLines(
                    full,
                    Styles.isDashed(full) || (everywhere ? dashedHolder : dashedItem) ? full.curveFont() : null,
                    widths ? full.curveWidth() : null);
            twoSided |= style.backColour() != null;
            if (everywhere) {
                add(target.item(), style);
            } else if (!style.equals(Style.NONE)) {
                inContext.add(new InContext(target, style, known.stated, known.overriding));
            }
        });
        said.clear();
        for (long item : items().stream()
                .filter(each -> !contexts.ofUsage(each).isEmpty())
                .sorted()
                .toList()) {
            List<Long> steps = contexts.ofUsage(item);
            if (!steps.equals(List.of(item)) && !targets.isConfined(item)) {
                inContext.add(
                        new InContext(new Target(steps, StyleTargets.WHOLE, false), of(item), List.of(item), false));
            }
        }
        dropped.expect(inContext);
    }

    private @Nullable InheritedSides inheritedSides() {
        if (said.values().stream().noneMatch(known -> known.all().dependsOnOthers())) {
            return null;
        }
        Map<Long, Presentation> everywhere = new HashMap<>();
        Set<Long> placed = new HashSet<>();
        said.forEach((target, known) -> {
            if (!target.steps().isEmpty()) {
                placed.add(target.item());
            } else if (known.all().hasSides()) {
                everywhere.put(target.item(), known.all());
            }
        });
        return new InheritedSides(reading, everywhere, placed);
    }

    /** A transparency that finds no colour is reported. */
    private Presentation completed(Target target, Said known) {
        if (inherited == null) {
            return known.all();
        }
        boolean everywhere = target.steps().isEmpty();
        Presentation all = inherited.completed(target.item(), known.all(), !everywhere);
        if ((all.positive().hasTransparencyAlone() || all.negative().hasTransparencyAlone())
                && !(everywhere && inherited.isHandedDown(target.item()))) {
            dropped.startItem(everywhere ? target.item() : DroppedStyles.ANY_ITEM);
            dropped.addTransparencyAlone(known.stated.get(0));
        }
        return all;
    }

    /**
     * The style of an item that is turned over. The model has no colour for the front alone, so a positive side with
     * none takes that of what holds the item.
     */
    Style turned(long item, Style style) {
        if (style.colour() != null || style.backColour() == null || inherited == null) {
            return Styles.turned(style);
        }
        Colour other = of(item).colour() != null
                ? of(item).colour()
                : inherited.above(item).positive().colour();
        if (other == null) {
            dropped.addFrontAlone(item);
        }
        return Styles.withSides(style, style.backColour(), other);
    }

    private boolean anyHas(Predicate<Style> test, boolean onlyHolders) {
        return said.entrySet().stream()
                .filter(entry -> test.test(entry.getValue().all().rest()))
                .anyMatch(entry -> !onlyHolders || holdsCurves(entry.getKey()));
    }

    private boolean holdsCurves(Target target) {
        return target.steps().isEmpty()
                && reading.file
                        .instance(target.item())
                        .map(Role::of)
                        .filter(role -> role != Role.GEOMETRY && role != Role.POINT && role != Role.PLACEMENT)
                        .isPresent();
    }
}
