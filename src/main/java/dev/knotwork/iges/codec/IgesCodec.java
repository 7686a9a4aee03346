package dev.knotwork.iges.codec;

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
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.IgesReader;
import dev.knotwork.iges.read.OtherFiles;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.LineReader;
import dev.knotwork.iges.write.Graft;
import dev.knotwork.iges.write.IgesPatch;
import dev.knotwork.iges.write.IgesWriter;
import dev.knotwork.iges.write.UnitRanges;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** IGES in its fixed ASCII form. The compressed ASCII form is read too. */
public final class IgesCodec implements Codec, Codec.Reader {
    @Override
    public String name() {
        return "IGES";
    }

    @Override
    public Optional<Reader> reader() {
        return Optional.of(this);
    }

    @Override
    public Match recognise(byte[] head) throws IOException {
        return LineReader.startsFile(head) ? Match.YES : Match.NO;
    }

    @Override
    public Document read(InputStream text, Source source) throws IOException {
        return new IgesDocument(IgesFile.parse(text, source.name(), source.options()), otherFiles(source));
    }

    private static OtherFiles otherFiles(Source source) {
        return name -> {
            Source.Neighbour other = source.neighbour(name);
            return new OtherFiles.Opened(
                    other.name(), other.guessed(), () -> entitiesOf(other.source()), otherFiles(other.source()));
        };
    }

    private static IgesFile entitiesOf(Source source) {
        if (source.read() instanceof IgesDocument iges) {
            return iges.file;
        }
        throw new KnotworkException(Location.of(source.name()), "it is no IGES file");
    }

    @Override
    public boolean holds(Form form) {
        return form == Form.POWER || Codec.super.holds(form);
    }

    @Override
    public Capabilities capabilities(Request request) {
        // Edges and vertices are no entities, and the status of a face within a shell counts for nothing.
        Set<Feature> noPlace = EnumSet.of(
                Feature.EMPTY_BODIES,
                Feature.FACE_COLOURS_OF_CURVES,
                Feature.BACK_COLOURS,
                Feature.EDGE_NAMES,
                Feature.EDGE_STYLES,
                Feature.SUPPORT_NAMES,
                Feature.SUPPORT_STYLES,
                Feature.STRAY_RESTYLES,
                Feature.SEPARATE_COLOURS);
        noPlace.addAll(
                request.looseFaces() ? Set.of(Feature.SHELL_NAMES, Feature.LOOP_NAMES) : Set.of(Feature.HIDDEN_FACES));
        Omission opaque = Omission.loss("transparency", "is transparent, which IGES cannot state; written opaque");
        return Capabilities.ofExactFormat(
                Set.of(Setting.LOOSE_FACES),
                Map.of(
                        Feature.TRANSPARENT_FACES,
                        opaque,
                        Feature.TRANSPARENT_CURVES,
                        opaque,
                        Feature.VALIDATION_PROPERTIES,
                        Omission.loss(
                                "validation properties",
                                "has validation properties, for which IGES has no place; not written"),
                        Feature.VERTEX_NAMES,
                        Omission.warning("name of a vertex", "is a vertex with a name, for which IGES has no place"),
                        Feature.STRAY_COLOURS,
                        Omission.STRAY_COLOURS,
                        Feature.UNUSED_GEOMETRY,
                        Omission.UNUSED_GEOMETRY),
                noPlace);
    }

    @Override
    public Request fit(Request request) {
        return request.with(request.steps()
                .withPowerFormOfDegree(PowerRecord.DEGREE)
                .orElseThrow(() -> new KnotworkException("in IGES, the power form is cubic")));
    }

    @Override
    public boolean patches(Origin origin) {
        return origin instanceof IgesOrigin;
    }

    @Override
    public boolean wouldKeepSubfigures(Origin origin) {
        return origin instanceof IgesOrigin own
                && own.file().entities().stream()
                        .anyMatch(entity -> Type.isSubfigure(entity) || Type.placesCopies(entity));
    }

    @Override
    public Optional<Encoded> copy(Document document, Request request) {
        if (!(document instanceof IgesDocument iges)
                || losesItsSolids(iges.file, request)
                || (request.looseFaces() && namesOtherFiles(iges.file))
                || request.steps().changesShape()) {
            return Optional.empty();
        }
        IgesFile file = IgesPatch.mend(iges.file);
        return Optional.of(withSplineSteps(file, file.report(), request));
    }

    @Override
    public Encoded write(Model given, Request request) {
        if (given.origin() instanceof IgesOrigin origin) {
            return intoOwnFile(given, origin, request);
        }
        Normalization.Begun begun = request.steps().begin(given, true, !isOfFreeSplines(given));
        Model model = begun.model();
        List<Diagnostic> found = new ArrayList<>();
        IgesFile file = IgesWriter.write(model, request.looseFaces(), writersShare(begun.rest()), found);
        Encoded done =
                finished(file, afterWriting(model, found), model, request.with(leftByWriter(begun.rest(), found)));
        return new Encoded(done.content(), done.report(), model, Encoded.Kept.NOTHING);
    }

