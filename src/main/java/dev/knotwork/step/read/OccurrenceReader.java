package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads how one part is placed in another: by a usage, by a mapped item, or by a relationship of representations. */
final class OccurrenceReader {
    private final Reading reading;
    private final Products products;
    private final Transformations maps;
    private final UsagePlacements placements;
    private final PartReader parts;
    private final OccurrenceStyles styles;
    final HigherUsages higher;

    OccurrenceReader(Reading reading, Products products, Contexts contexts, PartReader parts) {
        this.reading = reading;
        this.products = products;
        this.maps = new Transformations(reading, contexts);
        this.placements = new UsagePlacements(reading, products, maps);
        this.parts = parts;
        this.styles = new OccurrenceStyles(reading, products);
        this.higher = new HigherUsages(reading, products, placements);
    }

    /** All that is placed in a product, or in representations that belong to none. Each occurrence is read once. */
    List<Occurrence> in(List<Instance> usages, List<Instance> representations, Units units) {
        List<Occurrence> found = new ArrayList<>();
        List<Occurrence> ofShapes = new ArrayList<>();
        for (Instance representation : representations) {
            products.placedIn(representation)
                    .forEach(link -> reading.attempt(link, same -> ofRelationship(link, representation, units))
                            .ifPresent(ofShapes::add));
        }
        representations.forEach(representation -> ofShapes.addAll(mappedItems(representation, units)));
        Unclaimed unclaimed = new Unclaimed(ofShapes, units);
        for (Instance usage : usages) {
            Cancellation.check();
            reading.attempt(usage, same -> ofUsage(usage, units, unclaimed))
                    .orElse(List.of())
                    .forEach(each -> found.add(parts.identities.identified(each, usage)));
        }
        found.addAll(unclaimed.rest());
        return found;
    }

    private Occurrence ofRelationship(Instance link, Instance assembly, Units units) {
        Attributes a = reading.attributes(link);
        boolean reversed = a.reference(3) != assembly.number();
        return occurrence(
                link,
                a.text(0),
                parts.ofRepresentation(a.instance(reversed ? 3 : 2)),
                maps.ofRelationship(link, reversed, units));
    }

    /**
     * A usage that states no place takes one that the assembly's shape gives its part, or else the frame in its own
     * shape. Failing that, it adds nothing if other usages lead to its part already.
     */
    private List<Occurrence> ofUsage(Instance usage, Units units, Unclaimed unclaimed) {
        Attributes a = reading.attributes(usage);
        Instance definition = products.componentOf(usage);
        Optional<Instance> ownShape = products.ownShapeOf(usage);
        Part part = ownShape.map(parts::ofRepresentation).orElseGet(() -> parts.ofProduct(definition));
        List<Transform> places = placements.stated(
                usage, a.instance(3), definition, units, item -> restate(item.number(), a.text(1), part));
        if (places.isEmpty()) {
            places = unclaimed
                    .firstPlaceOf(part)
                    .or(() -> ownShape.map(shape -> Transform.IDENTITY))
                    .or(() -> placements.byFrame(usage, definition, units))
                    .stream()
                    .toList();
        }
        if (places.isEmpty()) {
            if (products.usages.isImplied(usage)) {
                reading.taken.kept.add(usage.number());
                return List.of();
            }
            if (parts.isShaped(part)) {
                reading.warn(
                        "guessed placement",
                        usage.number(),
                        "has no placement; its part is put at the assembly's origin");
            }
            places = List.of(Transform.IDENTITY);
        }
        Part placed = ownShape.isPresent() ? parts.asShapeOf(definition, part) : part;
        return places.stream()
                .map(place -> merged(occurrence(usage, a.text(1), part, place), unclaimed)
                        .withPart(placed))
                .toList();
    }

    /** A usage takes over a mapped item or a relationship that places its part, since a file may state both. */
    private Occurrence merged(Occurrence own, Unclaimed unclaimed) {
        Part part = own.part();
        Occurrence other = unclaimed.claim(part, own.placement()).orElse(null);
        if (other == null) {
            return own;
        }
        restate(reading.number(other.label()), own.label().name(), part);
        styles.merged(other, own);
        return new Occurrence(
                new Label(
                        own.label().source(),
                        own.label().name(),
                        other.label().style().under(own.label().style())),
                part,
                other.placement(),
                Stream.concat(other.restyles().stream(), own.restyles().stream())
                        .toList());
    }

    /** Notes a mapped item that says no more of the shape than its usage does. */
    private void restate(long item, String usage, Part part) {
        reading.taken.kept.add(item);
        reading.taken.restated.put(item, List.of(usage, part.label().name()));
    }

    private List<Occurrence> mappedItems(Instance representation, Units units) {
        return products.mappedItemsOf(representation)
                .flatMap(item -> reading
                        .attempt(item, same -> {
                            Attributes a = reading.attributes(item);
                            Attributes map = reading.attributes(a.instance(1));
                            Transform placement = maps.ofMappedItem(item, representation, units);
                            return occurrence(item, a.text(0), parts.ofRepresentation(map.instance(1)), placement);
                        })
                        .stream())
                .toList();
    }

    private Occurrence occurrence(Instance instance, String name, Part part, Transform placement) {
        reading.taken.kept.add(instance.number());
        return styles.occurrence(instance.number(), name, part, placement);
    }
}
