package dev.knotwork.step.read;

import static dev.knotwork.step.read.Snippets.CORNER;
import static dev.knotwork.step.read.Snippets.INCHES;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.assertNear;
import static dev.knotwork.step.read.Snippets.kinds;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.read;
import static dev.knotwork.step.read.Snippets.usage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Validation;
import dev.knotwork.space.LengthUnit;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ProductReadingTest {
    private static final String PAIR =
            product(2, "pair", MILLIMETRES, "#935") + usage(50, "left", 930) + usage(51, "right", 935);
    private static final String WEDGE = product(1, "wedge", MILLIMETRES, "#20");
    private static final String MAP =
            "#40=REPRESENTATION_MAP(#930,#102); #41=MAPPED_ITEM('',#40,#930); #42=MAPPED_ITEM('',#40,#935);";

    /** The corner at the origin, and a quarter turn round at x = 100. */
    private static void assertPlacedTwice(Model model, double scale) {
        assertThat(kinds(model)).isEmpty();
        assertThat(model.roots()).hasSize(1);
        List<Occurrence> placed = model.roots().get(0).occurrences();
        assertThat(placed).hasSize(2);
        assertThat(placed.get(0).part()).isSameAs(placed.get(1).part());
        Measures measures = Measures.of(model);
        assertThat(measures.volume()).isCloseTo(72 * Math.pow(scale, 3), withinPercentage(1e-7));
        assertNear(measures.centroid(), 50, 1.5 * scale, 1.5 * scale);
    }

    @Test
    void aUsageWithNoPlacementIsReported() {
        Model model = read(
                CORNER,
                product(1, "wedge", MILLIMETRES, "#20"),
                product(2, "pair", MILLIMETRES, ""),
                "#500=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#200,#100,$);");
        assertThat(Snippets.kinds(model)).containsExactly("guessed placement");
    }

    @Test
    void aPartInInchesIsHeldOnceAndKeepsItsUnitAndTolerance() {
        Model model = read(CORNER, product(1, "wedge", INCHES, "#20"), PAIR);
        assertPlacedTwice(model, 25.4);
        assertThat(model.parts()).extracting(part -> part.label().name()).containsExactly("wedge", "pair");
        assertThat(model.roots().get(0).occurrences())
                .extracting(each -> each.label().name())
                .containsExactly("left", "right");
        assertThat(model.parts().get(0).units().length()).isEqualTo(LengthUnit.INCH);
        assertThat(model.parts().get(0).units().tolerance()).isCloseTo(1e-4, within(1e-15));
    }

    @Test
    void mappedItemsPlaceOneSharedPart() {
        assertPlacedTwice(
                read(CORNER, product(1, "wedge", INCHES, "#20"), MAP, product(2, "pair", MILLIMETRES, "#41,#42")),
                25.4);
        assertPlacedTwice(
                read(
                        CORNER,
                        "#102=SHAPE_REPRESENTATION('',(#930,#20),#901);",
                        MAP,
                        product(2, "pair", MILLIMETRES, "#41,#42")),
                1);
    }

    @Test
    void anOccurrenceThatIsStatedInBothWaysCountsOnce() {
        assertPlacedTwice(read(CORNER, WEDGE, MAP, PAIR.replace("(#930,#935),#901", "(#930,#935,#41,#42),#901")), 1);
    }

    @Test
    void aRelationshipMayNameTheAssemblyFirst() {
        assertPlacedTwice(
                read(CORNER, WEDGE, PAIR.replace("#102,#202", "#202,#102").replace("'',#930,#935", "'',#935,#930")), 1);
    }

    @Test
    void aShapeMayStandInARelatedRepresentation() {
        assertPlacedTwice(
                read(
                        CORNER,
                        product(1, "wedge", MILLIMETRES, ""),
                        PAIR,
                        "#40=FACETED_BREP_SHAPE_REPRESENTATION('',(#20),#901); #41=SHAPE_REPRESENTATION_RELATIONSHIP('','',#102,#40);"),
                1);
    }

    @Test
    void aBadPlacementCostsOnlyItsOccurrence() {
        Model model = read(CORNER, WEDGE, PAIR.replace("'',#930,#935", "'',#930,#77"));
        assertThat(kinds(model)).containsExactly("unreadable entity");
        assertThat(Measures.of(model).volume()).isCloseTo(36, within(1e-9));
    }

    @Test
    void aProductThatCannotBeNamedKeepsItsShape() {
        Model model = read(CORNER, WEDGE.replace("FORMATION('','',#104)", "FORMATION('','',#77)"), PAIR);
        assertThat(kinds(model)).containsExactly("unreadable entity");
        assertThat(Measures.of(model).volume()).isCloseTo(72, within(1e-9));
    }

    @Test
    void aProductThatUsesItselfLosesOnlyThatUsage() {
        Model model = read(CORNER, WEDGE, PAIR, "#40=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#200,#200,$);");
        assertThat(kinds(model)).containsExactly("unreadable entity");
        assertThat(Measures.of(model).volume()).isCloseTo(72, within(1e-9));
    }

    @Test
    void validationPropertiesAreInMillimetres() {
        Validation stated = read(CORNER, product(1, "wedge", INCHES, "#20"), """
                #30=DERIVED_UNIT_ELEMENT(#914,3.); #31=DERIVED_UNIT((#30)); #32=DERIVED_UNIT_ELEMENT(#910,2.); #33=DERIVED_UNIT((#32));
                #34=MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(36.),#31);
                #35=MEASURE_REPRESENTATION_ITEM('surface area measure',AREA_MEASURE(500.),#33);
                #36=CARTESIAN_POINT('centre point',(1.,2.,3.)); #37=REPRESENTATION('',(#34,#35,#36),#903);
                #38=PROPERTY_DEFINITION('geometric validation property','',#101); #39=PROPERTY_DEFINITION_REPRESENTATION(#38,#37);
                """)
                .roots()
                .get(0)
                .validation();
        assertThat(stated.volume()).isCloseTo(36 * 16_387.064, within(1e-6));
        assertThat(stated.area()).isEqualTo(500);
        assertNear(Objects.requireNonNull(stated.centroid()), 25.4, 50.8, 76.2);
    }

    /** The usage #60 of the wedge, whose own shape has some items. */
    private static Model mappedUsage(String items, String... more) {
        return read(
                CORNER,
                WEDGE,
                product(2, "pair", MILLIMETRES, "#935"),
                """
                #40=REPRESENTATION_MAP(#930,#102); #60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','left','',#200,#100,$);
                #61=PRODUCT_DEFINITION_SHAPE('','',#60); #63=SHAPE_DEFINITION_REPRESENTATION(#61,#62);
                """,
                "#62=SHAPE_REPRESENTATION('',(" + items + "),#901);",
                String.join("", more));
    }

    @Test
    void whatTheMappedItemsOfAUsageAddToItIsReported() {
        String first = "#41=MAPPED_ITEM('',#40,#930);";
        assertThat(kinds(mappedUsage("#41", first))).isEmpty();
        assertThat(kinds(mappedUsage("#41,#42", first, "#42=MAPPED_ITEM('',#40,#935);")))
                .containsExactly("unread shape");
        assertThat(kinds(mappedUsage(
                        "#41",
                        "#41=MAPPED_ITEM('',#43,#935); #43=REPRESENTATION_MAP(#930,#302);",
                        product(3, "other", MILLIMETRES, "#20"))))
                .containsExactly("unread shape");
        assertThat(mappedUsage("#41", "#41=MAPPED_ITEM('port side',#40,#930);").beyondTheShape())
                .anyMatch(each -> each.message().contains("port side"));
    }
}
