package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of a model that a selection takes, with the bodies and the places that hold them. What it empties is left out. */
final class ProductTree {
    /** One place of a part. */
    static final class Node {
        final Placed place;
        final @Nullable Node parent;
        final List<Body> bodies = new ArrayList<>();
        private boolean holdsSome;
        private boolean lostSome;

        private Node(Placed place, @Nullable Node parent) {
            this.place = place;
            this.parent = parent;
        }

        /** From its root down to itself. */
        List<Node> path() {
            Node[] path = new Node[place.path().size()];
            for (Node node = this; node != null; node = node.parent) {
                path[node.place.path().size() - 1] = node;
            }
            return List.of(path);
        }

        /** That of its occurrence, and that of its part. They may be blank. */
        Stream<String> names() {
            return Stream.of(
                    place.path().get(place.path().size() - 1).name(),
                    place.part().label().name());
        }

        private boolean isLeft() {
            return holdsSome || !lostSome;
        }
    }

    /** One body in one place. */
    static final class Holder {
        final Node node;
        final Body body;

        private Holder(Node node, Body body) {
            this.node = node;
            this.body = body;
        }
    }

    final List<Item> items = new ArrayList<>();

    /** Each comes before those within it. */
    final List<Node> nodes;

    private final IdentityHashMap<Item, Holder> holders = new IdentityHashMap<>();

    /** The elements of a body are made once, however often its part is placed. */
    ProductTree(Model model, Selection selection, BiFunction<Part, Body, List<Element>> elementsOf) {
        IdentityHashMap<Part, List<List<Element>>> elements = new IdentityHashMap<>();
        List<Node> all = new ArrayList<>();
        List<Node> open = new ArrayList<>();
        for (Placed place : Placed.all(model)) {
            Cancellation.check();
            open.subList(place.path().size() - 1, open.size()).clear();
            Node node = new Node(place, open.isEmpty() ? null : open.get(open.size() - 1));
            node.lostSome = !selection.hidden() && place.style().hidden();
            fill(
                    node,
                    selection,
                    elements.computeIfAbsent(
                            place.part(),
                            part -> part.bodies().stream()
                                    .map(body -> elementsOf.apply(part, body))
                                    .toList()));
            open.add(node);
            all.add(node);
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Node node = all.get(i);
            if (node.parent != null) {
                node.parent.holdsSome |= node.isLeft();
                node.parent.lostSome |= !node.isLeft();
            }
        }
        this.nodes = all.stream().filter(Node::isLeft).toList();
    }

    private void fill(Node node, Selection selection, List<List<Element>> byBody) {
        Transform back = node.place.map().inverse();
        for (int i = 0; i < byBody.size(); i++) {
            Holder holder = new Holder(node, node.place.part().bodies().get(i));
            int before = items.size();
            for (Element element : byBody.get(i)) {
                Item item = new Item(element, node.place, back);
                if (selection.takes(item)) {
                    items.add(item);
                    holders.put(item, holder);
                    node.holdsSome = true;
                } else {
                    node.lostSome = true;
                }
            }
            if (items.size() > before || byBody.get(i).isEmpty()) {
                node.bodies.add(holder.body);
            }
        }
    }

    Holder holderOf(Item item) {
        return Objects.requireNonNull(holders.get(item));
    }

    /** The places, each with the bodies that are left in it. */
    List<Placed> places() {
        return nodes.stream()
                .map(node -> node.bodies.size() == node.place.part().bodies().size()
                        ? node.place
                        : new Placed(
                                node.place.part().with(node.bodies),
                                node.place.map(),
                                node.place.path(),
                                node.place.style(),
                                node.place.restyles()))
                .toList();
    }
}
