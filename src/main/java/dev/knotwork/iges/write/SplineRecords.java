package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.syntax.FreeText;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the parameters of a file's 126s and 128s last. A spline is closed if its ends meet within the file's resolution, which
 * is known only then. These records are also the longest, and can be written in parallel.
 */
final class SplineRecords {
    @SuppressWarnings("ArrayRecordComponent")
    private record Pending(int number, KnotRecord record, int[] pointers) {}

    private final List<Pending> splines = new ArrayList<>();

    /** For the entity with that number, whose record ends with some counts and pointers to properties. */
    void add(int number, KnotRecord record, int... pointers) {
        splines.add(new Pending(number, record, pointers));
    }

    /** The file with their parameters. */
    IgesFile settle(IgesFile file, double resolution) {
        List<Entity> entities = new ArrayList<>(file.entities());
        for (Entity entity : Parallel.map(splines, each -> written(each, file, resolution))) {
            entities.set(entity.number() / 2, entity);
        }
        return file.with(entities, file.report());
    }

    /** The resolution is a distance in space, so it does not close a pcurve. */
    private static Entity written(Pending spline, IgesFile file, double resolution) {
        Entity entity = file.entities().get(spline.number / 2);
        FreeText text = file.newRecord().integers(entity.type());
        spline.record.write(text, entity.status().use() == Entity.Status.PARAMETRIC ? 0 : resolution);
        return entity.with(
                entity.type(), entity.form(), text.integers(spline.pointers).end(""));
    }
}
