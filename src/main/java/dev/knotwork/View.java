package dev.knotwork;

import dev.knotwork.model.Model;
import dev.knotwork.report.Report;
import dev.knotwork.view.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** An HTML page that shows a model, and works offline. */
public final class View {
    private final Page page;

    private View(Page page) {
        this.page = page;
    }

    /** The shaded model with its edges, its colours and its product tree. */
    public static View of(Model model) {
        return new View(Page.of(model));
    }

    /** Two models, each coloured by its distance from the other, with the worst place marked. */
    public static View of(Model first, Model second) {
        return new View(Page.of(first, second));
    }

    /** What could not be read or drawn. */
    public Report report() {
        return page.report;
    }

    /** Replaces a file in one step. */
    public void write(Path file) {
        Output.replace(file, page::writeTo);
    }

    /** Leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        page.writeTo(out);
    }
}
