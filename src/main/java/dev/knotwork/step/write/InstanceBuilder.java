package dev.knotwork.step.write;

import dev.knotwork.space.Vector3;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.syntax.InstanceText;
import dev.knotwork.step.syntax.NewInstances;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.BiConsumer;

/**
 * Prints the new instances of a patch attribute by attribute, with no object for a number or a list. It works on one
 * instance at a time, so all that an instance refers to must be written before that is started.
 */
final class InstanceBuilder {
    // StepPatch is exported, so public methods of its own would be too.
    private static final VarHandle ADDED = field("added", NewInstances.class);
    private static final VarHandle PRINTER = field("printer", BiConsumer.class);

    private final NewInstances added;
    private final InstanceText text;
    private final BiConsumer<Value, InstanceText> printer;

    @SuppressWarnings("unchecked")
    InstanceBuilder(StepPatch patch) {
        added = (NewInstances) ADDED.get(patch);
        printer = (BiConsumer<Value, InstanceText>) PRINTER.get(patch);
        text = added.text;
    }

    private static VarHandle field(String name, Class<?> type) {
        try {
            return MethodHandles.privateLookupIn(StepPatch.class, MethodHandles.lookup())
                    .findVarHandle(StepPatch.class, name, type);
        } catch (NoSuchFieldException | IllegalAccessException e) {
            throw new LinkageError("StepPatch has no field " + name, e);
        }
    }

    /** The number that the next instance gets. */
    long next() {
        return added.next();
    }

    /** Starts a simple instance. */
    InstanceBuilder start(String type) {
        return start(type, added.next());
    }

    /** Starts a simple instance whose first attribute is its name. */
    InstanceBuilder start(String type, String name) {
        start(type, added.next());
        text.quoted('\'', name.isEmpty() ? "" : Value.Text.of(name).encoded());
        return this;
    }

    /** Starts a simple instance that is to be moved to a number. */
    InstanceBuilder start(String type, long number) {
        text.start(number);
        return record(type);
    }

    /** As {@link #start(String, long)}, for a complex instance. Its records must come in the order of their types. */
    InstanceBuilder startComplex(long number) {
        text.start(number);
        text.openComplex();
        return this;
    }

    /** Opens a record of a complex instance. */
    InstanceBuilder record(String type) {
        text.openRecord(type);
        return this;
    }

    /** Opens a list. */
    InstanceBuilder open() {
        text.open("");
        return this;
    }

    /** Closes a list or a record. */
    InstanceBuilder close() {
        text.close();
        return this;
    }

    /** Adds the instance to the patch. */
    Value.Reference end() {
        text.close();
        text.end();
        return new Value.Reference(added.add());
    }

    InstanceBuilder value(Value value) {
        if (value instanceof Value.Reference reference) {
            text.reference(reference.number());
        } else {
            printer.accept(value, text);
        }
        return this;
    }

    InstanceBuilder values(Value... values) {
        for (Value value : values) {
            value(value);
        }
        return this;
    }

    InstanceBuilder integer(int value) {
        text.integer(value);
        return this;
    }

    InstanceBuilder real(double value) {
        text.real(Values.finite(value));
        return this;
    }

    /** The list of the first two or of all three. */
    InstanceBuilder coordinates(Vector3 point, int dimension) {
        open().real(point.x()).real(point.y());
        return (dimension == 2 ? this : real(point.z())).close();
    }
}
