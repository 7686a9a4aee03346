package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;

import dev.knotwork.model.Item;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.step.Header;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes the patch that writes a model: of the file that it was read from, or of an empty one. */
public final class StepWriter {

    private final Model model;
    private final StepPatch patch;
    private final List<Diagnostic> diagnostics;

    private StepWriter(Model model, StepPatch patch, List<Diagnostic> diagnostics) {
        this.model = model;
        this.patch = patch;
        this.diagnostics = diagnostics;
    }

    /** What the file cannot hold is added to the diagnostics. */
    public static StepPatch write(Model model, List<Diagnostic> diagnostics) {
        if (model.origin() instanceof StepOrigin origin && sameItems(model, origin.asRead())) {
            return new StepWriter(model, origin.file().patch(), diagnostics).patch(origin);
        }
        diagnostics.addAll(model.origin().beyondTheModel());
        return new StepWriter(model, StepFile.empty(Header.of("")).patch(), diagnostics).create();
    }

    private static boolean sameItems(Model model, Model asRead) {
        Function<Item<?>, List<?>> identity = item -> List.of(item.source(), item.name(), item.unit());
        return model.curves().size() == asRead.curves().size()
                && model.items().stream()
                        .map(identity)
                        .toList()
                        .equals(asRead.items().stream().map(identity).toList());
    }

    private StepPatch patch(StepOrigin origin) {
        Iterator<Item<?>> asRead = origin.asRead().items().iterator();
        for (Item<?> item : model.items()) {
            Nurbs<?> before = asRead.next().spline().toNurbs();
            if (item.spline().equals(before)) {
                continue;
            }
            Nurbs<?> after = SplineWriter.onKnots(item.spline());
            SplineKind kind = SplineKind.of(after);
            Instance old = origin.file().instance(Sources.number(item.source())).orElseThrow();
            if (!after.equals(before) || !old.is(kind.withKnots())) {
                new SplineWriter(patch, after)
                        .replace(
                                origin.file(),
                                old,
                                before,
                                kind.attributes(origin.file(), old).get(0));
            }
        }
        patch.removeOrphans();
        return patch;
    }

    /** Writes the splines in space as the free geometry of one part for each unit. */
    private StepPatch create() {
        Map<LengthUnit, List<Item<?>>> byUnit = new LinkedHashMap<>();
        for (Item<?> item : model.items()) {
            if (item.spline().dimension() == 3) {
                byUnit.computeIfAbsent(item.unit(), unit -> new ArrayList<>()).add(item);
            } else {
                diagnostics.add(Diagnostic.loss(
                        "pcurve without its surface",
                        model.origin().locate(item.source()),
                        item.source(),
                        "has two coordinates, so it is a pcurve and no free geometry; skipped"));
            }
        }
        if (byUnit.isEmpty()) {
            throw new KnotworkException(
                    model.origin().locate(""), "there is no curve or surface with three coordinates to write as STEP");
        }
        ProductWriter products = new ProductWriter(patch);
        byUnit.forEach((unit, items) ->
                products.add(byUnit.size() == 1 ? "splines" : "splines (" + unit + ")", freeGeometry(items, unit)));
        return patch;
    }

    private Value freeGeometry(List<Item<?>> items, LengthUnit unit) {
        List<Value> elements =
                items.stream().flatMap(item -> add(item).stream()).toList();
        boolean wires = items.stream().allMatch(item -> SplineKind.of(item.spline()) == SplineKind.CURVE);
        Value set = patch.add(Typed.of(wires ? "GEOMETRIC_CURVE_SET" : "GEOMETRIC_SET", NO_NAME, list(elements)));
        return patch.add(Typed.of(
                "GEOMETRICALLY_BOUNDED_" + (wires ? "WIREFRAME" : "SURFACE") + "_SHAPE_REPRESENTATION",
                NO_NAME,
                list(set),
                new ContextWriter(patch).add(unit, model.tolerance() / unit.millimetres())));
    }

    /** STEP's splines are continuous, so one whose pieces do not meet is written as several. */
    private <N extends Nurbs<N>> List<Value> add(Item<N> item) {
        List<N> parts = SplineWriter.onKnots(item.spline()).continuousParts();
        if (parts.size() > 1) {
            diagnostics.add(Diagnostic.warning(
                    "split spline",
                    model.origin().locate(item.source()),
                    item.source(),
                    "has pieces that do not meet; written as " + parts.size() + " splines"));
        }
        return parts.stream()
                .<Value>map(part -> new SplineWriter(patch, part).add(item.name()))
                .toList();
    }
}
