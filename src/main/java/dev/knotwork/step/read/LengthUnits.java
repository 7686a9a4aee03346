package dev.knotwork.step.read;

import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Sources;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the unit of length of any instance. Units belong to representation contexts, and one file may mix them, so an
 * instance has the unit of the representation that uses it.
 */
public final class LengthUnits {
    private final StepFile file;
    private final List<Diagnostic> diagnostics;
    private final Map<Long, LengthUnit> byContext = new LinkedHashMap<>();
    private final List<LengthUnit> declared;
    private @Nullable Map<Long, LengthUnit> byInstance;

    /** What cannot be read, or has to be guessed, is added to the diagnostics. */
    public LengthUnits(StepFile file, List<Diagnostic> diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        UnitReader reader = new UnitReader(file);
        file.instancesOf(UnitReader.CONTEXT).forEach(context -> {
            try {
                reader.lengthUnit(context).ifPresent(unit -> byContext.put(context.number(), unit));
            } catch (BadEntity | IllegalArgumentException e) {
                warn("unreadable unit", context.number(), UnitReader.CONTEXT + ": " + e.getMessage());
            }
        });
        declared = byContext.values().stream().distinct().toList();
    }

    /** The different units of the file, in the order of their first use. */
    public List<LengthUnit> declared() {
        return declared;
    }

    /** The least uncertainty that the file states, in millimetres. */
    double tolerance() {
        UnitReader reader = new UnitReader(file);
        return file.instancesOf(UnitReader.CONTEXT)
                .flatMapToDouble(context -> reader.tolerance(context).stream())
                .min()
                .orElse(Model.DEFAULT_TOLERANCE);
    }

    LengthUnit of(long number) {
        if (declared.size() == 1) {
            return declared.get(0);
        }
        if (byInstance == null) {
            byInstance = declared.isEmpty() ? Map.of() : followRepresentations();
        }
        LengthUnit unit = byInstance.get(number);
        if (unit == null) {
            unit = declared.isEmpty() ? LengthUnit.MILLIMETRE : declared.get(0);
            warn("guessed unit", number, "is in no context with a unit of length; taken as " + unit);
        }
        return unit;
    }

    /** Shapes go first, since a presentation may refer to the same geometry from a context of its own. */
    private Map<Long, LengthUnit> followRepresentations() {
        List<String> types = file.countsByType().keySet().stream()
                .filter(type -> type.contains("REPRESENTATION") || type.equals("DRAUGHTING_MODEL"))
                .toList();
        Map<Long, LengthUnit> units = new HashMap<>();
        List<Instance> representations = file.instancesOf(types)
                .filter(instance -> unitOf(instance).isPresent())
                .sorted(Comparator.comparing(instance -> instance.records().stream()
                        .noneMatch(record -> record.type().contains("SHAPE"))))
                .toList();
        representations.forEach(each -> units.put(each.number(), unitOf(each).orElseThrow()));
        for (Instance representation : representations) {
            LengthUnit unit = unitOf(representation).orElseThrow();
            Deque<Long> open = new ArrayDeque<>(List.of(representation.number()));
            while (!open.isEmpty()) {
                for (long used : file.referencesOf(open.pop())) {
                    if (units.putIfAbsent(used, unit) == null) {
                        open.push(used);
                    }
                }
            }
        }
        return units;
    }

    /** A representation's attributes are its name, its items and its context. */
    private Optional<LengthUnit> unitOf(Instance instance) {
        return instance.records().stream()
                .map(Value.Typed::parameters)
                .filter(values -> values.size() >= 3 && values.get(1) instanceof Value.Aggregate)
                .flatMap(values -> values.get(2) instanceof Value.Reference context
                        ? Stream.ofNullable(byContext.get(context.number()))
                        : Stream.empty())
                .findFirst();
    }

    private void warn(String kind, long number, String message) {
        diagnostics.add(Diagnostic.warning(kind, file.locate(number), Sources.of(number), message));
    }
}
