package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RealsTest {
    private static String digits(Random random, int least, int most) {
        return random.ints(least + random.nextInt(most - least + 1), 0, 10)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }

    private static String anyOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(seed = "18", tries = 5000)
    void aNumberIsTheNearestDoubleWhereverItsLineBreaks(@ForAll Random random) {
        String number = anyOf(random, "", "-", "+")
                + anyOf(
                        random,
                        digits(random, 1, 18),
                        "0.",
                        "9007199254740992.",
                        "9007199254740993.",
                        digits(random, 0, 6) + "." + digits(random, 1, 14))
                + anyOf(
                        random,
                        "",
                        anyOf(random, "E", "E-", "E+", "e-")
                                + anyOf(random, digits(random, 1, 2), "22", "23", "00007", "4294967297"));
        int cut = 1 + random.nextInt(number.length());
        String text = number.substring(0, cut) + anyOf(random, "", "", "\r\n") + number.substring(cut) + ");";
        assertThat((Object) Reals.at(new Bytes(text.getBytes(ISO_8859_1), text.length()), 0))
                .as(text)
                .isEqualTo(Double.valueOf(number));
    }
}
