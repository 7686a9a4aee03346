package dev.knotwork.cli;

import static dev.knotwork.step.read.Snippets.CORNER;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.usage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.step.read.Snippets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.file.PathUtils;

/** Wherever a STEP file has shape of a type that is not read, every command names it. */
class UnreadStepShapeTest {
    /** A solid, a disc and some curves in one part, which is placed in another by a usage and by a mapped item. */
    private static final String FIXTURE =
            CORNER + product(1, "wedge", MILLIMETRES, "#20,#42,#45") + product(2, "pair", MILLIMETRES, "#935,#51")
                    + usage(50, "left", 930) + """
            #30=CARTESIAN_POINT('',(2.,0.,0.)); #31=VERTEX_POINT('',#30); #32=CIRCLE('',#930,2.);
            #33=EDGE_CURVE('',#31,#31,#32,.T.); #34=ORIENTED_EDGE('',*,*,#33,.T.); #35=EDGE_LOOP('',(#34));
            #36=FACE_OUTER_BOUND('',#35,.T.); #37=PLANE('',#930); #40=ADVANCED_FACE('',(#36),#37,.T.);
            #41=OPEN_SHELL('',(#40)); #42=SHELL_BASED_SURFACE_MODEL('',(#41));
            #43=CIRCLE('',#930,9.); #44=TRIMMED_CURVE('',#43,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.)),.T.,.PARAMETER.);
            #45=GEOMETRIC_SET('',(#44));
            #50=REPRESENTATION_MAP(#930,#52); #51=MAPPED_ITEM('',#50,#935); #52=SHAPE_REPRESENTATION('',(#930,#43),#901);
            """;

    private static final String ITEM = "#700=TYPE('',#930,1.);";

    /** The instance #700 and those that hold it, and the change to the fixture that leads to them. */
    record Site(String before, String after, String added) {
        Site(String before, String after) {
            this(before, after, ITEM);
        }

        static Site adding(String holders) {
            return new Site("", "", ITEM + holders);
        }
    }

    private static final List<Site> SITES = Stream.concat(
                    Stream.of(
                            new Site("#20,#42,#45", "#20,#700,#42,#45"),
                            new Site("#935,#51", "#935,#51,#700"),
                            new Site("(#930,#43)", "(#930,#43,#700)"),
                            new Site("(#44)", "(#700,#44)"),
                            new Site("(#41)", "(#41,#700)"),
                            new Site("FACETED_BREP('corner',#19)", "BREP_WITH_VOIDS('corner',#19,(#700))"),
                            new Site("(#40)", "(#40,#700)"),
                            new Site("(#36),#37", "(#36),#700"),
                            new Site("(#36)", "(#36,#700)"),
                            new Site("'',#35,.T.", "'',#700,.T."),
                            new Site("*,*,#33", "*,*,#700"),
                            new Site("#31,#31,#32", "#31,#31,#700"),
                            new Site("#31,#31,#32", "#700,#700,#32"),
                            new Site("VERTEX_POINT('',#30)", "VERTEX_POINT('',#700)"),
                            new Site("TRIMMED_CURVE('',#43", "TRIMMED_CURVE('',#700"),
                            new Site("PLANE('',#930)", "PLANE('',#700)"),
                            new Site(
                                    "(#44)",
                                    "(#44,#700)",
                                    "#700=(CURVE()GEOMETRIC_REPRESENTATION_ITEM()REPRESENTATION_ITEM('')TYPE());"),
                            new Site("", "", "#700=TYPE('','','',#200,#100,$);"),
                            new Site("#500=NEXT_ASSEMBLY_USAGE_OCCURRENCE", "#500=TYPE", ""),
                            Site.adding(""),
                            Site.adding("#701=SHAPE_REPRESENTATION('',(#700),#901);"),
                            Site.adding("#701=STYLED_ITEM('',(),#700); #702=DRAUGHTING_MODEL('',(#701),#901);"),
                            Site.adding(
                                    "#701=SHAPE_REPRESENTATION('',(#700),#901); #702=SHAPE_ASPECT('','',#101,.T.);"
                                            + "#703=PROPERTY_DEFINITION('','',#702); #704=SHAPE_DEFINITION_REPRESENTATION(#703,#701);")),
                    Stream.of(
                                    "REPRESENTATION",
                                    "SHAPE_REPRESENTATION",
                                    "ADVANCED_BREP_SHAPE_REPRESENTATION",
                                    "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
                                    "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
                                    "CSG_SHAPE_REPRESENTATION",
                                    "TESSELLATED_SHAPE_REPRESENTATION")
                            .flatMap(kind -> Stream.of(
                                            "SHAPE_REPRESENTATION_RELATIONSHIP('','',#102,#701);",
                                            "REPRESENTATION_RELATIONSHIP('','',#701,#102);",
                                            "SHAPE_DEFINITION_REPRESENTATION(#101,#701);")
                                    .map(link -> Site.adding("#701=" + kind + "('',(#700),#901); #702=" + link))))
            .toList();

    private static final List<String> COMMANDS = Stream.concat(
                    Stream.of(
                            "info IN",
                            "info IN --measure",
                            "check IN",
                            "diff IN IN",
                            "roundtrip IN --via iges",
                            "view IN -o OUT.html"),
                    Stream.of("igs", "json", "stl", "obj", "glb")
                            .flatMap(format -> Stream.of("convert IN OUT." + format, "normalize IN OUT." + format)))
            .toList();

    @Provide
    Arbitrary<String> types() {
        return Arbitraries.strings().withChars("BCDFGHJKQWXZ").ofMinLength(6).ofMaxLength(12);
    }

    /** Each try takes every site, with the instances in another order, and gives each site some of the commands. */
    @Property(seed = "10303", tries = 4, shrinking = ShrinkingMode.OFF)
    void everyCommandNamesShapeOfAnUnknownType(@ForAll("types") String type, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path folder = Files.createTempDirectory("unread");
        try {
            for (Site site : SITES) {
                assertThat(FIXTURE).contains(site.before);
                String data = (site.before.isEmpty() ? FIXTURE : FIXTURE.replace(site.before, site.after)) + site.added;
                List<String> instances = new ArrayList<>(List.of(data.strip().split("(?<=;)")));
                Collections.shuffle(instances, random);
                Path file = Files.writeString(
                        folder.resolve("in.step"),
                        Snippets.file(String.join("\n", instances).replace("TYPE(", type + "(")));
                List<String> commands = new ArrayList<>(COMMANDS.subList(1, COMMANDS.size()));
                Collections.shuffle(commands, random);
                for (String command : Stream.concat(
                                Stream.of(COMMANDS.get(0)), commands.stream().limit(4))
                        .toList()) {
                    Run run = run(command, file);
                    assertThat(run.out() + run.err())
                            .as("%s with %s", command, site)
                            .containsPattern("#[57]00 " + type + ": (Knotwork does not read|it places a component)");
                }
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static Run run(String command, Path file) throws IOException {
        Path out = Files.createTempDirectory(file.getParent(), "out").resolve("out");
        return Run.of(Arrays.stream(command.split(" "))
                .map(word -> word.equals("IN") ? file.toString() : word.replace("OUT", out.toString()))
                .toArray(String[]::new));
    }
}
