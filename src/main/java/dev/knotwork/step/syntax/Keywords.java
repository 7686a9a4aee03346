package dev.knotwork.step.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers the keywords of one window, so that each is made into a string once. A short name is its long one. */
final class Keywords {
    private final Bytes bytes;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();

    boolean hasShortNames;

    /** The spellings seen last, by a hash of their bytes: nearly every keyword is found here without allocation. */
    private final Spelling[] recent = new Spelling[512];

    private record Spelling(int start, int end, int id) {}

    Keywords(Bytes bytes, List<String> known) {
        this.bytes = bytes;
        for (String name : known) {
            id(name);
        }
    }

    /** The number of the keyword between two offsets. Case and line breaks do not matter. */
    int id(int start, int end) {
        byte[] array = bytes.array;
        int slot = ((end - start) * 37 + array[start] * 11 + array[(start + end) >>> 1] * 5 + array[end - 1])
                & (recent.length - 1);
        Spelling seen = recent[slot];
        if (seen == null || !isAt(seen, start, end)) {
            seen = new Spelling(start, end, idOfSpelling(bytes.text(start, end).toUpperCase(Locale.ROOT)));
            recent[slot] = seen;
        }
        return seen.id;
    }

    /** For words this short, a loop is quicker than the library's comparison. */
    private boolean isAt(Spelling spelling, int start, int end) {
        byte[] array = bytes.array;
        int shift = spelling.start - start;
        int at = spelling.end - shift == end ? start : end + 1;
        while (at < end && array[at] == array[at + shift]) {
            at++;
        }
        return at == end;
    }

    private int idOfSpelling(String written) {
        Integer known = ids.get(written);
        if (known == null) {
            String name = ShortNames.expand(written);
            hasShortNames |= !name.equals(written);
            known = id(name);
            ids.put(written, known);
        }
        return known;
    }

    private int id(String name) {
        Integer known = ids.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        names.add(name.intern());
        return names.size() - 1;
    }

    /** The keywords in upper case, by number. */
    List<String> names() {
        return List.copyOf(names);
    }
}
