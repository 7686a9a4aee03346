package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static String digits(Random random, int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    private static String sign(Random random) {
        return new String[] {"", "-", "+"}[random.nextInt(3)];
    }

    @Test
    void numbersAreThoseOfTheJdkBitForBit() {
        Random random = new Random(11);
        for (int i = 0; i < 10_000; i++) {
            int whole = random.nextInt(12);
            String number = sign(random)
                    + digits(random, whole)
                    + (whole == 0 ? "." + digits(random, 1 + random.nextInt(20)) : "")
                    + (whole > 0 && random.nextInt(4) > 0 ? "." + digits(random, random.nextInt(12)) : "")
                    + (random.nextBoolean()
                            ? ""
                            : "EDe".charAt(random.nextInt(3))
                                    + sign(random)
                                    + "0".repeat(random.nextInt(3))
                                    + random.nextInt(40));
            Fields fields = Fields.parse((number + ";\n").getBytes(ISO_8859_1), Delimiters.USUAL);
            assertThat(Double.doubleToLongBits(fields.number(0)))
                    .as(number)
                    .isEqualTo(Double.doubleToLongBits(Double.parseDouble(number.replace('D', 'E'))));
            assertThat(fields.flaws().contains(Flaw.LOWER_CASE)).isEqualTo(number.contains("e"));
        }
    }

    @Test
    void theFirstEntryThatNamesALineHasItInAnyOrder() {
        Random random = new Random(12);
        FirstLines lines = new FirstLines();
        Map<Integer, Integer> expected = new HashMap<>();
        for (int entry = 0; entry < 200; entry++) {
            int line = random.nextInt(5) == 0 ? random.nextInt(2 * entry + 9) : 2 * entry;
            lines.add(line, entry);
            expected.putIfAbsent(line, entry);
        }
        for (int line = 1; line < 420; line++) {
            assertThat(lines.entryAt(line)).isEqualTo(expected.getOrDefault(line, -1));
        }
    }

    @Test
    void eightColumnsAtATimeTellWhatSingleColumnsDo() {
        for (int at = 0; at < Line.WIDTH; at++) {
            for (int c = 0; c < 256; c++) {
                byte[] line = "       0".repeat(10).getBytes(ISO_8859_1);
                line[at] = (byte) c;
                int from = at - at % 8;
                assertThat(Line.isPlain(line, 0)).isEqualTo(c >= ' ' && c < 128);
                assertThat(Line.field(line, from)).isEqualTo(Line.integer(line, from, from + 8));
                assertThat(Line.isBlankField(line, from)).isEqualTo(at % 8 == 7 && c == ' ');
            }
        }
    }
}
