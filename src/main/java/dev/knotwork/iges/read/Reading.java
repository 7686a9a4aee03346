package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Repairs;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.Flaw;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Moving;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the readers of one file share: the file, what was read from it so far, and the report. Threads may share it. */
final class Reading {
    final IgesFile file;
    final Units units;
    final Links links;
    final Labels labels;
    final Usage usage;
    final Repairs repairs;
    private final AtomicReferenceArray<Object> done;

    /** The parameters that were looked at, until they are read. */
    private final AtomicReferenceArray<@Nullable Parameters> parsed;

    private final Set<Diagnostic> diagnostics;
    private final Map<Flaw, Integer> flaws;

    Reading(IgesFile file) {
        this.file = file;
        this.done = new AtomicReferenceArray<>(file.entities().size());
        this.parsed = new AtomicReferenceArray<>(file.entities().size());
        this.usage = new Usage(file.entities().size());
        this.links = new Links(file);
        this.labels = new Labels(file, links);
        this.diagnostics = ConcurrentHashMap.newKeySet();
        this.flaws = new ConcurrentHashMap<>();
        this.repairs = new Repairs();
        this.units = units(file.global());
    }

    private Reading(Reading first, IgesFile file) {
        this.file = file;
        this.done = new AtomicReferenceArray<>(file.entities().size());
        this.parsed = new AtomicReferenceArray<>(file.entities().size());
        this.usage = first.usage;
        this.links = new Links(file);
        this.labels = first.labels.over(file, links);
        this.diagnostics = first.diagnostics;
        this.flaws = first.flaws;
        this.repairs = first.repairs;
        this.units = first.units;
    }

    /** A reading of the same entities with other values, which adds to the same account and report. */
    Reading over(IgesFile changed) {
        return new Reading(this, changed);
    }

