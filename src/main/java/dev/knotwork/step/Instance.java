package dev.knotwork.step;

import dev.knotwork.step.Value.Typed;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entity instance. A simple one has one record, with the attributes of all its supertypes first. A complex one has a
 * record for each of its types. Types are in upper case.
 */
public record Instance(long number, List<Typed> records) {
    public Instance {
        records = List.copyOf(records);
        if (number < 0 || records.isEmpty()) {
            throw new IllegalArgumentException("an instance needs a number that is not negative, and a record");
        }
    }

    public static Instance of(long number, Typed... records) {
        return new Instance(number, List.of(records));
    }

    public boolean isComplex() {
        return records.size() > 1;
    }

    /** Whether one of its records has exactly this type. No schema is consulted, so subtypes do not count. */
    public boolean is(String type) {
        for (int i = 0; i < records.size(); i++) {
            if (records.get(i).type().equals(type)) {
                return true;
            }
        }
        return false;
    }

    public Optional<Typed> record(String type) {
        for (int i = 0; i < records.size(); i++) {
            if (records.get(i).type().equals(type)) {
                return Optional.of(records.get(i));
            }
        }
        return Optional.empty();
    }

    /** The numbers that it refers to, in order, with repeats. */
    public long[] references() {
        long[] found = new long[collectReferences(records, null, 0)];
        collectReferences(records, found, 0);
        return found;
    }

    /** Puts them into the array from an index on, or with no array only counts. Returns the index after the last. */
    private static int collectReferences(List<? extends Value> values, long @Nullable [] found, int from) {
        int next = from;
        for (int i = 0; i < values.size(); i++) {
            Value value = values.get(i);
            if (value instanceof Value.Reference reference) {
                if (found != null) {
                    found[next] = reference.number();
                }
                next++;
            } else if (value instanceof Value.Aggregate aggregate) {
                next = collectReferences(aggregate.items(), found, next);
            } else if (value instanceof Typed typed) {
                next = collectReferences(typed.parameters(), found, next);
            }
        }
        return next;
    }
}
