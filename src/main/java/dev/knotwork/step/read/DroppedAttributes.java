package dev.knotwork.step.read;

import static dev.knotwork.step.read.StockPhrases.COUNTER;
import static dev.knotwork.step.read.StockPhrases.letters;
import static dev.knotwork.step.read.StockPhrases.repeats;
import static dev.knotwork.step.read.StockPhrases.says;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.step.Instance;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.read.Ownership.Owner;
import dev.knotwork.step.schema.Attributes;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what the model lacks of the instances that it was read from: descriptions, names and appearance. */
final class DroppedAttributes {
    private static final Cause QUANTITY =
            Cause.loss("part numbers", "the model has no place for an occurrence's quantity");
    private static final Cause USAGE_DESCRIPTION =
            Cause.loss("names", "the model has no place for an occurrence's description");
    private static final Cause LAYER_DESCRIPTION =
            Cause.loss("names", "the model has no place for a layer's description");
    private static final Cause NAME = Cause.loss("names", "the model has no place for its name");
    private static final Cause REPRESENTATION_NAME =
            Cause.warning("names", "the model has no place for the name of a representation or of its frames");
    private static final Cause STYLE =
            Cause.loss(StyleReader.APPEARANCE, "the model has no place for its layer or visibility");
    private static final Cause COLOUR = Cause.loss(StyleReader.COLOURS, "the model has no place for its colour");

    private static final Cause FONT = Cause.loss(StyleReader.APPEARANCE, "the model has no place for its font");

    /** No format draws a frame, so no shape lacks this colour. */
    private static final Cause FRAME_COLOUR = Cause.loss(StyleReader.APPEARANCE, COLOUR.text());

    private static final Cause PLACEMENT_NAME =
            Cause.warning("names", "the model has no place for the name of an occurrence's placement");

    /** Their names repeat those of what they wrap, or tell their type. */
    private static final Set<String> WRAPPERS =
            Set.of("ORIENTED_EDGE", "SEAM_EDGE", "FACE_BOUND", "FACE_OUTER_BOUND", "DEFINITIONAL_REPRESENTATION");

    private final Reading reading;
    private final InstanceGraph graph;
    private final Ownership owners;
    private final Omissions found;

    DroppedAttributes(UnreadEntities account, Omissions found) {
        this.reading = account.reading;
        this.graph = account.graph;
        this.owners = account.owners;
        this.found = found;
    }

    void addAll() {
        for (int place : reading.taken.kept.places()) {
            Cancellation.check();
            if (Products.USAGES.stream().anyMatch(type -> graph.is(place, type))) {
                addUsage(place);
            }
        }
        reading.taken.dropped.forEach(each -> found.add(each.cause(), graph.place(each.number()), each.text()));
        reading.taken.parts.forEach(this::addRepresentationNames);
        graph.ofType("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION").forEach(this::addPlacementNames);
        graph.ofTypesStarting("GEOMETRIC_").stream()
                .filter(place -> graph.role(place) == Role.GROUP
                        && graph.type(place).startsWith("GEOMETRIC_")
                        && owners.of(place) == Owner.MODEL)
                .forEach(set -> addFrameNames(set, ""));
        graph.where(this::lostItsName).forEach(place -> add(NAME, place, text(place, 0)));
        reading.taken.restated.forEach((item, names) -> {
            int place = graph.place(item);
            if (!COUNTER.matcher(text(place, 0)).matches()) {
                add(NAME, place, text(place, 0), names.toArray(String[]::new));
            }
        });
        addAppearance();
    }

    /** The name of a usage, and the id and the name of the part that it places. */
    private String[] namesOfUsage(int usage) {
        Stream<String> ofPart = Arrays.stream(graph.references(usage))
                .skip(1)
                .limit(1)
                .boxed()
                .flatMap(this::firstReference)
                .flatMap(this::firstReference)
                .flatMap(product -> Stream.of(text(product, 0), text(product, 1)));
        return Stream.concat(Stream.of(text(usage, 1)), ofPart).toArray(String[]::new);
    }

    /** The relationship that places a usage, its transformation, and the usage's shape each have a name. */
    private void addPlacementNames(int link) {
        int[] sides = graph.references(link);
        if (sides.length != 2) {
            return;
        }
        firstReference(sides[1]).filter(reading.taken.kept::hasPlace).forEach(usage -> {
            String[] names = Stream.concat(Stream.of(text(usage, 0), text(usage, 2)), Stream.of(namesOfUsage(usage)))
                    .toArray(String[]::new);
            IntStream.concat(
                            Arrays.stream(sides),
                            Arrays.stream(graph.references(sides[0]))
                                    .filter(place -> graph.is(place, "ITEM_DEFINED_TRANSFORMATION")))
                    .filter(place -> !COUNTER.matcher(text(place, 0)).matches())
                    .forEach(place -> add(PLACEMENT_NAME, place, text(place, 0), names));
        });
    }

