package dev.knotwork.step;

import static dev.knotwork.step.StepText.CLOSING;
import static dev.knotwork.step.StepText.OPENING;
import static dev.knotwork.step.StepText.fixture;
import static dev.knotwork.step.StepText.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.step.Value.Aggregate;
import dev.knotwork.step.Value.Int;
import dev.knotwork.step.Value.Real;
import dev.knotwork.step.Value.Reference;
import dev.knotwork.step.Value.Symbol;
import dev.knotwork.step.Value.Text;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.Interpretation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepFileTest {
    private final StepFile file = parse(fixture("edition3.step"));

    private static Aggregate list(Value... items) {
        return new Aggregate(List.of(items));
    }

    @Test
    void holdsEveryKindOfValue() {
        assertThat(file.instance(2))
                .contains(Instance.of(
                        2,
                        Typed.of(
                                "VALUES",
                                Value.UNSET,
                                Value.DERIVED,
                                new Value.Enumeration("TRUE"),
                                new Value.Binary("0FF"),
                                Typed.of("MEASURE", new Real(2.5)),
                                list(),
                                list(list(new Reference(1)), list(new Reference(5_000_000_000L))),
                                new Reference(900),
                                new Symbol("@7"),
                                new Symbol("#PI"),
                                new Symbol("@E"))));
        assertThat(file.instance(1).orElseThrow().records().get(0).parameters())
                .containsExactly(
                        new Text("a;b /* no comment */ #2=X();"), list(new Real(0), new Real(-150), new Int(3)));
    }

    @Test
    void findsInstancesByNumberAndByType() {
        assertThat(file.instances().map(Instance::number)).containsExactly(1L, 2L, 3L, 5_000_000_000L, 4L);
        assertThat(file.instance(900)).isEmpty();
        assertThat(file.instancesOf("b", "!vendor").map(Instance::number)).containsExactly(3L, 5_000_000_000L);
        assertThat(file.instancesOf("MEASURE")).isEmpty();
        assertThat(file.countsByType()).containsOnlyKeys("POINT", "VALUES", "A", "B", "!C", "!VENDOR", "DATA");
        assertThat(file.report().byKind()).containsOnlyKeys("lower case");
    }

    @Test
    void readsTheHeader() {
        Header header = file.header();
        assertThat(header.description()).containsExactly("Every part of the syntax", "in one file");
        assertThat(header.schemas()).containsExactly("FIRST_SCHEMA", "SECOND_SCHEMA");
        assertThat(header.authors()).containsExactly("An Äuthor");
        assertThat(header.organizations()).isEmpty();
        assertThat(List.of(header.name(), header.time(), header.preprocessor(), header.originatingSystem()))
                .containsExactly("edition3", "2026-01-01T00:00:00", "a writer", "a system");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edition3.step", "saddle.step", "spline-kinds.step"})
    void windowsOfAnySizeHoldTheSameFile(String name) {
        String text = fixture(name);
        StepFile whole = parse(text);
        // A window doubles until it holds a cut, so not every size cuts a file with a long header.
        List<StepFile> cuts =
                IntStream.range(1, 100).mapToObj(size -> parse(text, size)).toList();
        assertThat(cuts).anyMatch(cut -> cut.parsed.windows().size() > 1);
        for (StepFile cut : cuts) {
            assertThat(cut.instances().toList()).isEqualTo(whole.instances().toList());
            assertThat(cut.header()).isEqualTo(whole.header());
            whole.instances()
                    .forEach(each -> assertThat(cut.locate(each.number())).isEqualTo(whole.locate(each.number())));
            assertThat(StepText.print(cut.patch())).isEqualTo(StepText.print(whole.patch()));
        }
    }

    @Test
    void takesWhatRealFilesWriteAgainstTheStandard() {
        StepFile sloppy = parse(
                OPENING + "#1\r\n0 = po\nint/**/('a\nb', .5, 1e-7, 1\n2.\n5, .t., 99999999999999999999);" + CLOSING);
        assertThat(sloppy.instance(10))
                .contains(Instance.of(
                        10,
                        Typed.of(
                                "POINT",
                                new Text("ab"),
                                new Real(0.5),
                                new Real(1e-7),
                                new Real(12.5),
                                new Value.Enumeration("T"),
                                new Real(1e20))));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 1000})
    void warnsOfRepeatedNumbersAndOfBytesAfterTheEnd(int windowSize) {
        StepFile odd = parse(OPENING + "#1=A();\n#1=B();\n" + CLOSING + "#2=C();\n#3=D();\n#4=(", windowSize);
        assertThat(odd.size()).isEqualTo(2);
        assertThat(odd.instance(1).orElseThrow().is("B")).isTrue();
        assertThat(odd.report().byKind()).containsOnlyKeys("repeated number", "bytes after the end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #2=A(1 2);                   | 7:8: in #2: expected ')' or ',', found '2'
            #2=A(1,);                    | 7:8: in #2: expected a value, found ')'
            #2=A(1)#3=B();               | 7:8: in #2: expected ';', found '#3'
            #2=('a');                    | 7:5: in #2: expected an entity name, found the string 'a'
            #2=A('b);                    | 7:6: in #2: this string is never closed
            /* #2=A();                   | 7:1: this comment is never closed
            A();                         | 7:1: expected 'ENDSEC' or an instance such as #1, found 'A'
            #2=A(#1234567890123456789);  | 7:6: in #2: an instance number has more than 18 digits
            #2=&SCOPE ENDSCOPE A();      | 7:4: in #2: &SCOPE, which the standard withdrew in its second edition, is not supported
            """)
    void aSyntaxErrorGivesItsPlaceAndCause(String line, String message) {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            for (int windowSize : new int[] {4, 1000}) {
                String text = (OPENING + "#1=A();\n" + line + "\n" + CLOSING).replace("\n", lineBreak);
                assertThatThrownBy(() -> parse(text, windowSize))
                        .isInstanceOf(KnotworkException.class)
                        .hasMessage("t.step:" + message);
            }
        }
    }

    @Test
    void aFileThatIsCutShortOrNestedWithoutEndIsRefused() {
        assertThatThrownBy(() -> parse(OPENING + "#1=A();")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> parse(OPENING + "#1=A" + "(".repeat(100_000)))
                .hasMessageContaining("limit on nesting");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            it''s                          | it's
            a\\\\b and C:\\dir             | a\\b and C:\\dir
            \\X\\E9t\\S\\i \\S\\'          | été §
            \\PE\\\\S\\P                   | а
            \\X2\\65E5672C\\X0\\           | 日本
            \\X4\\0001F600\\X0\\           | 😀
            \u00c3\u00a9                   | é
            \u00e9                         | é
            """)
    void decodesStrings(String encoded, String text) {
        assertThat(new Text(encoded).decoded()).isEqualTo(text);
    }

    @Test
    void whatLooksLikeTheEndOfAnInstanceInAStringOrACommentCutsNoWindow() {
        String text = OPENING + "#1=A('x');\n#2=B('y);\n#7=C(z');\n/* );\n#8=C(); */#3=A();\n" + CLOSING
                + "/* );\n#9=C(); */";
        for (int windowSize = 4; windowSize < text.length(); windowSize++) {
            StepFile file = parse(text, windowSize);
            assertThat(file.instances().map(Instance::number)).containsExactly(1L, 2L, 3L);
            assertThat(file.report().diagnostics()).isEmpty();
        }
    }

    @Test
    void readersDoNotMakeALongInstanceAgainAndAgain() {
        StepFile file = new Interpretation(
                        parse(OPENING + "#1=SHAPE_REPRESENTATION('',(#2" + ",#2".repeat(100) + "),#3);" + CLOSING))
                .file();
        Instance first = file.instance(1).orElseThrow();
        assertThat(file.instance(1).orElseThrow())
                .isEqualTo(first)
                .isSameAs(file.instance(1).orElseThrow());
    }
}
