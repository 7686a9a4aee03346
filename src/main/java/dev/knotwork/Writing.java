package dev.knotwork;

import dev.knotwork.mesh.write.GlbWriter;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.write.ObjWriter;
import dev.knotwork.mesh.write.StlWriter;

import dev.knotwork.geometry.Form;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.IgesReader;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.write.IgesPatch;
import dev.knotwork.iges.write.IgesWriter;
import dev.knotwork.json.write.JsonWriter;
import dev.knotwork.model.Model;
import dev.knotwork.normalize.FormChange;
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
record Writing(Output output, Options options) {
    Writing {
        Form form = options.splines.form();
        if (form != null && !output.format.holds(form)) {
            throw new KnotworkException(output.format.family() + " cannot hold the " + form + " form; "
                    + (form == Form.POWER ? "IGES and JSON hold it" : "JSON holds it"));
        }
        if (form == Form.POWER
                && output.format == Format.IGES
                && (options.splines.degree() > PowerRecord.DEGREE
                        || options.splines.maxDegree() < PowerRecord.DEGREE)) {
            throw new KnotworkException("in IGES, the power form is cubic");
        }
    }

    /** A file that keeps its format is changed only where the options reach, and no model is built of the rest. */
    Report convert(Document document) {
        if (document instanceof Document.Step step && output.format.isStep() && options.schema == null) {
            return options.splines.changesAnything()
                    ? write(StepReader.readSplines(step.file()))
                    : write(step.file().patch(), step.file().report());
        }
        if (document instanceof Document.Iges iges && output.format == Format.IGES && !rebuilds(iges.file())) {
            return patch(iges.file());
        }
        return write(document.model());
    }

    Report write(Model model) {
        if (output.format == Format.IGES && model.origin() instanceof IgesOrigin origin && !rebuilds(origin.file())) {
            Optional<IgesFile> patched = IgesPatch.of(model, origin);
            if (patched.isPresent()) {
                return patch(patched.get());
            }
        }
        if (output.format.isMesh()) {
            return mesh(inForm(model));
        }
        Model changed = inForm(model);
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (output.format == Format.JSON) {
            return deliver(
                    out -> JsonWriter.write(changed, out),
                    changed.report().and(changed.origin().beyondTheModel()));
        } else if (output.format == Format.IGES) {
            if (model.origin() instanceof IgesOrigin) {
                diagnostics.add(Diagnostic.warning(
                        "rebuilt file",
                        model.origin().locate(""),
                        "",
                        "the change cannot be made in place, so the file is rebuilt from its model"));
            }
            IgesFile file = IgesWriter.write(changed, options.igesFaces, diagnostics);
            return write(file, changed.report().and(diagnostics));
        }
        StepPatch patch = StepWriter.write(changed, options.schema, diagnostics);
        return write(patch, changed.report().and(diagnostics));
    }

    private Report mesh(Model model) {
        ModelMesh mesh = new ModelMesh(model, options.splines.tolerance(), ModelMesh.DEFAULT_ANGLE);
        return deliver(out -> {
            switch (output.format) {
                case STL -> StlWriter.write(mesh, out);
                case OBJ -> ObjWriter.write(mesh, out);
                default -> GlbWriter.write(mesh, out);
            }
        }, model.report().and(mesh.report.diagnostics()));
    }

    private boolean rebuilds(IgesFile file) {
        return options.igesFaces && file.entities().stream().anyMatch(entity -> entity.type() == Type.FACE);
    }

    private Model inForm(Model model) {
        SplineTarget target = options.splines;
        if (target.form() == Form.POWER && output.format == Format.IGES) {
            target = new SplineTarget(Form.POWER, PowerRecord.DEGREE, PowerRecord.DEGREE, target.tolerance(), true);
        }
        return target.changesAnything() ? FormChange.apply(model, target) : model;
    }

    private Report patch(IgesFile given) {
        IgesFile file = IgesPatch.mend(given);
        if (!options.splines.changesAnything()) {
            return write(file, file.report());
        }
        Model splines = inForm(IgesReader.readSplines(file));
        return write(IgesPatch.of(splines, (IgesOrigin) splines.origin()).orElseThrow(), splines.report());
    }

    private Report write(IgesFile file, Report report) {
        return deliver((options.time == null ? file : file.withTime(options.time))::writeTo, report);
    }

    Report write(StepPatch patch, Report before) {
        if (options.time != null) {
            patch.setTime(options.time);
        }
        return deliver(patch::writeTo, before.and(patch.report().diagnostics()));
    }

    private Report deliver(Output.Body body, Report report) {
        if (options.strict && report.hasLosses()) {
            throw new LossException(report);
        }
        output.write(body);
        return report;
    }
}
