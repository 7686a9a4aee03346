package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.list;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;

/** Takes the colours, layers and invisibility off the items of a file that have another style now, or are gone. */
final class StylePatch {
    private static final String STYLED = "STYLED_ITEM";
    private static final String OVERRIDING = "OVER_RIDING_STYLED_ITEM";
    private static final String IN_CONTEXT = "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM";

    private final StepFile file;
    private final StepOrigin.Findings findings;
    private final Output out;
    private final StyleWriter styles;
    private final Map<Long, Instance> edited = new HashMap<>();
    private final Set<Long> removed = new HashSet<>();

    StylePatch(StepFile file, Output out, StyleWriter styles, StepOrigin.Findings findings) {
        this.file = file;
        this.findings = findings;
        this.out = out;
        this.styles = styles;
    }

    /** An instance of the file as this patch has left it. Empty if it is removed. */
    Optional<Instance> current(Instance instance) {
        return removed.contains(instance.number())
                ? Optional.empty()
                : Optional.of(edited.getOrDefault(instance.number(), instance));
    }

    /**
     * False if something else depends on a style that has to go.
     *
     * @param restyled the items that keep only the styles that they have in single occurrences
     * @param gone the items that keep none
     * @param merged the items whose heirs are larger, and so take over no style for a single occurrence
     * @param heir gives the instance that takes the place of an item
     */
    boolean strip(Set<Long> restyled, Set<Long> gone, Set<Long> merged, UnaryOperator<Value> heir) {
        if (restyled.isEmpty() && gone.isEmpty() && merged.isEmpty()) {
            return true;
        }
        List<Instance> dropped = new ArrayList<>();
        for (Instance styled : file.instancesOf(STYLED, OVERRIDING, IN_CONTEXT).toList()) {
            Cancellation.check();
            long item = itemOf(styled) instanceof Value.Reference reference ? reference.number() : -1;
            if (isForAnOccurrence(styled)
                    && (gone.contains(item) || (restyled.contains(item) && isAlsoForAll(styled)))) {
                return false;
            }
            if (styled.is(IN_CONTEXT) && (gone.contains(item) || merged.contains(item))) {
                out.loss(
                        "style without its item",
                        new Label("#" + styled.number(), "", Style.NONE),
                        "restyles #" + item + ", which is no longer in its part; skipped");
                dropped.add(styled);
            } else if (gone.contains(item) || (restyled.contains(item) && !findings.isConfinedStyle(styled.number()))) {
                dropped.add(styled);
            }
        }
        dropped.forEach(styled -> remove(styled.number()));
        dropped.forEach(this::keepOverridden);
        for (String type : List.of("PRESENTATION_LAYER_ASSIGNMENT", "INVISIBILITY")) {
            file.instancesOf(type)
                    .forEach(each -> prune(
                            each, item -> restyled.contains(item) || gone.contains(item) || removed.contains(item)));
        }
        return removed.isEmpty()
                || file.instances()
                        .flatMap(each -> current(each).stream())
                        .filter(each -> refersTo(each, removed::contains))
                        .allMatch(each -> release(each, heir));
    }

    /** Has the styles and layers of items name the instances that take their places, which are given by number. */
    void retarget(Map<Long, Value> heirs) {
        if (heirs.isEmpty()) {
            return;
        }
        file.instancesOf(STYLED, OVERRIDING, IN_CONTEXT, "PRESENTATION_LAYER_ASSIGNMENT")
                .flatMap(each -> current(each).stream())
                .filter(each -> refersTo(each, heirs::containsKey))
                .forEach(each -> replace(Values.mapped(
                        each,
                        value -> value instanceof Value.Reference item
                                ? heirs.getOrDefault(item.number(), value)
                                : value)));
    }

    private static Value itemOf(Instance styled) {
        List<Value> values =
                styled.record(STYLED).orElse(styled.records().get(0)).parameters();
        int index = styled.isComplex() ? 1 : 2;
        return index < values.size() ? values.get(index) : Value.UNSET;
    }

    private boolean isAlsoForAll(Instance styled) {
        return refersTo(styled, number -> is(number, "PRESENTATION_STYLE_ASSIGNMENT"));
    }

    /** Such a style names an item, but may hold for all that an occurrence places. */
    private boolean isForAnOccurrence(Instance styled) {
        return !styled.is(IN_CONTEXT) && refersTo(styled, number -> is(number, "PRESENTATION_STYLE_BY_CONTEXT"));
    }

    private boolean is(long number, String type) {
        return file.instance(number).filter(each -> each.is(type)).isPresent();
    }

    private static boolean refersTo(Instance instance, LongPredicate test) {
        return Arrays.stream(instance.references()).anyMatch(test);
    }

    /** A style that only its override referred to still holds, so it must not go as an orphan. */
    private void keepOverridden(Instance styled) {
        Arrays.stream(styled.references())
                .filter(number -> is(number, STYLED) || is(number, OVERRIDING))
                .forEach(number -> file.instance(number).flatMap(this::current).ifPresent(this::replace));
    }

    /** Takes members out of an instance's list. One that has none left goes too. */
    private void prune(Instance instance, LongPredicate goes) {
        if (refersTo(instance, goes)) {
            Instance rest = without(instance, goes, List.of());
            if (rest.records().stream().anyMatch(record -> record.parameters().contains(list()))) {
                remove(instance.number());
            } else {
                replace(rest);
            }
        }
    }

    /** An override gets an empty style to override. A representation must hold something, and a frame will do. */
    private boolean release(Instance instance, UnaryOperator<Value> heir) {
        if (instance.is(OVERRIDING) || instance.is(IN_CONTEXT)) {
            Value blank = styles.blank(heir.apply(itemOf(instance)));
            replace(Values.mapped(instance, value -> isOneOf(value, removed::contains) ? blank : value));
            return true;
        }
        Instance rest = without(instance, removed::contains, List.of());
        if (rest.records().stream().anyMatch(record -> record.parameters().contains(list()))) {
            if (instance.records().stream().noneMatch(record -> record.type().matches(".*(REPRESENTATION|MODEL)"))) {
                return false;
            }
            rest = without(instance, removed::contains, List.of(new PlacementWriter(out, 3).frame(Transform.IDENTITY)));
        }
        replace(rest);
        return !refersTo(rest, removed::contains);
    }

    private static Instance without(Instance instance, LongPredicate goes, List<Value> ifEmptied) {
        UnaryOperator<Value> pruned = value -> {
            if (!(value instanceof Value.Aggregate members) || members.items().isEmpty()) {
                return value;
            }
            List<Value> rest = members.items().stream()
                    .filter(each -> !isOneOf(each, goes))
                    .toList();
            return list(rest.isEmpty() ? ifEmptied : rest);
        };
        return new Instance(
                instance.number(),
                instance.records().stream()
                        .map(record -> new Typed(
                                record.type(),
                                record.parameters().stream().map(pruned).toList()))
                        .toList());
    }

    private static boolean isOneOf(Value value, LongPredicate numbers) {
        return value instanceof Value.Reference reference && numbers.test(reference.number());
    }

    private void replace(Instance instance) {
        edited.put(instance.number(), instance);
        out.patch().replace(instance);
    }

    private void remove(long number) {
        removed.add(number);
        out.patch().remove(number);
    }
}
