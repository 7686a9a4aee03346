package dev.knotwork.iges.schema;

import dev.knotwork.iges.Entity;

/** The numbers of the entity types that have a place in a model. */
public final class Type {
    public static final int NULL = 0;
    public static final int ARC = 100;
    public static final int COMPOSITE_CURVE = 102;
    public static final int CONIC = 104;
    public static final int COPIOUS_DATA = 106;
    public static final int PLANE = 108;
    public static final int LINE = 110;
    public static final int POWER_CURVE = 112;
    public static final int POWER_SURFACE = 114;
    public static final int POINT = 116;
    public static final int RULED_SURFACE = 118;
    public static final int REVOLVED_SURFACE = 120;
    public static final int EXTRUDED_SURFACE = 122;
    public static final int DIRECTION = 123;
    public static final int MATRIX = 124;
    public static final int FLASH = 125;
    public static final int SPLINE_CURVE = 126;
    public static final int SPLINE_SURFACE = 128;
    public static final int OFFSET_CURVE = 130;
    public static final int CONNECT_POINT = 132;
    public static final int OFFSET_SURFACE = 140;
    public static final int BOUNDARY = 141;
    public static final int CURVE_ON_SURFACE = 142;
    public static final int BOUNDED_SURFACE = 143;
    public static final int TRIMMED_SURFACE = 144;
    public static final int BLOCK = 150;
    public static final int WEDGE = 152;
    public static final int SOLID_CYLINDER = 154;
    public static final int SOLID_CONE = 156;
    public static final int SOLID_SPHERE = 158;
    public static final int SOLID_TORUS = 160;
    public static final int REVOLVED_SOLID = 162;
    public static final int EXTRUDED_SOLID = 164;
    public static final int ELLIPSOID = 168;
    public static final int BOOLEAN_TREE = 180;
    public static final int SELECTED_COMPONENT = 182;
    public static final int SOLID_ASSEMBLY = 184;
    public static final int SOLID = 186;
    public static final int PLANE_SURFACE = 190;
    public static final int CYLINDER = 192;
    public static final int CONE = 194;
    public static final int SPHERE = 196;
    public static final int TORUS = 198;
    public static final int SECTIONED_AREA = 230;
    public static final int LINE_FONT = 304;
    public static final int SUBFIGURE = 308;
    public static final int COLOUR = 314;
    public static final int UNITS = 316;
    public static final int NETWORK_SUBFIGURE = 320;
    public static final int ASSOCIATIVITY = 402;
    public static final int DRAWING = 404;
    public static final int PROPERTY = 406;
    public static final int INSTANCE = 408;
    public static final int VIEW = 410;
    public static final int RECTANGULAR_ARRAY = 412;
    public static final int CIRCULAR_ARRAY = 414;
    public static final int EXTERNAL_REFERENCE = 416;
    public static final int NETWORK_INSTANCE = 420;
    public static final int SOLID_INSTANCE = 430;
    public static final int VERTEX_LIST = 502;
    public static final int EDGE_LIST = 504;
    public static final int LOOP = 508;
    public static final int FACE = 510;
    public static final int SHELL = 514;

    /** The form of ASSOCIATIVITY that gives a plane its holes. */
    public static final int SINGLE_PARENT = 9;

    /** The form of ASSOCIATIVITY that names the definitions which other files may refer to. */
    public static final int EXTERNAL_INDEX = 12;

    /** The form of EXTERNAL_REFERENCE that relates an entity to one in another file. */
    private static final int LOGICAL_REFERENCE = 2;

    // Forms of PROPERTY.
    public static final int LEVELS = 1;
    public static final int LEVEL_NAME = 3;
    public static final int HIERARCHY = 10;
    public static final int FILE_LIST = 12;
    public static final int NAME = 15;

    /** The last form of COPIOUS_DATA that is points, the last that is an open path, and the closed path. */
    public static final int POINTS = 3;

    public static final int PATH = 13;
    public static final int CLOSED_PATH = 63;

    private static final int FIRST_STRUCTURE = 300;

    private Type() {}

    public static boolean isCurve(Entity entity) {
        if (entity.type() == COPIOUS_DATA) {
            return (entity.form() > POINTS && entity.form() <= PATH) || entity.form() == CLOSED_PATH;
        }
        return entity.type() != POINT && isDrawnWithLines(entity.type());
    }

    /** Whether the colour of such an entity is that of curves and points. */
    public static boolean isDrawnWithLines(int type) {
        return switch (type) {
            case ARC,
                    COMPOSITE_CURVE,
                    CONIC,
                    COPIOUS_DATA,
                    LINE,
                    POWER_CURVE,
                    POINT,
                    SPLINE_CURVE,
                    OFFSET_CURVE,
                    CURVE_ON_SURFACE,
                    BOUNDARY -> true;
            default -> false;
        };
    }

