package dev.knotwork.cli;

import dev.knotwork.Normalizer;
import picocli.CommandLine.Command;

@Command(
        name = "normalize",
        description = "Converts a file, and takes from its geometry what adds nothing.",
        sortOptions = false)
final class NormalizeCommand extends ConvertCommand {
    NormalizeCommand(Console console) {
        super(console, Normalizer.standard());
    }
}
