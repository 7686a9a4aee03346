package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.GeometryException;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.ReadItems.Done;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.ContextUnits;
import dev.knotwork.step.schema.Interpretation;
import dev.knotwork.step.schema.Point;
import dev.knotwork.step.schema.Tapes;
import dev.knotwork.step.syntax.ParsedFile;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the readers of one file share: the file, what was read from it so far, and the report. */
final class Reading {
    /** The kind of diagnostic for an instance that the model has otherwise than the standard means it. */
    static final String MISREAD = "misread entity";

    /** The file as the schemas mean it. */
    final StepFile file;

    final Interpretation interpretation;
    final Set<Diagnostic> diagnostics;
    final Consumption taken;
    final Derivations derivations = new Derivations(this);
    final EdgeFlags edgeFlags = new EdgeFlags(this);
    final OrientedStyles oriented = new OrientedStyles(this);

    final LinkedFile linked;

    /** The warnings that the units of contexts have given. */
    final Set<String> guessesOfContexts = new HashSet<>();

    final ParsedFile parsed;
    final ReadItems items;
    final Nesting nesting;

    private final Warnings warnings;
    private final Set<Long> reported = new HashSet<>();
    private final Set<Long> repaired = new HashSet<>();
    private @Nullable StyleReader styles;
    private @Nullable Contexts contexts;

    Reading(LinkedFile linked, Set<Diagnostic> diagnostics, Warnings warnings) {
        this.interpretation = new Interpretation(linked.whole);
        this.file = interpretation.file();
        this.parsed = Tapes.of(file);
        this.items = new ReadItems(parsed.size());
        this.warnings = warnings;
        this.linked = linked;
        this.nesting = new Nesting(file);
        this.diagnostics = diagnostics;
        this.taken = new Consumption(file);
    }

    void useStyles(StyleReader found) {
        styles = found;
    }

    /** Null where no styles are read. */
    @Nullable
    StyleReader styles() {
        return styles;
    }

    void useContexts(Contexts found) {
        contexts = found;
    }

    /** In radians, the unit of the angles in an instance. */
    double angleUnit(long number) {
        return contexts == null ? 1 : contexts.of(number).angle();
    }

    /** Takes the warnings about the unit of a measure. One that a context has given already is not counted again. */
    Consumer<String> unitGuessesOf(long measure) {
        return message -> {
            if (!guessesOfContexts.contains(message)) {
                warn(ContextUnits.GUESSED_LENGTH, measure, message);
            }
        };
    }

    /** The point with coordinates that an attribute refers to. */
    Point point(Attributes owner, int index) {
        return Point.read(owner, index, this::angleUnit);
    }

    Attributes attributes(Instance instance) {
        return Types.attributes(file, instance);
    }

    /** The attributes of an instance as one of some type, since an instance of AP210 may be a product and a shape at once. */
    Attributes attributes(Instance instance, String type) {
        return Types.attributes(file, instance, type);
    }

    /** The instance that an attribute refers to. Empty if there is no such attribute, reference or instance. */
    Optional<Instance> referent(Instance instance, int index) {
        return referent(attributes(instance), index);
    }

    /** What a property, or the shape of a product, is of. */
    Optional<Instance> subjectOf(Instance property) {
        return referent(attributes(property, "PROPERTY_DEFINITION"), 2);
    }

    private Optional<Instance> referent(Attributes a, int index) {
        return index < a.size() && a.get(index) instanceof Value.Reference reference
                ? file.instance(reference.number())
                : Optional.empty();
    }

    String source(long number) {
        return linked.source(number);
    }

    /** The number of the instance of this file that a label was read from. */
    long number(Label label) {
        return linked.number(label.source());
    }

    /** The style of an instance, for an item of the model. */
    Style style(long number) {
        taken.styled.add(number);
        return styles == null ? Style.NONE : styles.of(number);
    }

    /** The label of an item whose first attribute is its name. */
    Label label(Instance instance) {
        Attributes attributes = attributes(instance);
        return label(instance.number(), attributes.size() == 0 ? "" : attributes.text(0));
    }

    Label label(long number, String name) {
        taken.named.add(number);
        return new Label(source(number), name, style(number));
    }

    /** The label of the instance at a place, with its name as it is written. Threads may ask at once. */
    Label labelAt(int place, String encodedName) {
        long number = parsed.numberAt(place);
        taken.named.addPlace(place);
        taken.styled.addPlace(place);
        return new Label(
                source(number),
                encodedName.isEmpty()
                        ? ""
                        : new Value.Text(encodedName).decoded(file.options().encoding()),
                styles == null ? Style.NONE : styles.at(place));
    }

    /** Reads an instance the first time, and gives the same object after that. A problem becomes its {@link Fault}. */
    <T> T once(Instance instance, Class<T> kind, Function<Attributes, T> read) {
        int place = parsed.find(instance.number());
        Done known = items.at(place);
        if (known == null) {
            known = items.add(place, descend(instance, read));
        }
        nesting.use(instance.number(), known.height());
        if (!kind.isInstance(known.item())) {
            throw new Fault(
                    instance,
                    "it is no "
                            + (kind == EdgeUse.class
                                    ? "edge"
                                    : kind.getSimpleName().toLowerCase(Locale.ROOT)));
        }
        return kind.cast(known.item());
    }

    /** Takes a draft for what {@link #once} would read, unless that has been read meanwhile. */
    <T> T adopt(long number, Done draft, Class<T> kind) {
        Done known = items.add(parsed.find(number), draft);
        nesting.use(number, known.height());
        return kind.cast(known.item());
    }

