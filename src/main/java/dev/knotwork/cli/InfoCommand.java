package dev.knotwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.Info;
import dev.knotwork.Knotwork;
import dev.knotwork.json.write.Layout;
import dev.knotwork.space.LengthUnit;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Shows a file's header, its units, and how many entities of each type it has.")
final class InfoCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A STEP or JSON file, or - for standard input.")
    private String file = "";

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Info info = Knotwork.info(console.input(file));
        console.tell(info.report());
        if (json) {
            Layout.write(console.out(), generator -> asJson(info, generator));
        } else {
            console.out().write(asText(info).getBytes(UTF_8));
        }
        return 0;
    }

    private static String asText(Info info) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("format", info.format().name());
        fields.putAll(info.header());
        fields.put(
                "units",
                info.units().isEmpty()
                        ? "none declared"
                        : info.units().stream().map(LengthUnit::toString).collect(Collectors.joining(", ")));
        fields.put("entities", Integer.toString(info.entities()));
        StringBuilder text = new StringBuilder();
        fields.forEach(
                (key, value) -> text.append(String.format(Locale.ROOT, "%-14s %s%n", key, Console.printable(value))));
        info.types().entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(type -> text.append(String.format(Locale.ROOT, "%13d  %s%n", type.getValue(), type.getKey())));
        return text.toString();
    }

    private static void asJson(Info info, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", info.format().extensions().get(0));
        object(json, "header", info.header());
        json.writeArrayFieldStart("units");
        for (LengthUnit unit : info.units()) {
            Layout.unit(json, unit);
        }
        json.writeEndArray();
        json.writeNumberField("entities", info.entities());
        object(json, "types", info.types());
        json.writeEndObject();
    }

    private static void object(JsonGenerator json, String key, Map<String, ?> members) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, ?> member : members.entrySet()) {
            json.writePOJOField(member.getKey(), member.getValue());
        }
        json.writeEndObject();
    }
}
