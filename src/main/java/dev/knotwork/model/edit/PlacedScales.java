package dev.knotwork.model.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The largest scale at which each part of a model stands, and so the most by which placements magnify an error in it.
 * None is below 1, since a part or an assembly may also be taken by itself.
 */
public final class PlacedScales {
    /** A scale this near to 1 is that of a rigid motion, written with a file's digits. */
    private static final double RIGID = 1e-6;

    private final IdentityHashMap<Part, Double> parts = new IdentityHashMap<>();
    private final IdentityHashMap<Body, Double> bodies = new IdentityHashMap<>();
    private final IdentityHashMap<Geometry, Double> geometry = new IdentityHashMap<>();

    public PlacedScales(Model model) {
        List<Part> all = model.parts();
        // Backwards, each part comes after all that it is placed in.
        for (int i = all.size() - 1; i >= 0; i--) {
            Cancellation.check();
            Part part = all.get(i);
            double scale = parts.getOrDefault(part, 1.0);
            for (Occurrence each : part.occurrences()) {
                double placed = scale * each.placement().x().length();
                if (placed > 1 + RIGID) {
                    parts.merge(each.part(), placed, Math::max);
                }
            }
            if (scale > 1) {
                part.bodies().forEach(body -> bodies.merge(body, scale, Math::max));
                Model.of(part.withOccurrences(List.of()))
                        .geometry()
                        .forEach(item -> geometry.merge(item.geometry(), scale, Math::max));
            }
        }
    }

    /** That of a part's own shape. A body that parts share is changed once, so the largest of their scales counts. */
    public double of(Part part) {
        return part.bodies().stream().mapToDouble(this::of).max().orElse(1);
    }

    public double of(Body body) {
        return bodies.getOrDefault(body, 1.0);
    }

    public double of(Geometry item) {
        return geometry.getOrDefault(item, 1.0);
    }
}