    /** Reads an instance anew each time, and holds cycles and depth as {@link #once} does. */
    <T> T nested(Instance instance, Class<T> kind, Function<Attributes, T> read) {
        Done found = descend(instance, read);
        nesting.use(instance.number(), found.height());
        return kind.cast(found.item());
    }

    private <T> Done descend(Instance instance, Function<Attributes, T> read) {
        Cancellation.check();
        if (!nesting.enter(instance.number())) {
            throw new Fault(instance, "it is made from itself");
        }
        T item;
        int height;
        try {
            item = within(instance, read);
        } finally {
            height = nesting.leave();
        }
        return new Done(item, height, false);
    }

    /** Reads an instance, and traces any problem to it. */
    <T> T within(Instance instance, Function<Attributes, T> read) {
        taken.entered.add(instance.number());
        try {
            return read.apply(attributes(instance));
        } catch (BadEntity | GeometryException e) {
            throw new Fault(instance, String.valueOf(e.getMessage()));
        }
    }

    /** What was read under that number, if anything. */
    Optional<Object> known(long number) {
        int place = parsed.find(number);
        Done done = place < 0 ? null : items.at(place);
        return done == null ? Optional.empty() : Optional.of(done.item());
    }

    boolean wasReported(long number) {
        return reported.contains(number);
    }

    /** Reads something that the rest can do without. If that fails, it is reported as skipped. */
    <T> Optional<T> attempt(Instance item, Function<Instance, T> read) {
        return attempt(item, read, fault -> skip(item, fault));
    }

    private <T> Optional<T> attempt(Instance item, Function<Instance, T> read, Consumer<Fault> report) {
        try {
            return Optional.of(within(item, attributes -> read.apply(item)));
        } catch (Fault fault) {
            report.accept(fault);
            return Optional.empty();
        }
    }

    private void skip(Instance item, Fault fault) {
        reported.add(fault.number);
        taken.skipped.add(item.number());
        String skipped = fault.number == item.number() ? "" : " " + Types.of(item) + " " + source(item.number());
        lose("unreadable entity", fault.number, fault.description + "; skipped" + skipped);
    }

    /**
     * Reads each item of shape in a list that can be read, and reports the others. Those of unknown types are left to
     * {@link UnreadEntities}, which names them together.
     */
    <T> List<T> attemptEach(Instance owner, Attributes list, Function<Instance, T> read) {
        List<T> results = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            attemptMember(owner, list, i, read).ifPresent(results::add);
        }
        return results;
    }

    /** One step of {@link #attemptEach}. */
    <T> Optional<T> attemptMember(Instance owner, Attributes list, int index, Function<Instance, T> read) {
        try {
            Instance member = list.instance(index);
            return attempt(member, read, fault -> {
                if (Role.of(member) != Role.UNKNOWN) {
                    skip(member, fault);
                }
            });
        } catch (BadEntity e) {
            lose(
                    "unreadable entity",
                    owner.number(),
                    Types.of(owner) + ": " + e.getMessage() + "; skipped that member");
            return Optional.empty();
        }
    }

    /** The instances of some types, in the order of the file. Each is made when it is asked for. */
    List<Instance> instancesOf(Collection<String> types) {
        int[] places = parsed.types().placesOf(interpretation.withSubtypes(types));
        return new AbstractList<>() {
            @Override
            public Instance get(int index) {
                Cancellation.check();
                return file.instance(parsed.numberAt(places[index])).orElseThrow();
            }

            @Override
            public int size() {
                return places.length;
            }
        };
    }

    /** Passes each instance of some types to an action, with its attributes as one of those, and reports those that it cannot read. */
    void forEach(Collection<String> types, BiConsumer<Instance, Attributes> action) {
        for (Instance instance : instancesOf(types)) {
            try {
                within(instance, own -> {
                    action.accept(
                            instance,
                            instance.isComplex() ? attributes(instance, Types.firstOf(instance, types)) : own);
                    return instance;
                });
            } catch (Fault fault) {
                skip(instance, fault);
            }
        }
    }

    /** The report has one warning of each kind, which names the first instance and counts the rest. */
    void warn(String kind, long number, String message) {
        warnings.add(
                kind, source(number), () -> Diagnostic.warning(kind, linked.locate(number), source(number), message));
    }

    /** Warns of the instances that were mended as they were made. Those of types that no reader takes are no concern. */
    void warnOfMendedInstances() {
        for (Interpretation.Repair repair : Interpretation.Repair.values()) {
            for (long number : List.copyOf(interpretation.repaired(repair))) {
                Instance instance = file.instance(number).orElseThrow();
                Role role = Role.of(instance);
                if (role != Role.PMI && (role != Role.UNKNOWN || taken.entered.has(number))) {
                    warn(repair.kind, number, Types.of(instance) + " " + repair.message);
                }
            }
        }
    }

    /** Warns that an instance was read otherwise than it stands. */
    void repair(String kind, long number, String message) {
        markRepaired(number);
        warn(kind, number, message);
    }

    void markRepaired(long number) {
        repaired.add(number);
    }

    boolean wasRepaired(long number) {
        return repaired.contains(number)
                || interpretation.repaired(Interpretation.Repair.REPEATED_KNOT).contains(number);
    }

    void lose(String kind, long number, String message) {
        diagnostics.add(Diagnostic.loss(kind, linked.locate(number), source(number), message));
    }
}
