package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;

import dev.knotwork.concurrent.Background;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.job.Gaps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Restyling;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Schema;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes parts, with their shapes and their places in each other.
 *
 * <p>AP203 and AP214 can style items but not products, so a part's style is handed down to its bodies and occurrences.
 */
final class PartWriter {
    private final Output out;
    private final ProductWriter products;
    private final ContextWriter contexts;
    private final Uncertainties uncertainties;
    private final StyleWriter styles;
    private final PlacementWriter placements;
    private final Map<Units, GeometryWriter> geometry = new HashMap<>();
    private final Map<Value, Body> bodyOf = new HashMap<>();
    private final IdentityHashMap<Part, Product> written = new IdentityHashMap<>();

    /**
     * The instances of a part that its assemblies refer to.
     *
     * @param items its bodies and their topology, by source
     * @param children its occurrences, by source
     */
    private record Product(
            Value definition,
            Value context,
            Value representation,
            Value origin,
            List<Value> bodies,
            PartItems items,
            Map<String, List<Child>> children) {}

    private record Child(Value relationship, Product product) {}

    PartWriter(Output out, Schema schema) {
        this.out = out;
        products = new ProductWriter(out, schema);
        contexts = new ContextWriter(out);
        uncertainties = new Uncertainties(out);
        styles = new StyleWriter(out, schema);
        placements = new PlacementWriter(out, 3);
    }

    /** Adds a part, after all that are placed in it. */
    void add(Part part) {
        Value definition = products.add(part);
        Value shape = products.shapeOf(definition);
        ContextWriter.Context stated = contexts.add(part.units());
        Value context = stated.instance();
        PartItems items = styles.startPart(part.units().length());
        Map<String, List<Value>> bodies = bodies(part, stated);
        Value origin = placements.frame(Transform.IDENTITY);
        List<Value> places = part.occurrences().stream()
                .map(Occurrence::placement)
                .map(map -> PlacementWriter.isRigid(map) ? placements.frame(map) : placements.operator(map))
                .toList();
        List<Value> operators = IntStream.range(0, places.size())
                .filter(i -> !PlacementWriter.isRigid(part.occurrences().get(i).placement()))
                .mapToObj(places::get)
                .toList();
        Value representation = representation(part.label(), bodies, origin, places, operators, context);
        out.add("SHAPE_DEFINITION_REPRESENTATION", shape, representation);

        List<Value> allBodies = bodies.values().stream().flatMap(List::stream).toList();
        Product product = new Product(definition, context, representation, origin, allBodies, items, new HashMap<>());
        for (int i = 0; i < places.size(); i++) {
            place(
                    part.occurrences().get(i),
                    places.get(i),
                    product,
                    part.label().style());
        }
        styles.finishPart(context);
        new PropertyWriter(out, contexts, part.units().length(), shape, context).add(part.validation());
        written.put(part, product);
    }

    boolean hasShape() {
        return written.values().stream().anyMatch(product -> !product.bodies().isEmpty());
    }

    void finish() {
        styles.finish();
        products.finish();
        uncertainties.finish();
    }

    /** Bodies are written by one thread, so the others find their gaps meanwhile, and the context then takes those in. */
    private Map<String, List<Value>> bodies(Part part, ContextWriter.Context context) {
        double own = part.units().tolerance();
        try (Background<Gaps> gaps = new Background<>(() -> Gaps.of(part))) {
            PcurveGaps pcurves = new PcurveGaps(part, () -> gaps.get().covering(own));
            styles.prepare(part);
            Map<String, List<Value>> bodies = bodies(part, pcurves);
            double stated = uncertainties.of(part, gaps.get(), pcurves);
            if (stated > own) {
                contexts.restate(context, stated);
            }
            return bodies;
        }
    }

    /** The instances of a part's bodies, by the type of representation that may hold them. */
    private Map<String, List<Value>> bodies(Part part, PcurveGaps pcurves) {
        BodyWriter writer = new BodyWriter(
                out,
                geometry.computeIfAbsent(
                        part.units(), units -> new GeometryWriter(out, contexts, styles, units.angle())),
                styles);
        Map<String, List<Value>> bodies = new LinkedHashMap<>();
        for (Body body : part.bodies()) {
            writer.add(pcurves.withoutStrays(body, part.units())).ifPresent(item -> {
                bodyOf.put(item.instance(), body);
                styles.add(
                        item.instance(),
                        body,
                        part.label().style().under(body.label().style()));
                bodies.computeIfAbsent(item.representation(), type -> new ArrayList<>())
                        .add(item.instance());
            });
        }
        return bodies;
    }

    /**
     * Bodies of one kind are the part's representation. Otherwise each kind has its own, related to the part's, which
     * may then hold nothing but frames. So what no type of representation allows, as an operator, is always related.
     */
    private Value representation(
            Label label,
            Map<String, List<Value>> bodies,
            Value origin,
            List<Value> places,
            List<Value> operators,
            Value context) {
        List<Value> items = new ArrayList<>(List.of(origin));
        if (bodies.size() == 1 && places.isEmpty() && !bodies.containsKey(BodyWriter.ANY_SHAPE)) {
            bodies.values().forEach(items::addAll);
            return out.add(bodies.keySet().iterator().next(), label, list(items), context);
        }
        Set<Value> notFrames = Set.copyOf(operators);
        places.stream().filter(place -> !notFrames.contains(place)).forEach(items::add);
        Value whole = out.add(BodyWriter.ANY_SHAPE, label, list(items), context);
        bodies.forEach((type, ofType) -> relate(whole, type, ofType, context));
        if (!operators.isEmpty()) {
            relate(whole, BodyWriter.ANY_SHAPE, operators, context);
        }
        return whole;
    }