    public static boolean isSurface(Entity entity) {
        return switch (entity.type()) {
            case PLANE,
                    POWER_SURFACE,
                    RULED_SURFACE,
                    REVOLVED_SURFACE,
                    EXTRUDED_SURFACE,
                    SPLINE_SURFACE,
                    OFFSET_SURFACE,
                    PLANE_SURFACE,
                    CYLINDER,
                    CONE,
                    SPHERE,
                    TORUS -> true;
            default -> false;
        };
    }

    /** Whether it is one solid that the reader knows: a B-rep, a primitive or a swept solid. */
    public static boolean isSolid(Entity entity) {
        return switch (entity.type()) {
            case SOLID,
                    BLOCK,
                    WEDGE,
                    SOLID_CYLINDER,
                    SOLID_CONE,
                    SOLID_SPHERE,
                    SOLID_TORUS,
                    REVOLVED_SOLID,
                    EXTRUDED_SOLID,
                    ELLIPSOID -> true;
            default -> false;
        };
    }

    public static boolean isSpline(Entity entity) {
        return entity.type() == POWER_CURVE
                || entity.type() == POWER_SURFACE
                || entity.type() == SPLINE_CURVE
                || entity.type() == SPLINE_SURFACE;
    }

    /** Whether it gathers entities that keep their places. A single-parent associativity does that too. */
    public static boolean isGroup(Entity entity) {
        return entity.type() == ASSOCIATIVITY
                && switch (entity.form()) {
                    case 1, 7, SINGLE_PARENT, 14, 15 -> true;
                    default -> false;
                };
    }

    public static boolean isSingleParent(Entity entity) {
        return entity.type() == ASSOCIATIVITY && entity.form() == SINGLE_PARENT;
    }

    public static boolean isSubfigure(Entity entity) {
        return entity.type() == SUBFIGURE || entity.type() == NETWORK_SUBFIGURE;
    }

    /** Whether it stands for a definition that is not in its file. */
    public static boolean isExternal(Entity entity) {
        return entity.type() == EXTERNAL_REFERENCE && entity.form() != LOGICAL_REFERENCE;
    }

    /** Whether it is a part of a face, below the face itself. */
    public static boolean isBoundaryTopology(Entity entity) {
        return entity.type() == LOOP || entity.type() == EDGE_LIST || entity.type() == VERTEX_LIST;
    }

    /** Whether it places, groups, styles or describes other entities. Most files have few of those beside their geometry. */
    public static boolean isStructure(Entity entity) {
        return entity.type() == SOLID_ASSEMBLY || (entity.type() >= FIRST_STRUCTURE && entity.type() < VERTEX_LIST);
    }

    public static boolean isName(Entity entity) {
        return entity.type() == PROPERTY && entity.form() == NAME;
    }

    /** Whether it places copies of another entity. */
    public static boolean isPlacement(Entity entity) {
        return switch (entity.type()) {
            case INSTANCE, NETWORK_INSTANCE, SOLID_INSTANCE, RECTANGULAR_ARRAY, CIRCULAR_ARRAY -> true;
            default -> false;
        };
    }

    /** Whether it places copies of one entity or of several. */
    public static boolean placesCopies(Entity entity) {
        return isPlacement(entity) || entity.type() == SOLID_ASSEMBLY;
    }

    /** Whether it has no geometry of its own, and only gathers or places others. */
    public static boolean isHolder(Entity entity) {
        return isSubfigure(entity) || isGroup(entity) || placesCopies(entity);
    }

    /** Whether the reader knows it as shape, or as a part of some shape. */
    public static boolean isRead(Entity entity) {
        return switch (entity.type()) {
            case SUBFIGURE, NETWORK_SUBFIGURE, VERTEX_LIST, EDGE_LIST, LOOP -> true;
            default -> isShape(entity);
        };
    }

    /** Whether it can stand by itself in a model. A plane of form −1 is a hole in another. */
    public static boolean isShape(Entity entity) {
        return switch (entity.type()) {
            case POINT, BOUNDED_SURFACE, TRIMMED_SURFACE, SHELL, FACE -> true;
            case FLASH -> entity.form() == 0;
            case PLANE -> entity.form() >= 0;
            case EXTERNAL_REFERENCE -> isExternal(entity);
            default ->
                isCurve(entity)
                        || isSurface(entity)
                        || isSolid(entity)
                        || placesCopies(entity)
                        || isGroup(entity)
                        || (entity.type() == COPIOUS_DATA && entity.form() <= POINTS);
        };
    }
}
