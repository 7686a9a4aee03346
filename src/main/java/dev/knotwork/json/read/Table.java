package dev.knotwork.json.read;

import dev.knotwork.report.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One array at the top of a document. Each item is read once, when it is first needed, so references may point either
 * way, and what is shared stays shared.
 */
final class Table<T> {
    private final String key;
    private final Reading reading;
    private final Function<Node, T> read;
    private final List<Slot<T>> slots;

    private enum State {
        UNREAD,
        OPEN,
        DONE
    }

    private static final class Slot<T> {
        final Node node;
        State state = State.UNREAD;
        boolean referredTo;
        int height;

        /** Null once done if it is skipped. */
        @Nullable
        T value;

        Slot(Node node) {
            this.node = node;
        }
    }

    /** An item that has been read, with its place. */
    record Entry<T>(int index, String entity, Node node, T value, boolean referredTo) {}

    Table(Node document, String key, Reading reading, Function<Node, T> read) {
        this.key = key;
        this.reading = reading;
        this.read = read;
        slots = document.all(key).stream().map(Slot<T>::new).toList();
    }

    void readAll() {
        for (int index = 0; index < slots.size(); index++) {
            readOnce(index);
        }
    }

    /** The item at an index. Throws if there is none, if it is skipped, or if it is made from the one that asks. */
    T at(Node reference) {
        int index = reference.integer();
        if (index < 0 || index >= slots.size()) {
            throw new BadValue(
                    reference.location(),
                    "there is no " + entity(index) + ": the array has " + slots.size()
                            + (slots.size() == 1 ? " item" : " items"));
        }
        Slot<T> slot = slots.get(index);
        if (slot.state == State.OPEN) {
            throw new BadValue(reference.location(), "references form a cycle, " + reading.cycleFrom(entity(index)));
        }
        slot.referredTo = true;
        reading.limits.require(Limit.NESTING, reading.depth() + 1L, reference::location);
        readOnce(index);
        reading.limits.require(Limit.NESTING, reading.depth() + 1L + slot.height, reference::location);
        if (slot.value == null) {
            throw new BadValue(reference.location(), "it needs " + entity(index) + ", which is skipped");
        }
        reading.refersTo(slot.height);
        return slot.value;
    }

    /** All that are not skipped, in order. */
    List<Entry<T>> entries() {
        List<Entry<T>> entries = new ArrayList<>();
        for (int index = 0; index < slots.size(); index++) {
            Slot<T> slot = slots.get(index);
            if (slot.value != null) {
                entries.add(new Entry<>(index, entity(index), slot.node, slot.value, slot.referredTo));
            }
        }
        return entries;
    }

    /** Those that nothing refers to. */
    List<Entry<T>> loose() {
        return entries().stream().filter(entry -> !entry.referredTo).toList();
    }

    private void readOnce(int index) {
        Slot<T> slot = slots.get(index);
        if (slot.state == State.UNREAD) {
            slot.state = State.OPEN;
            reading.enter(entity(index));
            slot.value = reading.attempt(slot.node, "is skipped", read).orElse(null);
            slot.node.forEachUnread(reading::unknownKey);
            slot.height = reading.leave();
            slot.state = State.DONE;
        }
    }

    private String entity(int index) {
        return key + "[" + index + "]";
    }
}
