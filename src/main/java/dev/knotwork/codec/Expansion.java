package dev.knotwork.codec;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import java.util.IdentityHashMap;
import java.util.List;

/** Holds what a model expands to within the limits. What is shared is small in a file, however often it is used. */
public final class Expansion {
    private final IdentityHashMap<Labelled, Long> sizes = new IdentityHashMap<>();
    private final Model model;
    private final Limits limits;

    private Expansion(Model model, Limits limits) {
        this.model = model;
        this.limits = limits;
    }

    public static Model checked(Model model, Limits limits) {
        Expansion expansion = new Expansion(model, limits);
        model.parts()
                .forEach(part -> expansion.add(
                        part, part.occurrences().stream().map(Occurrence::part).toList(), Limit.PLACEMENTS));
        limits.require(
                Limit.PLACEMENTS,
                model.roots().stream()
                        .mapToLong(root -> expansion.sizes.getOrDefault(root, 1L) - 1)
                        .sum(),
                () -> model.origin().locate(""));
        model.geometry().forEach(item -> expansion.add(item.geometry(), Ingredients.of(item.geometry()), Limit.COUNT));
        return model;
    }

    /** Refuses to copy each body into each of its places if the copies would have too many items. */
    public static void checkCopies(Model model, Limits limits) {
        IdentityHashMap<Part, Double> items = new IdentityHashMap<>();
        for (Part part : model.parts()) {
            Cancellation.check();
            items.put(
                    part,
                    part.bodies().stream().mapToDouble(Expansion::itemsOf).sum()
                            + part.occurrences().stream()
                                    .mapToDouble(each -> items.getOrDefault(each.part(), 0.0))
                                    .sum());
        }
        double all = model.roots().stream()
                .mapToDouble(root -> items.getOrDefault(root, 0.0))
                .sum();
        limits.require(Limit.COUNT, (long) all, () -> model.origin().locate(""));
    }

    /** Its faces, each use of an edge, and its free points, curves and surfaces. */
    private static long itemsOf(Body body) {
        return body instanceof Body.FreeGeometry free
                ? (long) free.points().size()
                        + free.curves().size()
                        + free.surfaces().size()
                : body.allFaces().count() + body.allEdges().count();
    }

    /** Its parts have been added before it. */
    private void add(Labelled item, List<? extends Labelled> parts, Limit limit) {
        if (!parts.isEmpty()) {
            double within = parts.stream()
                    .mapToDouble(part -> sizes.getOrDefault(part, 1L))
                    .sum();
            limits.require(
                    limit,
                    (long) within,
                    () -> model.origin().locate(item.label().source()));
            sizes.put(item, (long) (within + 1));
        }
    }
}
