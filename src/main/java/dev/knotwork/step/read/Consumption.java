package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.Tapes;
import dev.knotwork.step.syntax.ParsedFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the readers have taken from one file. The account of losses holds this against what the file has. */
final class Consumption {
    /** Some of a file's instances. */
    final class Marks {
        private final BitSet places = new BitSet();

        void add(long number) {
            int place = parsed.find(number);
            if (place >= 0) {
                places.set(place);
            }
        }

        /** False if it is among them already. */
        boolean addPlace(int place) {
            boolean fresh = !places.get(place);
            places.set(place);
            return fresh;
        }

        boolean has(long number) {
            int place = parsed.find(number);
            return place >= 0 && places.get(place);
        }

        boolean hasPlace(int place) {
            return places.get(place);
        }

        List<Integer> places() {
            List<Integer> found = new ArrayList<>();
            for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
                found.add(place);
            }
            return found;
        }
    }

    /** Marks that nearly every instance of shape gets. Threads may add to them at once. */
    final class SharedMarks {
        private final boolean[] places = new boolean[parsed.size()];

        void add(long number) {
            int place = parsed.find(number);
            if (place >= 0) {
                addPlace(place);
            }
        }

        void addPlace(int place) {
            places[place] = true;
        }

        boolean has(long number) {
            int place = parsed.find(number);
            return place >= 0 && places[place];
        }

        boolean hasPlace(int place) {
            return places[place];
        }
    }

    /**
     * The representations of one part.
     *
     * @param withShape those whose items are its bodies
     */
    record PartShape(String name, List<Instance> representations, List<Instance> withShape) {}

    /** A text of an instance that was read, for which the model has no place. */
    record DroppedText(Omissions.Cause cause, long number, String text) {}

    private final ParsedFile parsed;

    /** What a reader has looked into. */
    final SharedMarks entered;

    /** What has been reported as unreadable, or as skipped for something unreadable within it. */
    final Marks skipped = new Marks();

    /** The products, placements, materials and validation properties that the model has. */
    final Marks kept = new Marks();

    /** The items of shape that no part's own representation holds, and that are in a part all the same. */
    final Marks loose = new Marks();

    /** The items that an aspect would add to a part, if that did not have them. */
    final Marks onAspects = new Marks();

    /** The instances whose name is on an item of the model. */
    final SharedMarks named;

    /** The instances whose style is on an item of the model. */
    final SharedMarks styled;

    /** The representations that parts were read from. */
    final Marks shapes = new Marks();

    /** The bodies that have some of their style from their representation. */
    final Marks styledByRepresentation = new Marks();

    /** The mapped items that state a usage once more, each with the names that the occurrence has. */
    final Map<Long, List<String>> restated = new LinkedHashMap<>();

    final List<PartShape> parts = new ArrayList<>();

    /** Whether a part has any item besides frames and mapped items, even one that is not read, or names a file. */
    boolean productsHaveItems;

    final List<DroppedText> dropped = new ArrayList<>();

    Consumption(StepFile file) {
        this.parsed = Tapes.of(file);
        this.entered = new SharedMarks();
        this.named = new SharedMarks();
        this.styled = new SharedMarks();
    }
}
