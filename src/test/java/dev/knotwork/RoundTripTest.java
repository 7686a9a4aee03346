package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Solids.Known;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Schema;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    static Stream<Known> solids() {
        Random random = new Random(42);
        return Stream.concat(Solids.all().stream(), new Solids(Sketch.random(random), 2).each().stream());
    }

    private static String step(Model model, Schema schema) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.write(
                model,
                Output.of(out, Format.STEP),
                Options.DEFAULT.schema(schema).strict());
        return out.toString(UTF_8);
    }

    /** The units of each part, and the names and styles of parts, bodies, faces and occurrences. */
    private static List<String> labels(Model model) {
        List<String> found = new ArrayList<>();
        Consumer<Labelled> add =
                item -> found.add(item.label().name() + " " + item.label().style());
        for (Part part : model.parts()) {
            found.add(part.units().length().toString());
            add.accept(part);
            part.occurrences().forEach(add);
            part.bodies().forEach(add);
            part.bodies()
                    .forEach(
                            body -> body.shells().forEach(shell -> shell.faces().forEach(add)));
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("solids")
    void stepInEachSchemaIsValidAndKeepsMeasuresNamesAndColours(Known known) {
        for (Schema schema : Schema.values()) {
            String text = step(known.model(), schema);
            Validity.assertValidStep(text);
            known.assertMeasures(Texts.read(text), 1e-9);
            assertThat(labels(Texts.read(text))).as(schema.name()).isEqualTo(labels(known.model()));
        }
    }

    @ParameterizedTest
    @MethodSource("solids")
    void jsonIsValidAndKeepsMeasuresNamesAndColours(Known known) {
        Model model = Texts.read(Texts.write(known.model(), Format.JSON));
        Validity.assertValid(model);
        known.assertMeasures(model, 1e-9);
        assertThat(labels(model)).isEqualTo(labels(known.model()));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void ourOwnStepLosesNothingOnItsWayToJson(Known known) {
        for (Schema schema : Schema.values()) {
            assertThat(Texts.report(step(known.model(), schema), Format.JSON, Options.DEFAULT)
                            .diagnostics())
                    .allMatch(each -> each.severity() == Diagnostic.Severity.WARNING
                            && each.kind().equals("administrative data"));
        }
    }

    @Test
    void aShellWithAFaceTurnedOverIsNotValid() {
        Face[] faces = Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 1, 1))
                .faces()
                .toArray(Face[]::new);
        Validity.assertValid(Solids.model(Solids.solid(faces)));
        faces[0] = faces[0].reversed();
        assertThatThrownBy(() -> Validity.assertValid(Solids.model(Solids.solid(faces))))
                .hasMessageContaining("uses of edge");
    }
}
