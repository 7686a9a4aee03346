package dev.knotwork.iges;

import static dev.knotwork.iges.Records.assertMeasures;
import static dev.knotwork.iges.Records.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IgesExternalFilesTest {
    private Path folder = Path.of("");

    @BeforeEach
    void writeTheOtherFiles(@TempDir Path root) throws IOException {
        folder = Files.createDirectory(root.resolve("job"));
        Files.writeString(root.resolve("out.igs"), file("LINE").toString());
        write("rod.igs", file("LINE"));
        write("cm.igs", file("PART LINE MOVE m3 308,0,1HA,1,1; 408,5;").global("2,2HMM", "10,2HCM"));
        write("lib.igs", file("PART LINE 308,0,1HA,1,1; PART RING 308,0,1HB,1,5; f12 402,1,3HROD,3; 5001,1;"));
        write("sub.igs", file("f1 416,7Hrod.igs; 408,1,0.,1.,0.;"));
        write("back.igs", file("f1 416,7Htop.igs; 408,1;"));
    }

    private Path write(String name, IgesText text) throws IOException {
        return Files.writeString(folder.resolve(name), text.toString());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a whole file               | f1 416,7Hrod.igs; 408,1,5.; f12 406,1,7Hrod.igs; | 2  | 5 0 0 7 0 0
            with no instance           | MOVE m1 f1 416,7Hrod.igs;                     | 2  | 9 0 0 11 0 0
            in another unit            | f1 416,6Hcm.igs; 408,1,5.,0.,0.,2.;           | 40 | 185 0 0 225 0 0
            a definition in that unit  | 416,6Hcm.igs,1HA; 408,1,5.;                   | 20 | 95 0 0 115 0 0
            a name in the index        | 416,7Hlib.igs,3HROD; 420,1,5.;                | 2  | 5 0 0 7 0 0
            through another file       | f1 416,7Hsub.igs; 408,1; f1 416,7Hrod.igs; 408,5; | 4 | 0 0 0 2 1 0
            a placed logical reference | f2 416,7Hlib.igs,3HROD; 408,1,5.;             | 2  | 5 0 0 7 0 0
            a logical reference        | f2 416,8Hnone.igs,1HA; LINE                   | 2  | 0 0 0 2 0 0
            """)
    void aReferenceStandsForWhatItNames(String law, String records, double length, String box) throws IOException {
        Path top = write("top.igs", file(records));
        Model model = Knotwork.read(top);
        assertThat(model.report().diagnostics()).as(law).isEmpty();
        assertMeasures(model, length, 0, box);
        for (String name : new String[] {"copy.igs", "copy.step", "copy.json"}) {
            for (Options options : new Options[] {Options.DEFAULT, Records.IN_INCHES}) {
                Knotwork.convert(Input.of(top), Output.of(folder.resolve(name)), options);
                assertMeasures(Knotwork.read(folder.resolve(name)), length, 0, box);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f1 416,8Hnone.igs;        | none.igs
            f1 416,10H../out.igs;     | outside the folder
            f1 416,7Htop.igs;         | part of itself
            f1 416,8Hback.igs;        | part of itself
            416,7Hlib.igs,1HC;        | does not define
            f3 416,4HBOLT;            | the subfigure BOLT
            f4 416,3Hlib,4HBOLT;      | BOLT of the library lib
            f4 416,3HDIN,4HBOLT;      | BOLT of the library DIN
            f4 416,6H../out,4HBOLT;   | outside the folder
            """)
    void whatCannotBeFollowedIsALoss(String reference, String cause) throws IOException {
        Model model = Knotwork.read(write("top.igs", file(reference + " 408,1,5.; LINE")));
        assertMeasures(model, 2, 0, "0 0 0 2 0 0");
        assertThat(model.report().byKind()).containsOnlyKeys("unread file");
        assertThat(model.report().diagnostics()).singleElement().asString().contains(cause);
    }

    @Test
    void aReferenceThatWasNotFollowedStaysInARebuiltFile() throws IOException {
        Path top = write("top.igs", file("f1 416,8Hlate.igs; 408,1,5.; LINE"));
        Knotwork.convert(Input.of(top), Output.of(folder.resolve("copy.igs")), Records.IN_INCHES);
        write("late.igs", file("LINE"));
        assertMeasures(Knotwork.read(folder.resolve("copy.igs")), 4, 0, "0 0 0 7 0 0");
    }

    @Test
    void aPathFromAnotherMachineIsTriedAsAName() throws IOException {
        Model model = Knotwork.read(write("top.igs", file("f1 416,12HC:\\a\\ROD.IGS; 408,1;")));
        assertMeasures(model, 2, 0, "0 0 0 2 0 0");
        assertThat(model.report().byKind()).containsOnlyKeys("guessed file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f4 416,7Hlib.igs,1HA;", "f4 416,3Hlib,3HROD;", "f3 416,3HROD;"})
    void anIgesFileStandsInForANativeLibrary(String reference) throws IOException {
        Model model = Knotwork.read(write("top.igs", file(reference + " 408,1,5.; f12 406,2,6Hcm.igs,7Hlib.igs;")));
        assertMeasures(model, 2, 0, "5 0 0 7 0 0");
        assertThat(model.report().byKind()).containsOnlyKeys("guessed file");
    }

    @Test
    void aColourInAnotherFileIsNoShape() throws IOException {
        Model model = Knotwork.read(write("top.igs", file("416,7Hlib.igs,3HRED; c-1 LINE")));
        assertThat(model.parts()).hasSize(1);
        assertThat(model.report().diagnostics()).isEmpty();
    }
}
