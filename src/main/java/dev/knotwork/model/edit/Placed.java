package dev.knotwork.model.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One place of a part in a model.
 *
 * @param map from the part's coordinates, in its unit, to the model's, in millimetres
 * @param path the labels of the roots and occurrences that lead to it
 * @param style what it shows wherever it has no style of its own
 */
public record Placed(Part part, Transform map, List<Label> path, Style style, List<Occurrence.Restyle> restyles) {
    public static Placed root(Part part) {
        return new Placed(
                part,
                Transform.scaling(part.units().length().millimetres()),
                List.of(part.label()),
                part.label().style(),
                List.of());
    }

    /**
     * Every place of every part, each before those within it.
     *
     * @throws KnotworkException if parts that are shared at many levels have more places than a list can hold
     */
    public static List<Placed> all(Model model) {
        IdentityHashMap<Part, Double> counts = new IdentityHashMap<>();
        model.parts()
                .forEach(part -> counts.put(
                        part,
                        1
                                + part.occurrences().stream()
                                        .mapToDouble(each -> counts.getOrDefault(each.part(), 0.0))
                                        .sum()));
        if (model.roots().stream()
                        .mapToDouble(root -> counts.getOrDefault(root, 0.0))
                        .sum()
                > Integer.MAX_VALUE) {
            throw new KnotworkException(
                    "the assembly expands to more than " + Integer.MAX_VALUE + " places, which are too many to list");
        }
        List<Placed> all = new ArrayList<>();
        model.roots().forEach(root -> root(root).addTo(all));
        return all;
    }

    private void addTo(List<Placed> all) {
        Cancellation.check();
        all.add(this);
        children().forEach(child -> child.addTo(all));
    }

    public List<Placed> children() {
        InheritedRestyles inherited = new InheritedRestyles(restyles);
        return part.occurrences().stream()
                .map(each -> new Placed(
                        each.part(),
                        Transform.scaling(each.part().units().length().millimetres()
                                        / part.units().length().millimetres())
                                .then(each.placement())
                                .then(map),
                        Stream.concat(
                                        path.stream(),
                                        Stream.of(
                                                each.label().name().isBlank()
                                                        ? each.part().label()
                                                        : each.label()))
                                .toList(),
                        style.under(each.label().style())
                                .under(each.part().label().style()),
                        inherited.in(each)))
                .toList();
    }

    /** The names along its path, with slashes between them. */
    public String name() {
        return path.stream()
                .map(label -> label.name().isBlank() ? label.source() : label.name())
                .collect(Collectors.joining("/"));
    }

    /** How an item is shown here, given what holds it from the body down, and itself last. */
    public Style styleOf(List<Label> holders) {
        Style shown = style;
        for (Label holder : holders) {
            shown = shown.under(holder.style());
            for (Occurrence.Restyle restyle : restyles) {
                shown = restyle.path().isEmpty() && restyle.item().equals(holder.source())
                        ? shown.under(restyle.style())
                        : shown;
            }
        }
        return shown;
    }
}
