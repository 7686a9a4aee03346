package dev.knotwork.step.schema;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A file as the schemas mean it, which is what readers and patches work on. Its bytes are those of the file, but its
 * instances are mended as they are made, and one of a subtype that is read as its supertype has a record for each of its
 * types. Threads may share it.
 */
public final class Interpretation {
    /** A way in which an instance is mended. */
    public enum Repair {
        TOO_FEW("missing attribute", "has too few attributes; read without those that its meaning does not need"),
        TOO_MANY("extra attribute", "has too many attributes; read without those that its type does not have"),
        REPEATED_KNOT(
                "repeated knot",
                "lists a knot twice, or with a multiplicity that its degree does not allow; read with that knot once,"
                        + " and without any control point that has no effect");

        public final String kind;
        public final String message;

        Repair(String kind, String message) {
            this.kind = kind;
            this.message = message;
        }
    }

    private final StepFile asWritten;
    private final StepFile file;

    /** By keyword. Unlike the table's own memory, this also knows the names that no schema has. */
    private final Map<String, Optional<EntityType>> types = new HashMap<>();

    private final List<EntityType> readAsSupertypes = new ArrayList<>();
    private final Map<Repair, Set<Long>> repaired = new EnumMap<>(Repair.class);

    public Interpretation(StepFile asWritten) {
        this.asWritten = asWritten;
        for (String name : asWritten.countsByType().keySet()) {
            Optional<EntityType> type = EntityType.named(name);
            types.put(name, type);
            if (type.isPresent() && type.get().isReadAsSupertype()) {
                readAsSupertypes.add(type.get());
            }
        }
        for (Repair repair : Repair.values()) {
            repaired.put(repair, Collections.synchronizedSet(new TreeSet<>()));
        }
        this.file = Tapes.view(asWritten, this::meant, this::withSubtypes);
    }

    public StepFile file() {
        return file;
    }

    /** The numbers of the instances that have been mended so far in some way, in ascending order. */
    public Set<Long> repaired(Repair repair) {
        return repaired.getOrDefault(repair, Set.of());
    }

    /** Whether an instance with a record of one type counts as one of another. */
    public boolean countsAs(String recordType, String type) {
        if (recordType.equals(type)) {
            return true;
        }
        EntityType known =
                readAsSupertypes.isEmpty() ? null : typeOf(recordType).orElse(null);
        return known != null && known.isReadAsSupertype() && known.isA(type);
    }

    private Optional<EntityType> typeOf(String keyword) {
        return types.getOrDefault(keyword, Optional.empty());
    }

    /** Some types, and those in the file that count as one of them. */
    public Collection<String> withSubtypes(Collection<String> sought) {
        List<String> all = new ArrayList<>(sought);
        for (EntityType type : readAsSupertypes) {
            for (String supertype : sought) {
                if (type.isA(supertype)) {
                    all.add(type.name());
                }
            }
        }
        return all;
    }

    private Instance meant(Instance written) {
        if (written.isComplex()) {
            return withSoundKnots(withAllAttributes(written));
        }
        Typed record = written.records().get(0);
        EntityType type = typeOf(record.type()).orElse(null);
        if (type == null) {
            return written;
        } else if (type.isReadAsSupertype()) {
            return ExternalMapping.of(written, type);
        }
        return withSoundKnots(
                record.parameters().size() == type.attributeCount() ? written : withAllAttributes(written));
    }

    private Instance withAllAttributes(Instance instance) {
        Instance result = instance;
        for (int i = 0; i < instance.records().size(); i++) {
            Typed record = instance.records().get(i);
            Optional<EntityType> type = typeOf(record.type());
            Optional<Typed> fitted =
                    type.isEmpty() ? Optional.empty() : AttributeCount.fit(record, type.get(), instance.isComplex());
            if (fitted.isPresent()) {
                boolean grew =
                        fitted.get().parameters().size() > record.parameters().size();
                repaired(grew ? Repair.TOO_FEW : Repair.TOO_MANY).add(instance.number());
                List<Typed> records = new ArrayList<>(result.records());
                records.set(i, fitted.get());
                result = new Instance(instance.number(), records);
            }
        }
        return result;
    }

    private Instance withSoundKnots(Instance instance) {
        boolean curve = instance.is("B_SPLINE_CURVE_WITH_KNOTS");
        if (!curve && !instance.is("B_SPLINE_SURFACE_WITH_KNOTS")) {
            return instance;
        }
        Optional<Instance> mended =
                RepeatedKnots.mend(asWritten, instance, curve ? SplineKind.CURVE : SplineKind.SURFACE);
        mended.ifPresent(same -> repaired(Repair.REPEATED_KNOT).add(instance.number()));
        return mended.orElse(instance);
    }
}