    private void addUsage(int usage) {
        String[] names = namesOfUsage(usage);
        String id = text(usage, 0);
        if (!text(usage, 2).equals(id)) {
            add(USAGE_DESCRIPTION, usage, text(usage, 2), names);
        }
        if (graph.is(usage, "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE")) {
            found.add(QUANTITY, usage);
        }
    }

    private Stream<Integer> firstReference(int place) {
        return Arrays.stream(graph.references(place)).limit(1).boxed();
    }

    /** A representation's name matters only where its bodies have none of their own. */
    private void addRepresentationNames(Consumption.PartShape part) {
        for (Instance representation : part.withShape()) {
            Cancellation.check();
            int place = graph.place(representation.number());
            if (!reading.taken.named.hasPlace(place)
                    && !graph.refersTo(place, item -> reading.taken.named.hasPlace(item) && says(text(item, 0)))) {
                add(REPRESENTATION_NAME, place, text(place, 0), part.name());
            }
            addFrameNames(place, part.name());
        }
    }

    private void addFrameNames(int holder, String partName) {
        Arrays.stream(graph.references(holder))
                .filter(item -> graph.role(item) == Role.PLACEMENT
                        && !letters(text(item, 0)).isEmpty())
                .forEach(frame -> add(REPRESENTATION_NAME, frame, text(frame, 0), partName));
    }

    private boolean lostItsName(int place) {
        Role role = graph.role(place);
        return owners.of(place) == Owner.MODEL
                && role.isRead()
                && role != Role.POINT
                && role != Role.PLACEMENT
                && !reading.taken.named.hasPlace(place)
                && !WRAPPERS.contains(graph.type(place));
    }

    /** The style of what is itself reported goes with that. */
    private void addAppearance() {
        StyleReader styles = reading.styles();
        if (styles == null) {
            return;
        }
        styles.items().stream()
                .map(graph::place)
                .filter(place -> place >= 0 && !reading.taken.styled.hasPlace(place))
                .filter(place -> owners.of(place) == Owner.MODEL || owners.isFree(place))
                .filter(place -> !List.of(Role.STYLE, Role.PMI, Role.CONSTRUCTION, Role.UNKNOWN)
                        .contains(graph.role(place)))
                .sorted()
                .forEach(place -> addStyle(place, styles.of(graph.number(place))));
        styles.items().stream()
                .filter(number -> graph.place(number) >= 0 && isLostOnAStyle(graph.place(number), styles.of(number)))
                .sorted()
                .forEach(number -> addStyle(graph.place(number), styles.of(number)));
        owners.where(
                        Role.STYLE,
                        place -> graph.type(place).endsWith("_STYLED_ITEM")
                                && StyleReader.STYLED_ITEMS.stream().noneMatch(type -> graph.is(place, type)))
                .forEach(place -> found.add(DroppedStyles.UNKNOWN, place));
        styles.dropped.ofTheModel().forEach(each -> found.add(each.cause(), graph.place(each.style())));
        owners.where(Role.STYLE, place -> graph.is(place, "PRESENTATION_LAYER_ASSIGNMENT"))
                .forEach(layer -> add(LAYER_DESCRIPTION, layer, text(layer, 1), text(layer, 0)));
    }

    private void addStyle(int place, Style style) {
        if (Styles.hasColour(style)) {
            found.add(graph.role(place) == Role.PLACEMENT ? FRAME_COLOUR : COLOUR, place);
        } else if (Styles.isDashed(style)) {
            found.add(FONT, place);
        }
        if (style.hidden() || !style.layers().isEmpty()) {
            found.add(STYLE, place);
        }
    }

    /** A styled item passes on its layers and its visibility, but no colour. A set of styled items passes on nothing. */
    private boolean isLostOnAStyle(int place, Style style) {
        return graph.role(place) == Role.STYLE
                && (graph.type(place).endsWith("REPRESENTATION") || Styles.hasColour(style));
    }

    /** Unless the text is blank or a placeholder, or repeats one of some names, with or without a counter. */
    private void add(Cause cause, int place, String text, String... names) {
        if (says(text) && Arrays.stream(names).noneMatch(name -> repeats(text, name))) {
            found.add(cause, place, text);
        }
    }

    private String text(int place, int index) {
        Attributes attributes = reading.attributes(graph.instance(place));
        return index < attributes.size() ? attributes.text(index).strip() : "";
    }
}
