package dev.knotwork.step.read;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a STEP file into a model. An entity that cannot be read is reported, and costs only what depends on it. */
public final class StepReader {
    private final boolean withShapes;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final List<Reading> readings = new ArrayList<>();

    /** The roots of the assembly's other files, by name. While a file is being read, it has none. */
    private final Map<String, Optional<List<Part>>> otherRoots = new HashMap<>();

    /** A file's units of length, its parts without their bodies, and all the files that hold them, itself first. */
    public record Outline(List<LengthUnit> units, List<Part> roots, List<StepFile> files, Report report) {}

    private StepReader(boolean withShapes) {
        this.withShapes = withShapes;
    }

    public static Model read(StepFile file, OtherFiles others) {
        StepReader reader = new StepReader(true);
        Reading reading = reader.start(file, "");
        Contexts contexts = new Contexts(reading);
        return reader.model(reading, contexts, reader.roots(reading, contexts, others));
    }

    /** A model with no parts and every spline among its unused geometry: all that a patch of splines needs. */
    public static Model readSplines(StepFile file) {
        StepReader reader = new StepReader(true);
        Reading reading = reader.start(file, "");
        return reader.model(reading, new Contexts(reading), List.of());
    }

    /** Reads no geometry. */
    public static Outline outline(StepFile file, OtherFiles others) {
        StepReader reader = new StepReader(false);
        Reading reading = reader.start(file, "");
        Contexts contexts = new Contexts(reading);
        List<Part> roots = reader.roots(reading, contexts, others);
        return new Outline(
                contexts.lengths(),
                roots,
                reader.readings.stream().map(each -> each.file).toList(),
                new Report(List.copyOf(reader.diagnostics)));
    }

    private Reading start(StepFile file, String prefix) {
        diagnostics.addAll(file.report().diagnostics());
        Reading reading = new Reading(file, prefix, diagnostics);
        readings.add(reading);
        return reading;
    }

    private List<Part> roots(Reading reading, Contexts contexts, OtherFiles others) {
        ExternalParts external = new ExternalParts(reading, others, this::rootsOf);
        List<Part> roots = new PartReader(reading, contexts, external, withShapes).roots();
        return roots.isEmpty() && withShapes ? new LooseGeometry(reading, contexts).asParts() : roots;
    }

    private List<Part> rootsOf(OtherFiles.Opened opened) {
        Optional<List<Part>> known = otherRoots.get(opened.name());
        if (known == null) {
            StepFile file = opened.file().get();
            long open =
                    2 + otherRoots.values().stream().filter(Optional::isEmpty).count();
            file.options().limits().require(Limit.NESTING, open, () -> Location.of(file.name()));
            otherRoots.put(opened.name(), Optional.empty());
            Reading reading = start(file, opened.name());
            known = Optional.of(roots(reading, new Contexts(reading), opened.others()));
            otherRoots.put(opened.name(), known);
        }
        return known.orElseThrow(() -> new KnotworkException(Location.of(opened.name()), "it is part of itself"));
    }

    private Model model(Reading reading, Contexts contexts, List<Part> roots) {
        List<InUnits<Geometry>> unused = new LooseGeometry(reading, contexts)
                .unused(Model.of(roots.toArray(Part[]::new)).geometry(), !roots.isEmpty());
        Origin origin = new StepOrigin(
                reading.file,
                new Model(roots, unused, Origin.NONE, Report.EMPTY),
                new ReadingFindings(reading, contexts, readings),
                null,
                false);
        return new Model(roots, unused, origin, new Report(List.copyOf(diagnostics)));
    }
}
