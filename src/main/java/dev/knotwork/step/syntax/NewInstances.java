package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/** The instances that are added to a file, as their lines end to end. They are numbered in the order in which they come. */
public final class NewInstances {
    /** Blocks double in size up to this, so that a small patch takes little memory and a large one is never copied. */
    private static final int LARGEST_BLOCK = 1 << 20;

    private static final int FIRST_BLOCK = 1 << 12;

    /** What the next instance is printed into. */
    public final InstanceText text;

    private final long first;
    private final byte[] lineBreak;
    private final List<Block> blocks = new ArrayList<>();
    private Block last = new Block(0, 0);
    private int count;

    /** What stands in the place of some of them, by index; empty where one was removed. */
    private final NavigableMap<Integer, Optional<Printed>> changed = new TreeMap<>();

    /** Each reference to one of the file's own instances, with the index of the instance that has it. */
    private long[] references = {};

    private int[] users = {};
    private int referenceCount;

    /** The lines of some instances, from a first index on. */
    private static final class Block {
        final int first;
        final byte[] bytes;

        /** Where each line starts, and where the last one ends. */
        int[] starts = new int[64];

        int count;

        Block(int first, int capacity) {
            this.first = first;
            this.bytes = new byte[capacity];
        }
    }

    public NewInstances(long first, String lineBreak) {
        this.first = first;
        this.lineBreak = lineBreak.getBytes(ISO_8859_1);
        this.text = new InstanceText(lineBreak, first);
    }

    /** The number that the next one gets. */
    public long next() {
        return first + count;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Whether all that were added have been removed again. */
    public boolean hasNoText() {
        return count == changed.size() && changed.values().stream().allMatch(Optional::isEmpty);
    }

    public boolean has(long number) {
        return number >= first && number < next();
    }

    /** Adds what was printed into the {@link #text}, and returns its number. */
    public long add() {
        int length = text.size + lineBreak.length;
        if (length > last.bytes.length - last.starts[last.count]) {
            int usual = (int) Math.min(LARGEST_BLOCK, Math.max(FIRST_BLOCK, 2L * last.bytes.length));
            last = new Block(count, Math.max(length, usual));
            blocks.add(last);
        }
        Block block = last;
        if (block.count + 1 == block.starts.length) {
            block.starts = Arrays.copyOf(block.starts, 2 * block.starts.length);
        }
        int at = block.starts[block.count];
        System.arraycopy(text.bytes, 0, block.bytes, at, text.size);
        for (int i = 0; i < lineBreak.length; i++) {
            block.bytes[at + text.size + i] = lineBreak[i];
        }
        block.starts[++block.count] = at + length;
        if (text.referenceCount > 0) {
            noteReferences();
        }
        return first + count++;
    }

    private void noteReferences() {
        int end = referenceCount + text.referenceCount;
        if (end > references.length) {
            references = Arrays.copyOf(references, 2 * end);
            users = Arrays.copyOf(users, 2 * end);
        }
        System.arraycopy(text.references, 0, references, referenceCount, text.referenceCount);
        Arrays.fill(users, referenceCount, end, count);
        referenceCount = end;
    }

    /** Takes back the last one, whose number is then free again. Empty if it had been removed. */
    public Optional<Printed> takeLast() {
        while (last.count == 0) {
            blocks.remove(blocks.size() - 1);
            last = blocks.get(blocks.size() - 1);
        }
        count--;
        last.count--;
        int end = referenceCount;
        while (referenceCount > 0 && users[referenceCount - 1] == count) {
            referenceCount--;
        }
        if (changed.containsKey(count)) {
            return changed.pollLastEntry().getValue();
        }
        return Optional.of(new Printed(
                Arrays.copyOfRange(last.bytes, last.starts[last.count], last.starts[last.count + 1] - lineBreak.length),
                Arrays.copyOfRange(references, referenceCount, end)));
    }

    /** Puts another instance, or none, in the place of one that it {@link #has}. */
    public void set(long number, Optional<Printed> other) {
        changed.put((int) (number - first), other);
    }

    /** Visits each reference to one of the file's own instances. */
    public void forEachReference(LongConsumer visit) {
        for (int i = 0; i < referenceCount; i++) {
            if (changed.isEmpty() || !changed.containsKey(users[i])) {
                visit.accept(references[i]);
            }
        }
        changed.values()
                .forEach(other -> other.ifPresent(
                        printed -> Arrays.stream(printed.references()).forEach(visit)));
    }

    /** Writes each with a line break after it. */
    public void writeTo(OutputStream out) throws IOException {
        for (Block block : blocks) {
            int from = 0;
            for (var change :
                    changed.subMap(block.first, block.first + block.count).entrySet()) {
                int line = change.getKey() - block.first;
                out.write(block.bytes, from, block.starts[line] - from);
                from = block.starts[line + 1];
                if (change.getValue().isPresent()) {
                    out.write(change.getValue().get().text());
                    out.write(lineBreak);
                }
            }
            out.write(block.bytes, from, block.starts[block.count] - from);
        }
    }
}
