package dev.knotwork;

import dev.knotwork.geometry.Form;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.IgesReader;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.write.Graft;
import dev.knotwork.iges.write.IgesPatch;
import dev.knotwork.iges.write.IgesWriter;
import dev.knotwork.iges.write.UnitRanges;
import dev.knotwork.json.write.JsonWriter;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.write.GlbWriter;
import dev.knotwork.mesh.write.ObjWriter;
import dev.knotwork.mesh.write.StlWriter;
import dev.knotwork.model.Model;
import dev.knotwork.normalize.SplineTarget;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.read.StepReader;
import dev.knotwork.step.write.StepWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One job of writing: what goes to an output, from a model or straight from a file of the same format. */
final class Writing {
    private final Output output;
    private final Options options;
    private final Normalizer normalizer;

    Writing(Output output, Options options) {
        this.output = output;
        this.options = options;
        requireFit(output.format, options);
        boolean cubic = options.normalizer.target.form() == Form.POWER && output.format == Format.IGES;
        this.normalizer = cubic
                ? options.normalizer
                        .degree(PowerRecord.DEGREE)
                        .maxDegree(PowerRecord.DEGREE)
                        .polynomial()
                : options.normalizer;
    }

    static void requireFit(Format format, Options options) {
        SplineTarget target = options.normalizer.target;
        Form form = target.form();
        if (form != null && !format.holds(form)) {
            throw new KnotworkException(format.family() + " cannot hold the " + form + " form; "
                    + (form == Form.POWER ? "IGES and JSON hold it" : "JSON holds it"));
        }
        if (form == Form.POWER
                && format == Format.IGES
                && (target.degree() > PowerRecord.DEGREE || target.maxDegree() < PowerRecord.DEGREE)) {
            throw new KnotworkException("in IGES, the power form is cubic");
        }
    }

    /** A file that keeps its format is changed only where the options reach, and no model is built of the rest. */
    Report convert(Document document) {
        if (document instanceof Document.Step step
                && output.format.isStep()
                && options.schema == null
                && !normalizer.needsWholeModel()) {
            return normalizer.target.changesAnything()
                    ? write(StepReader.readSplines(step.file()))
                    : write(step.file().patch(), step.file().report());
        }
        if (document instanceof Document.Iges iges
                && output.format == Format.IGES
                && !rebuilds(iges.file())
                && !normalizer.changesShape()) {
            IgesFile file = IgesPatch.mend(iges.file());
            return write(file, file.report());
        }
        return write(document.model());
    }

    /** Geometry that has no finite value, or no form in the format, and that no writer could do without, ends the job. */
    Report write(Model model) {
        try {
            return changeAndWrite(model);
        } catch (IllegalArgumentException e) {
            throw new KnotworkException(
                    model.origin().locate(""), "it cannot be written as " + output.format + ": " + e.getMessage(), e);
        }
    }

    private Report changeAndWrite(Model given) {
        if (output.format == Format.IGES) {
            return iges(given);
        }
        Model model = normalizer.apply(given);
        if (output.format.isMesh()) {
            return mesh(model);
        } else if (output.format == Format.JSON) {
            return deliver(
                    out -> JsonWriter.write(model, out),
                    model.report().and(model.origin().beyondTheModel()));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        StepPatch patch = StepWriter.write(model, options.schema, diagnostics);
        return write(patch, model.report().and(diagnostics));
    }

    private Report iges(Model given) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (!(given.origin() instanceof IgesOrigin origin)) {
            Model model = normalizer.apply(given);
            IgesFile file = IgesWriter.write(model, options.igesFaces, diagnostics);
            return write(file, model.report().and(diagnostics));
        }
        Model model = normalizer.withoutSplineSteps().apply(given);
        Optional<IgesFile> patched =
                IgesPatch.of(model, origin).filter(file -> !rebuilds(file)).map(IgesPatch::mend);
        if (patched.isPresent()) {
            return write(
                    patched.get(),
                    patched.get()
                            .report()
                            .and(model.report().diagnostics().stream()
                                    .filter(each ->
                                            !given.report().diagnostics().contains(each))
                                    .toList()));
        }
        // All steps that move points share one tolerance, so they run together.
        Model whole = normalizer.target.mayMove() ? normalizer.apply(given) : model;
        IgesFile file = Graft.of(whole, origin, options.igesFaces, diagnostics);
        return write(file, whole.report().and(diagnostics));
    }

    private boolean rebuilds(IgesFile file) {
        return options.igesFaces && file.entities().stream().anyMatch(entity -> entity.type() == Type.FACE);
    }

    /** The model has none of the file's pcurves, so the splines of the file itself take their form last. */
    private Report write(IgesFile given, Report before) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        IgesFile file = normalizer.hasUnitKnots() ? UnitRanges.of(given, diagnostics) : given;
        Report report = before.and(diagnostics);
        if (normalizer.changesSplines()) {
            Model splines =
                    normalizer.splineSteps().apply(IgesReader.readSplines(file.with(file.entities(), Report.EMPTY)));
            file = IgesPatch.of(splines, (IgesOrigin) splines.origin()).orElseThrow();
            report = report.and(splines.report().diagnostics());
        }
        return deliver((options.time == null ? file : file.withTime(options.time))::writeTo, report);
    }

    Report write(StepPatch patch, Report before) {
        if (options.time != null) {
            patch.setTime(options.time);
        }
        return deliver(patch::writeTo, before.and(patch.report().diagnostics()));
    }

    private Report mesh(Model model) {
        ModelMesh mesh = new ModelMesh(model, normalizer.target.tolerance(), options.angle);
        return deliver(
                out -> {
                    switch (output.format) {
                        case STL -> StlWriter.write(mesh, out);
                        case OBJ -> ObjWriter.write(mesh, out);
                        default -> GlbWriter.write(mesh, out);
                    }
                },
                model.report().and(mesh.report.diagnostics()));
    }

    private Report deliver(Output.Body body, Report report) {
        if (options.strict && report.hasLosses()) {
            throw new LossException(report);
        }
        output.write(body);
        return report;
    }
}
