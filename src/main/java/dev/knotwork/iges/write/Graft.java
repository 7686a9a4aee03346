package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.EntityKind;
import dev.knotwork.iges.schema.IgesOrigin;
import dev.knotwork.iges.schema.Names;
import dev.knotwork.iges.schema.OwnUnits;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.References;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import java.util.BitSet;
import java.util.List;

/** Writes a model's shape afresh into the file that it was read from. All that is no shape keeps its place. */
public final class Graft {
    private Graft() {}

    /** The entities of the old shape become null entities, so that every pointer of the others stays good. */
    public static IgesFile of(
            Model model, IgesOrigin origin, boolean asFaces, double allowance, List<Diagnostic> diagnostics) {
        return Job.run(origin, job -> of(OrthonormalFrames.of(model), origin, asFaces, allowance, diagnostics, job, 0));
    }

    private static IgesFile of(
            Model model,
            IgesOrigin origin,
            boolean asFaces,
            double allowance,
            List<Diagnostic> diagnostics,
            Job job,
            double resolution) {
        IgesFile file = IgesPatch.mend(origin.file());
        LengthUnit old = origin.unit();
        LengthUnit unit = model.roots().get(0).units().length();
        unit = unit.equals(old) || Global.hasFlag(unit) ? unit : LengthUnit.MILLIMETRE;
        Output out = new Output(IgesWriter.units(model, unit), job, file::newRecord);
        out.useLevelsOf(file);
        out.drawingUnit = unit.equals(old) ? file.global().unit().orElse(LengthUnit.INCH) : unit;
        if (origin.hasUnreadEntities()) {
            keepOthers(file, origin, new EntityScaling(file, old, unit, out.tally), out);
            out.subfigureNames.avoid(file, out.entities);
        }
        int firstNew = out.entities.size();
        out.resolution.assume(resolution);
        out.resolution.limitErrors(allowance);
        new PartWriter(out, asFaces, model).add();
        if (!out.resolution.isSettled()) {
            return of(model, origin, asFaces, allowance, diagnostics, job.about(origin), out.resolution.value());
        }
        out.resolution.report(out.tally);
        Global named = withVersionFor(
                out.entities, withNameOfRoot(file.global(), model, origin, out).completed(Names.NONE));
        diagnostics.add(
                Diagnostic.warning(
                        "rebuilt shape",
                        origin.locate(""),
                        "",
                        "the shape is written afresh, without the line fonts of its surfaces, its views and its ties to properties and dimensions"));
        Global global = (unit.equals(old) ? named : named.inUnit(unit, old.millimetres() / unit.millimetres()))
                .withResolution(out.resolution.value());
        Global weighted = out.weights.settle(global, origin.hasUnreadEntities(), out);
        diagnostics.addAll(out.tally.diagnostics());
        return out.settle(file.with(weighted).with(out.entities, Report.EMPTY), firstNew);
    }

    /** A curve that a hatch or a dimension needs is written afresh too, so from now on the old one only serves that. */
    private static void keepOthers(IgesFile file, IgesOrigin origin, EntityScaling scaling, Output out) {
        BitSet shape = origin.shape().get();
        BitSet doubled = origin.shown().get();
        doubled.andNot(shape);
        BitSet spent = spentUnitTables(file, shape);
        Remainders remainders = new Remainders(file, shape, doubled, scaling);
        for (Entity entity : file.entities()) {
            Cancellation.check();
            if (shape.get(entity.number()) || spent.get(entity.number())) {
                out.entities.add(nothing(file, entity.number()));
            } else {
                Entity kept = scaling.apply(entity);
                kept = Type.isHolder(kept) && !doubled.isEmpty() && !doubled.get(entity.number())
                        ? remainders.of(kept)
                        : kept;
                out.entities.add(doubled.get(entity.number()) ? kept.dependent() : kept);
            }
        }
        if (!doubled.isEmpty()) {
            out.entities.addAll(remainders.added());
        }
    }

    /** The tables that give a unit of length to the old shape and to nothing else. */
    private static BitSet spentUnitTables(IgesFile file, BitSet shape) {
        BitSet spent = new BitSet();
        BitSet needed = new BitSet();
        OwnUnits.tables(file).forEach((number, table) -> {
            boolean gone = shape.get(number) && OwnUnits.isOfLengthAlone(Parameters.of(file, table));
            (gone ? spent : needed).set(table.number());
        });
        if (!spent.isEmpty()) {
            // Where the pointers to a note's properties start is not known.
            file.entities().stream()
                    .filter(entity -> EntityKind.of(entity).category() == EntityKind.Category.ANNOTATION)
                    .flatMap(note -> References.possible(file, note).stream())
                    .forEach(table -> needed.set(table.number()));
        }
        spent.andNot(needed);
        return spent;
    }

    static Entity nothing(IgesFile file, int number) {
        return Entity.of(
                number,
                Type.NULL,
                0,
                new Entity.Status(false, false, false, Entity.Status.GEOMETRY, false),
                0,
                0,
                0,
                file.newRecord().integers(Type.NULL).end(""));
    }

    /** Boundary representations and analytic surfaces came with version 5.1, and endless lines with 5.3. */
    private static Global withVersionFor(List<Entity> entities, Global global) {
        Global raised = global;
        for (Entity entity : entities) {
            raised = switch (entity.type()) {
                case Type.SOLID, Type.SHELL, Type.PLANE_SURFACE -> raised.ofVersionAtLeast("5.1");
                case Type.LINE -> entity.form() == 0 ? raised : raised.ofVersionAtLeast("5.3");
                default -> raised;
            };
        }
        return raised;
    }

    /** A single root is the file itself, and its name stands in the header. */
    private static Global withNameOfRoot(Global global, Model model, IgesOrigin origin, Output out) {
        Label root = model.roots().get(0).label();
        boolean renamed = model.roots().size() == 1
                && origin.asRead().roots().stream()
                        .noneMatch(old -> old.label().name().equals(root.name()));
        return renamed ? global.withProduct(Names.required(FreeText.printable(out.printable(root)))) : global;
    }
}
