package dev.knotwork.json.read;

import dev.knotwork.report.Location;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its key and its place, so that a wrong one gets a message that names both. Asking for the
 * wrong kind of value throws a {@link BadValue}.
 */
final class Node {
    private final String key;
    private final Location location;

    /** A map of nodes, a list of nodes, an array of numbers, a string, a number or a boolean; or null. */
    private final @Nullable Object value;

    private @Nullable Set<String> asked;

    Node(String key, Location location, @Nullable Object value) {
        this.key = key;
        this.location = location;
        this.value = value;
    }

    /** The members of an object, in order. */
    record Members(Map<String, Node> byKey) {}

    /** The elements of an array that holds more than numbers. */
    record Elements(List<Node> nodes) {}

    Location location() {
        return location;
    }

    /** A member of an object. One that is null counts as absent. */
    Optional<Node> find(String member) {
        Node found = members().get(member);
        if (asked == null) {
            asked = new HashSet<>();
        }
        asked.add(member);
        return Optional.ofNullable(found).filter(node -> node.value != null);
    }

    Node get(String member) {
        return find(member).orElseThrow(() -> new BadValue(location, "\"" + member + "\" is missing"));
    }

    /** The members that nothing has asked for, by key. */
    Map<String, Node> unread() {
        Map<String, Node> unread = new LinkedHashMap<>(members());
        if (asked != null) {
            unread.keySet().removeAll(asked);
        }
        return unread;
    }

    private Map<String, Node> members() {
        if (value instanceof Members members) {
            return members.byKey;
        }
        throw expected("an object");
    }

    List<Node> elements() {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers)
                    .mapToObj(number -> new Node(key, location, number))
                    .toList();
        }
        if (value instanceof Elements elements) {
            return elements.nodes;
        }
        throw expected("an array");
    }

    List<Node> elements(int count) {
        List<Node> elements = elements();
        if (elements.size() != count) {
            throw expected("an array of " + count);
        }
        return elements;
    }

    <T> List<T> map(Function<Node, T> read) {
        return elements().stream().map(read).toList();
    }

    double[] numbers() {
        if (value instanceof double[] numbers) {
            return numbers;
        }
        throw expected("an array of numbers");
    }

    double number() {
        if (value instanceof Double number) {
            return number;
        }
        throw expected("a number");
    }

    int integer() {
        if (value instanceof Double number && number == number.intValue()) {
            return number.intValue();
        }
        throw expected("a whole number");
    }

    boolean isText() {
        return value instanceof String;
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("a string");
    }

    boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw expected("true or false");
    }

    /** The constant whose {@code toString} is this text. */
    <T> T oneOf(List<T> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equals(text()))
                .findFirst()
                .orElseThrow(() -> expected("one of " + choices));
    }

    BadValue expected(String what) {
        return new BadValue(location, "expected " + what + (key.isEmpty() ? "" : " in \"" + key + "\""));
    }
}
