package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    private int[] rest = {};

    /** The same places, by their roles. */
    private Map<Role, int[]> restByRole = Map.of();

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
        copy.restByRole = restByRole;
        return copy;
    }

    /** Once the model has all that is its own, leaves its shape out of later searches. */
    @SuppressWarnings("EnumOrdinal")
    void closeModel() {
        int[] found = new int[16];
        int size = 0;
        int[] counts = new int[Role.values().length];
        for (int place = nextOfRest(0); place < owners.length; place = nextOfRest(place + 1)) {
            if (size == found.length) {
                Cancellation.check();
                found = Arrays.copyOf(found, 2 * size);
            }
            found[size++] = place;
            counts[graph.role(place).ordinal()]++;
        }
        rest = Arrays.copyOf(found, size);
        int[][] lists = new int[counts.length][];
        restByRole = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            lists[role.ordinal()] = new int[counts[role.ordinal()]];
            restByRole.put(role, lists[role.ordinal()]);
        }
        for (int i = size - 1; i >= 0; i--) {
            int role = graph.role(rest[i]).ordinal();
            lists[role][--counts[role]] = rest[i];
        }
    }

    private int nextOfRest(int from) {
        int place = from;
        while (place < owners.length
                && of(place) == Owner.MODEL
                && graph.role(place).isRead()) {
            place++;
        }
        return place;
    }

    /** The places that pass a test, in the order of the file, but for the model's shape. */
    List<Integer> where(IntPredicate test) {
        return among(rest, test);
    }

    /** The same among those of one role. */
    List<Integer> where(Role role, IntPredicate test) {
        return among(restByRole.getOrDefault(role, new int[0]), test);
    }

    List<Integer> withRole(Role role) {
        return InstanceGraph.listed(restByRole.getOrDefault(role, new int[0]));
    }

    private static List<Integer> among(int[] places, IntPredicate test) {
        Cancellation.check();
        List<Integer> found = new ArrayList<>();
        for (int place : places) {
            if (test.test(place)) {
                found.add(place);
            }
        }
        return found;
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
        List<Integer> later = new ArrayList<>();
        for (int place : places) {
            if (inner.get(place)) {
                later.add(place);
            } else if (give(place, Owner.OTHER)) {
                action.accept(place);
            }
        }
        for (int place : later) {
            if (give(place, Owner.OTHER)) {
                action.accept(place);
            }
        }
    }
}
