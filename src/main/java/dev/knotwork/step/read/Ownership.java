package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * What accounts for each instance of a file. The first owner keeps it. Threads may give instances to one and the same
 * owner at once.
 */
final class Ownership {
    enum Owner {
        NONE,
        MODEL,

        /** An item that could not be read, and has been reported for that. */
        SKIPPED,

        /** It stands where only shape can, and is of no type that is read. */
        UNKNOWN_SHAPE,

        /** A tessellation that stands beside an exact shape. */
        TESSELLATION,

        /** Something else that is reported, or that says nothing about the design. */
        OTHER
    }

    private static final Owner[] OWNERS = Owner.values();

    private final InstanceGraph graph;
    private final byte[] owners;

    /** All but the shape that the model has, which is nearly all of a sound file. */
    private List<Integer> rest = List.of();

    Ownership(InstanceGraph graph) {
        this(graph, new byte[graph.size()]);
    }

    private Ownership(InstanceGraph graph, byte[] owners) {
        this.graph = graph;
        this.owners = owners;
    }

    Ownership copy() {
        Ownership copy = new Ownership(graph, owners.clone());
        copy.rest = rest;
        return copy;
    }

    /** Once the model has all that is its own, leaves its shape out of later searches. */
    void closeModel() {
        rest = graph.where(
                place -> of(place) != Owner.MODEL || !graph.role(place).isRead());
    }

    /** The places that pass a test, in the order of the file, but for the model's shape. */
    List<Integer> where(IntPredicate test) {
        Cancellation.check();
        return rest.stream().filter(test::test).toList();
    }

    Owner of(int place) {
        return OWNERS[owners[place]];
    }

    boolean isFree(int place) {
        return owners[place] == 0;
    }

    /** False if it has an owner already. */
    @SuppressWarnings("EnumOrdinal")
    boolean give(int place, Owner owner) {
        if (!isFree(place)) {
            return false;
        }
        owners[place] = (byte) owner.ordinal();
        return true;
    }

    /** Gives an owner all that some places lead to, by way of free instances that pass a test. */
    void giveBelow(Collection<Integer> places, Owner owner, IntPredicate test) {
        graph.descend(places, place -> isFree(place) && test.test(place) && give(place, owner));
    }

    /**
     * Passes on those of some free places that none of the others leads to, and one of each cycle. The action must give
     * an owner to all that it accounts for.
     *
     * @param within what a place may lead to another by
     */
    void forEachOutermost(List<Integer> places, IntPredicate within, IntConsumer action) {
        BitSet inner = new BitSet();
        graph.descend(places, place -> {
            boolean fresh = isFree(place) && !inner.get(place) && within.test(place);
            if (fresh) {
                inner.set(place);
            }
            return fresh;
        });
        List<Integer> rest = new ArrayList<>();
        for (int place : places) {
            if (inner.get(place)) {
                rest.add(place);
            } else if (give(place, Owner.OTHER)) {
                action.accept(place);
            }
        }
        for (int place : rest) {
            if (give(place, Owner.OTHER)) {
                action.accept(place);
            }
        }
    }
}
