package dev.knotwork.iges.schema;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.syntax.Fields;
import dev.knotwork.report.Limit;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Numbers;
import java.util.Locale;
import java.util.Optional;

/**
 * An entity's parameters, counted from 1 as the specification counts them. An omitted one is 0. One of the wrong kind
 * is a {@link BadParameter}.
 */
public record Parameters(IgesFile file, Entity entity, Fields fields) {
    public static Parameters of(IgesFile file, Entity entity) {
        return new Parameters(file, entity, file.fields(entity));
    }

    /** The index of the last. */
    public int last() {
        return fields.size() - 1;
    }

    public boolean isOmitted(int index) {
        return fields.kind(index) == Fields.Kind.EMPTY;
    }

    public double real(int index) {
        double value = fields.number(index);
        if (fields.kind(index) == Fields.Kind.STRING || !Numbers.isInRange(value)) {
            throw new BadParameter("parameter " + index + " is no finite number, or is out of range");
        }
        return value;
    }

    public double real(int index, double ifOmitted) {
        return isOmitted(index) ? ifOmitted : real(index);
    }

    public double[] reals(int from, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = real(from + i);
        }
        return values;
    }

    public Vector3 vector(int index) {
        return new Vector3(real(index), real(index + 1), real(index + 2));
    }

    public int integer(int index) {
        double value = real(index);
        if (value != (int) value) {
            throw new BadParameter("parameter " + index + " must be an integer, found " + value);
        }
        return (int) value;
    }

    /** The number of some items that follow, each of at least so many parameters. An omitted one is 0. */
    public int count(int index, int each) {
        int count = integer(index);
        if (count < 0 || (count > 0 && (long) count * each > last() - index + each - 1)) {
            throw new BadParameter("parameter " + index + " counts " + count + " items, which are not there");
        }
        file.require(Limit.COUNT, count, entity);
        return count;
    }

    /** Refuses an entity with fewer parameters. */
    public void require(double count) {
        if (count > last()) {
            throw new BadParameter(String.format(Locale.ROOT, "it needs %.0f parameters, found %d", count, last()));
        }
    }

    public String text(int index) {
        return file.decode(fields.raw(index));
    }

    /** The entity that a parameter points to. */
    public Entity entity(int index) {
        int number = integer(index);
        Optional<Entity> found = file.entity(number);
        if (found.isEmpty()) {
            throw new BadParameter("parameter " + index + " points to D" + number + ", which does not exist");
        }
        return found.get();
    }

    public void requireType(int type) {
        if (entity.type() != type) {
            throw new BadParameter("an entity " + type + " is needed in its place");
        }
    }
}
