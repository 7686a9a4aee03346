package dev.knotwork.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the hand-written scanner to the lexer that ANTLR generates. */
class ScannerTest {
    private static final String[] FRAGMENTS =
            ("ISO-10303-21 END-ISO-10303-21 end-iso-10303-21 ISO END HEADER Data ENDSEC ANCHOR"
                            + " REFERENCE SIGNATURE SIGNATURE; A e _ ! !X 0 12 . + - E E- 1. .5 .T. # #1 @ ' ' '' 'a' \\ \\S\\ \\s\\ \\N\\"
                            + " \" \"0F\" < > ( ) , ; = $ * { } : / /* */ /**/ & \u00e9")
                    .split(" ");

    private static List<String> generated(String text) {
        return new StepLexer(CharStreams.fromString(text))
                .getAllTokens().stream()
                        .map(token -> token.getType() + " " + token.getText())
                        .toList();
    }

    private static List<String> scanned(String text) {
        Bytes bytes = new Bytes(text.getBytes(ISO_8859_1), text.length());
        Scanner scanner = new Scanner(bytes, false);
        List<String> tokens = new ArrayList<>();
        Lexeme token = new Lexeme();
        for (scanner.next(token); token.getType() != Token.EOF; scanner.next(token)) {
            tokens.add(token.getType() + " " + bytes.text(token.getStartIndex(), token.getStopIndex() + 1));
        }
        return tokens;
    }

    private static String withLineBreaks(String text, Random random) {
        StringBuilder broken = new StringBuilder();
        text.chars()
                .forEach(c -> broken.append((char) c)
                        .append(random.nextInt(6) > 0 ? "" : random.nextBoolean() ? "\n" : "\r\n"));
        return broken.toString();
    }

    @Property(seed = "21", tries = 20_000)
    void findsTheLexersTokensInAnyTextWhereverItsLinesBreak(@ForAll Random random) {
        String text = random.ints(random.nextInt(12), 0, FRAGMENTS.length)
                .mapToObj(i -> FRAGMENTS[i] + (random.nextInt(5) == 0 ? " " : ""))
                .collect(Collectors.joining());
        assertThat(scanned(withLineBreaks(text, random))).as(text).isEqualTo(generated(text));
        // The short way is taken only before a semicolon.
        assertThat(scanned(withLineBreaks(text + ");", random))).as(text).isEqualTo(generated(text + ");"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edition3.step", "saddle.step", "spline-kinds.step"})
    void findsTheLexersTokensInWholeFiles(String fixture) throws IOException {
        String text = Files.readString(Path.of("fixtures", fixture));
        assertThat(scanned(text)).isEqualTo(generated(text.replace("\n", "")));
    }
}
