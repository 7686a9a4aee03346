package dev.knotwork.fuzz;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.json.EveryKind;
import dev.knotwork.model.Model;
import dev.knotwork.step.StepText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Our own fixtures and test models, in each format. */
public final class Seeds {
    private Seeds() {}

    static List<String> of(Format format) {
        List<Model> models =
                new ArrayList<>(Solids.all().stream().map(Solids.Known::model).toList());
        models.add(EveryKind.model());
        Stream.of("saddle.step", "assembly.step", "spline-kinds.step", "coefficients.json")
                .forEach(name -> models.add(Texts.read(StepText.fixture(name))));
        List<String> seeds = new ArrayList<>(
                models.stream().map(model -> Texts.write(model, format)).toList());
        if (format == Format.IGES) {
            models.forEach(model ->
                    seeds.add(Texts.convert(Texts.write(model, Format.JSON), format, Options.DEFAULT.igesFaces())));
            seeds.add(StepText.fixture("bracket.igs"));
        } else {
            (format == Format.STEP
                            ? Stream.of("edition3.step", "mixed-units.step", "spline-kinds.step")
                            : Stream.of("coefficients.json"))
                    .map(StepText::fixture)
                    .forEach(seeds::add);
        }
        return seeds;
    }

    /** Writes the seeds of a format (step, iges or json) into a folder. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = of(Format.ofExtension(arguments[0]).orElseThrow());
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(Files.createDirectories(Path.of(arguments[1])).resolve("seed-" + i), seeds.get(i));
        }
    }
}
