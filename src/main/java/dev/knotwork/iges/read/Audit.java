package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what is wrong with any entity of a file, in the shape or not. */
public final class Audit {
    static final String INVALID = "invalid entity";

    private Audit() {}

    public static List<Diagnostic> of(IgesFile file) {
        try {
            return Stream.concat(
                            Parallel.flatMap(file.entities(), entity -> of(file, entity).stream()).stream(),
                            PcurveAudit.of(file).stream())
                    .toList();
        } catch (KnotworkException refusal) {
            throw refusal.after(file.report());
        }
    }

    static Diagnostic dangling(IgesFile file, Entity entity, int number) {
        return Diagnostic.loss(
                "dangling reference",
                file.locate(entity.number()),
                entity.source(),
                "points to D" + number + ", which does not exist");
    }

    private static List<Diagnostic> of(IgesFile file, Entity entity) {
        try {
            Parameters p = Parameters.of(file, entity);
            if (entity.type() == Type.SPLINE_CURVE || entity.type() == Type.SPLINE_SURFACE) {
                KnotRecord.read(p);
            }
            return IntStream.concat(
                            Layout.of(p).parts().stream().mapToInt(p::integer),
                            IntStream.of(entity.get(Entity.Field.MATRIX)))
                    .filter(number -> number > 0 && file.entity(number).isEmpty())
                    .mapToObj(number -> dangling(file, entity, number))
                    .toList();
        } catch (BadParameter | GeometryException e) {
            return List.of(Diagnostic.loss(
                    INVALID,
                    file.locate(entity.number()),
                    entity.source(),
                    "entity " + entity.type() + ": " + e.getMessage()));
        }
    }
}
