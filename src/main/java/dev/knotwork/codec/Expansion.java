package dev.knotwork.codec;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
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
