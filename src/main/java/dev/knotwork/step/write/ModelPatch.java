package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Rescaling;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.ContextUnits;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.step.schema.StepOrigin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the changes of a model into the file that it was read from, each under its own number. */
final class ModelPatch implements Kept {
    private final StepFile file;
    private final StepOrigin origin;
    private final Changes changes;
    private final Output out;
    private final StyleWriter styles;
    private final ContextWriter contexts;
    private final Map<Double, BodyWriter> writers = new HashMap<>();
    private final Set<Labelled> pending = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The new instances of styled curves and surfaces that are of another kind now, and take over the old ones' styles. */
    private final IdentityHashMap<Labelled, Value> heirs = new IdentityHashMap<>();

    /** The same instances, by the numbers of those that they replace. */
    private final Map<Long, Value> heirsByNumber = new HashMap<>();

    /** Whether a new instance refers to a derived curve or surface, whose parameters or normal may not be the model's. */
    private boolean usesDerived;

    private ModelPatch(StepFile file, Model model, Model before, StepOrigin origin, List<Diagnostic> diagnostics) {
        this.file = file;
        this.origin = origin;
        this.changes = new Changes(
                model,
                new AsRead(file, before, origin.asRead()),
                number -> origin.keepsRepairs() && origin.findings().wasRepaired(number));
        this.out = new Output(file.patch(), origin, diagnostics, this);
        this.styles = new StyleWriter(out);
        this.contexts = new ContextWriter(out);
    }

    /** Empty if the change cannot be made in place. */
    static Optional<StepPatch> of(Model model, StepOrigin origin, List<Diagnostic> diagnostics) {
        LengthUnit unit = origin.unit();
        if (origin.findings().sharesInstances()) {
            // A change to one file could give the instances of another a new meaning.
            boolean unchanged = unit == null
                    && !origin.keepsRepairs()
                    && model.roots().equals(origin.asRead().roots())
                    && model.unused().equals(origin.asRead().unused());
            return unchanged ? Optional.of(origin.file().patch()) : Optional.empty();
        }
        Model before = unit == null ? origin.asRead() : Rescaling.apply(origin.asRead(), unit);
        if (!hasSameProducts(before, model)
                || (unit != null && (ContextPatch.contexts(origin.file()).isEmpty() || hasDerivedPcurves(origin)))) {
            return Optional.empty();
        }
        List<Diagnostic> found = new ArrayList<>();
        StepFile file = unit == null ? origin.file() : FileScaling.apply(origin, unit, found);
        Optional<StepPatch> patch = new ModelPatch(file, model, before, origin, found).write(before, model);
        patch.ifPresent(done -> diagnostics.addAll(found));
        return patch;
    }

    /** Another unit of length reaches a parameter plane through the model, which does not hold these as they stand. */
    private static boolean hasDerivedPcurves(StepOrigin origin) {
        return origin.findings().hasDerivedItems()
                && origin.file()
                        .instancesOf("DEFINITIONAL_REPRESENTATION")
                        .anyMatch(flat -> origin.findings().isInDerivation(flat.number()));
    }

    private static boolean hasSameProducts(Model before, Model model) {
        Function<Model, List<?>> outline = any -> any.parts().stream()
                .map(part -> List.of(
                        part.label(),
                        part.units().length(),
                        part.validation(),
                        part.occurrences().stream()
                                .map(each ->
                                        List.of(each.label(), each.part().label(), each.placement(), each.restyles()))
                                .toList()))
                .toList();
        return before.roots().size() == model.roots().size()
                && outline.apply(before).equals(outline.apply(model));
    }

