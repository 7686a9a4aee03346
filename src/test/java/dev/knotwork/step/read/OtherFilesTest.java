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
import dev.knotwork.Texts;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
