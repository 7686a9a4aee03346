package dev.knotwork.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts and alters a text as accidents and careless programs do. A changed number keeps its width, and so its columns. */
final class Damaging {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");
    private static final List<String> NUMBERS = List.of(
            "0", "1", "2", "3", "-1", "9", "99", "1E9", "1E99", "1E-9", "1E-99", "1E999", "1E-320", "2147483647");

    private Damaging() {}

    static byte[] apply(String given, Random random) {
        StringBuilder text = new StringBuilder(given);
        for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 0; changes--) {
            int at = random.nextInt(text.length());
            int kind = random.nextInt(12);
            List<MatchResult> numbers =
                    NUMBER.matcher(text.toString()).results().toList();
            if (kind == 0) {
                text.setLength(at);
            } else if (kind == 1) {
                text.delete(at, at + 1 + random.nextInt(100));
            } else if (kind == 2 || numbers.isEmpty()) {
                text.setCharAt(at, (char) random.nextInt(256));
            } else {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                String other = kind < 7
                        ? NUMBERS.get(random.nextInt(NUMBERS.size()))
                        : numbers.get(random.nextInt(numbers.size())).group();
                text.replace(
                        number.start(),
                        number.end(),
                        other + " ".repeat(Math.max(0, number.group().length() - other.length())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