    private Optional<StepPatch> write(Model before, Model model) {
        List<Instance> all = ContextPatch.contexts(file);
        if (!all.isEmpty()) {
            // New styles are presented in the first context, so their widths are in its unit.
            styles.startPart(
                    new ContextUnits(file).of(all.get(0)).units().orElseThrow().length());
        }
        model.parts().forEach(styles::prepare);
        StylePatch oldStyles = new StylePatch(file, out, styles, origin.findings());
        BodyPatch bodies = new BodyPatch(file, out, changes, origin.findings(), styles, oldStyles);
        if (changes.hasConflict()
                || !new IdentityPatch(file, out).write(before, model)
                || Stream.concat(changes.all.stream().map(Changes.Change::item), changes.restyled.stream())
                        .anyMatch(item -> origin.findings().isInDerivation(changes.number(item)))
                || !IntStream.range(0, model.parts().size())
                        .allMatch(i ->
                                bodies.plan(before.parts().get(i), model.parts().get(i)))) {
            return Optional.empty();
        }
        changes.all.forEach(change -> pending.add(change.item()));
        changes.all.forEach(change -> rewrite(change, bodies.isInNewBody(change.item())));
        bodies.add(this::writer);
        if (usesDerived) {
            return Optional.empty();
        }
        Map<Long, Label> gone = new HashMap<>(bodies.withoutHeir());
        changes.gone().forEach(item -> gone.put(AsRead.number(item), item.label()));
        addOrientedItems(gone);
        if (gone.keySet().stream().anyMatch(origin.findings()::isOnAspect)) {
            return Optional.empty();
        }
        Set<Long> restyled = new HashSet<>(bodies.restyled());
        for (Labelled item : changes.restyled) {
            restyled.add(changes.number(item));
            styles.add(
                    new Value.Reference(changes.number(item)),
                    item,
                    item.label().style());
        }
        Set<String> converted = withHeirs(before, model);
        Set<Long> unstyled = new HashSet<>(gone.keySet());
        unstyled.removeIf(number -> converted.contains(Sources.of(number)));
        if (disturbsOrientedStyles(
                        !restyled.isEmpty()
                                || !unstyled.isEmpty()
                                || !bodies.merged().isEmpty(),
                        bodies)
                || !oldStyles.strip(restyled, unstyled, bodies.merged(), bodies::heirOf)
                || !bodies.place()) {
            return Optional.empty();
        }
        oldStyles.retarget(heirsByNumber);
        warnOfUses(gone, bodies);
        warnOfStyles(changes.gone()
                .filter(item -> !heirsByNumber.containsKey(AsRead.number(item)))
                .map(Labelled::label)
                .filter(item ->
                        converted.contains(item.source()) && !item.style().equals(Style.NONE))
                .sorted(Comparator.comparingLong(item -> Sources.number(item.source())))
                .toList());
        if (!all.isEmpty()) {
            styles.finishPart(new Value.Reference(all.get(0).number()));
        }
        styles.finish();
        Set<Units> known = units(before).collect(Collectors.toSet());
        units(model)
                .filter(units -> !known.contains(units))
                .mapToDouble(units -> units.tolerance() * units.length().millimetres())
                .max()
                .ifPresent(tolerance -> new ContextPatch(file, out, contexts).raiseTolerance(tolerance));
        out.patch().removeOrphans();
        return Optional.of(out.patch());
    }

