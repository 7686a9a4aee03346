package dev.knotwork.step.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Texts;
import dev.knotwork.model.Model;
import dev.knotwork.step.StepText;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds what is read straight from the tape to the general readers, which take a file whose points are complex instances. */
class PlainFacesTest {
    private static final Pattern POINT = Pattern.compile("=\\s*CARTESIAN_POINT\\(('[^']*'),\\s*(\\([^)]*\\))\\)");
    private static final Pattern VALUE = Pattern.compile("#\\d+(?=[,)])|\\.[TF]\\.|(?<=[,(])-?\\d+\\.?\\d*(?=[,)])");
    private static final Pattern SHAPE = Pattern.compile(
            "(?m)^#\\d+=(?!CARTESIAN_POINT).*(FACE|EDGE|VERTEX|CURVE|LINE|CIRCLE|ELLIPSE|AXIS|PLANE\\(|VECTOR).*");

    /** A quarter of a cylinder with a pcurve, and a face on each other kind of surface that is plain. */
    private static final String KINDS = Snippets.file(Snippets.product(1, "kinds", Snippets.DEGREES, "#60"), """
            #1=CARTESIAN_POINT('',(1.,0.,0.)); #2=CARTESIAN_POINT('',(0.,1.,-0)); #3=CARTESIAN_POINT('',(0.,0.));
            #4=CARTESIAN_POINT('',(90.,0.)); #5=DIRECTION('',(0.,0.,2.)); #6=DIRECTION('',(1.,0.));
            #7=VECTOR('',#5,3.);
            #8=AXIS1_PLACEMENT('',#931,#5);
            #9=AXIS2_PLACEMENT_2D('',#3,#6);
            #10=VERTEX_POINT('it''s',#1);
            #11=VERTEX_POINT($,#2);
            #12=CIRCLE('',#930,1.);
            #13=ELLIPSE('',#930,1.,1.);
            #14=LINE('',#1,#7);
            #15=B_SPLINE_CURVE_WITH_KNOTS('flat',1,(#3,#4),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,90.),.UNSPECIFIED.);
            #16=DEFINITIONAL_REPRESENTATION('',(#15),#901);
            #17=PCURVE('',#20,#16);
            #18=SURFACE_CURVE('',#12,(#17,#21),.CURVE_3D.);
            #19=SEAM_CURVE('',#13,(#27),.CURVE_3D.);
            #20=CYLINDRICAL_SURFACE('',#930,1.);
            #21=CONICAL_SURFACE('',#930,1.,30.);
            #22=SURFACE_OF_REVOLUTION('',#14,#8);
            #23=SURFACE_OF_LINEAR_EXTRUSION('',#12,#7);
            #24=SPHERICAL_SURFACE('',#930,1.);
            #25=CIRCLE('',#9,5.);
            #26=DEFINITIONAL_REPRESENTATION('',(#25),#901);
            #27=PCURVE('',#23,#26);
            #30=EDGE_CURVE('',#10,#11,#18,.T.);
            #31=EDGE_CURVE('',#10,#11,#19,.F.);
            #32=ORIENTED_EDGE('',*,*,#30,.T.);
            #33=ORIENTED_EDGE('',*,*,#31,.F.);
            #34=EDGE_LOOP('round',(#32,#33));
            #35=FACE_OUTER_BOUND('',#34,.T.);
            #36=FACE_BOUND('',#34,.F.);
            #40=ADVANCED_FACE('',(#35),#22,.T.);
            #41=FACE_SURFACE('cap',(#36),#24,.F.);
            #42=ADVANCED_FACE('',(#35),#21,.T.);
            #50=OPEN_SHELL('',(#40,#41,#42));
            #60=SHELL_BASED_SURFACE_MODEL('',(#50));
            """);

    private static final List<String> FILES = List.of(
            KINDS,
            StepText.fixture("knob.step"),
            StepText.fixture("saddle.step"),
            StepText.fixture("spline-kinds.step"));

    private static void assertReadAlike(String step) {
        String general = POINT.matcher(step).replaceAll("=(CARTESIAN_POINT($2)POINT()REPRESENTATION_ITEM($1))");
        assertThat(general).isNotEqualTo(step);
        assertThat(outcome(step)).as(step).isEqualTo(outcome(general));
    }

    private static List<Object> outcome(String step) {
        Model model = Texts.read(step);
        return List.of(
                model.roots(),
                model.geometry().stream().map(item -> item.geometry().label()).toList(),
                model.report().and(model.beyondTheShape()).diagnostics().stream()
                        .map(each -> each.entity() + each.message())
                        .toList());
    }

    @Test
    void aSoundFileGivesTheSameModelEitherWay() {
        FILES.forEach(PlainFacesTest::assertReadAlike);
        assertThat(Texts.read(KINDS).report().diagnostics()).isEmpty();
    }

    @Property(seed = "18", tries = 100)
    void aFileWithOneWrongValueGivesTheSameModelAndReportEitherWay(@ForAll Random random) {
        String step = FILES.get(random.nextInt(3));
        List<MatchResult> values = SHAPE.matcher(step)
                .results()
                .flatMap(line ->
                        VALUE.matcher(step).region(line.start(), line.end()).results())
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        List<String> others = List.of(
                "$",
                ".T.",
                ".F.",
                "-1.",
                "0",
                "#99999",
                value.group() + ",$",
                values.get(random.nextInt(values.size())).group());
        assertReadAlike(step.substring(0, value.start())
                + others.get(random.nextInt(others.size()))
                + step.substring(value.end()));
    }
}
