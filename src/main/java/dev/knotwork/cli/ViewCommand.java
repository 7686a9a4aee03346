package dev.knotwork.cli;

import dev.knotwork.View;
import dev.knotwork.files.FileTree;
import dev.knotwork.model.Model;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "view", description = "Writes one HTML file that shows a model, or the distance between two.")
final class ViewCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Parameters(index = "1", arity = "0..1", paramLabel = "OTHER", description = "A file to compare it with.")
    private @Nullable String other;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PAGE",
            description =
                    "The file to write, or - for standard output. By default it has IN's name, in the current folder.")
    private @Nullable String page;

    ViewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String target = page == null ? in.baseName() + ".html" : page;
        requireOwnFile(target);
        Model model = console.read(in.open(console));
        Model second = other == null ? null : console.read(in.open(other, console));
        View view = second == null ? View.of(model) : ComparisonProgress.during(console, () -> View.of(model, second));
        console.tell(view.report());
        if (target.equals(Console.STANDARD_STREAM)) {
            view.writeTo(console.out());
        } else {
            view.write(Path.of(target));
            console.print(List.of(target));
        }
        return 0;
    }

    private void requireOwnFile(String target) {
        Stream<Path> inputs =
                Stream.concat(in.path().stream(), Stream.ofNullable(other).map(Path::of));
        if (!target.equals(Console.STANDARD_STREAM)
                && inputs.anyMatch(input -> FileTree.isSamePlace(Path.of(target), input))) {
            throw new KnotworkException(Location.of(target), "the page would replace an input; give -o another file");
        }
    }
}
