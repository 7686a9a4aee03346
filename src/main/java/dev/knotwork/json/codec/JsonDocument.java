package dev.knotwork.json.codec;

import dev.knotwork.codec.Counts;
import dev.knotwork.codec.Description;
import dev.knotwork.codec.Document;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.space.LengthUnit;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A Knotwork JSON document, which is its model. */
record JsonDocument(Model model) implements Document {
    @Override
    public Description describe() {
        List<Geometry> geometry =
                model.geometry().stream().map(InUnits::geometry).toList();
        int topology = Counts.ofTopology(model).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        SortedMap<String, Integer> types = new TreeMap<>();
        geometry.forEach(item -> types.merge(
                item instanceof Freeform<?> spline
                        ? spline.form() + (item instanceof Curve ? " curve" : " surface")
                        : item.getClass().getSimpleName(),
                1,
                Integer::sum));
        List<LengthUnit> units = model.geometry().stream()
                .map(item -> item.units().length())
                .distinct()
                .toList();
        return new Description(
                Map.of(),
                units,
                model.roots(),
                geometry.size() + topology,
                Counts.of(model),
                types,
                model.report(),
                model.origin().beyondTheModel());
    }
}
