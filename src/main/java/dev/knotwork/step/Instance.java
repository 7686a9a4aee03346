package dev.knotwork.step;

import dev.knotwork.step.Value.Typed;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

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
        for (Typed record : records) {
            if (record.type().equals(type)) {
                return Optional.of(record);
            }
        }
        return Optional.empty();
    }

    /** The numbers that it refers to, in order, with repeats. */
    public long[] references() {
        LongStream.Builder found = LongStream.builder();
        collectReferences(records, found);
        return found.build().toArray();
    }

    private static void collectReferences(List<? extends Value> values, LongConsumer found) {
        for (Value value : values) {
            if (value instanceof Value.Reference reference) {
                found.accept(reference.number());
            } else if (value instanceof Value.Aggregate aggregate) {
                collectReferences(aggregate.items(), found);
            } else if (value instanceof Typed typed) {
                collectReferences(typed.parameters(), found);
            }
        }
    }
}
