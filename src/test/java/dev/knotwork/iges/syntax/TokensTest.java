package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

class TokensTest {
    private static final List<String> PIECES = List.of(
            ",", ",", ";", "/", "1", "20", "-", "+", ".", "E", "D", "e", "H", "3H", " ", "\n", "\t", "x", "1.5E-3");

    private static List<List<Integer>> all(Supplier<Token> next) {
        return Stream.generate(next)
                .takeWhile(token -> token.getType() != Token.EOF)
                .map(token -> List.of(token.getType(), token.getStartIndex(), token.getStopIndex()))
                .toList();
    }

    @Property(seed = "53", tries = 5000)
    void areThoseOfTheGeneratedLexer(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] text = random.ints(random.nextInt(30), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Delimiters delimiters = List.of(Delimiters.USUAL, new Delimiters('/', ','), new Delimiters('E', '.'))
                .get(random.nextInt(3));
        Tokens tokens = new Tokens(new Columns(text, delimiters));
        assertThat(all(() -> {
                    Token current = tokens.LT(1);
                    // Rules read a value after they have passed it, and never a delimiter.
                    Token kept = current.getType() == IgesLexer.DELIMITER ? new CommonToken(current) : current;
                    tokens.consume();
                    return kept;
                }))
                .isEqualTo(all(new IgesLexer(new Columns(text, delimiters))::nextToken));
    }
}
