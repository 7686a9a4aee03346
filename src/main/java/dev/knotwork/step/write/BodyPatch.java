package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the new bodies of parts in the place of those that are gone, and has all that referred to those follow. */
final class BodyPatch {
    private record Swap(List<Body> gone, List<Body> added, Units units) {}

    private final StepFile file;
    private final Output out;
    private final Changes changes;
    private final List<Swap> swaps = new ArrayList<>();
    private final List<Body> kept = new ArrayList<>();
    private final Set<Labelled> inNewBodies = Collections.newSetFromMap(new IdentityHashMap<>());

    /** By the number of a body or a shell that is gone: the body that has its first face, unless that would take on another style. */
    private final Map<Long, Value> heirs = new HashMap<>();

    /** By the same numbers: the new bodies of its part that no representation has yet. */
    private final Map<Long, List<BodyWriter.Item>> unplaced = new HashMap<>();

    /** By their numbers: the bodies with faces that are gone, and of which no new body has a face. */
    private final Map<Long, Label> removed = new HashMap<>();

    BodyPatch(StepFile file, Output out, Changes changes) {
        this.file = file;
        this.out = out;
        this.changes = changes;
    }

    /** False if a body that is gone has no instance of its own in this file. */
    boolean plan(Part before, Part part) {
        Map<Label, List<Body>> old = before.bodies().stream()
                .collect(Collectors.groupingBy(
                        Body::label, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        List<Body> added = new ArrayList<>();
        for (Body body : part.bodies()) {
            Cancellation.check();
            List<Body> alike = old.getOrDefault(body.label(), List.of());
            OptionalInt same = IntStream.range(0, alike.size())
                    .filter(i -> changes.isSame(alike.get(i), body))
                    .findFirst();
            same.ifPresent(alike::remove);
            (same.isPresent() ? kept : added).add(body);
        }
        List<Body> gone = old.values().stream().flatMap(List::stream).toList();
        if (gone.isEmpty() || added.isEmpty()) {
            return gone.isEmpty() && added.isEmpty();
        }
        swaps.add(new Swap(gone, added, part.units()));
        added.stream().flatMap(Body::allFaces).forEach(inNewBodies::add);
        return AsRead.number(part) >= 0
                && gone.stream()
                        .allMatch(body -> AsRead.number(body) >= 0
                                || (body instanceof Body.Sheet
                                        && body.shells().stream().allMatch(shell -> AsRead.number(shell) >= 0)));
    }

    boolean isInNewBody(Labelled item) {
        return inNewBodies.contains(item);
    }

    void write(Function<Units, BodyWriter> writers) {
        swaps.forEach(swap -> add(swap, writers.apply(swap.units)));
        if (!unplaced.isEmpty()) {
            file.instances()
                    .filter(instance -> !unplaced.containsKey(instance.number())
                            && Arrays.stream(instance.references()).anyMatch(unplaced::containsKey))
                    .forEach(this::redirect);
        }
        retypeFacets();
    }

    private void add(Swap swap, BodyWriter writer) {
        List<BodyWriter.Item> items = new ArrayList<>();
        Map<String, Map.Entry<Style, Value>> byFace = new HashMap<>();
        for (Body body : swap.added) {
            writer.add(body).ifPresent(item -> {
                items.add(item);
                body.allFaces()
                        .forEach(face -> byFace.put(
                                face.label().source(), Map.entry(body.label().style(), item.instance())));
            });
        }
        for (Body body : swap.gone) {
            if (!body.shells().isEmpty()
                    && body.allFaces()
                            .noneMatch(face -> byFace.containsKey(face.label().source()))) {
                removed.put(AsRead.number(body), body.label());
            }
            Stream.concat(Stream.of(body), body.shells().stream())
                    .filter(item -> AsRead.number(item) >= 0)
                    .forEach(item -> {
                        Stream<Face> faces = item instanceof Shell shell ? shell.faces().stream() : body.allFaces();
                        faces.findFirst()
                                .map(face -> byFace.get(face.label().source()))
                                .filter(heir -> item.label().style().equals(Style.NONE)
                                        || item.label().style().equals(heir.getKey()))
                                .ifPresent(heir -> heirs.put(AsRead.number(item), heir.getValue()));
                        unplaced.put(AsRead.number(item), items);
                    });
        }
    }

    private void redirect(Instance instance) {
        Typed first = instance.records().get(0);
        if (!instance.isComplex()
                && first.type().endsWith("SHAPE_REPRESENTATION")
                && first.parameters().size() == 3
                && first.parameters().get(1) instanceof Value.Aggregate items) {
            refill(instance.number(), first, items.items());
        } else {
            Arrays.stream(instance.references())
                    .distinct()
                    .mapToObj(removed::get)
                    .filter(Objects::nonNull)
                    .forEach(body -> out.warning(
                            "removed body kept",
                            body,
                            "is no longer in its part, but stays in the file because #" + instance.number() + " "
                                    + first.type() + " refers to it"));
            out.patch()
                    .replace(Values.mapped(
                            instance,
                            value -> value instanceof Value.Reference reference
                                    ? heirs.getOrDefault(reference.number(), value)
                                    : value));
        }
    }

    /** The first representation that had a body of a part takes all its new ones. */
    private void refill(long number, Typed record, List<Value> old) {
        Set<Value> items = new LinkedHashSet<>();
        Set<String> types = new HashSet<>();
        for (Value value : old) {
            List<BodyWriter.Item> waiting =
                    value instanceof Value.Reference reference ? unplaced.get(reference.number()) : null;
            if (waiting == null) {
                items.add(value);
                types.add(isPlacement(value) ? "" : record.type());
            } else {
                waiting.forEach(item -> items.add(item.instance()));
                waiting.forEach(item -> types.add(item.representation()));
                waiting.clear();
            }
        }
        types.remove("");
        if (items.isEmpty()) {
            items.add(new PlacementWriter(out, 3).frame(Transform.IDENTITY));
        }
        out.patch()
                .replace(Instance.of(
                        number,
                        Typed.of(
                                types.size() == 1 ? types.iterator().next() : BodyWriter.ANY_SHAPE,
                                record.parameters().get(0),
                                Values.list(List.copyOf(items)),
                                record.parameters().get(2))));
    }

    private boolean isPlacement(Value value) {
        return value instanceof Value.Reference reference
                && file.instance(reference.number())
                        .filter(item -> item.is("AXIS2_PLACEMENT_3D"))
                        .isPresent();
    }

    /** A faceted solid whose faces are no longer plane is an ordinary one. */
    private void retypeFacets() {
        Set<Long> curved = kept.stream()
                .filter(body -> body.allFaces().anyMatch(face -> !(face.surface() instanceof Plane)))
                .map(AsRead::number)
                .collect(Collectors.toSet());
        file.instancesOf("FACETED_BREP")
                .filter(solid -> curved.contains(solid.number()))
                .forEach(solid -> retype(solid, "FACETED_BREP", "MANIFOLD_SOLID_BREP"));
        file.instancesOf("FACETED_BREP_SHAPE_REPRESENTATION")
                .filter(shape -> Arrays.stream(shape.references()).anyMatch(curved::contains))
                .forEach(shape ->
                        retype(shape, "FACETED_BREP_SHAPE_REPRESENTATION", "ADVANCED_BREP_SHAPE_REPRESENTATION"));
    }

    private void retype(Instance instance, String from, String to) {
        out.patch()
                .replace(new Instance(
                        instance.number(),
                        instance.isComplex()
                                ? instance.records().stream()
                                        .filter(record -> !record.type().equals(from))
                                        .toList()
                                : List.of(
                                        new Typed(to, instance.records().get(0).parameters()))));
    }
}
