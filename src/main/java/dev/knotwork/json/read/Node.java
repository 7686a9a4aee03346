package dev.knotwork.json.read;

import dev.knotwork.report.Location;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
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

    /** Whether the reader has looked for this member of its object. */
    private boolean asked;

    /** Whether the reader has given it up, so that keys which it never came to are not taken for unknown ones. */
    private boolean skipped;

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
        if (found != null) {
            found.asked = true;
        }
        return Optional.ofNullable(found).filter(node -> node.value != null);
    }

    /** As {@link #find}, but the member is still unknown unless something else asks for it. */
    Optional<Node> peek(String member) {
        return Optional.ofNullable(members().get(member)).filter(node -> node.value != null);
    }

    Node get(String member) {
        return find(member).orElseThrow(() -> new BadValue(location, "\"" + member + "\" is missing"));
    }

    /** The elements of a member that is an array; none if it is absent. */
    List<Node> all(String member) {
        return find(member).map(Node::elements).orElse(List.of());
    }

    /** A member that is false if absent. */
    boolean is(String member) {
        return find(member).map(Node::flag).orElse(false);
    }

    String key() {
        return key;
    }

    void skip() {
        skipped = true;
    }

    /** The members of this object that nothing has asked for. */
    List<Node> unread() {
        return members().values().stream().filter(member -> !member.asked).toList();
    }

    /** Visits the members that nothing has asked for, at any depth. */
    void forEachUnread(Consumer<Node> visit) {
        if (skipped) {
            return;
        }
        if (value instanceof Members members) {
            for (Node member : members.byKey.values()) {
                if (member.asked) {
                    member.forEachUnread(visit);
                } else {
                    visit.accept(member);
                }
            }
        } else if (value instanceof Elements elements) {
            elements.nodes.forEach(element -> element.forEachUnread(visit));
        }
    }

    /** Visits the numbers that stand under any of some keys, at any depth. */
    void forEachNumber(Set<String> keys, DoubleConsumer visit) {
        if (value instanceof Members members) {
            members.byKey.values().forEach(member -> member.forEachNumber(keys, visit));
        } else if (value instanceof Elements elements) {
            elements.nodes.forEach(element -> element.forEachNumber(keys, visit));
        } else if (value instanceof double[] numbers && keys.contains(key)) {
            Arrays.stream(numbers).forEach(visit);
        } else if (value instanceof Double number && keys.contains(key)) {
            visit.accept(number);
        }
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

    /** Exactly so many numbers, all finite. */
    double[] numbers(int count) {
        if (value instanceof double[] numbers
                && numbers.length == count
                && Arrays.stream(numbers).allMatch(Numbers::isInRange)) {
            return numbers;
        }
        throw expected("an array of " + count + " finite numbers");
    }

    /** Two coordinates stand for a point or a direction in the plane z = 0. */
    Vector3 vector() {
        boolean planar = numbers().length == 2;
        double[] at = numbers(planar ? 2 : 3);
        return new Vector3(at[0], at[1], planar ? 0 : at[2]);
    }

    double number() {
        if (value instanceof Double number) {
            if (!Numbers.isInRange(number)) {
                throw expected("a finite number");
            }
            return number;
        }
        throw expected("a number");
    }

    /** The greatest of its numbers, if it is one or an array of them; else 0. */
    double largest() {
        return value instanceof Double number
                ? number
                : value instanceof double[] numbers
                        ? Arrays.stream(numbers).max().orElse(0)
                        : 0;
    }

    /** How many arrays of numbers it is or holds. */
    long rows() {
        return value instanceof Elements
                ? elements().stream().mapToLong(Node::rows).sum()
                : value instanceof double[] ? 1 : 0;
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
                .orElseThrow(() -> notOneOf(choices));
    }

    /** For a text that names a kind, a form or a unit which is not known. */
    BadValue notOneOf(List<?> choices) {
        return new BadValue(
                location,
                expected("one of " + choices).problem + ", found \"" + text() + "\"",
                key.equals("kind") || key.equals("form"));
    }

    BadValue expected(String what) {
        return new BadValue(location, "expected " + what + (key.isEmpty() ? "" : " in \"" + key + "\""));
    }
}
