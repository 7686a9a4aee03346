package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.EntityType;
import dev.knotwork.step.schema.Point;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What an entity type is for. The types of shape come from the readers' own lists, so a type is unknown until a reader
 * takes it. A complex instance has the last role, in this order, that any of its records has.
 */
enum Role {
    UNKNOWN(Content.SHAPE),

    /** Who made a product, when, and who approved it. Its loss changes nothing in the design. */
    ADMINISTRATIVE(Content.NONE),

    /** Products, contexts, units and the links between them, which say nothing by themselves. */
    STRUCTURE(Content.NONE),
    STYLE(Content.NONE),
    PROPERTY(Content.NONE),

    /** A number or a text in a representation. */
    VALUE(Content.NONE),
    REPRESENTATION(Content.NONE),
    SHAPE_REPRESENTATION(Content.NONE),

    /** A frame, a direction or a vector. */
    PLACEMENT(Content.NONE),
    POINT(Content.GEOMETRY),

    /** A vertex, an edge, a curve or an untrimmed surface. */
    GEOMETRY(Content.GEOMETRY),
    TRIMMED_SURFACE(Content.SHAPE),

    /** What only gathers or orients geometry: a set, a loop, a bound. */
    GROUP(Content.NONE),
    FACE(Content.SHAPE),

    /** What only gathers or orients faces. */
    SHELL(Content.NONE),
    SOLID(Content.SHAPE),

    /** What places one part in another. */
    COMPONENT(Content.SHAPE),

    /** Tessellated curves and points, and sets of tessellated items. */
    TESSELLATION(Content.GEOMETRY),
    TRIANGLES(Content.SHAPE),

    /** A tessellated solid or shell. */
    MESH(Content.SHAPE),
    CONSTRUCTION(Content.NONE),
    PMI(Content.NONE);

    /** What an instance adds to a shape by itself, without what it refers to. */
    enum Content {
        NONE,
        GEOMETRY,
        SHAPE
    }

    /** Types by their names, in which a star at either end stands for any text. */
    private record Names(Role role, List<String> patterns) {
        Names(Role role, String patterns) {
            this(role, List.of(patterns.split(" ")));
        }

        boolean match(String type) {
            for (String pattern : patterns) {
                if (matches(pattern, type)) {
                    return true;
                }
            }
            return false;
        }

        private static boolean matches(String pattern, String type) {
            int length = pattern.length() - 1;
            boolean openEnd = pattern.charAt(length) == '*';
            if (pattern.charAt(0) != '*') {
                return openEnd ? type.regionMatches(0, pattern, 0, length) : type.equals(pattern);
            }
            return openEnd
                    ? type.contains(pattern.substring(1, length))
                    : type.regionMatches(type.length() - length, pattern, 1, length);
        }
    }

    /** The types that no reader of shape takes. The first match counts. */
    private static final List<Names> OTHERS = List.of(
            new Names(STYLE, "*COLOUR* *FONT*"),
            new Names(
                    PMI,
                    "DIMENSIONAL_SIZE* DIMENSIONAL_LOCATION* DIMENSIONAL_CHARACTERISTIC* ANGULAR_SIZE ANGULAR_LOCATION"
                            + " DIRECTED_DIMENSIONAL_LOCATION *_TOLERANCE GEOMETRIC_TOLERANCE* TOLERANCE_* *DATUM* *ANNOTATION* DRAUGHTING_* *CALLOUT*"
                            + " CAMERA_MODEL* CAMERA_IMAGE* PRESENTATION_VIEW PRESENTATION_AREA DRAWING_SHEET_*"
                            + " *_WITH_DRAUGHTING"
                            + " TEXT_LITERAL* COMPOSITE_TEXT* SHAPE_DIMENSION_*"),
            new Names(PLACEMENT, "CARTESIAN_TRANSFORMATION_OPERATOR*"),
            new Names(CONSTRUCTION, "CONSTRUCTIVE_GEOMETRY_*"),
            new Names(COMPONENT, "MAPPED_ITEM REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"),
            new Names(
                    STRUCTURE,
                    "APPLICATION_* PRODUCT PRODUCT_TYPE PRODUCT_CATEGORY* PRODUCT_RELATED_PRODUCT_CATEGORY"
                            + " PRODUCT_DEFINITION PRODUCT_DEFINITION_WITH_* PRODUCT_DEFINITION_FORMATION*"
                            + " PRODUCT_DEFINITION_SHAPE PRODUCT_DEFINITION_CONTEXT_* PRODUCT_DEFINITION_RELATIONSHIP"
                            + " *_UNIT DERIVED_UNIT_ELEMENT DIMENSIONAL_EXPONENTS *REPRESENTATION_RELATIONSHIP"
                            + " *_DEFINITION_REPRESENTATION CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"
                            + " ITEM_DEFINED_TRANSFORMATION"),
            new Names(SHAPE_REPRESENTATION, "*SHAPE_REPRESENTATION* *WIREFRAME_REPRESENTATION"),
            new Names(MESH, "TESSELLATED_SOLID TESSELLATED_SHELL"),
            new Names(TRIANGLES, "*TRIANGULATED* TESSELLATED_FACE TESSELLATED_SURFACE_SET"),
            new Names(TESSELLATION, "*TESSELLATED* COORDINATES_LIST"),
            new Names(STYLE, "*STYLE* *PRESENTATION_LAYER* *INVISIBILITY *_MARKER* *_PRESENTATION_REPRESENTATION"),
            new Names(STRUCTURE, "*_CONTEXT"),
            new Names(REPRESENTATION, "*REPRESENTATION REPRESENTATION_MAP"),
            new Names(PROPERTY, "PROPERTY_DEFINITION"),
            new Names(
                    VALUE,
                    "MEASURE_REPRESENTATION_ITEM DESCRIPTIVE_REPRESENTATION_ITEM VALUE_REPRESENTATION_ITEM"
                            + " INTEGER_REPRESENTATION_ITEM REAL_REPRESENTATION_ITEM BOOLEAN_REPRESENTATION_ITEM"
                            + " LOGICAL_REPRESENTATION_ITEM COMPOUND_REPRESENTATION_ITEM NULL_REPRESENTATION_ITEM"
                            + " DATE_REPRESENTATION_ITEM DATE_TIME_REPRESENTATION_ITEM"),
            new Names(
                    ADMINISTRATIVE,
                    "CC_DESIGN_* *APPROVAL* *PERSON* *ORGANIZATION* *DATE* *TIME* *SECURITY* *DOCUMENT*"
                            + " *IDENTIFICATION* *ROLE* ID_ATTRIBUTE NAME_ATTRIBUTE DESCRIPTION_ATTRIBUTE"));

