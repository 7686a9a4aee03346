package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.report.Location;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LinesTest {
    private static final String[] PIECES = {"\n", "\r", "\r\n", "#", "#12=A();", "\u000b", "\u00ca"};

    @Property(seed = "18", tries = 100)
    void anOffsetHasTheLineAndColumnThatSplittingGives(@ForAll Random random) {
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(1500), 0, PIECES.length)
                        .mapToObj(i -> PIECES[i])
                        .collect(Collectors.joining("", "#", "")))
                .limit(3)
                .toList();
        Lines lines = new Lines(
                "a",
                texts.stream()
                        .map(text -> new Bytes(text.getBytes(ISO_8859_1), text.length()))
                        .toList());
        int window = random.nextInt(3);
        int offset = texts.get(window)
                .lastIndexOf('#', random.nextInt(texts.get(window).length()));
        String[] before = (String.join("", texts.subList(0, window))
                        + texts.get(window).substring(0, offset))
                .split("\r\n|\r|\n", -1);
        assertThat(lines.locate(window, offset))
                .isEqualTo(new Location("a", before.length, before[before.length - 1].length() + 1));
    }
}
