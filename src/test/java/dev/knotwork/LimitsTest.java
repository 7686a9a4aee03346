package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.geometry.Form;
import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.step.StepText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final String SADDLE = StepText.fixture("saddle.step");

    private static byte[] packed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Each level places the one below twice. */
    private static Model doubling(int levels) {
        Part part = new Solids(Sketch.WORLD, 0).box().model().roots().get(0);
        for (int i = 0; i < levels; i++) {
            part = Part.of(
                    "level",
                    LengthUnit.MILLIMETRE,
                    List.of(),
                    List.of(
                            Occurrence.of(part, Transform.IDENTITY),
                            Occurrence.of(part, Transform.translation(Vector3.X))));
        }
        return Model.of(part);
    }

    private static Arguments of(Limit limit, long needed, String text) {
        return Arguments.of(limit, needed, text.getBytes(UTF_8));
    }

    static List<Arguments> cases() throws IOException {
        NurbsCurve quintic =
                NurbsCurve.bezier(Vector3.ZERO, Vector3.X, Vector3.Y).elevate(5);
        Model curve = Texts.model(LengthUnit.MILLIMETRE, List.of(quintic), List.of());
        String padded = SADDLE + " ".repeat(20 << 20);
        List<Arguments> cases = new ArrayList<>(List.of(
                of(Limit.FILE_SIZE, SADDLE.length(), SADDLE),
                Arguments.of(Limit.UNPACKED_SIZE, SADDLE.length(), packed(SADDLE)),
                Arguments.of(Limit.PACKING_RATIO, padded.length() / packed(padded).length + 1, packed(padded)),
                of(Limit.NESTING, 7, "#1=A(((((((1)))))));"),
                of(Limit.NESTING, 6, "{\"curves\": [], \"x\": [[[[[1]]]]]}"),
                of(
                        Limit.NESTING,
                        4,
                        IgesText.of("110,0.,0.,0.,1.,0.,0.;", "102,1,1;", "102,1,3;", "102,1,5;")
                                .toString()),
                of(
                        Limit.NESTING,
                        5,
                        "#1=CARTESIAN_POINT('',(0.,0.));#2=CARTESIAN_POINT('',(1.,0.));#3=POLYLINE('',(#1,#2));"
                                + IntStream.range(4, 8)
                                        .mapToObj(i -> "#" + i + "=OFFSET_CURVE_2D('',#" + (i - 1) + ",1.,.F.);")
                                        .collect(Collectors.joining())),
                of(
                        Limit.PLACEMENTS,
                        13,
                        IgesText.of("110,0.,0.,0.,1.,0.,0.;", "412,1,1.,0.,0.,0.,13,1,2.,2.,0.,0,0;")
                                .toString()),
                of(
                        Limit.DEGREE,
                        5,
                        Texts.convert(Texts.write(curve, Format.JSON), Format.JSON, Options.DEFAULT.form(Form.POWER))
                                .replaceAll("\"degree\": 5,", ""))));
        for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            Collections.addAll(
                    cases,
                    of(Limit.DEGREE, 5, Texts.write(curve, format)),
                    of(Limit.COUNT, 6, Texts.write(curve, format)),
                    of(Limit.PLACEMENTS, 14, Texts.write(doubling(3), format)));
        }
        return cases;
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("cases")
    void aFileIsReadAtItsLimitAndRefusedJustPastIt(Limit limit, long needed, byte[] bytes) {
        LongFunction<Model> read = most ->
                Knotwork.read(Input.of(new ByteArrayInputStream(bytes), "in").within(Limits.DEFAULT.with(limit, most)));
        assertThatCode(() -> read.apply(needed)).doesNotThrowAnyException();
        assertThatThrownBy(() -> read.apply(needed - 1))
                .isInstanceOf(KnotworkException.class)
                .hasMessageContainingAll("the limit on " + limit + ", which is " + (needed - 1), "--limit-");
    }

    @ParameterizedTest
    @EnumSource(names = {"STEP", "IGES", "JSON"})
    void anAssemblyOfTrillionsIsRefusedWithoutBeingExpanded(Format format) {
        assertThatThrownBy(() -> Texts.read(Texts.write(doubling(40), format)))
                .hasMessageContaining("--limit-placements");
    }
}
