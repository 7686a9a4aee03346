package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what is wrong with any entity of a file, in the shape or not. */
public final class Audit {
    private Audit() {}

    public static List<Diagnostic> of(IgesFile file) {
        return file.entities().parallelStream()
                .flatMap(entity -> of(file, entity))
                .toList();
    }

    private static Stream<Diagnostic> of(IgesFile file, Entity entity) {
        Location location = file.locate(entity.number());
        try {
            Parameters p = Parameters.of(file, entity);
            if (entity.type() == Type.SPLINE_CURVE || entity.type() == Type.SPLINE_SURFACE) {
                KnotRecord.read(p);
            }
            return IntStream.concat(
                            Layout.of(p).parts().stream().mapToInt(p::integer),
                            IntStream.of(entity.get(Entity.Field.MATRIX)))
                    .filter(number -> number > 0 && file.entity(number).isEmpty())
                    .mapToObj(number -> Diagnostic.loss(
                            "dangling reference",
                            location,
                            entity.source(),
                            "points to D" + number + ", which does not exist"));
        } catch (IllegalArgumentException e) {
            return Stream.of(Diagnostic.loss(
                    "invalid entity", location, entity.source(), "entity " + entity.type() + ": " + e.getMessage()));
        }
    }
}
