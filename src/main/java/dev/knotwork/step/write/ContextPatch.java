package dev.knotwork.step.write;

import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.UnitReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Changes the unit of length and the uncertainty of a file's contexts. Other measures name their own units, and stay true. */
record ContextPatch(StepFile file, Output out, ContextWriter writer) {
    private static final String UNCERTAIN = "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT";

    /** Those that state a unit of length. */
    static List<Instance> contexts(StepFile file) {
        return file.instancesOf(UnitReader.CONTEXT)
                .filter(context -> units(file, context).isPresent())
                .toList();
    }

    private static Optional<Units> units(StepFile file, Instance context) {
        try {
            return new UnitReader(file).units(context);
        } catch (BadEntity | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void setUnit(LengthUnit unit) {
        for (Instance context : contexts(file)) {
            Units old = units(file, context).orElseThrow();
            if (!old.length().equals(unit)) {
                Value length = writer.length(unit);
                Instance changed = Values.mapped(context, value -> isLength(value) ? length : value);
                out.patch()
                        .replace(
                                context.is(UNCERTAIN)
                                        ? withUncertainty(
                                                changed,
                                                old.tolerance() * old.length().millimetres() / unit.millimetres(),
                                                length)
                                        : changed);
            }
        }
    }

    void raiseTolerance(double millimetres) {
        for (Instance context : contexts(file)) {
            Units old = units(file, context).orElseThrow();
            double needed = millimetres / old.length().millimetres();
            if (context.isComplex() && old.tolerance() < needed) {
                Value length = Arrays.stream(context.references())
                        .<Value>mapToObj(Value.Reference::new)
                        .filter(this::isLength)
                        .findFirst()
                        .orElseGet(() -> writer.length(old.length()));
                out.patch().replace(withUncertainty(context, needed, length));
            }
        }
    }

    private Stream<Instance> behind(Value value) {
        return value instanceof Value.Reference reference ? file.instance(reference.number()).stream() : Stream.empty();
    }

    private boolean isLength(Value unit) {
        return behind(unit)
                .anyMatch(instance -> instance.is("LENGTH_UNIT")
                        || instance.record("SI_UNIT")
                                .filter(si -> si.parameters().contains(Values.enumeration("METRE")))
                                .isPresent());
    }

    /** Uncertainties of other quantities stay. */
    private Instance withUncertainty(Instance context, double length, Value unit) {
        Stream<Value> others = context.record(UNCERTAIN).stream()
                .flatMap(record -> record.parameters().stream())
                .flatMap(list -> list instanceof Value.Aggregate measures ? measures.items().stream() : Stream.empty())
                .filter(measure -> behind(measure)
                        .flatMapToLong(instance -> Arrays.stream(instance.references()))
                        .noneMatch(number -> isLength(new Value.Reference(number))));
        Typed record = Typed.of(
                UNCERTAIN,
                Values.list(Stream.concat(Stream.of(writer.uncertainty(length, unit)), others)
                        .toList()));
        return new Instance(
                context.number(),
                Stream.concat(
                                Stream.of(record),
                                context.records().stream()
                                        .filter(each -> !each.type().equals(UNCERTAIN)))
                        .sorted(Comparator.comparing(Typed::type))
                        .toList());
    }
}
