package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.coordinates;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.real;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.model.Validation;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;

/** Writes the validation properties of one part, in its own unit of length. */
record PropertyWriter(Output out, ContextWriter contexts, LengthUnit unit, Value shape, Value context) {
    void add(Validation validation) {
        Double volume = validation.volume();
        if (volume != null) {
            property("volume", measure("volume measure", "VOLUME_MEASURE", volume, 3));
        }
        Double area = validation.area();
        if (area != null) {
            property("surface area", measure("surface area measure", "AREA_MEASURE", area, 2));
        }
        Vector3 centroid = validation.centroid();
        if (centroid != null) {
            Value point = coordinates(centroid.dividedBy(unit.millimetres()), 3);
            property("centroid", out.add("CARTESIAN_POINT", text("centre point"), point));
        }
    }

    private Value measure(String name, String type, double inMillimetres, int power) {
        Value element = out.add("DERIVED_UNIT_ELEMENT", contexts.length(unit), real(power));
        return out.add(
                "MEASURE_REPRESENTATION_ITEM",
                text(name),
                Typed.of(type, real(inMillimetres / StrictMath.pow(unit.millimetres(), power))),
                out.add("DERIVED_UNIT", list(element)));
    }

    private void property(String name, Value item) {
        out.add(
                "PROPERTY_DEFINITION_REPRESENTATION",
                out.add("PROPERTY_DEFINITION", text("geometric validation property"), text(name), shape),
                out.add("REPRESENTATION", text(name), list(item), context));
    }
}