    /** As a patch if only splines have changed, and else with the shape written afresh beside all that is no shape. */
    private static Encoded intoOwnFile(Model given, IgesOrigin origin, Request request) {
        Normalization steps = request.steps();
        Normalization.Begun shaped = steps.begin(given, false, true);
        Model model = shaped.model();
        Optional<IgesFile> patched = IgesPatch.of(model, origin)
                .filter(file -> Stream.concat(Stream.of(file), origin.otherFiles().stream())
                        .noneMatch(each -> losesItsSolids(each, request)))
                .map(IgesPatch::mend);
        if (patched.isPresent()) {
            Set<Diagnostic> ofReading = new HashSet<>(given.report().diagnostics());
            List<Diagnostic> changes = model.report().diagnostics().stream()
                    .filter(each -> !ofReading.contains(each))
                    .toList();
            return withSplineSteps(patched.get(), patched.get().report().and(changes), request.with(shaped.rest()));
        }
        if (model.roots().isEmpty()) {
            throw new KnotworkException(origin.locate(""), "the model has no part to write as IGES")
                    .after(model.report());
        }
        // All steps that move points share one tolerance, so they run together.
        Normalization.Begun begun =
                steps.approximatesSplines() ? steps.begin(given, true, !isOfFreeSplines(given)) : shaped;
        Model whole = begun.model();
        List<Diagnostic> found = new ArrayList<>();
        IgesFile file = Graft.of(whole, origin, request.looseFaces(), writersShare(begun.rest()), found);
        Encoded done =
                finished(file, afterWriting(whole, found), whole, request.with(leftByWriter(begun.rest(), found)));
        return new Encoded(done.content(), done.report(), whole, Encoded.Kept.ALL_BUT_THE_SHAPE);
    }

    /** Of the tolerance, for the splines that it makes of offsets. Those may be approximated again afterwards. */
    private static double writersShare(Normalization rest) {
        return rest.allowance() / (rest.approximatesSplines() ? 2 : 1);
    }

    private static Normalization leftByWriter(Normalization rest, List<Diagnostic> found) {
        return rest.tolerance() > 0 && Setting.isApproximated(found) ? rest.after(writersShare(rest)) : rest;
    }

    /** Whether the writer will make no spline of its own: no pcurve, and none in place of another kind of item. */
    private static boolean isOfFreeSplines(Model model) {
        return model.parts().stream()
                        .flatMap(part -> part.bodies().stream())
                        .allMatch(Body.FreeGeometry.class::isInstance)
                && model.geometry().stream().allMatch(item -> item.geometry() instanceof Freeform<?>);
    }

    /** The entities of a file that was written afresh are not those of the input, so the report must not point there. */
    private static Encoded finished(IgesFile file, Report before, Model model, Request request) {
        Encoded done = withSplineSteps(file, Report.EMPTY, request);
        Location input = model.origin().locate("");
        List<Diagnostic> found = done.report().diagnostics().stream()
                .map(each -> new Diagnostic(
                        each.severity(),
                        each.kind(),
                        input,
                        "",
                        each.entity().isEmpty()
                                ? each.message()
                                : "in the new file, " + each.entity() + " " + each.message()))
                .toList();
        return Encoded.copy(done.content(), before.and(found));
    }

    /** The writer lays out the faces again, and so meets the repairs that normalizing has warned of. */
    private static Report afterWriting(Model model, List<Diagnostic> found) {
        Set<Diagnostic> told = new HashSet<>(model.report().diagnostics());
        return model.report()
                .and(found.stream()
                        .filter(each -> each.severity() == Diagnostic.Severity.LOSS || !told.contains(each))
                        .toList());
    }

    private static boolean namesOtherFiles(IgesFile file) {
        return file.entities().stream().anyMatch(entity -> entity.type() == Type.EXTERNAL_REFERENCE);
    }

    private static boolean losesItsSolids(IgesFile file, Request request) {
        return request.looseFaces()
                && file.entities().stream().anyMatch(entity -> entity.type() == Type.FACE || Type.isSolid(entity));
    }

    /** The model has none of the file's pcurves, so the splines of the file itself take their form last. */
    private static Encoded withSplineSteps(IgesFile given, Report before, Request request) {
        Normalization steps = request.steps();
        List<Diagnostic> found = new ArrayList<>();
        IgesFile file = steps.hasUnitKnots() ? UnitRanges.of(given, found) : given;
        if (namesOtherFiles(file)) {
            found.add(Diagnostic.warning(
                    "other files",
                    Location.of(file.name()),
                    "",
                    "it names other files, which are neither copied nor changed; the output needs them beside it"));
        }
        Report report = before.and(found);
        if (steps.changesSplines()) {
            IgesReader.Splines loose =
                    IgesReader.readSplines(file.with(file.entities(), Report.EMPTY), steps::approximates);
            Model splines = steps.splineSteps().apply(loose.model(), loose.fixed());
            file = IgesPatch.of(splines, (IgesOrigin) splines.origin()).orElseThrow();
            report = report.and(splines.report().diagnostics());
        }
        return Encoded.copy((request.time() == null ? file : file.withTime(request.time()))::writeTo, report);
    }
}
