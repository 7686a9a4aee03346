package dev.knotwork.step.read;

import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.ContextUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The units of a file's representation contexts. One file may mix them, so geometry has those of the representation that uses it. */
final class Contexts {
    private final Reading reading;
    private final Map<Long, Units> byContext = new LinkedHashMap<>();

    /** The contexts with no unit of length that can be read, whose other units hold all the same. */
    private final Map<Long, ContextUnits.Assigned> withoutLength = new LinkedHashMap<>();

    private final List<Units> different;
    private final List<LengthUnit> lengths;

    /** Whether all contexts have the same units of length and of angles. */
    private final boolean uniform;

    /** The representations that lead to each instance, and the units of each of those. */
    private record Reach(FirstHolders holders, List<Units> units) {}

    /** Made on first use. Threads that race make equal ones. */
    private volatile @Nullable Reach reach;

    Contexts(Reading reading) {
        this.reading = reading;
        ContextUnits reader = new ContextUnits(reading.file);
        reading.forEach(
                List.of(ContextUnits.CONTEXT), (context, attributes) -> add(context.number(), reader.of(context)));
        different = byContext.values().stream().distinct().toList();
        lengths = different.stream().map(Units::length).distinct().toList();
        uniform = lengths.size() == 1
                && different.stream()
                        .allMatch(units -> units.angle() == different.get(0).angle());
        reading.useContexts(this);
    }

    private void add(long context, ContextUnits.Assigned assigned) {
        assigned.units()
                .ifPresentOrElse(units -> byContext.put(context, units), () -> withoutLength.put(context, assigned));
        assigned.guesses().forEach((kind, message) -> reading.warn(kind, context, message));
        reading.guessesOfContexts.addAll(assigned.guesses().values());
        if (assigned.badLength() != null) {
            throw new BadEntity(assigned.badLength());
        }
    }

    /** The different units of length, in the order of the file. */
    List<LengthUnit> lengths() {
        return lengths;
    }

    Units ofRepresentation(Instance representation) {
        return stated(representation).orElseGet(() -> {
            Units guessed = guess(representation.number());
            return contextOf(representation)
                    .map(withoutLength::get)
                    .map(assigned -> assigned.with(guessed.length()))
                    .orElse(guessed);
        });
    }

    /** For an instance that no part led to. */
    Units of(long number) {
        if (uniform) {
            return different.get(0);
        }
        return reached(number).orElseGet(() -> guess(number));
    }

    /** The units of the first representation that leads to an instance. */
    Optional<Units> reached(long number) {
        int place = reading.parsed.find(number);
        if (place < 0 || different.isEmpty()) {
            return Optional.empty();
        }
        Reach known = reach;
        if (known == null) {
            known = followRepresentations();
            reach = known;
        }
        int holder = known.holders.of(place);
        return holder < 0 ? Optional.empty() : Optional.of(known.units.get(holder));
    }

    private Units guess(long number) {
        Units units = different.isEmpty()
                ? withoutLength.values().stream()
                        .findFirst()
                        .map(assigned -> assigned.with(LengthUnit.MILLIMETRE))
                        .orElse(Units.of(LengthUnit.MILLIMETRE))
                : different.get(0);
        if (lengths().size() != 1) {
            reading.warn("guessed unit", number, "is in no context with a unit of length; taken as " + units.length());
        }
        return units;
    }

    /** Shapes go first, since a presentation may refer to the same geometry from a context of its own. */
    private Reach followRepresentations() {
        List<String> types = reading.file.countsByType().keySet().stream()
                .filter(type -> type.contains("REPRESENTATION") || type.equals("DRAUGHTING_MODEL"))
                .filter(type -> !type.endsWith("REPRESENTATION_ITEM") && !type.endsWith("_CONTEXT"))
                .toList();
        List<Instance> representations = new ArrayList<>();
        List<Instance> others = new ArrayList<>();
        for (Instance each : reading.instancesOf(types)) {
            if (stated(each).isPresent()) {
                (each.records().stream().anyMatch(record -> record.type().contains("SHAPE")) ? representations : others)
                        .add(each);
            }
        }
        representations.addAll(others);
        int[] places = representations.stream()
                .mapToInt(each -> reading.parsed.find(each.number()))
                .toArray();
        return new Reach(
                new FirstHolders(reading.parsed, places),
                representations.stream().map(each -> stated(each).orElseThrow()).toList());
    }

    Optional<Units> stated(Instance representation) {
        return contextOf(representation).map(byContext::get);
    }

    /** A representation's attributes are its name, its items and its context. */
    private Optional<Long> contextOf(Instance instance) {
        for (Value.Typed record : instance.records()) {
            List<Value> values = record.parameters();
            if (values.size() >= 3
                    && values.get(1) instanceof Value.Aggregate
                    && values.get(2) instanceof Value.Reference context
                    && (byContext.containsKey(context.number()) || withoutLength.containsKey(context.number()))) {
                return Optional.of(context.number());
            }
        }
        return Optional.empty();
    }
}