    /**
     * The sources of the curves and surfaces that live on, in whatever kind, with those that they were made from. One that
     * has become part of a spline stays in the file for whatever refers to it, its styles too.
     */
    private static Set<String> withHeirs(Model before, Model model) {
        Set<String> sources = model.geometry().stream()
                .map(item -> item.geometry().label().source())
                .collect(Collectors.toCollection(HashSet::new));
        sources.remove("");
        // Each item stands after its ingredients.
        for (int i = before.geometry().size() - 1; i >= 0; i--) {
            Geometry old = before.geometry().get(i).geometry();
            if (sources.contains(old.label().source())) {
                Ingredients.of(old).stream()
                        .map(part -> part.label().source())
                        .filter(source -> !source.isEmpty())
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    /** Oriented items are not in the model, so a patch cannot follow what they do to styles through a change of topology. */
    private boolean disturbsOrientedStyles(boolean restyles, BodyPatch bodies) {
        return (origin.findings().hasOrientedStyles()
                        && (restyles
                                || changes.all.stream()
                                        .anyMatch(change -> change.item() instanceof Face face
                                                && change.old() instanceof Face old
                                                && (bodies.isInNewBody(face) || !changes.hasSameBounds(old, face)))))
                || changes.restyled.stream()
                        .anyMatch(item -> item instanceof Face face
                                && face.label().style().backColour() != null
                                && origin.findings().isReversed(face));
    }

    /** An oriented face or shell is not in the model, and goes with the item that it orients. */
    private void addOrientedItems(Map<Long, Label> gone) {
        file.instancesOf("ORIENTED_FACE", "ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL")
                .forEach(oriented -> Arrays.stream(oriented.references())
                        .mapToObj(gone::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(item -> gone.put(oriented.number(), item)));
    }

    private void warnOfStyles(List<Label> kept) {
        if (!kept.isEmpty()) {
            out.warning(
                    "replaced item kept",
                    kept.get(0),
                    "has become a spline, and stays in the file outside the shape, since a style refers to it"
                            + (kept.size() == 1 ? "" : " (" + kept.size() + " in all)"));
        }
    }

    /** PMI and properties name their items in usages and representations. Those of bodies are told of already. */
    private void warnOfUses(Map<Long, Label> gone, BodyPatch bodies) {
        if (gone.isEmpty()) {
            return;
        }
        List<String> types = file.countsByType().keySet().stream()
                .filter(type -> (type.endsWith("_USAGE") || type.endsWith("REPRESENTATION"))
                        && !type.startsWith("DEFINITIONAL"))
                .toList();
        file.instancesOf(types)
                .filter(user -> !user.is("DEFINITIONAL_REPRESENTATION"))
                .forEach(user -> {
                    Set<Long> told = new HashSet<>();
                    for (long number : user.references()) {
                        Label item = gone.get(number);
                        if (item != null && !bodies.replaces(number) && told.add(number)) {
                            out.keptFor("removed item kept", item, user);
                        }
                    }
                });
    }

    private static Stream<Units> units(Model model) {
        return Stream.concat(
                model.parts().stream().map(Part::units),
                model.geometry().stream().map(InUnits::units));
    }

    private BodyWriter writer(Units units) {
        return writers.computeIfAbsent(
                units.angle(), angle -> new BodyWriter(out, new GeometryWriter(out, contexts, styles, angle), styles));
    }

    @Override
    public Optional<Value> instanceOf(Labelled item, Supplier<Value> write) {
        long number = changes.number(item);
        usesDerived |= item instanceof Geometry && origin.findings().isDerived(number);
        if (number >= 0 && pending.remove(item)) {
            out.patch().move(((Value.Reference) write.get()).number(), number);
        }
        return number < 0 ? asHeir(item, write) : Optional.of(new Value.Reference(number));
    }

    /** Of several items that were made from one, the first takes over its styles, and the others get their own. */
    private Optional<Value> asHeir(Labelled item, Supplier<Value> write) {
        if (!heirs.containsKey(item)
                && changes.replacesStyled(item)
                && !origin.findings().isInDerivation(AsRead.number(item))
                && !heirsByNumber.containsKey(AsRead.number(item))) {
            Value instance = write.get();
            if (heirsByNumber.putIfAbsent(AsRead.number(item), instance) != null) {
                styles.add(instance, item, item.label().style());
            }
            heirs.put(item, instance);
        }
        return Optional.ofNullable(heirs.get(item));
    }

    private void rewrite(Changes.Change change, boolean inNewBody) {
        Cancellation.check();
        BodyWriter writer = writer(change.units());
        Labelled item = change.item();
        Instance instance = file.instance(changes.number(item)).orElseThrow();
        if (item instanceof Freeform<?> spline && change.old() instanceof Freeform<?> old) {
            pending.remove(item);
            respline(instance, old, spline, change.units());
        } else if (item instanceof Face face && change.old() instanceof Face old) {
            pending.remove(item);
            rewriteFace(instance, old, face, origin.findings().isReversed(old), inNewBody, writer);
        } else if (item instanceof CompositeCurve composite
                && change.old() instanceof CompositeCurve
                && !instance.isComplex()) {
            instanceOf(
                    item,
                    () -> (change.flat() ? writer.geometry.flatCurves : writer.geometry.curves)
                            .composite(instance.records().get(0).type(), composite));
        } else if ((item instanceof SurfaceCurve || item instanceof Pcurve)
                && Stream.of("BOUNDED_CURVE", "BOUNDED_SURFACE_CURVE", "BOUNDED_PCURVE")
                        .anyMatch(instance::is)
                && ((Curve) item).domain().isBounded()) {
            writer.geometry.curves.bounded((Curve) item);
        } else if (item instanceof Curve curve) {
            (change.flat() ? writer.geometry.flatCurves : writer.geometry.curves).add(curve);
        } else if (item instanceof Surface surface) {
            writer.geometry.surfaces.add(surface);
        } else if (item instanceof Edge edge) {
            writer.topology.edge(edge);
        } else {
            writer.topology.vertex((Vertex) item);
        }
    }

    private void respline(Instance instance, Freeform<?> old, Freeform<?> spline, Units units) {
        Nurbs<?> after = spline.onKnots();
        SplineKind kind = SplineKind.of(after);
        if (!after.equals(old.nurbs())
                || (origin.keepsRepairs() && origin.findings().wasRepaired(instance.number()))
                || !instance.is(kind.withKnots())
                || !old.label().name().equals(spline.label().name())) {
            new SplineWriter(out, after, after.dimension())
                    .replace(
                            file,
                            instance,
                            old.nurbs(),
                            name(old, spline, kind.attributes(file, instance).get(0)),
                            units.angle());
        }
    }

    /** A name that has not changed keeps its bytes. */
    private static Value name(Labelled old, Labelled item, Value written) {
        return old.label().name().equals(item.label().name())
                ? written
                : Values.text(item.label().name());
    }

    /** Bounds that have not changed keep their instances. A face that its old shell reversed is written reversed for it. */
    private void rewriteFace(
            Instance instance, Face old, Face face, boolean reversed, boolean inNewBody, BodyWriter writer) {
        Face own = reversed && !inNewBody ? face.reversed() : face;
        Typed record = instance.records().get(0);
        boolean keepsBounds = !(reversed && inNewBody) && changes.hasSameBounds(old, face);
        if (!instance.isComplex() && record.parameters().size() == 4 && keepsBounds) {
            out.patch()
                    .replace(Instance.of(
                            instance.number(),
                            Typed.of(
                                    record.type(),
                                    name(old, face, record.parameters().get(0)),
                                    record.parameters().get(1),
                                    writer.geometry.surfaces.add(face.surface()),
                                    Values.logical(own.sameSense()))));
        } else if (instance.isComplex()
                && instance.is("FACE_SURFACE")
                && old.label().name().equals(face.label().name())
                && keepsBounds) {
            Typed changed = Typed.of(
                    "FACE_SURFACE", writer.geometry.surfaces.add(face.surface()), Values.logical(own.sameSense()));
            out.patch()
                    .replace(new Instance(
                            instance.number(),
                            instance.records().stream()
                                    .map(each -> each.type().equals(changed.type()) ? changed : each)
                                    .toList()));
        } else {
            out.patch().move(((Value.Reference) writer.topology.newFace(own)).number(), instance.number());
        }
    }
}