    private void relate(Value whole, String type, List<Value> items, Value context) {
        out.add(
                "SHAPE_REPRESENTATION_RELATIONSHIP",
                NO_NAME,
                NO_NAME,
                whole,
                out.add(type, NO_NAME, list(items), context));
    }

    private void place(Occurrence occurrence, Value place, Product parent, Style inherited) {
        Cancellation.check();
        Label label = occurrence.label();
        Product product = Objects.requireNonNull(written.get(occurrence.part()));
        Value shape = products.shapeOf(products.use(occurrence, parent.definition(), product.definition()));
        Value transformation = PlacementWriter.isRigid(occurrence.placement())
                ? out.add("ITEM_DEFINED_TRANSFORMATION", NO_NAME, NO_NAME, product.origin(), place)
                : place;
        Value relationship = out.complex(
                Typed.of(
                        "REPRESENTATION_RELATIONSHIP",
                        NO_NAME,
                        NO_NAME,
                        product.representation(),
                        parent.representation()),
                Typed.of("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", transformation),
                Typed.of("SHAPE_REPRESENTATION_RELATIONSHIP"));
        out.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relationship, shape);
        Child child = new Child(relationship, product);
        parent.children()
                .computeIfAbsent(label.source(), source -> new ArrayList<>())
                .add(child);

        Style style = showing(inherited, occurrence.part()).under(label.style());
        List<Value> showing = style.equals(Style.NONE) ? List.of() : showing(style, occurrence, product);
        if (!showing.isEmpty()) {
            Value frame = PlacementWriter.isRigid(occurrence.placement())
                    ? place
                    : placements.frame(
                            Transform.translation(occurrence.placement().origin()));
            Value here = out.add(BodyWriter.ANY_SHAPE, NO_NAME, list(frame), parent.context());
            out.add("SHAPE_DEFINITION_REPRESENTATION", shape, here);
            styles.addInContext(showing, style, here);
        }
        // A restyle that only lets the occurrence's style win over a body's has been said, and in a way that more
        // systems read.
        Set<Occurrence.Restyle> said = showing.stream()
                .flatMap(instance -> Stream.ofNullable(bodyOf.get(instance)))
                .map(body -> new Occurrence.Restyle(List.of(), body.label().source(), Styles.drawing(style)))
                .collect(Collectors.toSet());
        occurrence.restyles().stream()
                .filter(restyle -> !said.contains(restyle))
                .forEach(restyle -> restyle(label, List.of(relationship), product, restyle));
    }

    /** An assembly's style without a colour that a part in it covers, since some systems let an occurrence's win. */
    private static Style showing(Style style, Part part) {
        boolean covered = part.label().style().colour() != null
                || (part.occurrences().isEmpty()
                        && part.bodies().stream()
                                .allMatch(body -> body.label().style().colour() != null));
        return covered ? Styles.withSides(style, null, null) : style;
    }

    /**
     * The items that take an occurrence's style. In a file it overrides theirs, so a body that has another is left out.
     * Unless the bodies are then all that is placed, the part's frame takes the style too, and stands for the whole.
     */
    private List<Value> showing(Style style, Occurrence occurrence, Product product) {
        Part part = occurrence.part();
        Map<String, Style> restyles = Restyling.bySource(occurrence.restyles());
        List<Value> items = new ArrayList<>();
        for (Value instance : product.bodies()) {
            Label body = Objects.requireNonNull(bodyOf.get(instance)).label();
            Style own =
                    part.label().style().under(body.style()).under(restyles.getOrDefault(body.source(), Style.NONE));
            // A curve style states a font and a width whether or not the model has them.
            boolean coversLines = Styles.drawsCurves(style)
                    && !(Objects.equals(style.under(own).curveFont(), style.curveFont())
                            && Objects.equals(style.under(own).curveWidth(), style.curveWidth()));
            if (!Styles.compete(own, style) && !coversLines) {
                items.add(instance);
            }
        }
        if (items.isEmpty()
                || items.size() < product.bodies().size()
                || !part.occurrences().isEmpty()) {
            items.add(product.origin());
        }
        return items;
    }

    /** The relationships lead from the occurrence to the product. A path goes through every occurrence that has its source. */
    private void restyle(Label occurrence, List<Value> relationships, Product product, Occurrence.Restyle restyle) {
        if (relationships.size() <= restyle.path().size()) {
            String source = restyle.path().get(relationships.size() - 1);
            List<Child> children = product.children().getOrDefault(source, List.of());
            if (children.isEmpty()) {
                lose(occurrence, source);
            }
            for (Child next : children) {
                restyle(
                        occurrence,
                        Stream.concat(relationships.stream(), Stream.of(next.relationship()))
                                .toList(),
                        next.product(),
                        restyle);
            }
            return;
        }
        Set<Value> items = product.items().of(restyle.item());
        if (items.isEmpty()) {
            lose(occurrence, restyle.item());
        } else {
            items.forEach(item -> styles.override(item, restyle.style(), relationships));
        }
    }

    private void lose(Label occurrence, String missing) {
        out.loss("style without its item", occurrence, "restyles " + missing + ", which is not in its part; skipped");
    }
}
