package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.LengthParameters;
import dev.knotwork.iges.schema.OwnUnits;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.GeometryException;
import dev.knotwork.text.Damage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Converts the entities that have {@link OwnUnits} to the unit of the Global section. */
final class CommonUnit {
    private CommonUnit() {}

    /** The same reading if there are none. */
    static Reading of(Reading reading) {
        IgesFile file = reading.file;
        if (reading.links.structure.stream().noneMatch(entity -> entity.type() == Type.UNITS)) {
            return reading;
        }
        Map<Integer, Entity> tables = OwnUnits.tables(file, matrix -> warnOfSharedShift(reading, matrix));
        warnOfLooseTables(reading, new HashSet<>(tables.values()));
        if (tables.isEmpty()) {
            return reading;
        }
        List<Entity> entities = new ArrayList<>(file.entities());
        tables.forEach((number, table) -> {
            Cancellation.check();
            entities.set(number / 2, converted(reading, entities.get(number / 2), Parameters.of(file, table)));
        });
        return reading.over(file.with(entities, file.report()));
    }

    private static Entity converted(Reading reading, Entity entity, Parameters table) {
        OptionalDouble factor = OwnUnits.factor(table);
        if (factor.isEmpty()) {
            reading.lose(
                    Damage.UNREAD_SHAPE,
                    table.entity(),
                    "names a unit of length that is not known; its entities are read in the unit of the file");
            return entity;
        }
        if (OwnUnits.isOfLengthAlone(table)) {
            reading.usage.mark(table.entity(), Mark.READ);
        }
        Optional<Entity> scaled;
        try {
            scaled = factor.getAsDouble() == 1
                    ? Optional.of(entity)
                    : LengthParameters.scaled(Parameters.of(reading.file, entity), factor.getAsDouble());
        } catch (BadParameter | GeometryException e) {
            scaled = Optional.empty();
        }
        if (scaled.isEmpty()) {
            reading.lose(
                    Damage.UNREAD_SHAPE,
                    entity,
                    "entity " + entity.type() + " has the unit of "
                            + table.entity().source() + ", but cannot be converted; read in the unit of the file");
        }
        return scaled.orElse(entity);
    }

    private static void warnOfSharedShift(Reading reading, Entity matrix) {
        Parameters p = Parameters.of(reading.file, matrix);
        if (IntStream.of(4, 8, 12).anyMatch(at -> at <= p.last() && p.fields().number(at) != 0)) {
            reading.warn(
                    "guessed unit",
                    matrix,
                    "shifts entities that have different units of length; took that of the Global section");
        }
    }

    private static void warnOfLooseTables(Reading reading, Set<Entity> attached) {
        for (Entity table : reading.links.structure) {
            if (table.type() == Type.UNITS
                    && !attached.contains(table)
                    && OwnUnits.factor(Parameters.of(reading.file, table)).orElse(1) != 1) {
                reading.warn(
                        "guessed unit",
                        table,
                        "names another unit of length, but is attached to no shape; took that of the Global section");
            }
        }
    }
}
