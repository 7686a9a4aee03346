package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.Entity.Field;
import dev.knotwork.iges.Global;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.read.Usage.Mark;
import dev.knotwork.iges.schema.Names;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one file of an assembly: all of it, or the definitions that other files ask for. */
final class FileReader {
    final Reading reading;
    final Hierarchy hierarchy;
    final Placements placements;
    private final IdentityReader identities;
    private final Map<Integer, Definition> exported = new HashMap<>();
    private final Function<Parameters, Optional<Definition>> follow;
    private final Map<Set<Field>, PartReader> readers = new ConcurrentHashMap<>();
    private final Map<Integer, Definition> external = new ConcurrentHashMap<>();

    /** The entities that reading was asked for, with all that they are made from. */
    private final BitSet wanted = new BitSet();

    private @Nullable Map<String, Entity> symbols;
    private @Nullable Part whole;

    /** The function reads what an external reference stands for, or reports why it cannot. */
    FileReader(Reading given, Function<Parameters, Optional<Definition>> follow) {
        this.follow = follow;
        hierarchy = new Hierarchy(CommonUnit.of(given));
        reading = hierarchy.under(Set.of());
        identities = new IdentityReader(reading);
        placements = new Placements(reading);
        readers.put(Set.of(), new PartReader(this, reading, Set.of()));
    }

    /** The reader for what is placed by an instance that overrides some attributes. */
    PartReader under(Set<Field> overridden) {
        if (!readers.containsKey(overridden)) {
            readers.putIfAbsent(overridden, new PartReader(this, hierarchy.under(overridden), overridden));
        }
        return Objects.requireNonNull(readers.get(overridden));
    }

    /** The part that the whole file is. */
    Part whole() {
        if (whole == null) {
            List<Entity> free = new ArrayList<>(reading.file.entities());
            free.removeIf(entity -> !reading.links.isFree(entity));
            if (reading.links.structure.stream().anyMatch(Type::isExternal)) {
                want(free.stream().filter(PartReader::isShape).toList());
            }
            whole = identities.identified(
                    under(Set.of())
                            .root(
                                    free,
                                    Names.ofProduct(
                                            reading.file.text(Global.PRODUCT).strip())),
                    true);
        }
        return whole;
    }

    /** Whether an entity that is not in the model is a loss. The other definitions of a library are not. */
    boolean isWanted(Entity entity) {
        return whole != null || wanted.get(entity.number());
    }

    /** The definition that has a name in the file's index, or else the subfigure of that name. */
    Optional<Definition> named(String symbol) {
        return Optional.ofNullable(symbols().get(symbol)).map(this::exported);
    }

    boolean defines(String symbol) {
        return symbols().containsKey(symbol);
    }

    private Definition exported(Entity entity) {
        Definition known = exported.get(entity.number());
        if (known == null) {
            want(List.of(entity));
            Definition read = reading.attempt(entity, under(Set.of())::definition)
                    .flatMap(Function.identity())
                    .orElseGet(() -> Definition.of(new Contents().asPart(reading.labels.bare(entity), reading.units)));
            known = new Definition(identities.identified(read.part(), false), read.matrix(), read.designator());
            exported.put(entity.number(), known);
        }
        return known;
    }

    /** The attributes of the entities that were read, as far as a model lacks them. */
    Stream<Diagnostic> dropped(Model model) {
        return Stream.concat(
                identities.dropped().stream(), DroppedAttributes.of(reading, model, this::isWanted).stream());
    }

    private Map<String, Entity> symbols() {
        if (symbols == null) {
            symbols = new HashMap<>();
            IgesFile file = reading.file;
            for (Entity entity : file.entities()) {
                if (Type.isSubfigure(entity)) {
                    symbols.putIfAbsent(Parameters.of(file, entity).text(2).strip(), entity);
                } else if (entity.type() == Type.ASSOCIATIVITY && entity.form() == Type.EXTERNAL_INDEX) {
                    addIndex(Parameters.of(file, entity), symbols);
                }
            }
        }
        return symbols;
    }

    private void addIndex(Parameters index, Map<String, Entity> names) {
        reading.usage.mark(index.entity(), Mark.READ);
        for (int at = 2; at < index.last() && at <= 2 * index.fields().number(1); at += 2) {
            String name = index.text(at).strip();
            index.file().entity((int) index.fields().number(at + 1)).ifPresent(entity -> names.put(name, entity));
        }
    }

    /** Follows the external references under some entities one by one, before threads read the rest. */
    private void want(List<Entity> entities) {
        BitSet seen = new BitSet();
        List<Entity> references = new ArrayList<>();
        for (Deque<Entity> next = new ArrayDeque<>(entities); !next.isEmpty(); ) {
            Cancellation.check();
            Entity entity = next.pop();
            if (!seen.get(entity.number())) {
                seen.set(entity.number());
                next.addAll(reading.links.children(entity));
                if (Type.isExternal(entity) && !external.containsKey(entity.number())) {
                    references.add(entity);
                }
            }
        }
        wanted.or(seen);
        for (Entity reference : references) {
            follow.apply(Parameters.of(reading.file, reference))
                    .ifPresentOrElse(
                            definition -> external.put(reference.number(), definition),
                            () -> reading.usage.mark(reference, Mark.SKIPPED));
        }
    }

    /** What an external reference stands for; empty if that could not be read. */
    Optional<Definition> external(Entity reference) {
        return Optional.ofNullable(external.get(reference.number()))
                .map(definition -> reading.once(reference, Definition.class, p -> {
                    double ratio = definition.part().units().length().millimetres()
                            / reading.units.length().millimetres();
                    return new Definition(
                            definition.part(),
                            definition
                                    .matrix()
                                    .at(definition.matrix().origin().times(ratio))
                                    .then(reading.matrix(reference)),
                            definition.designator());
                }));
    }
}
