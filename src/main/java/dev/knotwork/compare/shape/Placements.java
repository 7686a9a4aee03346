package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Proves the items of parts that are placed many times. A proof for one placement holds for another, but for how differently
 * the items that it rests on are placed beside it there.
 */
final class Placements {
    /** Of the allowed distance: partners that are placed alike within this spare a new proof. */
    private static final double ALIKE = 1.0 / 64;

    private Placements() {}

    static List<Proof> prove(List<Item> items, Shape other, double allowed, boolean thorough) {
        Map<Element, List<Item>> byElement = new LinkedHashMap<>();
        items.forEach(item -> byElement
                .computeIfAbsent(item.element, key -> new ArrayList<>())
                .add(item));
        IntConsumer progress = ProofProgress.begin(items.size());
        return Parallel.flatMap(List.copyOf(byElement.values()), placed -> {
            List<Proof> proofs = new ArrayList<>();
            Proof known = null;
            for (Item item : placed) {
                Cancellation.check();
                Proof moved = known == null ? null : moved(known, item, other, allowed);
                known = moved == null ? Proof.of(item, other, allowed, thorough) : known;
                proofs.add(moved == null ? known : moved);
                progress.accept(1);
            }
            return proofs.stream();
        });
    }

    private static @Nullable Proof moved(Proof known, Item item, Shape other, double allowed) {
        Item before = known.item();
        double bound = known.bound() * item.scale / before.scale;
        double drift = 0;
        List<Item> partners = new ArrayList<>();
        for (int i = 0; i < known.partners().size() && bound <= allowed; i++) {
            Item partner = known.partners().get(i);
            Box box = partner.locus().box();
            Transform expected = partner.into(before).then(item.place.map());
            Vector3 centre = expected.apply(box.centre());
            Item found = other.tree().near(new Box(centre, centre), allowed).stream()
                    .filter(each -> each.element.equals(partner.element))
                    .min(Comparator.comparingDouble(each -> drift(box, expected, each.place.map())))
                    .orElse(null);
            if (found == null) {
                return null;
            }
            drift = Math.max(drift, drift(box, expected, found.place.map()));
            partners.add(found);
        }
        return drift <= ALIKE * allowed && bound + drift <= allowed
                ? new Proof(item, bound + drift, known.suspects(), partners)
                : null;
    }

    /** How far apart two maps take any point of a box. */
    private static double drift(Box box, Transform one, Transform other) {
        Vector3 half = box.max().minus(box.centre());
        return one.apply(box.centre()).distanceTo(other.apply(box.centre()))
                + half.x() * one.x().distanceTo(other.x())
                + half.y() * one.y().distanceTo(other.y())
                + half.z() * one.z().distanceTo(other.z());
    }
}
