package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A bounding-volume tree: finds the items near a place in logarithmic time. It is immutable. */
public final class BoxTree<T> {
    private static final int LEAF = 4;

    private record Entry<T>(T item, Box box) {}

    private final Box box;
    private final List<Entry<T>> entries;
    private final List<BoxTree<T>> halves;

    public static <T> BoxTree<T> of(List<T> items, Function<T, Box> boxOf) {
        return new BoxTree<>(new ArrayList<>(
                items.stream().map(item -> new Entry<>(item, boxOf.apply(item))).toList()));
    }

    private BoxTree(List<Entry<T>> all) {
        Box whole = Box.EMPTY;
        for (Entry<T> entry : all) {
            whole = whole.with(entry.box);
        }
        box = whole;
        if (all.size() <= LEAF) {
            entries = List.copyOf(all);
            halves = List.of();
        } else {
            Cancellation.check();
            Vector3 extent = box.max().minus(box.min());
            int axis = extent.x() >= Math.max(extent.y(), extent.z()) ? 0 : extent.y() >= extent.z() ? 1 : 2;
            all.sort(Comparator.comparingDouble(
                    entry -> entry.box.min().get(axis) + entry.box.max().get(axis)));
            entries = List.of();
            halves = List.of(
                    new BoxTree<>(all.subList(0, all.size() / 2)),
                    new BoxTree<>(all.subList(all.size() / 2, all.size())));
        }
    }

    public Box box() {
        return box;
    }

    /** The items whose boxes come within a distance of a box. */
    public List<T> near(Box place, double distance) {
        List<T> found = new ArrayList<>();
        collect(place, distance, found);
        return found;
    }

    private void collect(Box place, double distance, List<T> found) {
        if (box.distanceTo(place) <= distance) {
            for (int i = 0; i < entries.size(); i++) {
                if (entries.get(i).box.distanceTo(place) <= distance) {
                    found.add(entries.get(i).item);
                }
            }
            for (int i = 0; i < halves.size(); i++) {
                halves.get(i).collect(place, distance, found);
            }
        }
    }

    /** The distance from a point to an item, which is no less than to its box. Beyond a limit, any greater value will do. */
    public interface Distance<T> {
        double to(T item, double limit);
    }

    /**
     * The least distance from a point to any item, or the limit if that is less.
     *
     * @param enough a distance at or below which the search may stop
     */
    public double least(Vector3 point, double limit, double enough, Distance<T> distance) {
        double best = limit;
        for (Entry<T> entry : entries) {
            if (best > enough && entry.box.distanceTo(point) < best) {
                Cancellation.check();
                best = Math.min(best, distance.to(entry.item, best));
            }
        }
        int first = !halves.isEmpty()
                        && halves.get(1).box.distanceTo(point)
                                < halves.get(0).box.distanceTo(point)
                ? 1
                : 0;
        for (int i = 0; i < halves.size(); i++) {
            BoxTree<T> half = halves.get(i ^ first);
            if (best > enough && half.box.distanceTo(point) < best) {
                best = half.least(point, best, enough, distance);
            }
        }
        return best;
    }
}
