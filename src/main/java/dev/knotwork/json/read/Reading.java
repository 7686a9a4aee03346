package dev.knotwork.json.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import dev.knotwork.space.GeometryException;
import dev.knotwork.text.Damage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Which items of a document are being read, and what has been found wrong with them. */
final class Reading {
    private static final String UNREADABLE = "unreadable item";

    final Limits limits;

    private final List<Diagnostic> diagnostics;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Location> sources = new HashMap<>();
    private final List<Node> skipped = new ArrayList<>();

    private static final class Open {
        final String entity;

        /** The length of the longest chain of references from it so far. */
        int height;

        Open(String entity) {
            this.entity = entity;
        }
    }

    /** It adds to those diagnostics. */
    Reading(Limits limits, List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        this.limits = limits;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether nothing has been skipped. */
    boolean isWhole() {
        return skipped.isEmpty();
    }

    /** The numbers that skipped values hold under any of some keys. The loss of the items with those indices is reported. */
    Set<Double> mentionedBySkipped(Set<String> keys) {
        Set<Double> numbers = new HashSet<>();
        skipped.forEach(node -> node.forEachNumber(keys, numbers::add));
        return numbers;
    }

    /** Where the first item with each source stands. */
    Map<String, Location> sources() {
        return sources;
    }

    void enter(String entity) {
        open.push(new Open(entity));
    }

    /** Returns the length of the longest chain of references from the item. */
    int leave() {
        return open.pop().height;
    }

    int depth() {
        return open.size();
    }

    /** Notes that the current item refers to one from which a chain of that length starts. */
    void refersTo(int height) {
        if (!open.isEmpty()) {
            open.getFirst().height = Math.max(open.getFirst().height, height + 1);
        }
    }

    /** The chain of references from an item that is being read to the current one, and back. */
    String cycleFrom(String entity) {
        List<String> chain = new ArrayList<>();
        open.descendingIterator().forEachRemaining(item -> chain.add(item.entity));
        chain.add(entity);
        return String.join(" -> ", chain.subList(chain.indexOf(entity), chain.size()));
    }

    /** Reads a node, or else reports the problem after the words that say what is done about it. */
    <T> Optional<T> attempt(Node node, String outcome, Function<Node, T> read) {
        Cancellation.check();
        try {
            return Optional.of(read.apply(node));
        } catch (BadValue e) {
            skip(node, e.unknownType ? Damage.UNREAD_SHAPE : UNREADABLE, e.location, outcome + ": " + e.problem);
        } catch (GeometryException e) {
            skip(node, UNREADABLE, node.location(), outcome + ": " + e.getMessage());
        }
        return Optional.empty();
    }

    /** A member that its item can do without. */
    <T> Optional<T> optional(Node item, String key, Function<Node, T> read) {
        return item.find(key).flatMap(node -> attempt(node, "loses its \"" + key + "\"", read));
    }

    /** Those elements of an array that can be read, where its item can do without the others. */
    <T> List<T> readable(List<Node> elements, String noun, Function<Node, T> read) {
        List<T> found = new ArrayList<>();
        for (Node element : elements) {
            attempt(element, "loses " + noun, read).ifPresent(found::add);
        }
        return found;
    }

    private void skip(Node node, String kind, Location location, String message) {
        node.skip();
        skipped.add(node);
        loss(kind, location, message);
    }

    /** A misspelt key would otherwise change the shape in silence. */
    void unknownKey(Node member) {
        loss("unknown key", member.location(), "\"" + member.key() + "\" means nothing here; ignored");
    }

    /** Reports a loss of the current item, or of the document if there is none. */
    void loss(String kind, Location location, String message) {
        diagnostics.add(Diagnostic.loss(kind, location, open.isEmpty() ? "" : open.getFirst().entity, message));
    }
}
