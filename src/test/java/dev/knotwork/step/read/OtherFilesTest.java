package dev.knotwork.step.read;

import static dev.knotwork.step.read.Snippets.INCHES;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.body;
import static dev.knotwork.step.read.Snippets.kinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertRefused(Model model, String reason) {
        assertThat(model.report().diagnostics())
                .filteredOn(each -> each.kind().equals("unread file"))
                .singleElement()
                .asString()
                .contains(reason);
        assertThat(Measures.of(model).volume()).isZero();
    }

    @Test
    void aPartIsReadFromItsOwnFileInItsOwnUnit() throws IOException {
        write("parts/wedge.stp", Snippets.corner(INCHES));
        Model model = Knotwork.read(write("top.stp", Snippets.referringTo("parts/wedge.stp")));
        assertThat(kinds(model)).isEmpty();
        assertThat(body(model).label().source()).isEqualTo("parts/wedge.stp#20");
        assertThat(Measures.of(model).volume()).isCloseTo(72 * 16_387.064, withinPercentage(1e-7));
    }

    @Test
    void aPathFromAnotherMachineIsFoundBesideTheFileAndReportedAsAGuess() throws IOException {
        write("wedge.stp", Snippets.corner(MILLIMETRES));
        Model model = Knotwork.read(write("top.stp", Snippets.referringTo("C:\\\\jobs\\\\WEDGE.STP")));
        assertThat(Measures.of(model).volume()).isCloseTo(72, within(1e-9));
        assertThat(kinds(model)).containsExactly("guessed file");
    }

    @Test
    void aFileOutsideTheFolderIsReadOnlyIfTheCallerAllowsIt() throws IOException {
        Path wedge = write("wedge.stp", Snippets.corner(MILLIMETRES));
        for (String name : List.of("../wedge.stp", wedge.toString())) {
            Path top = write("job/top.stp", Snippets.referringTo(name));
            assertRefused(Knotwork.read(top), "outside the folder");
            assertThat(Measures.of(Knotwork.read(Input.of(top).allowingFolder(folder)))
                            .volume())
                    .isCloseTo(72, within(1e-9));
        }
    }

    @Test
    void aLinkLeadsNoFurtherThanAName() throws IOException {
        Path top = write("job/top.stp", Snippets.referringTo("wedge.stp"));
        Files.createSymbolicLink(top.resolveSibling("wedge.stp"), write("wedge.stp", Snippets.corner(MILLIMETRES)));
        assertRefused(Knotwork.read(top), "outside the folder");
    }

    @Test
    void aFileThatIsMissingOrPartOfItselfIsALoss() throws IOException {
        assertRefused(Knotwork.read(write("top.stp", Snippets.referringTo("wedge.stp"))), "no such file");
        assertRefused(Knotwork.read(write("top.stp", Snippets.referringTo("top.stp"))), "part of itself");
        assertRefused(Texts.read(Snippets.referringTo("wedge.stp")), "no folder");
    }

    private Path assemblyOfWires() throws IOException {
        write(
                "wire.stp",
                Snippets.file(
                        Snippets.product(1, "wire", MILLIMETRES, "#5"),
                        "#5=GEOMETRIC_CURVE_SET('',(#4));",
                        "#4=B_SPLINE_CURVE_WITH_KNOTS('',1,(#931,#936),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,1.),.UNSPECIFIED.);"));
        return write("top.stp", Snippets.referringTo("wire.stp"));
    }

    private static SplineCurve wire(Model model) {
        return (SplineCurve) ((Body.FreeGeometry) body(model)).curves().get(0);
    }

    @Test
    void aStepThatLeavesTheOtherFilesAsTheyAreSaysSo() throws IOException {
        for (Normalizer steps :
                List.of(Normalizer.none().degree(3), Normalizer.none().units(LengthUnit.INCH))) {
            Path out = folder.resolve("out.stp");
            Report report =
                    Knotwork.convert(Input.of(assemblyOfWires()), Output.of(out), Options.DEFAULT.normalize(steps));
            assertThat(report.byKind().get("other files"))
                    .singleElement()
                    .asString()
                    .contains("neither copied nor changed");
            assertThat(wire(Knotwork.read(out))).isEqualTo(wire(Knotwork.read(assemblyOfWires())));
        }
    }

    @Test
    void aNewStyleReachesASplineOfAnotherFile() throws IOException {
        Model model = Knotwork.read(assemblyOfWires());
        SplineCurve old = wire(model);
        Style hidden = new Style(null, null, List.of(), true);
        IdentityHashMap<Geometry, Geometry> change = new IdentityHashMap<>();
        change.put(old, new SplineCurve(old.label().withStyle(hidden), old.spline(), old.form()));
        Knotwork.write(Substitution.apply(model, change), folder.resolve("out.stp"));
        assertThat(wire(Knotwork.read(folder.resolve("out.stp"))).label().style())
                .isEqualTo(hidden);
    }
}
