package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Parameters;
import java.util.ArrayList;
import java.util.List;

/** A spline is closed if its ends meet within the file's resolution, and that is known only when all is written. */
final class ClosedFlags {
    /** With the resolution that its flags were written for. */
    private record Written(int number, KnotRecord record, double resolution) {}

    private final List<Written> splines = new ArrayList<>();

    void add(int number, KnotRecord record, double resolution) {
        splines.add(new Written(number, record, resolution));
    }

    /** The file with the flags that its resolution asks for. */
    IgesFile settle(IgesFile file, double resolution) {
        List<Entity> entities = new ArrayList<>(file.entities());
        for (Written each : splines) {
            Cancellation.check();
            Entity entity = entities.get(each.number / 2);
            if (resolution != each.resolution
                    && entity.type() == each.record.type()
                    && !each.record.closures(resolution).equals(each.record.closures(each.resolution))) {
                entities.set(each.number / 2, IgesPatch.rewritten(Parameters.of(file, entity), each.record));
            }
        }
        return file.with(entities, file.report());
    }
}
