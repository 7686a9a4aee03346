package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.Ownership.Owner;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells which instances of unknown types are shape, though no part leads to them, from where they stand and what they hold. */
final class UnknownItems {
    /** The names of Part 42's items of shape have one of these words, or else the items refer to geometry. */
    private static final Set<String> SHAPE_WORDS = Set.of(
            "SOLID", "BREP", "CSG", "BOOLEAN", "REPLICA", "SHELL", "FACE", "SURFACE", "EDGE", "CURVE", "MESH",
            "VOLUME");

    /** Relationships between products that place nothing. */
    private static final Set<String> NO_COMPONENTS = Set.of(
            "MAKE_FROM_USAGE_OPTION",
            "DESIGN_MAKE_FROM_RELATIONSHIP",
            "SUPPLIED_PART_RELATIONSHIP",
            "SPECIFIED_HIGHER_USAGE_OCCURRENCE");

    /** Items that show a shape, and are none. */
    private static final List<String> VIEWING = List.of("VIEW_VOLUME", "PLANAR_", "CAMERA_", "LIGHT_SOURCE");

    private final InstanceGraph graph;
    private final Ownership owners;
    private final BitSet items = new BitSet();
    private final BitSet components = new BitSet();

    UnknownItems(InstanceGraph graph, Ownership owners) {
        this.graph = graph;
        this.owners = owners;
    }

    boolean isItem(int place) {
        return items.get(place);
    }

    boolean isComponent(int place) {
        return components.get(place);
    }

    /** Looks at all that has no owner yet. Components get one, and other items wait to be found outermost or not. */
    void find() {
        owners.where(Role.STRUCTURE, place -> graph.is(place, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"))
                .forEach(this::findPlacedUsage);
        graph.descend(
                owners.where(place -> graph.role(place) == Role.SHAPE_REPRESENTATION
                        || (graph.role(place).isRead() && owners.isFree(place))),
                place -> graph.role(place) == Role.UNKNOWN && addItem(place));
        List<Integer> rest = owners.where(Role.UNKNOWN, place -> owners.isFree(place));
        BitSet noItems = new BitSet();
        rest.stream()
                .filter(place -> graph.refersTo(place, other -> !isShape(other) && graph.role(other) != Role.UNKNOWN))
                .forEach(noItems::set);
        for (int place : rest) {
            Cancellation.check();
            if (relatesProducts(place)) {
                addComponent(place);
            } else if (!noItems.get(place) && !graph.refersTo(place, noItems::get) && looksLikeShape(place)) {
                addItem(place);
            }
        }
    }

    private boolean addItem(int place) {
        boolean fresh = owners.isFree(place) && !items.get(place);
        if (fresh) {
            items.set(place);
        }
        return fresh;
    }

    private void addComponent(int place) {
        if (owners.give(place, Owner.UNKNOWN_SHAPE)) {
            components.set(place);
        }
    }

    /** The link refers to a placement, and to the shape of what is placed. If that was not read, it stands for both. */
    private void findPlacedUsage(int link) {
        int[] sides = graph.references(link);
        if (sides.length == 2) {
            for (int usage : graph.references(sides[1])) {
                if (owners.of(usage) != Owner.MODEL) {
                    addComponent(usage);
                    owners.give(sides[0], Owner.OTHER);
                }
            }
        }
    }

    /** A relationship of product definitions has them as its fourth and fifth attributes. */
    private boolean relatesProducts(int place) {
        if (NO_COMPONENTS.contains(graph.type(place)) || !graph.refersTo(place, this::isDefinition)) {
            return false;
        }
        return graph.instance(place).records().stream()
                .map(Value.Typed::parameters)
                .anyMatch(values -> values.size() > 4
                        && IntStream.of(3, 4)
                                .allMatch(i -> values.get(i) instanceof Value.Reference product
                                        && isDefinition(graph.place(product.number()))));
    }

    private boolean isDefinition(int place) {
        return place >= 0 && graph.role(place) == Role.STRUCTURE && Products.DEFINITIONS.contains(graph.type(place));
    }

    private boolean isShape(int place) {
        return graph.role(place).isRead() || graph.role(place).isTessellated();
    }

    /** For an instance that refers to nothing but items, as all items of shape do. */
    private boolean looksLikeShape(int place) {
        String type = graph.type(place);
        return (graph.refersTo(place, this::isShape)
                        || Arrays.stream(type.split("_")).anyMatch(SHAPE_WORDS::contains))
                && VIEWING.stream().noneMatch(type::startsWith)
                && hasName(graph.instance(place));
    }

    /** An item's first attribute is its name, which files may leave unset. */
    private static boolean hasName(Instance instance) {
        return instance.record("REPRESENTATION_ITEM").orElse(instance.records().get(0)).parameters().stream()
                .limit(1)
                .anyMatch(name -> name instanceof Value.Text || Value.UNSET.equals(name));
    }
}
