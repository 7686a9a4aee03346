package dev.knotwork.step.codec;

import dev.knotwork.codec.Capabilities;
import dev.knotwork.codec.Capabilities.Omission;
import dev.knotwork.codec.Codec;
import dev.knotwork.codec.Document;
import dev.knotwork.codec.Encoded;
import dev.knotwork.codec.Feature;
import dev.knotwork.codec.Normalization;
import dev.knotwork.codec.Request;
import dev.knotwork.codec.Setting;
import dev.knotwork.codec.Source;
import dev.knotwork.files.Content;
import dev.knotwork.files.Zipped;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.step.Schema;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.read.OtherFiles;
import dev.knotwork.step.read.StepReader;
import dev.knotwork.step.schema.StepOrigin;
import dev.knotwork.step.schema.Tapes;
import dev.knotwork.step.syntax.Anchors;
import dev.knotwork.step.syntax.Window;
import dev.knotwork.step.write.StepWriter;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** ISO 10303-21, plain or in a zip archive. */
public final class StepCodec implements Codec, Codec.Reader {
    /** These can move the shape further than its splines move, and only the whole model tells by how much. */
    private static final Set<String> MAGNIFYING = Set.of(
            "OFFSET_CURVE_2D",
            "OFFSET_CURVE_3D",
            "OFFSET_SURFACE",
            "CARTESIAN_TRANSFORMATION_OPERATOR",
            "CARTESIAN_TRANSFORMATION_OPERATOR_2D",
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D");

    /** The name that Part 21 gives to the root of an archive. */
    private static final String ARCHIVE_ROOT = "ISO-10303.p21";

    private final boolean zipped;

    private StepCodec(boolean zipped) {
        this.zipped = zipped;
    }

    public static StepCodec plain() {
        return new StepCodec(false);
    }

    public static StepCodec zipped() {
        return new StepCodec(true);
    }

    /**
     * The instances of a document.
     *
     * @throws KnotworkException if it is in another format
     */
    public static StepFile instancesOf(Document document) {
        if (document instanceof StepDocument step) {
            return step.file();
        }
        throw new KnotworkException("the input is not STEP");
    }

    /** A patch that a program made, as a codec writes it. Empty if that is the codec of another format. */
    public static Optional<Encoded> encode(StepPatch patch, Codec codec) {
        return codec instanceof StepCodec step
                ? Optional.of(Encoded.copy(step.content(patch, null), patch.report()))
                : Optional.empty();
    }

    @Override
    public String name() {
        return "STEP";
    }

    @Override
    public Optional<Reader> reader() {
        return Optional.of(this);
    }

    /** Bare instances have no mark, and the parser says best what is wrong with a damaged start. */
    @Override
    public Match recognise(byte[] head) {
        return Match.POSSIBLY;
    }

    @Override
    public Document read(InputStream text, Source source) throws IOException {
        return new StepDocument(StepFile.parse(text, source.name(), source.options()), otherFiles(source));
    }

    private static OtherFiles otherFiles(Source source) {
        return name -> {
            Source.Neighbour other = source.neighbour(name);
            return new OtherFiles.Opened(
                    other.name(),
                    other.guessed(),
                    () -> instancesOf(other.source().read()),
                    otherFiles(other.source()));
        };
    }

    @Override
    public Capabilities capabilities(Request request) {
        return Capabilities.ofExactFormat(
                Set.of(Setting.SCHEMA),
                Map.of(
                        Feature.TRANSPARENT_CURVES,
                        Omission.loss(
                                "transparent curve", "has transparent curves, which STEP cannot state; written opaque"),
                        Feature.UNUSED_GEOMETRY,
                        Omission.UNUSED_GEOMETRY),
                Set.of(Feature.EMPTY_BODIES));
    }

    @Override
    public boolean patches(Origin origin) {
        return origin instanceof StepOrigin;
    }

    @Override
    public Optional<Encoded> copy(Document document, Request request) {
        if (!(document instanceof StepDocument step)
                || request.schema() != null
                || request.steps().needsWholeModel()) {
            return Optional.empty();
        }
        if (!request.steps().changesSplines()) {
            return Optional.of(Encoded.copy(
                    content(step.file().patch(), request.time()),
                    step.file().report().and(otherFilesLeft(step.file()))));
        }
        if (request.steps().approximatesSplines()
                && request.steps().tolerance() > 0
                && step.file().count(MAGNIFYING) > 0) {
            return Optional.empty();
        }
        // A file with derived items may have to be rebuilt, which takes its whole model.
        Model splines = StepReader.readSplines(step.file());
        return splines.origin() instanceof StepOrigin origin
                        && origin.findings().hasDerivedItems()
                ? Optional.empty()
                : Optional.of(write(splines, request));
    }

    @Override
    public Encoded write(Model given, Request request) {
        Normalization.Begun begun = request.steps().applyBeforeWriting(given);
        Model model = OrthonormalFrames.of(begun.model());
        Schema schema = request.schema() == null ? null : Schema.valueOf(request.schema());
        List<Diagnostic> found = new ArrayList<>();
        Optional<StepPatch> inPlace = StepWriter.patch(model, schema, found);
        StepPatch patch = inPlace.orElseGet(
                () -> StepWriter.create(model, schema, begun.rest().allowance(), found));
        Content content = content(patch, request.time());
        found.addAll(patch.report().diagnostics());
        if (inPlace.isPresent() && model.origin() instanceof StepOrigin origin) {
            found.addAll(otherFilesLeft(origin.file()));
        }
        return Encoded.of(content, model, found, inPlace.isPresent() ? Encoded.Kept.EVERYTHING : Encoded.Kept.NOTHING);
    }

    /** It goes by the keywords that parsing met, so that a plain copy needs no index of types. */
    private static List<Diagnostic> otherFilesLeft(StepFile file) {
        List<Window> windows = Tapes.of(file).windows();
        boolean namesFiles = !Anchors.of(Tapes.of(file)).references().isEmpty()
                || windows.stream()
                        .anyMatch(window -> window.keywords().contains("DOCUMENT_FILE")
                                || window.keywords().contains("PRODUCT_DEFINITION_REFERENCE"));
        return namesFiles
                ? List.of(Diagnostic.warning(
                        "other files",
                        Location.of(file.name()),
                        "",
                        "it names other files, which are neither copied nor changed; the output needs them beside it"))
                : List.of();
    }

    private Content content(StepPatch patch, @Nullable Instant time) {
        if (time != null) {
            patch.setTime(time);
        }
        return zipped ? new Zipped(ARCHIVE_ROOT, patch::writeTo) : patch::writeTo;
    }
}
