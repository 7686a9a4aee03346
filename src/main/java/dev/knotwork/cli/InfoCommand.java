package dev.knotwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.Info;
import dev.knotwork.Knotwork;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Shows a file's header, units, product tree and counts.")
final class InfoCommand implements PlainCall.Target {
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Option(names = "--measure", description = "Add area, volume, centroid and box, in mm, over every placement.")
    private boolean measure;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public void take(PlainCall call) {
        in.take(call);
        measure = call.flag("--measure");
        json = call.flag("--json");
    }

    @Override
    public Integer call() throws IOException {
        Info info = measure ? Knotwork.measure(in.open(console)) : Knotwork.info(in.open(console));
        console.tell(info.report());
        if (json) {
            console.print(generator -> new InfoJson(generator).write(info));
        } else {
            console.out().write(InfoText.of(info).getBytes(UTF_8));
        }
        return 0;
    }
}
