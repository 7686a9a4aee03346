package dev.knotwork.iges.schema;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.model.InUnits;
import dev.knotwork.iges.syntax.Line;
import java.util.List;
import dev.knotwork.report.Location;
import java.util.Map;
import dev.knotwork.model.Origin;
import java.util.function.Supplier;

/**
 * The IGES file that a model was read from.
 *
 * @param splines each spline of the model as it was read, by its entity's number, once for each place that it has
 * @param rest reads the splines of the file that are not among those
 * @param beyond works out what the file holds besides the model
 */
public record IgesOrigin(IgesFile file, Map<Integer, List<Freeform<?>>> splines, Supplier<List<InUnits<Geometry>>> rest, Supplier<List<Diagnostic>> beyond) implements Origin {
    /** The number in a source such as {@code D113}; 0 if it is none. */
    public static int number(String source) {
        return source.startsWith("D") && source.length() > 1 && source.length() <= 1 + Line.NUMBER && source.chars().skip(1).allMatch(Character::isDigit) ? Integer.parseInt(source.substring(1)) : 0;
    }

    @Override public Location locate(String source) { return file.locate(number(source)); }

    @Override public List<Diagnostic> beyondTheModel() { return beyond.get(); }
}