    /** The types that are read, and those others of the schemas that have been asked for. */
    private static final Map<String, Role> KNOWN = typesThatAreRead();

    /** The supertypes that complex instances list, and that do not tell one item from another. */
    private static final Set<String> ABSTRACT = Set.of(
            "REPRESENTATION_ITEM",
            "GEOMETRIC_REPRESENTATION_ITEM",
            "TOPOLOGICAL_REPRESENTATION_ITEM",
            "SOLID_MODEL",
            "POINT",
            "CURVE",
            "BOUNDED_CURVE",
            "SURFACE",
            "BOUNDED_SURFACE");

    final Content content;

    Role(Content content) {
        this.content = content;
    }

    private static Map<String, Role> typesThatAreRead() {
        Map<String, Role> roles = new ConcurrentHashMap<>();
        put(roles, PLACEMENT, Placements.TYPES);
        put(roles, POINT, Point.TYPES);
        put(roles, GEOMETRY, PointReader.COMPUTED);
        put(roles, GEOMETRY, CurveReader.TYPES);
        put(roles, GEOMETRY, SurfaceReader.TYPES);
        put(roles, GEOMETRY, FaceReader.EDGES_AND_VERTICES);
        put(roles, TRIMMED_SURFACE, SurfaceReader.TRIMMED);
        put(roles, GROUP, CurveReader.PARTS);
        put(roles, GROUP, FaceReader.BOUNDS);
        put(roles, GROUP, BodyReader.MODELS);
        put(roles, GROUP, WireReader.GROUPS);
        put(roles, GROUP, SurfaceReader.PARTS);
        put(roles, FACE, FaceReader.TYPES);
        put(roles, SHELL, BodyReader.SHELLS);
        put(roles, SHELL, BodyReader.OTHER_SETS_OF_FACES);
        put(roles, SOLID, BodyReader.SOLIDS);
        put(roles, COMPONENT, Products.USAGES);
        put(roles, STRUCTURE, Products.DEFINITIONS);
        put(roles, STRUCTURE, Products.SHAPES);
        return roles;
    }

    private static void put(Map<String, Role> roles, Role role, Collection<String> types) {
        for (String type : types) {
            roles.put(type, role);
        }
    }

    static Role of(String type) {
        Role known = KNOWN.get(type);
        if (known != null) {
            return known;
        }
        EntityType entity = EntityType.named(type).orElse(null);
        Role role = ofOther(type, entity != null && entity.isReadAsSupertype() ? entity : null);
        if (entity != null) {
            KNOWN.put(type, role);
        }
        return role;
    }

    /** For a type that no reader lists. The subtype is null unless it is one that is read as its supertype. */
    private static Role ofOther(String type, @Nullable EntityType subtype) {
        // Any other subtype that is read as its supertype says more than the model keeps, and so is reported by its
        // name.
        if (subtype != null && isComponent(subtype)) {
            return COMPONENT;
        } else if (subtype != null && subtype.isA("ITEM_DEFINED_TRANSFORMATION")) {
            return STRUCTURE;
        }
        for (Names names : OTHERS) {
            if (names.match(type)) {
                return names.role;
            }
        }
        return UNKNOWN;
    }

    private static boolean isComponent(EntityType subtype) {
        return subtype.lineage().stream()
                .anyMatch(supertype -> !supertype.isReadAsSupertype() && of(supertype.name()) == COMPONENT);
    }

    static Role of(Instance instance) {
        Role role = UNKNOWN;
        for (Value.Typed record : instance.records()) {
            role = role.or(of(record.type()));
        }
        return role;
    }

    static boolean isAbstract(String type) {
        return ABSTRACT.contains(type);
    }

    /** The role of an instance that has records of both roles. */
    Role or(Role other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Whether the readers of bodies take its types. */
    @SuppressWarnings("EnumOrdinal") // It is asked for each instance, and comparing checks the classes too.
    boolean isRead() {
        return ordinal() >= PLACEMENT.ordinal() && ordinal() <= SOLID.ordinal();
    }

    boolean isTessellated() {
        return this == TESSELLATION || this == TRIANGLES || this == MESH;
    }

    /** Whether it is geometry with no faces, which a note or a property may have for its own. */
    boolean isBareGeometry() {
        return compareTo(PLACEMENT) >= 0 && compareTo(GROUP) <= 0;
    }
}
