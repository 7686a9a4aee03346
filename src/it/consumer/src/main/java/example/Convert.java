package example;

import dev.knotwork.Knotwork;
import dev.knotwork.report.Report;
import java.nio.file.Path;

/** Converts a file. */
public final class Convert {
    private Convert() {}

    public static void main(String[] files) {
        Report report = Knotwork.convert(Path.of(files[0]), Path.of(files[1]));
        report.diagnostics().forEach(System.err::println);
    }
}
