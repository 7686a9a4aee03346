package dev.knotwork.step.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Texts;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.StepText;
import java.util.List;

/** The parts of small STEP files, for tests. */
public final class Snippets {
    public static final int MILLIMETRES = 901;
    public static final int DEGREES = 902;
    public static final int INCHES = 903;

    /** The solid #20, with the shell #19 and the faces #11 to #14. It is the corner of a cube of side 6, and has the volume 36. */
    public static final String CORNER = """
            #1=CARTESIAN_POINT('',(0.,0.,0.)); #2=CARTESIAN_POINT('',(6.,0.,0.));
            #3=CARTESIAN_POINT('',(0.,6.,0.)); #4=CARTESIAN_POINT('',(0.,0.,6.));
            #5=POLY_LOOP('',(#1,#3,#2)); #15=FACE_OUTER_BOUND('',#5,.T.); #11=FACE('',(#15));
            #6=POLY_LOOP('',(#1,#2,#4)); #16=FACE_OUTER_BOUND('',#6,.T.); #12=FACE('',(#16));
            #7=POLY_LOOP('',(#1,#3,#4)); #17=FACE_OUTER_BOUND('',#7,.F.); #13=FACE('',(#17));
            #8=POLY_LOOP('',(#2,#3,#4)); #18=FACE_OUTER_BOUND('',#8,.T.); #14=FACE('slope',(#18));
            #19=CLOSED_SHELL('',(#11,#12,#13,#14)); #20=FACETED_BREP('corner',#19);
            """;

    /** The three contexts, the frame #930 at the origin #931, and the frame #935, which is a quarter turn round at x = 100. */
    private static final String COMMON =
            """
            #910=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
            #911=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
            #912=(CONVERSION_BASED_UNIT('DEGREE',#913)NAMED_UNIT(*)PLANE_ANGLE_UNIT());
            #913=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174533),#911);
            #914=(CONVERSION_BASED_UNIT('INCH',#915)LENGTH_UNIT()NAMED_UNIT(*));
            #915=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#910);
            #916=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.00254),#910,'','');
            #920=APPLICATION_CONTEXT(''); #921=PRODUCT_CONTEXT('',#920,''); #922=PRODUCT_DEFINITION_CONTEXT('',#920,'');
            #930=AXIS2_PLACEMENT_3D('',#931,$,$); #931=CARTESIAN_POINT('',(0.,0.,0.));
            #935=AXIS2_PLACEMENT_3D('',#936,$,#937); #936=CARTESIAN_POINT('',(100.,0.,0.)); #937=DIRECTION('',(0.,1.,0.));
            """ + context(MILLIMETRES, "#910,#911") + context(DEGREES, "#910,#912") + context(INCHES, "#914,#911");

    private Snippets() {}

    private static String context(int number, String units) {
        return "#" + number
                + "=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#916))GLOBAL_UNIT_ASSIGNED_CONTEXT(("
                + units + "))REPRESENTATION_CONTEXT('',''));\n";
    }

    public static String file(String... data) {
        return StepText.OPENING + String.join("\n", data) + COMMON + StepText.CLOSING;
    }

    public static Model read(String... data) {
        return Texts.read(file(data));
    }

    /** For the hundred 1: the definition #100, its shape #101 and its representation #102, which holds #930 too. */
    public static String product(int hundred, String name, int context, String items) {
        return """
                #@00=PRODUCT_DEFINITION('','',#@03,#922); #@03=PRODUCT_DEFINITION_FORMATION('','',#@04);
                #@04=PRODUCT('NAME','NAME','',(#921)); #@01=PRODUCT_DEFINITION_SHAPE('','',#@00);
                #@02=SHAPE_REPRESENTATION('',(#930ITEMS),#CONTEXT); #@05=SHAPE_DEFINITION_REPRESENTATION(#@01,#@02);
                """.replace("@", String.valueOf(hundred))
                .replace("#CONTEXT", "#" + context)
                .replace("ITEMS", items.isEmpty() ? "" : "," + items)
                .replace("NAME", name);
    }

    /** For the ten 50: the usage #500 and its relationship #501, which place product 1 at a frame of product 2. */
    public static String usage(int ten, String name, int frame) {
        return """
                #@0=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','NAME','',#200,#100,$); #@2=PRODUCT_DEFINITION_SHAPE('','',#@0);
                #@1=(REPRESENTATION_RELATIONSHIP('','',#102,#202)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#@3)SHAPE_REPRESENTATION_RELATIONSHIP());
                #@3=ITEM_DEFINED_TRANSFORMATION('','',#930,#FRAME); #@4=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#@1,#@2);
                """.replace("@", String.valueOf(ten))
                .replace("FRAME", String.valueOf(frame))
                .replace("NAME", name);
    }

    /** An assembly that places, twice, a product whose shape is in another file. */
    public static String referringTo(String name) {
        return file(
                product(1, "wedge", MILLIMETRES, ""),
                product(2, "pair", MILLIMETRES, "#935"),
                usage(50, "left", 930),
                usage(51, "right", 935),
                "#30=DOCUMENT_TYPE(''); #31=DOCUMENT_FILE('" + name
                        + "','',$,#30,'',$); #32=APPLIED_DOCUMENT_REFERENCE(#31,'',(#100));");
    }

    /** A file with the corner as its one part. */
    public static String corner(int context) {
        return file(CORNER, product(1, "wedge", context, "#20"));
    }

    static List<String> kinds(Model model) {
        return model.report().diagnostics().stream().map(Diagnostic::kind).toList();
    }

    static Body body(Model model) {
        assertThat(model.parts().get(0).bodies()).hasSize(1);
        return model.parts().get(0).bodies().get(0);
    }

    static void assertNear(Vector3 found, double x, double y, double z) {
        assertThat(new double[] {found.x(), found.y(), found.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-9));
    }
}
