package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.Names;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.Delimiters;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.iges.syntax.Line;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.text.Damage;
import java.util.List;

/** Makes a new IGES 5.3 file from a model. */
public final class IgesWriter {

    private IgesWriter() {}

    /**
     * A file has one unit: that of the first root, if IGES has a flag for it, and else the millimetre.
     *
     * @param asFaces whether faces are trimmed surfaces, and not joined in shells and solids
     * @param allowance how far a spline may be from the item that it stands for, in millimetres of the placed shape
     * @param diagnostics receives what the file cannot hold
     * @throws KnotworkException if the file would hold no shape
     */
    public static IgesFile write(Model model, boolean asFaces, double allowance, List<Diagnostic> diagnostics) {
        return Job.run(
                model.origin(), job -> write(OrthonormalFrames.of(model), asFaces, allowance, diagnostics, job, 0));
    }

    private static IgesFile write(
            Model model, boolean asFaces, double allowance, List<Diagnostic> diagnostics, Job job, double resolution) {

        LengthUnit unit = model.roots().stream()
                .map(root -> root.units().length())
                .filter(Global::hasFlag)
                .findFirst()
                .orElse(LengthUnit.MILLIMETRE);
        Output out = new Output(units(model, unit), job, () -> new FreeText(Line.PARAMETERS, Delimiters.USUAL));
        out.resolution.assume(resolution);
        out.resolution.limitErrors(allowance);
        PartWriter parts = new PartWriter(out, asFaces, model);
        // Numbering entities is work for one thread. Meanwhile another finds what the account of losses will ask for.
        Parallel.forEach(List.<Runnable>of(parts::add, model.origin()::beyondTheModel), Runnable::run);
        if (!out.resolution.isSettled()) {
            return write(model, asFaces, allowance, diagnostics, job.about(model.origin()), out.resolution.value());
        }
        out.resolution.report(out.tally);
        String name =
                model.roots().size() == 1 ? out.printable(model.roots().get(0).label()) : "";
        Global global = out.weights.settle(
                Global.of(Names.required(FreeText.printable(name)), unit, out.resolution.value(), 0), false, out);
        diagnostics.addAll(out.tally.diagnostics());
        if (out.entities.stream().noneMatch(entity -> Type.isShape(entity) && !Type.isPlacement(entity))) {
            throw new KnotworkException(
                            model.origin().locate(""),
                            Damage.nothingToWrite(model.report().byKind().keySet().stream(), "IGES"))
                    .after(model.report().and(diagnostics));
        }

        return out.settle(
                new IgesFile(
                        name, List.of(), global, out.entities, number -> number - 1, Report.EMPTY, ReadOptions.DEFAULT),
                0);
    }

    /** With the widest tolerance of any part. */
    static Units units(Model model, LengthUnit unit) {
        return new Units(
                unit,
                1,
                model.parts().stream()
                        .filter(part -> !part.bodies().isEmpty())
                        .mapToDouble(part -> part.units().tolerance()
                                * (part.units().length().millimetres() / unit.millimetres()))
                        .max()
                        .orElse(1));
    }
}
