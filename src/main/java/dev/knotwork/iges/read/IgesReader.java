package dev.knotwork.iges.read;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.report.Report;
import java.util.List;

/** Reads an IGES file into a model. An entity that cannot be read is reported, and costs only what depends on it. */
public final class IgesReader {
    private IgesReader() {}

    public static Model read(IgesFile file) {
        Reading reading = new Reading(file);
        Part root = new PartReader(reading).root(file.text(Global.PRODUCT).strip());
        return model(reading, List.of(root), List.of());
    }

    /** A model with no parts and every spline among its unused geometry: all that a patch of splines needs. */
    public static Model readSplines(IgesFile file) {
        Reading reading = new Reading(file);
        return model(reading, List.of(), new LooseSplines(reading).read());
    }

    private static Model model(Reading reading, List<Part> roots, List<InUnits<Geometry>> unused) {
        Model bare = new Model(roots, unused, Origin.NONE, Report.EMPTY);
        return new Model(
                roots,
                unused,
                new IgesOrigin(
                        reading.file,
                        reading.units.length(),
                        bare,
                        () -> ShapeEntities.of(reading),
                        () -> Leftovers.of(reading)),
                reading.report());
    }
}
