package dev.knotwork.step.read;

import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Validation;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.schema.BadEntity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Moves a component of a component to the place that a higher usage gives it. That holds in one place of the
 * subassembly only, so the subassembly is a copy there.
 */
final class HigherUsages {
    private static final Cause DESIGNATOR =
            Cause.loss("part numbers", "the model has no place for the designator of a component of a component");

    private record Move(Instance usage, List<Instance> path) {}

    private final Reading reading;
    private final Products products;
    private final UsagePlacements placements;

    /** By the number of the assembly's definition. */
    private final Map<Long, List<Move>> moves = new HashMap<>();

    HigherUsages(Reading reading, Products products, UsagePlacements placements) {
        this.reading = reading;
        this.products = products;
        this.placements = placements;
        products.usages.higher().forEach(usage -> {
            if (!products.placementsOf(usage).isEmpty()
                    || products.shapesOf(usage).stream()
                            .flatMap(products::mappedItemsOf)
                            .findAny()
                            .isPresent()) {
                reading.attempt(usage, same -> {
                    List<Instance> path = products.usages.pathOf(usage);
                    return moves.computeIfAbsent(reading.attributes(path.get(0)).reference(3), key -> new ArrayList<>())
                            .add(new Move(usage, path));
                });
            } else if (usage.isComplex()) {
                // Its records make it look like a component.
                reading.taken.kept.add(usage.number());
            }
        });
    }

    /** Upper levels move first, since a place in the assembly depends on all those above it. */
    Part apply(Instance definition, Part assembly) {
        if (moves.isEmpty()) {
            return assembly;
        }
        Part result = assembly;
        for (Move move : moves.getOrDefault(definition.number(), List.of()).stream()
                .sorted(Comparator.comparingInt(each -> each.path.size()))
                .toList()) {
            Part before = result;
            result = reading.attempt(move.usage, same -> moved(before, move)).orElse(before);
        }
        return result;
    }

    /** The place is in the assembly whose representation the relationship names, and by default in the top one. */
    private Part moved(Part top, Move move) {
        List<Instance> assemblies = move.path.stream()
                .map(usage -> reading.attributes(usage).instance(3))
                .toList();
        List<Instance> sides = products.placementsOf(move.usage).stream()
                .limit(1)
                .flatMap(link -> IntStream.of(2, 3).mapToObj(reading.attributes(link)::instance))
                .toList();
        int level = IntStream.range(0, assemblies.size())
                .filter(i -> sides.stream().anyMatch(side -> products.isOf(assemblies.get(i), side)))
                .findFirst()
                .orElse(0);
        Instance component = products.componentOf(move.path.get(move.path.size() - 1));
        Part result = placements
                .stated(
                        move.usage,
                        assemblies.get(level),
                        component,
                        top.units(),
                        item -> reading.taken.kept.add(item.number()))
                .stream()
                .findFirst()
                .map(place -> moved(top, move.path, level, place))
                .orElse(top);
        reading.taken.kept.add(move.usage.number());
        String designator = StockPhrases.code(reading.attributes(move.usage).text(5));
        if (!designator.isEmpty()) {
            reading.taken.dropped.add(new Consumption.DroppedText(DESIGNATOR, move.usage.number(), designator));
        }
        return result;
    }

    /** The place is in the part's units, and in the coordinates of the assembly that is so many levels below it. */
    @SuppressWarnings("ReferenceEquality")
    private Part moved(Part part, List<Instance> path, int level, Transform place) {
        String source = reading.source(path.get(0).number());
        int index = IntStream.range(0, part.occurrences().size())
                .filter(i -> part.occurrences().get(i).label().source().equals(source))
                .findFirst()
                .orElseThrow(
                        () -> new BadEntity("its usage " + source + " is no occurrence on the way to its component"));
        Occurrence old = part.occurrences().get(index);
        List<Occurrence> all = new ArrayList<>(part.occurrences());
        if (path.size() == 1) {
            if (Transformations.agree(old.placement(), place, part.units())) {
                return part;
            }
            all.set(index, old.withPlacement(place));
        } else {
            Transform within = level > 0 ? place : place.then(old.placement().inverse());
            Part inner = moved(
                    old.part(),
                    path.subList(1, path.size()),
                    level - 1,
                    Transformations.converted(within, part.units(), old.part().units()));
            if (inner == old.part()) {
                return part;
            }
            // The centroid that the file states is that of the subassembly as it is defined.
            Validation stated = inner.validation();
            all.set(
                    index,
                    old.withPart(inner.withValidation(new Validation(
                            stated.area(),
                            stated.volume(),
                            null,
                            stated.wetted(),
                            unplaced(stated.surfaces()),
                            unplaced(stated.curves()),
                            unplaced(stated.points())))));
        }
        return part.withOccurrences(all);
    }

    private static Validation.Independent unplaced(Validation.Independent stated) {
        return new Validation.Independent(stated.size(), null);
    }
}
