package dev.knotwork;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.StepText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ordinary forms of IGES are in {@code IgesSyntaxTest}, and those of STEP's geometry in the tests of its readers. */
class OrdinaryFilesTest {
    private static final String CLEAN = StepText.fixture("saddle.step");

    @TempDir
    Path folder;

    private static Input input(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), "in");
    }

    private static Arguments twin(String name, String warning, UnaryOperator<String> change) {
        return Arguments.of(name, warning, change.apply(CLEAN));
    }

    static List<Arguments> twins() {
        return List.of(
                twin("a byte-order mark", "", text -> "\uFEFF" + text),
                twin("CR", "", text -> text.replace('\n', '\r')),
                twin("CRLF", "", text -> text.replace("\n", "\r\n")),
                twin("a comment first", "", text -> "/* solid <html> */\n" + text),
                twin("bytes after the end", "bytes after the end", text -> text + "\u001a junk '"),
                twin(
                        "lower case",
                        "lower case",
                        text -> text.replace("CARTESIAN_POINT", "cartesian_point")
                                .replace("ENDSEC", "endsec")),
                twin("breaks anywhere", "", text -> text.replace("\n", "").replaceAll("(.{7})", "$1\n")),
                twin("comments between tokens", "", text -> text.replaceAll("([,=])#", "$1/* ;'#1 */#")),
                twin("delimiters in strings", "", text -> text.replace("LINE('',", "LINE('; /* #1 '' \\ ',")),
                twin("no names", "", text -> text.replace("POINT('',", "POINT($,")),
                twin("a bad date", "", text -> text.replaceFirst("'\\d{4}-\\d\\d-\\d\\dT[^']*'", "'last Tuesday'")),
                twin("several schemas", "", text -> text.replaceFirst("FILE_SCHEMA\\s*\\(\\s*\\(", "$0'OTHER',")),
                twin("several data sections", "", text -> text.replaceFirst("\n#40\\b", "\nENDSEC;DATA;$0")),
                twin(
                        "edition 3",
                        "",
                        text -> text.replaceFirst(
                                "\nDATA;", "\nANCHOR;<a>=#1;ENDSEC;REFERENCE;#9999=<b.stp#c>;ENDSEC;$0")),
                twin("a user's entity", "", text -> text.replaceFirst("\nDATA;", "$0#9999=!MINE(#40);")),
                twin("large numbers", "", text -> text.replaceAll("#(\\d)", "#5000000000$1")),
                twin(
                        "records out of order",
                        "",
                        text -> text.replaceFirst("(LENGTH_UNIT\\(\\))(\\s*NAMED_UNIT\\(\\*\\))", "$2$1")),
                twin("integers for reals", "", text -> text.replaceAll("(\\d)\\.([,)])", "$1$2")),
                twin(
                        "loose reals",
                        "malformed real",
                        text -> text.replaceAll("([,(])0\\.5", "$1.5")
                                .replaceAll("([,(])1\\.([,)])", "$1" + "10E-1$2")),
                twin("two outer bounds or none", "", text -> text.replace("FACE_OUTER_BOUND", "FACE_BOUND")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("twins")
    void aTwinHasTheShapeOfItsCleanFileAndAtMostOneWarning(String name, String warning, String text) {
        Model model = Texts.read(text);
        assertThat(text).as(name).isNotEqualTo(CLEAN);
        assertThat(model).hasSameShapeAs(Texts.read(CLEAN), within(0.0));
        assertThat(model.report().diagnostics().stream().map(Diagnostic::kind).collect(Collectors.joining(", ")))
                .isEqualTo(warning);
    }

    @ParameterizedTest
    @CsvSource({"Big5, 許功蓋", "GBK, 支架", "Shift_JIS, 表ソ", "windows-1251, Седло"})
    void rawNamesKeepTheirBytesAndAreShownInTheirEncoding(String encoding, String name) {
        Charset charset = Charset.forName(encoding);
        byte[] step = CLEAN.replace("'saddle'", "'" + name + "'").getBytes(charset);
        byte[] iges = IgesText.of("110,0.,0.,0.,1.,0.,0.;")
                .global("4Htest", name.getBytes(charset).length + "H" + new String(name.getBytes(charset), ISO_8859_1))
                .toString()
                .getBytes(ISO_8859_1);
        for (byte[] bytes : List.of(step, iges)) {
            assertThat(Knotwork.read(input(bytes).encodedIn(charset))
                            .roots()
                            .get(0)
                            .label()
                            .name())
                    .isEqualTo(name);
            assertThat(Knotwork.read(input(bytes)).report().byKind()).containsOnlyKeys("guessed encoding");
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            Knotwork.convert(
                    input(bytes).encodedIn(charset),
                    Output.of(copy, Knotwork.info(input(bytes)).format()),
                    Options.DEFAULT);
            assertThat(copy.toByteArray()).isEqualTo(bytes);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"支架 Седло 😀 ı", "a'),#1=B('", "1H,;\\X2\\ \"}", "two\nlines"})
    void aNameSurvivesFromEachFormatToEachOtherOrItsChangeIsReported(String name) {
        Model model = Model.of(Part.of(
                name, LengthUnit.MILLIMETRE, Texts.read(CLEAN).roots().get(0).bodies(), List.of()));
        for (Format from : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            for (Format to : List.of(Format.STEP, Format.IGES, Format.JSON)) {
                Model back = Texts.read(Texts.convert(Texts.write(model, from), to, Options.DEFAULT));
                assertThat(back.roots().get(0).label().name())
                        .isEqualTo(from == Format.IGES || to == Format.IGES ? name.replace('\n', ' ') : name);
            }
        }
        assertThat(Texts.report(Texts.write(model, Format.JSON), Format.IGES, Options.DEFAULT)
                        .byKind()
                        .containsKey("changed name"))
                .isEqualTo(name.contains("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNoByte(String tag) {
        Options options =
                Options.DEFAULT.normalize(Normalizer.standard().nurbs().units(LengthUnit.INCH));
        Supplier<List<String>> outputs = () -> Stream.of(Format.STEP, Format.IGES, Format.JSON, Format.OBJ)
                .map(format -> Texts.convert(CLEAN.replace("LINE", "line"), format, options))
                .toList();
        List<String> usual = outputs.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(outputs.get()).isEqualTo(usual);
            assertThat(Format.ofExtension("IGS")).contains(Format.IGES);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aPathMayHaveSpacesAndAWrongExtensionAndJsonAByteOrderMark() throws IOException {
        Path json = Files.writeString(
                folder.resolve("my part.IGS"), "\uFEFF" + Texts.convert(CLEAN, Format.JSON, Options.DEFAULT));
        Knotwork.convert(json, folder.resolve("the copy.STP"), Options.DEFAULT);
        assertThat(Knotwork.read(folder.resolve("the copy.STP"))).hasSameShapeAs(Texts.read(CLEAN));
    }
}
