package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Report;
import dev.knotwork.text.Damage;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Follows external references (416) from file to file. Each file is parsed once, and keeps its own unit. */
final class AssemblyFiles {
    private static final int ONE_DEFINITION = 0;
    private static final int WHOLE_FILE = 1;
    private static final int NATIVE = 3;
    private static final int IN_LIBRARY = 4;
    private static final String GUESSED = "guessed file";
    private static final String UNREAD = Damage.UNREAD_FILE;

    /** A definition in a file, or with no symbol the file itself. */
    private record Target(String file, Optional<String> symbol) {}

    /** A file that was found. It is parsed only if no reference has led to it before. */
    private record Parsed(OtherFiles.Opened opened, Optional<IgesFile> ifNew) {}

    private final Map<String, Reading> readings = new LinkedHashMap<>();
    private final Map<String, FileReader> readers = new LinkedHashMap<>();
    private final Set<Target> open = new HashSet<>();

    /** What came before the refusal of a file. */
    private final Set<Diagnostic> ofRefused = new LinkedHashSet<>();

    /** The part that the first file is. */
    Part read(IgesFile first, OtherFiles others) {
        String name = first.name()
                .substring(Math.max(first.name().lastIndexOf('/'), first.name().lastIndexOf('\\')) + 1);
        open.add(new Target(name, Optional.empty()));
        return add(name, first, others).whole();
    }

    /** The first file's is the first. */
    List<FileReader> readers() {
        return List.copyOf(readers.values());
    }

    /** What was skipped, repaired and guessed so far. */
    Report report() {
        List<Diagnostic> all = new ArrayList<>();
        readings.values().forEach(reading -> all.addAll(reading.report().diagnostics()));
        all.addAll(ofRefused);
        return new Report(all);
    }

    private FileReader add(String name, IgesFile file, OtherFiles others) {
        Reading reading = new Reading(withPlacedReferences(file));
        readings.put(name, reading);
        FileReader reader = new FileReader(reading, reference -> follow(reading, reference, others));
        readers.put(name, reader);
        return reader;
    }

    /** A logical reference brings no shape, unless an instance places it. Then it is read as a reference to a definition. */
    private static IgesFile withPlacedReferences(IgesFile file) {
        if (file.entities().stream().noneMatch(AssemblyFiles::isLogical)) {
            return file;
        }
        Links links = new Links(file);
        List<Entity> entities = new ArrayList<>(file.entities());
        file.entities().stream()
                .filter(Type::placesCopies)
                .flatMap(instance -> links.parts(instance).stream())
                .filter(AssemblyFiles::isLogical)
                .forEach(base -> entities.set(base.number() / 2, base.with(Entity.Field.FORM, ONE_DEFINITION)));
        return file.with(entities, file.report());
    }

    private static boolean isLogical(Entity entity) {
        return entity.type() == Type.EXTERNAL_REFERENCE && !Type.isExternal(entity);
    }

    private Optional<Definition> follow(Reading from, Parameters reference, OtherFiles others) {
        int form = reference.entity().form();
        if (form == NATIVE || form == IN_LIBRARY) {
            return inLibrary(from, reference, others);
        }
        String named = reference.text(1).strip();
        Parsed parsed;
        try {
            parsed = parse(others, named);
        } catch (KnotworkException e) {
            ofRefused.addAll(e.report().diagnostics());
            return skip(from, reference, "has its shape in another file, which is skipped: " + e.getMessage());
        }
        OtherFiles.Opened opened = parsed.opened;
        if (opened.guessed()) {
            from.repairs.addAs(
                    GUESSED,
                    reference.entity(),
                    "",
                    0,
                    "names " + named + ", which is not there; read " + opened.name());
        }
        Optional<String> symbol = form == WHOLE_FILE
                ? Optional.empty()
                : Optional.of(reference.text(2).strip());
        return read(from, reference, new Target(opened.name(), symbol), readerOf(parsed));
    }

    /**
     * The receiving system is to have such a subfigure in its own format. An IGES file may stand in for that: one with the
     * name of the library, or, if no library is named, one in the list of files (406 form 12).
     */
    private Optional<Definition> inLibrary(Reading from, Parameters reference, OtherFiles others) {
        boolean named = reference.entity().form() == IN_LIBRARY;
        String library = reference.text(1).strip();
        String symbol = reference.text(named ? 2 : 1).strip();
        String meaning = "stands for the subfigure " + symbol + (named ? " of the library " + library : "")
                + ", which the receiving system is to have in its own format; ";
        String refusal = "";
        for (String name : named ? List.of(library, library + ".igs", library + ".iges") : listedFiles(from.file)) {
            Cancellation.check();
            Parsed parsed;
            try {
                parsed = parse(others, name);
            } catch (KnotworkException e) {
                // A library need not be a file, so a name that none has is no fault.
                if (refusal.isEmpty() && !(e.getCause() instanceof NoSuchFileException)) {
                    refusal = ", and no file stands in for that: " + e.getMessage();
                }
                continue;
            }
            OtherFiles.Opened opened = parsed.opened;
            FileReader reader = readerOf(parsed);
            if (reader.defines(symbol)) {
                from.repairs.addAs(
                        GUESSED, reference.entity(), opened.name(), 0, meaning + "read it from " + opened.name());
                return read(from, reference, new Target(opened.name(), Optional.of(symbol)), reader);
            }
        }
        return skip(from, reference, meaning + "skipped" + refusal);
    }

    private static List<String> listedFiles(IgesFile file) {
        return file.entities().stream()
                .filter(entity -> entity.type() == Type.PROPERTY && entity.form() == Type.FILE_LIST)
                .map(entity -> Parameters.of(file, entity))
                .flatMap(list -> IntStream.rangeClosed(
                                2, (int) Math.min(list.last(), 1 + list.fields().number(1)))
                        .mapToObj(at -> list.text(at).strip()))
                .toList();
    }

    private Parsed parse(OtherFiles others, String name) {
        OtherFiles.Opened opened = others.open(name);
        return new Parsed(
                opened,
                readers.containsKey(opened.name())
                        ? Optional.empty()
                        : Optional.of(opened.file().get()));
    }

    private FileReader readerOf(Parsed parsed) {
        OtherFiles.Opened opened = parsed.opened;
        return parsed.ifNew
                .map(file -> add(opened.name(), file.withSourcesIn(opened.name()), opened.others()))
                .orElseGet(() -> Objects.requireNonNull(readers.get(opened.name())));
    }

    private Optional<Definition> read(Reading from, Parameters reference, Target target, FileReader reader) {
        from.file.require(Limit.NESTING, open.size() + 1L, reference.entity());
        if (!open.add(target)) {
            return skip(from, reference, "has its shape in " + target.file + ", which is part of itself; skipped");
        }
        Optional<Definition> found =
                target.symbol.map(reader::named).orElseGet(() -> Optional.of(Definition.of(reader.whole())));
        open.remove(target);
        return found.or(() -> skip(
                from,
                reference,
                "names " + target.symbol.orElseThrow() + ", which " + target.file + " does not define; skipped"));
    }

    private static Optional<Definition> skip(Reading from, Parameters reference, String message) {
        from.lose(UNREAD, reference.entity(), message);
        return Optional.empty();
    }
}
