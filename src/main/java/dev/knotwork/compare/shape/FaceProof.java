package dev.knotwork.compare.shape;

import dev.knotwork.compare.cover.Cover;
import dev.knotwork.compare.cover.Estimate;
import dev.knotwork.compare.cover.Pairing;
import dev.knotwork.compare.cover.Remainder;
import dev.knotwork.compare.cover.Sheet;
import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Bounds the distance from a face to a shape. It takes away one cover after another, each from a face that passes through a
 * place that is left. What no cover takes is cut into cells, and each of those is bounded by its hull and the triangle
 * inequality.
 */
final class FaceProof {
    /** At each place, so many of the faces that pass near it are tried. */
    private static final int MOST_FACES = 6;

    /** A face that has given no cover so often is not tried again. */
    private static final int MOST_FAILURES = 2;

    /** The budget: so many covers, so many cells at a time, and so many more of those for each link that is left. */
    private static final int MOST_COVERS = 1024;

    private static final int MOST_CELLS = 1024;
    private static final int CELLS_PER_LINK = 8;

    /** Where a wide area is left, cells will prove nothing, and so many are spent on a rough bound. */
    private static final int ROUGH_CELLS = 16;

    private static final int MOST_LEVELS = 96;

    /** A cover is looked for in so many of the cells that are left whole. */
    private static final int MOST_FILLED_CELLS = 8;

    /** Once so many places have been found too far off, no more are looked for. */
    private static final int MOST_FAR_PLACES = 32;

    private final Item item;
    private final FaceLocus face;
    private final Shape other;
    private final Estimate estimate;
    private final Map<Item, List<Cover>> covers = new LinkedHashMap<>();
    private final Map<Item, Integer> failures = new HashMap<>();
    private final Set<Item> partners = new LinkedHashSet<>();

    /** Places that were left, with how far off they are. */
    private final Estimate probed;

    private Remainder left;
    private int coversLeft = MOST_COVERS;
    private int farPlaces;

    FaceProof(Item item, FaceLocus face, Shape other, double allowed) {
        this.item = item;
        this.face = face;
        this.other = other;
        this.estimate = new Estimate(allowed / item.scale, face.box().diagonal());
        this.probed = new Estimate(estimate.allowed, 0);
        this.left = face.whole();
    }

    Proof prove(boolean thorough) {
        coverAt(face.innerPlace());
        boolean gained = true;
        while (gained && !left.isEmpty()) {
            gained = false;
            for (Supplier<Optional<Vector3>> probe : left.probes()) {
                if (farPlaces < MOST_FAR_PLACES && !left.isEmpty()) {
                    gained |= probe.get()
                            .filter(left::contains)
                            .map(this::coverAt)
                            .orElse(false);
                }
            }
        }
        boolean bounded = false;
        while (!left.isEmpty() && !bounded) {
            bounded = boundCells(farPlaces > 0 && !thorough ? 1 : MOST_CELLS + CELLS_PER_LINK * left.size());
        }
        List<Spot> suspects = new ArrayList<>();
        Stream.concat(probed.suspects().stream(), estimate.suspects().stream())
                .forEach(place -> spotNear(place).ifPresent(suspects::add));
        return new Proof(item, item.scale * estimate.bound(), suspects, List.copyOf(partners));
    }

    private Optional<Spot> spotNear(Vector3 place) {
        if (estimate.bound() <= Hausdorff.NOISE * face.box().diagonal()) {
            return Optional.empty();
        }
        FaceSpot spot = face.spotAt(place);
        return face.face.contains(spot.at())
                ? Optional.of(spot)
                : face.nearestOnLoops(spot.point(), Double.POSITIVE_INFINITY, 0);
    }

    /** Whether a cover was found there, and taken away. Where faces touch, the one with the most like box is tried first. */
    private boolean coverAt(Vector3 place) {
        Site site = item.site(face.spotAt(place));
        double allowed = item.scale * estimate.allowed;
        Box own = item.box();
        List<Item> near = new ArrayList<>(other.tree().near(new Box(site.point, site.point), allowed));
        near.sort(Comparator.comparingDouble(each ->
                each.box().min().distanceTo(own.min()) + each.box().max().distanceTo(own.max())));
        double least = Double.POSITIVE_INFINITY;
        int tried = 0;
        boolean covered = false;
        for (int i = 0; i < near.size() && tried < MOST_FACES && !covered; i++) {
            Site found = near.get(i)
                    .nearest(site.point, Math.nextUp(allowed), item.scale * estimate.enough)
                    .orElse(null);
            if (found != null && found.point.distanceTo(site.point) <= allowed) {
                least = Math.min(least, found.point.distanceTo(site.point));
                if (found.spot instanceof FaceSpot) {
                    tried++;
                    covered = cover(place, found);
                }
            }
        }
        if (least > allowed) {
            farPlaces++;
            least = Gap.of(site, other, 0, null).orElseThrow().distance();
        }
        probed.suspect(place, least);
        return covered;
    }

