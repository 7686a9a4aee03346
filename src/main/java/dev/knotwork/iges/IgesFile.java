package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.syntax.Fields;
import dev.knotwork.iges.syntax.Flaw;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.iges.syntax.Line;
import dev.knotwork.iges.syntax.Sections;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.report.Report;
import dev.knotwork.text.RawText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/**
 * Every entity of an IGES file. It is immutable. Parameters stay text until they are asked for.
 *
 * @param start the lines of the Start section, as raw strings
 * @param lines gives the line at which an entity stands, from its number
 * @param report what was wrong with its lines
 */
public record IgesFile(
        String name,
        List<String> start,
        Global global,
        List<Entity> entities,
        IntToLongFunction lines,
        Report report,
        ReadOptions options) {
    /** The kind of diagnostic for an entity whose values had to be corrected. */
    public static final String REPAIRED = "repaired entity";

    public IgesFile {
        start = List.copyOf(start);
        entities = List.copyOf(entities);
    }

    public static IgesFile parse(InputStream in, String name, ReadOptions options) throws IOException {
        Sections sections = Sections.read(in, name, options.recover());
        Global global = new Global(sections.global());
        List<Diagnostic> diagnostics = new ArrayList<>(sections.losses);
        if (sections.firstRawLine > 0 && options.encoding() == null) {
            diagnostics.add(
                    Diagnostic.warning(
                            "guessed encoding",
                            new Location(name, sections.firstRawLine, 1),
                            "",
                            "a line has bytes beyond ASCII; what is not UTF-8 is shown as Latin-1, unless --encoding names another"));
        }
        diagnostics.addAll(sections.warnings());
        global.fields()
                .flaws()
                .forEach(flaw -> diagnostics.add(flaw.warning(new Location(name, sections.start.size() + 1, 1), "")));
        return new IgesFile(
                name,
                sections.start.stream()
                        .map(line -> new String(line, ISO_8859_1))
                        .toList(),
                global,
                entities(sections),
                sections.entryLines(),
                new Report(diagnostics),
                options);
    }

    private static List<Entity> entities(Sections sections) {
        return Parallel.mapRange(
                sections.entries.size(),
                i -> new Entity(2 * i + 1, sections.entries.get(i), sections.parameters.get(i), ""));
    }

    /** The entity that a pointer leads to. */
    public Optional<Entity> entity(int number) {
        return number > 0 && number % 2 == 1 && number / 2 < entities.size()
                ? Optional.of(entities.get(number / 2))
                : Optional.empty();
    }

    /** Parses an entity's parameters. The first is its type. */
    public Fields fields(Entity entity) {
        return Fields.parse(entity.text, global.delimiters);
    }

    /** An empty record with this file's delimiters. */
    public FreeText newRecord() {
        return new FreeText(Line.PARAMETERS, global.delimiters);
    }

    /** The same entity if its record is well formed, and else one with the same values that is. */
    public Entity mended(Entity entity, Fields fields) {
        if (fields.flaws().isEmpty() && entity.fitsItsColumns()) {
            return entity;
        }
        return entity.with(
                entity.type(),
                entity.form(),
                newRecord()
                        .integers(entity.type())
                        .copy(fields, 1, fields.size())
                        .end(fields.comment()));
    }

    /** Where an entity's directory entry stands. */
    public Location locate(int number) {
        return entity(number).isPresent() ? new Location(name, lines.applyAsLong(number), 1) : Location.of(name);
    }

    public IgesFile with(List<Entity> others, Report otherReport) {
        return new IgesFile(name, start, global, others, lines, otherReport, options);
    }

    /** The same file as one of several, whose entities' sources start with a name for it. */
    public IgesFile withSourcesIn(String file) {
        String prefix = file + ":";
        return with(
                entities.stream()
                        .map(each -> new Entity(each.number(), each.entry, each.text, prefix))
                        .toList(),
                report);
    }

    /** One for each flaw, at the first entity that has it. */
    public List<Diagnostic> warnings(Map<Flaw, Integer> firstEntities) {
        return new TreeMap<>(firstEntities)
                .entrySet().stream()
                        .map(flaw -> flaw.getKey().warning(locate(flaw.getValue()), "D" + flaw.getValue()))
                        .toList();
    }

    public IgesFile withTime(Instant time) {
        return with(global.withTime(time));
    }

    public IgesFile with(Global other) {
        return new IgesFile(name, start, other, entities, lines, report, options);
    }

    /** The text of a raw string. */
    public String decode(String raw) {
        return RawText.decode(raw, options.encoding());
    }

    /** The text of a field of the Global section. */
    public String text(int field) {
        return decode(global.raw(field));
    }

    /** Refuses the file if an entity goes past a limit. */
    public void require(Limit limit, long found, Entity entity) {
        options.limits().require(limit, found, () -> locate(entity.number()));
    }

    /** Writes it in the fixed form, and leaves the stream open. Each entity must be {@link #mended}. */
    public void writeTo(OutputStream out) throws IOException {
        new Printer(out).print(this);
    }
}
