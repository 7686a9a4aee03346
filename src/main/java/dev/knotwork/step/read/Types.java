package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.SplineKind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lets complex instances be read as simple ones are. */
final class Types {
    /** The supertypes with attributes among those that are read, each before its subtypes. */
    private static final List<String> SUPERTYPES = List.of(
            "REPRESENTATION_ITEM",
            "REPRESENTATION",
            "REPRESENTATION_RELATIONSHIP",
            "PRODUCT_DEFINITION_RELATIONSHIP",
            "PRODUCT_DEFINITION",
            "PLACEMENT",
            "CONIC",
            "ELEMENTARY_SURFACE",
            "TOROIDAL_SURFACE",
            "SWEPT_SURFACE",
            "EDGE",
            "FACE",
            "CONNECTED_FACE_SET",
            "MANIFOLD_SOLID_BREP",
            "STYLED_ITEM",
            "OVER_RIDING_STYLED_ITEM",
            "MEASURE_WITH_UNIT",
            "PRESENTATION_STYLE_ASSIGNMENT");

    private Types() {}

    /** The type of a simple instance; for a complex one, a spline's kind, or else the last supertype or subtype with attributes. */
    static String of(Instance instance) {
        if (!instance.isComplex()) {
            return instance.records().get(0).type();
        }
        return Arrays.stream(SplineKind.values())
                .flatMap(kind -> kind.types().stream())
                .filter(instance::is)
                .findFirst()
                .orElseGet(() -> inOrder(instance)
                        .filter(record -> !record.parameters().isEmpty())
                        .reduce((earlier, later) -> later)
                        .orElse(instance.records().get(0))
                        .type());
    }

    /** The attributes, with those of supertypes first. */
    static Attributes attributes(StepFile file, Instance instance) {
        return new Attributes(
                file,
                instance.isComplex()
                        ? inOrder(instance)
                                .flatMap(record -> record.parameters().stream())
                                .toList()
                        : instance.records().get(0).parameters());
    }

    private static Stream<Typed> inOrder(Instance instance) {
        return instance.records().stream()
                .sorted(Comparator.comparingInt(record ->
                        SUPERTYPES.contains(record.type()) ? SUPERTYPES.indexOf(record.type()) : SUPERTYPES.size()));
    }
}