    /** A model of scale s is drawn s times its true size. */
    private Units units(Global global) {
        if (global.unit().isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    "guessed unit",
                    Location.of(file.name()),
                    "",
                    "the Global section names no unit that is known; took the inch, which is the default"));
        }
        double millimetres = global.unit().orElse(LengthUnit.INCH).millimetres();
        double scaled = millimetres / global.number(Global.SCALE);
        LengthUnit length = LengthUnit.nearest(scaled > 0 && Double.isFinite(scaled) ? scaled : millimetres);
        double resolution = global.number(Global.RESOLUTION);
        return resolution > 0 && Double.isFinite(resolution) ? new Units(length, 1, resolution) : Units.of(length);
    }

    /** For what reading has to approximate. Some files claim a resolution that doubles lack, and some a coarse one. */
    double accuracy(double size) {
        return Sampling.reachable(units.tolerance(), size);
    }

    /** Reads an entity the first time, and gives the same object after that. */
    <T> T once(Entity entity, Class<T> kind, Function<Parameters, T> read) {
        int index = entity.number() / 2;
        Object known = done.get(index);
        if (known == null) {
            done.compareAndSet(index, null, within(entity, read));
            usage.mark(entity, Mark.KEPT);
            known = done.get(index);
        }
        if (!kind.isInstance(known)) {
            throw new Fault(entity, "it is of the wrong type for its use");
        }
        return kind.cast(known);
    }

    /** Reads an entity, and traces any problem to it. */
    <T> T within(Entity entity, Function<Parameters, T> read) {
        return within(entity, read, false);
    }

    /** As {@link #within}, for an entity that is likely to be read next. That need not parse it again. */
    <T> T lookAt(Entity entity, Function<Parameters, T> read) {
        return within(entity, read, true);
    }

    private <T> T within(Entity entity, Function<Parameters, T> read, boolean keep) {
        Cancellation.check();
        links.requireFinite(entity);
        try {
            T item = read.apply(parameters(entity, keep));
            usage.mark(entity, Mark.READ);
            return item;
        } catch (BadParameter | GeometryException e) {
            throw new Fault(entity, String.valueOf(e.getMessage()));
        }
    }

    @SuppressWarnings("ReferenceEquality") // An entity with other values has the same number.
    private Parameters parameters(Entity entity, boolean keep) {
        int index = entity.number() / 2;
        Parameters known = parsed.get(index);
        Parameters p = known != null && known.entity() == entity ? known : Parameters.of(file, entity);
        if (keep || known != null) {
            parsed.lazySet(index, keep ? p : null);
        }
        if (!p.fields().flaws().isEmpty()) {
            p.fields().flaws().forEach(flaw -> flaws.merge(flaw, entity.number(), Math::min));
        }
        return p;
    }

    private static <T> T traced(Entity entity, Supplier<T> read) {
        try {
            return read.get();
        } catch (BadParameter | GeometryException e) {
            throw new Fault(entity, String.valueOf(e.getMessage()));
        }
    }

    /** Reads something that the rest can do without. If that fails, it is reported as skipped. */
    <T> Optional<T> attempt(Entity entity, Function<Entity, T> read) {
        usage.mark(entity, Mark.ATTEMPTED);
        try {
            return Optional.of(traced(entity, () -> read.apply(entity)));
        } catch (Fault fault) {
            usage.mark(entity, Mark.SKIPPED);
            file.entity(fault.number).ifPresent(cause -> usage.mark(cause, Mark.FAULTY));
            diagnostics.add(Diagnostic.loss(
                    "unreadable entity",
                    file.locate(fault.number),
                    file.entity(fault.number).orElse(entity).source(),
                    fault.getMessage() + "; skipped" + (fault.number == entity.number() ? "" : " " + entity.source())));
            return Optional.empty();
        }
    }

    /** Notes that some curves or points only repeat what was read from others. Any other kind is left to be reported. */
    void passOver(List<Entity> entities) {
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            if ((Type.isCurve(entity)
                            || entity.type() == Type.POINT
                            || entity.type() == Type.CONNECT_POINT
                            || entity.type() == Type.VERTEX_LIST)
                    && usage.mark(entity, Mark.REDUNDANT)) {
                passOver(links.parts(entity));
            }
        }
    }

    /** The map of an entity's matrices, which the caller is to apply. */
    Transform matrix(Entity entity) {
        usage.mark(entity, Mark.PLACED);
        return Matrices.of(file, entity);
    }

    /** An item in the space of what holds it: after its entity's matrices, if it has any. */
    <T> T placed(Parameters p, T item, BiFunction<Transform, T, T> move) {
        if (p.entity().get(Entity.Field.MATRIX) == 0) {
            return item;
        }
        Transform map = matrix(p.entity());
        if (map.determinant() == 0) {
            throw new BadParameter("its matrix flattens space");
        }
        return Matrices.isIdentity(map) ? item : move.apply(map, item);
    }

    Moving moving(Transform map) {
        return new Moving(map, units.tolerance());
    }

    /** The point of a 116 or the vector of a 123. */
    Vector3 vector(Entity entity, int type) {
        return within(entity, p -> {
            p.requireType(type);
            return placed(p, p.vector(1), type == Type.POINT ? Transform::apply : Transform::applyToVector);
        });
    }

    boolean isRead(Entity entity) {
        return usage.has(entity, Mark.KEPT);
    }

    /** Whether it was read, or else reported. */
    boolean accountsFor(Entity entity) {
        return isRead(entity) || usage.has(entity, Mark.ATTEMPTED);
    }

    /** Reports the entities whose parts cannot be told, unless that has cost them their place and is reported already. */
    void reportMalformed(Predicate<Entity> wanted) {
        for (Entity entity : links.faulty()) {
            if (!usage.has(entity, Mark.FAULTY) && wanted.test(entity)) {
                links.fault(entity)
                        .ifPresent(problem -> warn(
                                Audit.INVALID,
                                entity,
                                "entity " + entity.type() + ": " + problem + "; what it points to cannot be told"));
            }
        }
    }

    /** For an entity that is read without those of its parts that do not exist. */
    void reportDangling(Parameters p) {
        Layout.of(p).parts().stream()
                .map(p::integer)
                .filter(number -> number != 0 && file.entity(number).isEmpty())
                .forEach(number -> diagnostics.add(Audit.dangling(file, p.entity(), number)));
    }

    /** All entities with the same message share one warning. */
    void warn(String kind, Entity entity, String message) {
        repairs.addAs(kind, entity, message, 0, message);
    }

    void lose(String kind, Entity entity, String message) {
        diagnostics.add(Diagnostic.loss(kind, file.locate(entity.number()), entity.source(), message));
    }

    void approximated(Entity entity, String what, double error) {
        if (error > 0) {
            repairs.addAs(
                    "approximated geometry",
                    entity,
                    what,
                    error,
                    what + " is approximated, with a sampled error of "
                            + Lengths.roundedUp(error * units.length().millimetres()));
        }
    }

    /** In the order of the file, however many threads read it. */
    Report report() {
        return file.report()
                .and(file.warnings(flaws))
                .and(Stream.concat(diagnostics.stream(), repairs.diagnostics(file))
                        .sorted(Comparator.<Diagnostic>comparingLong(
                                        each -> each.location().line())
                                .thenComparing(Diagnostic::message))
                        .toList());
    }
}
