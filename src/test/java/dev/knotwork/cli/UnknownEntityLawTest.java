package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.iges.IgesText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.file.PathUtils;
import org.assertj.core.api.SoftAssertions;

/** Wherever an IGES or a JSON file holds an item of an unknown type, every command names it. */
class UnknownEntityLawTest {
    /** One of each thing that can hold or point to another. */
    private static final List<String> IGES = List.of(
            "s00010000 128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,4,0,0,0,4,0,4,4,0,0,1,0,1;", // D1
            "s00010000 100,0.,2.,2.,3.,2.,3.,2.;", // D3
            "s00010500 100,0.,.5,.5,.75,.5,.75,.5;", // D5
            "s00010000 142,0,<1>,<5>,<3>,2;", // D7
            "144,<1>,1,0,<7>;", // D9
            "s00010000 141,1,1,<1>,1,<3>,1,1,<5>;", // D11
            "143,1,<1>,1,<11>;", // D13
            "s00010000 f1 502,1,3.,2.,0.;", // D15
            "s00010000 f1 504,1,<3>,<15>,1,15,1;", // D17
            "s00010000 f1 508,1,0,<17>,1,1,1,0,<5>;", // D19
            "s00010000 f1 510,<1>,1,1,<19>;", // D21
            "f2 514,1,<21>,1;", // D23
            "s00010000 110,0.,0.,0.,0.,0.,1.;", // D25
            "s00010000 110,0.,0.,1.,0.,1.,1.;", // D27
            "102,2,<25>,<27>;", // D29
            "122,<25>,5.,0.,0.;", // D31
            "308,0,1HA,2,<25>,<27>;", // D33
            "408,<33>,9.,0.,0.;", // D35
            "412,<25>,1.,0.,0.,0.,2,1,7.,7.,0.,0,0;", // D37
            "s00020000 116,1.,1.,1.;", // D39
            "f7 402,1,<39>;"); // D41

    private static final Pattern POINTER = Pattern.compile("<(\\d+)>");
    private static final List<String> STATUSES =
            List.of("00000000", "00010000", "00020000", "00030000", "01000000", "00010100", "00010500");

    /** The places that take a value of one of some kinds, and the objects that could take another key. */
    private static final Pattern KIND = Pattern.compile("(?<=\"(kind|form)\": \")\\w+");

    private static final Pattern TABLE =
            Pattern.compile("(?m)(?<=^  \"(bodies|curves|surfaces)\": \\[)(?s:.*?)(?=^  ])");
    private static final Pattern OBJECT = Pattern.compile("(?<=\\{)");

    @Property(seed = "14", tries = 1, shrinking = ShrinkingMode.OFF)
    void inIges(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String whole = String.join("\n", IGES);
        assertThat(iges(whole).read().report().diagnostics()).isEmpty();
        List<String> hosts = new ArrayList<>(List.of(whole));
        POINTER.matcher(whole)
                .results()
                .forEach(pointer -> hosts.add(replaced(whole, pointer, Integer.toString(2 * IGES.size() + 1))));
        for (String host : hosts) {
            // The specification leaves these numbers to the makers of programs.
            int type = 5001 + random.nextInt(4999);
            String status = STATUSES.get(random.nextInt(STATUSES.size()));
            everyCommandNames(
                    iges(host).add("s" + status + " " + type + ",1.,2.;").toString(),
                    "igs",
                    "D" + (2 * IGES.size() + 1) + " 1 entity of an unknown type (" + type + ")");
        }
    }

    @Property(seed = "14", tries = 12, shrinking = ShrinkingMode.OFF)
    void inJson(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Solids.Known> solids = Solids.all();
        String whole = Texts.write(solids.get(random.nextInt(solids.size())).model(), Format.JSON);
        String name = "blob" + random.nextInt(1000);
        String text = switch (random.nextInt(3)) {
            case 0 -> replaced(whole, any(KIND, whole, random), name);
            case 1 -> replaced(whole, any(OBJECT, whole, random), "\"" + name + "\": [{\"radius\": 1}], ");
            default -> {
                MatchResult items = any(TABLE, whole, random);
                yield replaced(whole, items, items.group() + ", {\"kind\": \"" + name + "\"}\n");
            }
        };
        everyCommandNames(text, "json", "\"" + name + "\"");
    }

    private static IgesText iges(String records) {
        return IgesText.of(POINTER.matcher(records).replaceAll("$1").split("\n", -1));
    }

    private static MatchResult any(Pattern pattern, String text, Random random) {
        List<MatchResult> places = pattern.matcher(text).results().toList();
        return places.get(random.nextInt(places.size()));
    }

    private static String replaced(String text, MatchResult place, String other) {
        return text.substring(0, place.start()) + other + text.substring(place.end());
    }

    private static void everyCommandNames(String text, String extension, String name) throws IOException {
        Path folder = Files.createTempDirectory("unknown");
        try {
            String in =
                    Files.writeString(folder.resolve("in." + extension), text).toString();
            List<List<String>> commands = new ArrayList<>(List.of(
                    List.of("info", in),
                    List.of("info", in, "--measure"),
                    List.of("check", in),
                    List.of("diff", in, in),
                    List.of("roundtrip", in),
                    List.of("view", in, "-o", folder.resolve("out.html").toString())));
            for (String target : List.of("step", "igs", "json", "stl", "obj", "glb")) {
                if (!target.equals(extension)) {
                    String out = folder.resolve("out." + target).toString();
                    commands.add(List.of("convert", in, out));
                    commands.add(List.of(
                            "normalize", in, folder.resolve("plain." + target).toString()));
                }
            }
            SoftAssertions.assertSoftly(softly -> commands.forEach(command -> {
                Run run = Run.of(command.toArray(String[]::new));
                softly.assertThat(run.out() + run.err()).as("%s", command).contains(name);
            }));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
