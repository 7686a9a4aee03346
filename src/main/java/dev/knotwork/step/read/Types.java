package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.EntityType;
import dev.knotwork.step.schema.ExternalMapping;
import dev.knotwork.step.schema.SplineKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Lets complex instances be read as simple ones are, whatever other types stand beside the one that is read. */
final class Types {

    /** An instance that is no shape, and is of several of these types, is the first of them unless its reader says which. */
    private static final List<String> FAMILIES = List.of(
            "ASSEMBLY_COMPONENT_USAGE",
            "PRODUCT_DEFINITION",
            "REPRESENTATION_RELATIONSHIP",
            "STYLED_ITEM",
            "MAPPED_ITEM",
            "MEASURE_REPRESENTATION_ITEM",
            "REPRESENTATION",
            "PRODUCT_DEFINITION_RELATIONSHIP",
            "PROPERTY_DEFINITION",
            "SHAPE_ASPECT",
            "REPRESENTATION_CONTEXT");

    // Files have a few dozen combinations, each of a few types. These bounds keep a contrived one from filling the
    // table.
    private static final int MOST_COMBINATIONS = 1000;
    private static final int MOST_RECORDS = 32;

    /** The principal type of each combination of the schemas' types that has come up. */
    private static final Map<List<EntityType>, Optional<EntityType>> PRINCIPALS = new ConcurrentHashMap<>();

    private Types() {}

    /** The type of a simple instance; for a complex one, the type among its own that tells most. */
    static String of(Instance instance) {
        if (!instance.isComplex()) {
            return instance.records().get(0).type();
        }
        return principal(instance)
                .map(EntityType::name)
                .orElseGet(() -> instance.records().stream()
                        .filter(record -> !Role.isAbstract(record.type()))
                        .max(Comparator.comparingInt(
                                record -> record.parameters().size()))
                        .orElse(instance.records().get(0))
                        .type());
    }

    /** The attributes, as a simple instance of the type {@link #of} has them. */
    static Attributes attributes(StepFile file, Instance instance) {
        if (!instance.isComplex()) {
            return new Attributes(file, instance.records().get(0).parameters());
        }
        return new Attributes(
                file,
                principal(instance)
                        .map(type -> ExternalMapping.attributes(instance, type))
                        .orElseGet(() -> instance.records().stream()
                                .sorted(Comparator.comparing(record -> !Role.isAbstract(record.type())))
                                .flatMap(record -> record.parameters().stream())
                                .toList()));
    }

    /** The attributes of an instance as one of some type. If it is of no such type, they are its own. */
    static Attributes attributes(StepFile file, Instance instance, String typeName) {
        EntityType type = EntityType.named(typeName).orElse(null);
        List<EntityType> known = known(instance);
        if (type == null || !anyIsA(known, typeName)) {
            return attributes(file, instance);
        }
        Instance complex = instance.isComplex() || known.get(0).startsWith(type)
                ? instance
                : ExternalMapping.of(instance, known.get(0));
        return complex.isComplex()
                ? new Attributes(file, ExternalMapping.attributes(complex, narrowest(known, type)))
                : attributes(file, instance);
    }

    private static boolean anyIsA(List<EntityType> types, String supertype) {
        for (EntityType type : types) {
            if (type.isA(supertype)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an instance is of a type, and of no other that the schemas have but that one's supertypes. */
    static boolean isJust(Instance instance, String type) {
        return instance.is(type)
                && (!instance.isComplex()
                        || EntityType.named(type)
                                .filter(just -> just.lineage().containsAll(known(instance)))
                                .isPresent());
    }

    /** The first of some types that an instance has a record of, or nothing. */
    static String firstOf(Instance instance, Collection<String> types) {
        for (String type : types) {
            if (instance.is(type)) {
                return type;
            }
        }
        return "";
    }

    static boolean isAny(Instance instance, Collection<String> types) {
        return !firstOf(instance, types).isEmpty();
    }

    private static List<EntityType> known(Instance instance) {
        List<EntityType> known = new ArrayList<>();
        for (Typed record : instance.records()) {
            Optional<EntityType> type = EntityType.named(record.type());
            if (type.isPresent()) {
                known.add(type.get());
            }
        }
        return known;
    }

    /** Empty if the schemas have none of its types, but for those that all items share. */
    private static Optional<EntityType> principal(Instance complex) {
        List<EntityType> known = known(complex);
        Optional<EntityType> principal = PRINCIPALS.get(known);
        if (principal == null) {
            principal = principal(complex, known);
            if (PRINCIPALS.size() < MOST_COMBINATIONS && known.size() <= MOST_RECORDS) {
                PRINCIPALS.put(known, principal);
            }
        }
        return principal;
    }

    private static Optional<EntityType> principal(Instance complex, List<EntityType> known) {
        for (SplineKind kind : SplineKind.values()) {
            String spline = firstOf(complex, kind.types());
            if (!spline.isEmpty()) {
                return EntityType.named(spline);
            }
        }
        Optional<EntityType> shape = ofShape(known);
        if (shape.isPresent()) {
            return shape;
        }
        for (String family : FAMILIES) {
            if (anyIsA(known, family)) {
                return Optional.of(narrowest(known, EntityType.named(family).orElseThrow()));
            }
        }
        EntityType best = null;
        for (EntityType type : known) {
            if (!type.isReadAsSupertype()
                    && !Role.isAbstract(type.name())
                    && (best == null || (hasRole(type) == hasRole(best) ? saysMore(type, best) : hasRole(type)))) {
                best = type;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A subtype that is not read, and has attributes of its own, may be another shape. It wins, and so is reported. */
    private static Optional<EntityType> ofShape(List<EntityType> known) {
        List<EntityType> read = new ArrayList<>();
        for (EntityType type : known) {
            if (Role.of(type.name()).isRead()) {
                read.add(type);
            }
        }
        if (read.isEmpty()) {
            return Optional.empty();
        }
        return known.stream()
                .filter(type -> read.stream().anyMatch(each -> type.isA(each.name())))
                .max(Comparator.comparingInt(EntityType::attributeCount)
                        .thenComparing(read::contains)
                        .thenComparingInt(type -> type.lineage().size()));
    }

    /** Among the types whose attributes start with those of a family, the one with the most. */
    private static EntityType narrowest(List<EntityType> known, EntityType family) {
        EntityType best = null;
        for (EntityType type : known) {
            if (!type.isReadAsSupertype()
                    && type.startsWith(family)
                    && (type.isA(family.name()) || type.attributeCount() > family.attributeCount())
                    && (hasRole(type) || type.name().equals(family.name()))
                    && (best == null || saysMore(type, best))) {
                best = type;
            }
        }
        return best == null ? family : best;
    }

    private static boolean saysMore(EntityType type, EntityType other) {
        return type.attributeCount() == other.attributeCount()
                ? type.lineage().size() > other.lineage().size()
                : type.attributeCount() > other.attributeCount();
    }

    private static boolean hasRole(EntityType type) {
        return Role.of(type.name()) != Role.UNKNOWN;
    }
}
