package dev.knotwork.step.schema;

import dev.knotwork.step.Value;
import dev.knotwork.step.syntax.SortedTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An entity type of the schemas, with its supertypes and its attributes. There is one object for each type. */
public final class EntityType {
    private static final SortedTable TABLE = new SortedTable(EntityType.class, "entities.txt");
    private static final Map<String, EntityType> LOADED = new ConcurrentHashMap<>();
    private static final Set<String> TRUTHS = Set.of("T", "F", "TRUE", "FALSE");

    /** Their subtypes are the same product, link or unit, with more said about it. */
    private static final Set<String> STANDING_FOR_SUBTYPES = Set.of(
            "PRODUCT_DEFINITION",
            "PRODUCT_DEFINITION_SHAPE",
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
            "SHAPE_DEFINITION_REPRESENTATION",
            "ITEM_DEFINED_TRANSFORMATION",
            "CONVERSION_BASED_UNIT",
            "CONTEXT_DEPENDENT_UNIT",
            "SI_UNIT");

    /** Subtypes that are read under their own names. */
    private static final Set<String> OF_THEIR_OWN = Set.of(
            "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", "PRODUCT_DEFINITION_REFERENCE_WITH_LOCAL_REPRESENTATION");

    /** A usage of this type only groups a component that another usage places. */
    private static final String GROUPING = "STRUCTURED_LAYOUT_COMPONENT_SUB_ASSEMBLY_RELATIONSHIP";

    /** The other subtypes of a mapped item are symbols, texts and pictures. */
    private static final String MAPPED_SHAPE = "USAGE_CONCEPT_USAGE_RELATIONSHIP";

    /**
     * An explicit attribute.
     *
     * @param kind its letter in the table
     * @param descriptive whether the entity is clear without it
     * @param derived whether a subtype derives it, so that it is written as {@code *}
     */
    record Attribute(char kind, boolean optional, boolean descriptive, boolean derived) {
        /** Whether a value could be this attribute's. */
        boolean takes(Value value) {
            if (value instanceof Value.Omitted) {
                return optional || isDispensable() || Value.DERIVED.equals(value);
            }
            return switch (kind) {
                case 't' -> value instanceof Value.Text;
                case 'n' -> value instanceof Value.Real || value instanceof Value.Int || value instanceof Value.Typed;
                case 'b' ->
                    value instanceof Value.Enumeration flag
                            && (TRUTHS.contains(flag.name()) || flag.name().equals("U"));
                case 'e' -> value instanceof Value.Enumeration choice && !TRUTHS.contains(choice.name());
                case 'r' -> value instanceof Value.Reference;
                case 'l' -> value instanceof Value.Aggregate;
                default -> !(value instanceof Value.Text);
            };
        }

        boolean isDispensable() {
            return kind == 't' || descriptive || derived;
        }

        /** What stands for it where a file has left it out. */
        Value absent() {
            if (derived || optional) {
                return derived ? Value.DERIVED : Value.UNSET;
            }
            return switch (kind) {
                case 't' -> new Value.Text("");
                case 'l' -> new Value.Aggregate(List.of());
                case 'b' -> new Value.Enumeration("U");
                case 'e' -> new Value.Enumeration("UNSPECIFIED");
                default -> Value.UNSET;
            };
        }
    }

    private final String name;
    private final List<EntityType> lineage;
    private final List<EntityType> withAttributes = new ArrayList<>();
    private final List<Attribute> own = new ArrayList<>();
    private final List<Attribute> all = new ArrayList<>();
    private final boolean readAsSupertype;

    private EntityType(String name, String line) {
        this.name = name;
        String[] facts = line.split(" ", -1);
        Set<EntityType> types = new LinkedHashSet<>();
        for (String supertype : field(facts, 0)) {
            types.addAll(named(supertype).orElseThrow().lineage);
        }
        types.add(this);
        lineage = List.copyOf(types);
        String kinds = String.join("", field(facts, 1));
        for (int at = 0, next; at < kinds.length(); at = next) {
            next = at + 1;
            while (next < kinds.length() && !Character.isLetter(kinds.charAt(next))) {
                next++;
            }
            String marks = kinds.substring(at, next);
            own.add(new Attribute(marks.charAt(0), marks.contains("?"), marks.contains("~"), false));
        }
        for (EntityType type : lineage) {
            all.addAll(type.own);
            if (!type.own.isEmpty()) {
                withAttributes.add(type);
            }
        }
        for (String position : field(facts, 2)) {
            int index = Integer.parseInt(position);
            all.set(index, new Attribute(all.get(index).kind, false, false, true));
        }
        readAsSupertype = name.equals(MAPPED_SHAPE)
                || (!STANDING_FOR_SUBTYPES.contains(name)
                        && !OF_THEIR_OWN.contains(name)
                        && !isA(GROUPING)
                        && hasSupertypeThatStandsForIt());
    }

    private boolean hasSupertypeThatStandsForIt() {
        for (EntityType type : lineage) {
            if (STANDING_FOR_SUBTYPES.contains(type.name)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> field(String[] fields, int index) {
        return index >= fields.length || fields[index].isEmpty() || fields[index].equals("-")
                ? List.of()
                : List.of(fields[index].split(",", -1));
    }

    /** Empty for a name that none of the schemas has. */
    public static Optional<EntityType> named(String name) {
        EntityType loaded = LOADED.get(name);
        if (loaded == null) {
            Optional<String> facts = TABLE.find(name);
            if (facts.isEmpty()) {
                return Optional.empty();
            }
            LOADED.putIfAbsent(name, new EntityType(name, facts.get()));
            loaded = LOADED.get(name);
        }
        return Optional.ofNullable(loaded);
    }

    public String name() {
        return name;
    }

    /** Its supertypes and then itself, in the order in which a simple instance has their attributes. */
    public List<EntityType> lineage() {
        return lineage;
    }

    /** Whether it is that type, or a subtype of it. */
    public boolean isA(String other) {
        for (EntityType type : lineage) {
            if (type.name.equals(other)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the readers take its instances for those of its supertypes. */
    public boolean isReadAsSupertype() {
        return readAsSupertype;
    }

    /** How many attributes a simple instance has. */
    public int attributeCount() {
        return all.size();
    }

    /** Whether the attributes of a simple instance start with all those of another type. */
    public boolean startsWith(EntityType other) {
        List<EntityType> first = other.withAttributes();
        List<EntityType> mine = withAttributes();
        return mine.size() >= first.size() && mine.subList(0, first.size()).equals(first);
    }

    /** The types of its lineage that declare attributes. */
    List<EntityType> withAttributes() {
        return withAttributes;
    }

    /** Those of its record in a complex instance. */
    List<Attribute> ownAttributes() {
        return own;
    }

    /** Those of a simple instance. */
    List<Attribute> allAttributes() {
        return all;
    }
}
