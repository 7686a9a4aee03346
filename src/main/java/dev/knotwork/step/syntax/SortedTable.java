package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;

/**
 * A resource whose lines each start with a name, in ascending order, below comments that start with {@code #}. It is
 * searched by halves as it stands, since a file asks for few of its lines, and parsing them all would slow every start.
 */
public final class SortedTable {
    private final byte[] text;

    /** Loads a resource that stands beside a class. */
    public SortedTable(Class<?> owner, String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            text = in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What follows a name on its line. */
    public Optional<String> find(String name) {
        int low = 0;
        int high = text.length;
        while (low < high) {
            int start = (low + high) / 2;
            while (start > 0 && text[start - 1] != '\n') {
                start--;
            }
            int order = text[start] == '#' ? -1 : compare(start, name);
            if (order > 0) {
                high = start;
                continue;
            }
            int end = order == 0 ? start : (low + high) / 2;
            while (text[end] != '\n') {
                end++;
            }
            if (order == 0) {
                return Optional.of(
                        new String(text, start + name.length(), end - start - name.length(), ISO_8859_1).strip());
            }
            low = end + 1;
        }
        return Optional.empty();
    }

    /** Compares the name that starts a line with another. */
    private int compare(int start, String name) {
        for (int i = 0; i < name.length(); i++) {
            int c = text[start + i];
            if (c <= ' ' || c != name.charAt(i)) {
                return c <= ' ' ? -1 : c - name.charAt(i);
            }
        }
        return text[start + name.length()] <= ' ' ? 0 : 1;
    }
}