    private boolean cover(Vector3 place, Site site) {
        Sheet sheet = ((FaceLocus) site.item.locus()).sheet;
        Vector3 otherPlace = sheet.patches.toPlane(((FaceSpot) site.spot).at());
        double apart = 4 * estimate.allowed + face.sheet.cell().diagonal() / 16;
        if (coversLeft == 0
                || failures.getOrDefault(site.item, 0) >= MOST_FAILURES
                || covers.getOrDefault(site.item, List.of()).stream()
                        .anyMatch(known -> known.map().apply(otherPlace).distanceTo(place) <= apart)) {
            return false;
        }
        Cover cover = new Pairing(
                        face.sheet, sheet, site.item.into(item), place, otherPlace, estimate.allowed, estimate.enough)
                .cover()
                .orElse(null);
        if (cover != null) {
            cover.worst().forEach(worst -> estimate.suspect(worst, cover.error()));
        }
        if (cover == null || !(cover.error() <= estimate.allowed)) {
            failures.merge(site.item, 1, Integer::sum);
            return false;
        }
        coversLeft--;
        covers.computeIfAbsent(site.item, key -> new ArrayList<>()).add(cover);
        partners.add(site.item);
        estimate.add(cover.error(), place);
        left = left.minus(cover, estimate);
        return true;
    }

    /**
     * Halves all the cells that may hold some of what is left, level by level, until they are small or too many. Returns false
     * if it has instead found one more cover, at a cell that no probe had reached.
     */
    private boolean boundCells(int most) {
        Box box = left.box();
        Box range = face.sheet.patches.range();
        Box both = new Box(
                new Vector3(
                        Math.max(box.min().x(), range.min().x()),
                        Math.max(box.min().y(), range.min().y()),
                        0),
                new Vector3(
                        Math.min(box.max().x(), range.max().x()),
                        Math.min(box.max().y(), range.max().y()),
                        0));
        List<Box> cells =
                both.min().x() > both.max().x() || both.min().y() > both.max().y() ? List.of() : List.of(both);
        int tries = MOST_FILLED_CELLS;
        for (int level = 0; !cells.isEmpty(); level++) {
            for (int i = 0; i < cells.size() && tries > 0; i++) {
                if (left.fills(cells.get(i))) {
                    tries--;
                    if (coverAt(cells.get(i).centre())) {
                        return false;
                    }
                }
            }
            List<FacePortion> portions =
                    cells.stream().map(cell -> new FacePortion(face, cell)).toList();
            boolean last = cells.size() >= most || level == MOST_LEVELS || isHopeless(portions, most);
            cells = portions.stream()
                    .filter(portion -> !settles(portion, last))
                    .flatMap(portion -> portion.halvedCells().stream())
                    .filter(cell -> !left.misses(cell) && !face.misses(cell))
                    .toList();
        }
        return true;
    }

    /** Whether the cells that are left whole would alone need more than the budget. */
    private boolean isHopeless(List<FacePortion> portions, int most) {
        return portions.size() >= ROUGH_CELLS
                && portions.stream()
                                .filter(portion -> left.fills(portion.cell))
                                .mapToDouble(portion ->
                                        Math.pow(Box.of(portion.hull()).diagonal() / (2 * estimate.allowed), 2))
                                .sum()
                        > most;
    }

    private boolean settles(FacePortion portion, boolean must) {
        Cancellation.check();
        List<Vector3> hull = portion.hull();
        double radius = Box.of(hull).diagonal() / 2;
        if (radius > estimate.allowed && !must) {
            return false;
        }
        Gap gap = Gap.of(item.site(portion.centre()), other, item.scale * radius / 16, null)
                .orElseThrow();
        double bound = Hulls.furthest(hull, item.back.apply(gap.to().point))
                + gap.to().error() / item.scale
                + face.sheet.patches.error;
        if (portion.middle().isPresent()) {
            probed.suspect(portion.cell.centre(), gap.distance());
        }
        if (bound > estimate.allowed && !must && radius > estimate.allowed / 16) {
            return false;
        }
        partners.add(gap.to().item);
        estimate.add(bound, portion.cell.centre());
        return true;
    }
}
