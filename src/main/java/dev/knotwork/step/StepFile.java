package dev.knotwork.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.report.Report;
import dev.knotwork.step.syntax.ParsedFile;
import dev.knotwork.step.syntax.Window;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the syntax of a STEP file and none of its meaning, for any schema and any size.
 *
 * <p>It holds the file's bytes and about as much again in tables. An {@link Instance} is made each time it is asked
 * for. It is immutable, and safe to use from many threads.
 *
 * <p>A type that the file gives by its short name in ISO 10303, such as {@code CRTPNT}, has its long name here.
 */
public final class StepFile {
    final ParsedFile parsed;
    private final String name;

    private final ReadOptions options;

    /** Makes the readers' views of this file, from what they do to an instance and to the types that are sought. */
    final BiFunction<UnaryOperator<Instance>, UnaryOperator<Collection<String>>, StepFile> views =
            (meaning, search) -> new StepFile(this, new View(new RepeatedInstances(meaning), search));

    private record View(RepeatedInstances instances, UnaryOperator<Collection<String>> search) {}

    /** Null for a file as it is written. */
    private final @Nullable View view;

    private StepFile(ParsedFile parsed, String name, ReadOptions options) {
        this.options = options;
        this.parsed = parsed;
        this.name = name;
        this.view = null;
    }

    private StepFile(StepFile file, View view) {
        this.options = file.options;
        this.parsed = file.parsed;
        this.name = file.name;
        this.view = view;
    }

    /**
     * Parses plain text to its end, and leaves the stream open. {@code Knotwork.readStep} also takes packed files and
     * byte-order marks.
     *
     * @param name what messages call the file
     * @throws KnotworkException for the first syntax error, with its line and column
     */
    public static StepFile parse(InputStream in, String name, ReadOptions options) throws IOException {
        return new StepFile(ParsedFile.parse(in, name, ParsedFile.WINDOW_SIZE, options), name, options);
    }

    static StepFile parse(InputStream in, String name, int windowSize) throws IOException {
        return new StepFile(ParsedFile.parse(in, name, windowSize, ReadOptions.DEFAULT), name, ReadOptions.DEFAULT);
    }

    /** A file with no instances, whose {@link #patch()} makes a new one. */
    public static StepFile empty(Header header) {
        String text = Splicer.opening(header, "\n") + "DATA;\nENDSEC;\nEND-ISO-10303-21;\n";
        try {
            return parse(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), header.name(), text.length() + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those that it was read with. */
    public ReadOptions options() {
        return options;
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** The header, which has no entities if the file is bare instances. */
    public Header header() {
        Window first = parsed.windows().get(0);
        return new Header(IntStream.range(0, first.headerEntityCount())
                .mapToObj(entity -> Cells.records(first, entity).get(0))
                .toList());
    }

    /** The number of instances, in all data sections. */
    public int size() {
        return parsed.size();
    }

    /** The instance with that number. If the file defines it more than once, this is the last. */
    public Optional<Instance> instance(long number) {
        int place = parsed.find(number);
        return place < 0 ? Optional.empty() : Optional.of(at(place));
    }

    /** All instances, in the order of the file. */
    public Stream<Instance> instances() {
        return IntStream.range(0, size()).mapToObj(this::at);
    }

    /**
     * The instances that have a record of any of these types, in the order of the file. Case does not matter. No schema
     * is consulted, so the simple instances of a subtype are not found under its supertype.
     */
    public Stream<Instance> instancesOf(String... types) {
        return instancesOf(List.of(types));
    }

    /** As {@link #instancesOf(String...)}. */
    public Stream<Instance> instancesOf(Collection<String> types) {
        return Arrays.stream(placesOf(types)).mapToObj(this::at);
    }

    /** How many instances have a record of any of these types. */
    public int count(Collection<String> types) {
        return placesOf(types).length;
    }

    /** The instances that nothing in the file refers to, in the order of the file. */
    public Stream<Instance> unreferenced() {
        BitSet used = new BitSet();
        parsed.windows()
                .forEach(window ->
                        window.forEachReference(0, window.cellCount(), number -> used.set(parsed.find(number) + 1)));
        return IntStream.range(0, size()).filter(place -> !used.get(place + 1)).mapToObj(this::at);
    }

    /** How many instances have each type. A complex instance counts under each of its types. */
    public SortedMap<String, Integer> countsByType() {
        return parsed.types().counts();
    }

    /** The numbers that an instance refers to, without making the instance. One that is missing refers to none. */
    public long[] referencesOf(long number) {
        int place = parsed.find(number);
        return place < 0 ? new long[0] : parsed.numbersReferredToAt(place);
    }

    /** Where an instance starts; for one that is missing, the file as a whole. */
    public Location locate(long number) {
        int place = parsed.find(number);
        return place < 0 ? Location.of(name) : parsed.locate(place);
    }

    /** How the file departs from the standard in ways that affect what is read. */
    public Report report() {
        return new Report(parsed.departures(options.encoding() != null));
    }

    /** A loss for each instance that refers to one that is neither in the file nor named in its reference section. */
    public List<Diagnostic> danglingReferences() {
        List<Diagnostic> found = new ArrayList<>();

        IntStream.range(0, size())
                .forEach(place -> parsed.forEachReference(place, number -> {
                    if (parsed.find(number) < 0 && !parsed.windows().get(0).isExternal(number)) {
                        found.add(Diagnostic.loss(
                                "dangling reference",
                                parsed.locate(place),
                                "#" + parsed.numberAt(place),
                                "refers to #" + number + ", which does not exist"));
                    }
                }));
        return found;
    }

    /** Starts a set of changes. With none, it writes this file as it is. */
    public StepPatch patch() {
        return new StepPatch(this);
    }

    private Instance at(int place) {
        int index = parsed.windowOf(place);
        Window window = parsed.windows().get(index);
        int entity = parsed.entityOf(index, place);
        return view == null ? Cells.instance(window, entity) : view.instances.of(window, entity, place);
    }

    private int[] placesOf(Collection<String> sought) {
        return parsed.types().placesOf(view == null ? sought : view.search.apply(sought));
    }
}
