package dev.knotwork.step;

import static dev.knotwork.step.StepText.CLOSING;
import static dev.knotwork.step.StepText.OPENING;
import static dev.knotwork.step.StepText.parse;
import static dev.knotwork.step.StepText.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.knotwork.Seeded;
import dev.knotwork.step.Value.Real;
import dev.knotwork.step.Value.Reference;
import dev.knotwork.step.Value.Typed;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepPatchTest {
    @ParameterizedTest
    @ValueSource(strings = {"edition3.step", "saddle.step"})
    void withNoChangeItWritesTheSameBytes(String name) {
        String text = StepText.fixture(name);
        assertThat(print(parse(text).patch())).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"4,false", "1000,false", "4,true"})
    void onlyWhatChangedDiffers(int windowSize, boolean windows) {
        String lineBreak = windows ? "\r\n" : "\n";
        String before = OPENING + "#1 = A( 1.50 ); /* kept */\n#2=B(\n);\n#3=C(#7);\n#4=D();\n" + CLOSING;
        StepPatch patch = parse(before.replace("\n", lineBreak), windowSize).patch();
        patch.remove(2);
        Reference dropped = patch.add(Typed.of("DROPPED"));
        Reference added = patch.add(Typed.of("E", new Real(1e-7)), Typed.of("F", new Real(-3)));
        patch.replace(Instance.of(4, Typed.of("D", added)));
        patch.remove(dropped.number());
        patch.setTime(Instant.ofEpochSecond(86_400));
        String after = OPENING.replace("then", "1970-01-02T00:00:00")
                + "#1 = A( 1.50 ); /* kept */\n#3=C(#7);\n#4=D(#9);\n#9=(E(1.E-7)F(-3.));\n" + CLOSING;
        assertThat(print(patch)).isEqualTo(after.replace("\n", lineBreak));
    }

    @Test
    void removesWhatAChangeLeftUnusedAndNothingElse() {
        StepPatch patch = parse(OPENING
                        + "#1=TOP(#2,#4,#5);#2=A(#3);#3=B();#4=SHARED();#5=REUSED();#6=OTHER(#4);#7=IDLE();" + CLOSING)
                .patch();
        patch.replace(Instance.of(1, Typed.of("TOP", patch.add(Typed.of("NEW", new Reference(5))))));
        patch.removeOrphans();
        assertThat(parse(print(patch)).instances().map(Instance::number)).containsExactly(1L, 4L, 5L, 6L, 7L, 8L);
    }

    @Test
    void anAnchorKeepsItsInstanceAndABrokenSignatureIsReported() {
        StepPatch patch = parse(StepText.fixture("edition3.step")).patch();
        assertThat(patch.report().hasLosses()).isFalse();
        patch.remove(2);
        patch.removeOrphans();
        assertThat(parse(print(patch)).instances().map(Instance::number)).containsExactly(1L, 4L);
        assertThat(patch.report().byKind()).containsOnlyKeys("broken signature");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#1=A();",
                "DATA;#1=A();",
                "DATA;#1=A();ENDSEC;",
                "#1=A();ENDSEC;END-ISO-10303-21;",
                "ISO-10303-21;HEADER;ENDSEC;END-ISO-10303-21;"
            })
    void whateverPartsTheSourceLacksTheResultIsAWholeFile(String text) {
        StepPatch patch = parse(text).patch();
        Reference added = patch.add(Typed.of("B"));
        StepFile written = parse(print(patch));
        assertThat(written.report().diagnostics()).isEmpty();
        assertThat(written.size()).isEqualTo(parse(text).size() + 1);
        assertThat(written.instance(added.number())).isPresent();
    }

    @Test
    void refusesWhatWouldNotParseBack() {
        StepPatch patch = parse("#1=A();").patch();
        for (Value value :
                List.of(new Real(Double.NaN), new Value.Text("a'b"), new Value.Enumeration("a b"), Typed.of("1"))) {
            assertThatIllegalArgumentException().isThrownBy(() -> patch.add(Typed.of("A", value)));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> patch.remove(2));
    }

    @Seeded
    void printingThenParsingReturnsTheSameValuesBitForBit(@ForAll Random random) {
        StepPatch patch = StepFile.empty(Header.of("random")).patch();
        List<Instance> instances = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            List<Typed> records = Stream.generate(() -> new Typed("!TYPE_" + random.nextInt(9), values(random, 3)))
                    .limit(random.nextInt(1, 4))
                    .toList();
            instances.add(new Instance(patch.add(records).number(), records));
        }
        assertThat(parse(print(patch), 64).instances().toList()).isEqualTo(instances);
    }

    @Seeded
    void anyTextComesBackFromItsString(@ForAll Random random) {
        String text = text(random);
        StepPatch patch = StepFile.empty(Header.of("x" + text)).patch();
        assertThat(print(patch)).matches("[ -~\n]*");
        assertThat(parse(print(patch)).header().name()).isEqualTo("x" + text);
    }

    private static String text(Random random) {
        String[] parts = {"'", "\\", "S", "\\S\\", "X2", "\\X0\\", ");\n#1", "/*", "é", "日", "😀", " ", "\0"};
        return random.ints(random.nextInt(8), 0, parts.length)
                .mapToObj(i -> parts[i])
                .collect(Collectors.joining());
    }

    private static List<Value> values(Random random, int depth) {
        return Stream.generate(() -> value(random, depth))
                .limit(random.nextInt(6))
                .toList();
    }

    private static Value value(Random random, int depth) {
        double[] edges = {0.0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE, 1e22, 2e-3, 1e7};
        double bits = Double.longBitsToDouble(random.nextLong());
        return switch (random.nextInt(depth > 0 ? 11 : 9)) {
            case 0 -> new Real(Double.isFinite(bits) ? bits : 1);
            case 1 -> new Real(random.nextBoolean() ? edges[random.nextInt(edges.length)] : random.nextGaussian());
            case 2 -> new Value.Int(random.nextLong() >> random.nextInt(64));
            case 3 -> Value.Text.of(text(random));
            case 4 -> new Reference(random.nextLong(1L << random.nextInt(1, 59)));
            case 5 -> new Value.Enumeration("E" + random.nextInt(9));
            case 6 -> new Value.Binary("0" + Integer.toHexString(random.nextInt()));
            case 7 -> random.nextBoolean() ? Value.UNSET : Value.DERIVED;
            case 8 -> new Value.Symbol(random.nextBoolean() ? "@3" : "<a#b>");
            case 9 -> new Value.Aggregate(values(random, depth - 1));
            default -> Typed.of("MEASURE", value(random, depth - 1));
        };
    }
}
