package dev.knotwork.step.read;

import dev.knotwork.concurrent.Parallel;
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
import dev.knotwork.step.schema.Interpretation;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a STEP file into a model. An entity that cannot be read is reported, and costs only what depends on it. */
public final class StepReader {
    private final boolean withShapes;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Warnings warnings = new Warnings(diagnostics);
    private final List<Reading> readings = new ArrayList<>();

    /** One for each file that has been read to its end, the first file's first. */
    private final List<UnreadEntities> accounts = new ArrayList<>();

    /** The roots of the assembly's other files, by name. While a file is being read, it has none. */
    private final Map<String, Optional<List<Part>>> otherRoots = new HashMap<>();

    /**
     * A file's units of length, its parts without their bodies, and all the files that hold them, itself first.
     *
     * @param report with the shape that a model of the file would lack, as far as types and references tell
     * @param beyond its PMI, its tessellations of exact shapes, its construction geometry, its properties and its
     *     other entities
     */
    public record Outline(
            List<LengthUnit> units, List<Part> roots, List<StepFile> files, Report report, List<Diagnostic> beyond) {}

    private StepReader(boolean withShapes) {
        this.withShapes = withShapes;
    }

    public static Model read(StepFile file, OtherFiles others) {
        StepReader reader = new StepReader(true);
        return reader.withReportOnRefusal(() -> {
            Reading reading = reader.start(file, "", others);
            Contexts contexts = new Contexts(reading);
            List<Part> products = reader.products(reading, contexts);
            List<Part> roots = reader.orLooseGeometry(products, reading, contexts);
            Model shape = withUnused(reading, contexts, roots);
            // Every caller goes on to list the geometry, which another thread can do meanwhile.
            Parallel.forEach(
                    List.<Runnable>of(() -> reader.accounts.add(0, reader.settle(reading, products)), shape::geometry),
                    Runnable::run);
            return reader.model(reading, contexts, shape);
        });
    }

    /**
     * A model with no parts and every spline among its unused geometry: all that a patch of splines needs. It keeps no
     * account of the rest, which the patch leaves as it is.
     */
    public static Model readSplines(StepFile file) {
        StepReader reader = new StepReader(true);
        return reader.withReportOnRefusal(() -> {
            reader.warnings.addOfSyntax(file);
            Reading reading = reader.start(new LinkedFile(file, "", name -> {
                throw new KnotworkException(Location.of(name), "only the splines of one file are read");
            }));
            Contexts contexts = new Contexts(reading);
            return reader.model(reading, contexts, withUnused(reading, contexts, List.of()));
        });
    }

    /** Reads no geometry. */
    public static Outline outline(StepFile file, OtherFiles others) {
        StepReader reader = new StepReader(false);
        return reader.withReportOnRefusal(() -> {
            Reading reading = reader.start(file, "", others);
            Contexts contexts = new Contexts(reading);
            List<Part> roots = reader.products(reading, contexts);
            reader.accounts.add(0, reader.settle(reading, roots));
            return new Outline(
                    contexts.lengths(),
                    roots,
                    reader.readings.stream().map(each -> each.file).toList(),
                    reader.report(),
                    reader.accounts.stream()
                            .flatMap(account -> BeyondTheModel.outline(account).stream())
                            .toList());
        });
    }

    private <T> T withReportOnRefusal(Supplier<T> work) {
        try {
            return work.get();
        } catch (KnotworkException refusal) {
            throw refusal.after(report());
        }
    }

    private Report report() {
        readings.forEach(Reading::warnOfMendedInstances);
        return new Report(List.copyOf(diagnostics));
    }

    private Reading start(StepFile file, String prefix, OtherFiles others) {
        warnings.addOfSyntax(file);
        return start(Linker.link(file, prefix, others, diagnostics, warnings));
    }

    private Reading start(LinkedFile linked) {
        Reading reading = new Reading(linked, diagnostics, warnings);
        readings.add(reading);
        return reading;
    }

    private List<Part> products(Reading reading, Contexts contexts) {
        Linker.warnOfUnits(reading, contexts);
        ExternalParts external = new ExternalParts(reading, this::rootsOf);
        return new PartReader(reading, contexts, external, withShapes).roots();
    }

    private List<Part> orLooseGeometry(List<Part> products, Reading reading, Contexts contexts) {
        return withShapes && !leadToShape(products, reading)
                ? Stream.concat(products.stream(), new LooseGeometry(reading, contexts).asParts().stream())
                        .toList()
                : products;
    }

    /** A tree of products may be a mere list of parts, and then says nothing of the file's geometry. */
    private static boolean leadToShape(List<Part> products, Reading reading) {
        return !products.isEmpty() && reading.taken.productsHaveItems;
    }

    private UnreadEntities settle(Reading reading, List<Part> products) {
        UnreadEntities account = new UnreadEntities(reading, !withShapes, leadToShape(products, reading));
        diagnostics.addAll(account.diagnostics());
        return account;
    }

    private List<Part> rootsOf(OtherFiles.Opened opened) {
        Optional<List<Part>> known = otherRoots.get(opened.name());
        if (known == null) {
            StepFile file = opened.file().get();
            long open =
                    2 + otherRoots.values().stream().filter(Optional::isEmpty).count();
            file.options().limits().require(Limit.NESTING, open, () -> Location.of(file.name()));
            otherRoots.put(opened.name(), Optional.empty());
            Reading reading = start(file, opened.name(), opened.others());
            Contexts contexts = new Contexts(reading);
            List<Part> products = products(reading, contexts);
            known = Optional.of(orLooseGeometry(products, reading, contexts));
            accounts.add(settle(reading, products));
            otherRoots.put(opened.name(), known);
        }
        return known.orElseThrow(() -> new KnotworkException(Location.of(opened.name()), "it is part of itself"));
    }

    private static Model withUnused(Reading reading, Contexts contexts, List<Part> roots) {
        Model shape = new Model(roots, List.of(), Origin.NONE, Report.EMPTY);
        List<InUnits<Geometry>> unused =
                new LooseGeometry(reading, contexts).unused(shape.geometry(), !roots.isEmpty());
        return unused.isEmpty() ? shape : new Model(roots, unused, Origin.NONE, Report.EMPTY);
    }

    private Model model(Reading reading, Contexts contexts, Model shape) {
        Origin origin = new StepOrigin(
                reading.linked.hasOthers() ? new Interpretation(reading.linked.own()).file() : reading.file,
                shape,
                new ReadingFindings(reading, contexts, List.copyOf(accounts)),
                null,
                false);
        return shape.withOrigin(origin).withReport(report());
    }
}
