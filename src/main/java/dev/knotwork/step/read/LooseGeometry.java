package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.SplineKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the geometry that no product leads to. */
final class LooseGeometry {
    /** What becomes a body where no product has a shape. */
    static final Set<String> TYPES = Stream.of(
                    BodyReader.SOLIDS,
                    BodyReader.MODELS,
                    BodyReader.SHELLS,
                    FaceReader.TYPES,
                    List.of("EDGE_CURVE", "SUBEDGE"),
                    CurveReader.TYPES,
                    SurfaceReader.TYPES)
            .flatMap(Collection::stream)
            .collect(Collectors.toUnmodifiableSet());

    private final Reading reading;
    private final Contexts contexts;

    LooseGeometry(Reading reading, Contexts contexts) {
        this.reading = reading;
        this.contexts = contexts;
    }

    /** For a file where no product has a shape: all that is not part of something larger, as one part for each set of units. */
    List<Part> asParts() {
        StepFile file = reading.file;
        List<Instance> candidates = file.instancesOf(TYPES)
                .filter(each -> reading.linked.isUsed(each.number()))
                .toList();
        Set<Long> inner = new HashSet<>();
        Deque<Long> open =
                new ArrayDeque<>(candidates.stream().map(Instance::number).toList());
        ConstructedSolids.unread(file).forEach(solid -> open.add(solid.number()));
        while (!open.isEmpty()) {
            Cancellation.check();
            Arrays.stream(file.referencesOf(open.pop())).filter(inner::add).forEach(open::push);
        }
        Map<Units, List<Instance>> byUnits = new LinkedHashMap<>();
        candidates.stream()
                .filter(each -> !inner.contains(each.number()) && !isPlanar(each))
                .forEach(each -> byUnits.computeIfAbsent(contexts.of(each.number()), units -> new ArrayList<>())
                        .add(each));
        List<Part> parts = new ArrayList<>();
        byUnits.forEach((units, items) -> {
            items.forEach(item -> reading.taken.loose.add(item.number()));
            List<Value> references = items.stream()
                    .<Value>map(item -> new Value.Reference(item.number()))
                    .toList();
            List<Body> bodies = new BodyReader(reading, units).read(items.get(0), new Attributes(file, references));
            parts.add(new Part(
                    Label.named(byUnits.size() == 1 ? "geometry" : "geometry (" + units.length() + ")"),
                    units,
                    bodies,
                    List.of(),
                    Validation.NONE));
        });
        return parts.stream().filter(part -> !part.bodies().isEmpty()).toList();
    }

    /** Whether it is a spline whose points have two coordinates, and so no geometry in space. */
    private boolean isPlanar(Instance instance) {
        return SplineKind.CURVE.types().contains(Types.of(instance))
                && Arrays.stream(instance.references())
                        .limit(1)
                        .mapToObj(reading.file::instance)
                        .flatMap(Optional::stream)
                        .map(reading::attributes)
                        .anyMatch(point -> point.size() > 1
                                && point.get(1) instanceof Value.Aggregate at
                                && at.items().size() == 2);
    }

    /**
     * Every spline that is not among the given geometry, and every pcurve that gives one of those its surface.
     *
     * @param withTrims whether to add all else that is stated in the parameters of other geometry, and must follow those
     */
    List<InUnits<Geometry>> unused(List<InUnits<Geometry>> used, boolean withTrims) {
        Set<Geometry> seen = Collections.newSetFromMap(new IdentityHashMap<>(used.size()));
        for (InUnits<Geometry> item : used) {
            seen.add(item.geometry());
        }
        List<InUnits<Geometry>> found = new ArrayList<>();
        for (SplineKind kind : SplineKind.values()) {
            addAll(kind.types(), seen, found);
        }
        if (withTrims) {
            for (long number : numbersOf(List.of("TRIMMED_CURVE", "RECTANGULAR_TRIMMED_SURFACE"))) {
                if (isLeftOver(number, seen) && trimsSpline(instance(number))) {
                    add(instance(number), found);
                }
            }
        }
        if (withTrims
                || found.stream()
                        .anyMatch(item -> item.geometry() instanceof SplineCurve curve
                                && curve.spline().dimension() == 2)) {
            addAll(List.of("PCURVE", "BOUNDED_PCURVE"), seen, found);
        }
        return found;
    }

    private boolean trimsSpline(Instance trimmed) {
        return Arrays.stream(trimmed.references())
                .limit(1)
                .mapToObj(reading.file::instance)
                .flatMap(Optional::stream)
                .anyMatch(basis -> Arrays.stream(SplineKind.values())
                        .anyMatch(kind -> kind.types().contains(Types.of(basis))));
    }

    private void addAll(List<String> types, Set<Geometry> seen, List<InUnits<Geometry>> found) {
        for (long number : numbersOf(types)) {
            if (isLeftOver(number, seen)) {
                add(instance(number), found);
            }
        }
    }

    /** Nearly all of them are in the model, so their instances are not made. */
    private long[] numbersOf(List<String> types) {
        Cancellation.check();
        int[] places = reading.parsed.types().placesOf(types);
        long[] numbers = new long[places.length];
        for (int i = 0; i < places.length; i++) {
            numbers[i] = reading.parsed.numberAt(places[i]);
        }
        return numbers;
    }

    private Instance instance(long number) {
        return reading.file.instance(number).orElseThrow();
    }

    private boolean isLeftOver(long number, Set<Geometry> seen) {
        return !(reading.known(number).orElse(null) instanceof Geometry known && seen.contains(known))
                && reading.linked.isOwn(number)
                && !reading.wasReported(number)
                && !reading.derivations.involves(number);
    }

    private void add(Instance instance, List<InUnits<Geometry>> found) {
        Units units = contexts.of(instance.number());
        CurveReader curves = new CurveReader(reading, units);
        reading.<Geometry>attempt(
                        instance,
                        each -> CurveReader.TYPES.contains(Types.of(each))
                                ? curves.read(each)
                                : curves.surfaces.read(each))
                .ifPresent(geometry -> found.add(new InUnits<>(geometry, units)));
    }
}
