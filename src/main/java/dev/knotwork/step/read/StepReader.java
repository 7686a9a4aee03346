package dev.knotwork.step.read;

import dev.knotwork.model.Form;
import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads every spline of a file into a model. One that is bad is reported, and does not stop the rest. */
public final class StepReader {
    private final StepFile file;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final LengthUnits units;

    private StepReader(StepFile file) {
        this.file = file;
        this.units = new LengthUnits(file, diagnostics);
    }

    public static Model read(StepFile file) {
        StepReader reader = new StepReader(file);
        List<Item<NurbsCurve>> curves = reader.splines(SplineKind.CURVE, SplineReader::curve);
        List<Item<NurbsSurface>> surfaces = reader.splines(SplineKind.SURFACE, SplineReader::surface);
        return new Model(
                curves,
                surfaces,
                reader.units.tolerance(),
                new StepOrigin(file, Model.of(curves, surfaces)),
                file.report().and(reader.diagnostics));
    }

    private <N extends Nurbs<N>> List<Item<N>> splines(SplineKind kind, Function<SplineReader, N> read) {
        List<Item<N>> items = new ArrayList<>();
        file.instancesOf(kind.types()).forEach(instance -> {
            String source = Sources.of(instance.number());
            try {
                SplineReader reader = new SplineReader(file, instance, kind);
                N spline = read.apply(reader);
                items.add(new Item<>(spline, Form.NURBS, units.of(instance.number()), source, reader.name()));
            } catch (BadEntity | IllegalArgumentException e) {
                String type =
                        kind.types().stream().filter(instance::is).findFirst().orElseThrow();
                diagnostics.add(Diagnostic.loss(
                        "bad spline",
                        file.locate(instance.number()),
                        source,
                        type + ": " + e.getMessage() + "; skipped"));
            }
        });
        return items;
    }
}
