package dev.knotwork.iges.schema;

import dev.knotwork.iges.Entity;

/**
 * What the specification calls entities of one type and form, and what they say about a design. Whatever is not listed
 * here is taken for shape, so that it cannot be lost in silence.
 */
public record EntityKind(String singular, String plural, Category category) {
    /** What an entity is to a design. */
    public enum Category {
        /** Solids, faces, surfaces, meshes, and what defines or places parts. */
        SHAPE,
        /** Curves and points. */
        GEOMETRY,
        ANNOTATION,
        DRAWING,
        PROPERTY,
        APPEARANCE,
        /** Ties between entities, and tables. */
        OTHER,
        /** It says nothing until another entity points to it. */
        INERT
    }

    private static final int FIRST_ANNOTATION = 200;
    private static final int LAST_ANNOTATION = 230;

    private static final EntityKind UNKNOWN_TYPE =
            new EntityKind("entity of an unknown type", "entities of an unknown type", Category.SHAPE);
    private static final EntityKind UNKNOWN_FORM =
            new EntityKind("associativity of an unknown form", "associativities of an unknown form", Category.SHAPE);

    /** Whether the specification says what its parameters mean. */
    public static boolean isKnown(Entity entity) {
        if (entity.type() == Type.MATRIX || Type.isRead(entity)) {
            return true;
        }
        EntityKind kind = of(entity);
        return !UNKNOWN_TYPE.equals(kind) && !UNKNOWN_FORM.equals(kind);
    }

    public static EntityKind of(Entity entity) {
        int type = entity.type();
        if (type >= FIRST_ANNOTATION && type <= LAST_ANNOTATION) {
            return annotation(type);
        }
        return switch (type) {
            case Type.NULL -> new EntityKind("null entity", "null entities", Category.INERT);
            case Type.MATRIX -> new EntityKind("matrix", "matrices", Category.INERT);
            case Type.COLOUR -> named("colour", Category.INERT);
            case Type.DIRECTION -> named("direction", Category.INERT);
            case Type.ARC -> geometry("circular arc");
            case Type.COMPOSITE_CURVE -> geometry("composite curve");
            case Type.CONIC -> geometry("conic arc");
            case Type.COPIOUS_DATA -> copiousData(entity);
            case Type.LINE -> geometry("line");
            case Type.POWER_CURVE -> geometry("parametric spline curve");
            case Type.POINT -> geometry("point");
            case Type.SPLINE_CURVE -> geometry("B-spline curve");
            case Type.OFFSET_CURVE -> geometry("offset curve");
            case Type.CONNECT_POINT -> geometry("connect point");
            case 134 -> geometry("node");
            case Type.BOUNDARY -> new EntityKind("boundary", "boundaries", Category.GEOMETRY);
            case Type.CURVE_ON_SURFACE -> new EntityKind("curve on a surface", "curves on surfaces", Category.GEOMETRY);
            case Type.VERTEX_LIST -> geometry("vertex list");
            case Type.EDGE_LIST -> geometry("edge list");
            case Type.LOOP -> geometry("loop");
            case Type.ASSOCIATIVITY -> associativity(entity);
            case Type.DRAWING -> named("drawing", Category.DRAWING);
            case Type.VIEW -> named("view", Category.DRAWING);
            case Type.PROPERTY -> property(entity.form());
            case 138, 146, 148 -> named("analysis result", Category.OTHER);
            case 302 -> named("associativity definition", Category.OTHER);
            case Type.LINE_FONT ->
                named(
                        "line font definition",
                        entity.form() == LineFonts.PATTERN ? Category.INERT : Category.APPEARANCE);
            case 306 -> named("macro definition", Category.OTHER);
            case 310 -> named("text font", Category.ANNOTATION);
            case 312 -> named("text template", Category.ANNOTATION);
            case Type.UNITS -> named("unit table", Category.OTHER);
            case 322, 422 -> named("attribute table", Category.OTHER);
            case 418 -> named("nodal load", Category.OTHER);
            default -> shape(entity);
        };
    }

    private static EntityKind shape(Entity entity) {
        return switch (entity.type()) {
            case Type.PLANE ->
                entity.form() < 0
                        ? new EntityKind("hole in a plane", "holes in planes", Category.SHAPE)
                        : shape("plane");
            case Type.POWER_SURFACE -> shape("parametric spline surface");
            case Type.RULED_SURFACE -> shape("ruled surface");
            case Type.REVOLVED_SURFACE ->
                new EntityKind("surface of revolution", "surfaces of revolution", Category.SHAPE);
            case Type.EXTRUDED_SURFACE -> shape("tabulated cylinder");
            case Type.FLASH -> new EntityKind("flash", "flashes", Category.SHAPE);
            case Type.SPLINE_SURFACE -> shape("B-spline surface");
            case 136 -> shape("finite element");
            case Type.OFFSET_SURFACE -> shape("offset surface");
            case Type.BOUNDED_SURFACE -> shape("bounded surface");
            case Type.TRIMMED_SURFACE -> shape("trimmed surface");
            case Type.BLOCK -> shape("solid block");
            case Type.WEDGE -> shape("solid wedge");
            case Type.SOLID_CYLINDER -> shape("solid cylinder");
            case Type.SOLID_CONE -> shape("solid cone");
            case Type.SOLID_SPHERE -> shape("solid sphere");
            case Type.SOLID_TORUS -> new EntityKind("solid torus", "solid tori", Category.SHAPE);
            case Type.REVOLVED_SOLID -> new EntityKind("solid of revolution", "solids of revolution", Category.SHAPE);
            case Type.EXTRUDED_SOLID -> shape("extruded solid");
            case Type.ELLIPSOID -> shape("solid ellipsoid");
            case Type.BOOLEAN_TREE -> shape("Boolean tree");
            case Type.SELECTED_COMPONENT -> shape("selected component");
            case Type.SOLID_ASSEMBLY -> new EntityKind("solid assembly", "solid assemblies", Category.SHAPE);
            case Type.SOLID -> shape("solid");
            case Type.PLANE_SURFACE -> shape("plane surface");
            case Type.CYLINDER -> shape("cylindrical surface");
            case Type.CONE -> shape("conical surface");
            case Type.SPHERE -> shape("spherical surface");
            case Type.TORUS -> shape("toroidal surface");
            case Type.SUBFIGURE -> shape("subfigure");
            case Type.NETWORK_SUBFIGURE -> shape("network subfigure");
            case Type.INSTANCE -> shape("subfigure instance");
            case Type.RECTANGULAR_ARRAY -> shape("rectangular array");
            case Type.CIRCULAR_ARRAY -> shape("circular array");
            case Type.EXTERNAL_REFERENCE ->
                named("external reference", Type.isExternal(entity) ? Category.SHAPE : Category.OTHER);
            case Type.NETWORK_INSTANCE -> shape("network subfigure instance");
            case Type.SOLID_INSTANCE -> shape("solid instance");
            case Type.FACE -> shape("face");
            case Type.SHELL -> shape("shell");
            default -> UNKNOWN_TYPE;
        };
    }

    private static EntityKind annotation(int type) {
        return switch (type) {
            case 202 -> note("angular dimension");
            case 204 -> note("curve dimension");
            case 206 -> note("diameter dimension");
            case 208 -> note("flag note");
            case 210 -> note("general label");
            case 212, 213 -> note("general note");
            case 214 -> note("leader");
            case 216 -> note("linear dimension");
            case 218 -> note("ordinate dimension");
            case 220 -> note("point dimension");
            case 222 -> note("radius dimension");
            case 228 -> note("general symbol");
            case Type.SECTIONED_AREA -> note("hatched area");
            default -> UNKNOWN_TYPE;
        };
    }

    private static EntityKind copiousData(Entity entity) {
        return switch (entity.form()) {
            case 20, 21 -> note("centre line");
            case 31, 32, 33, 34, 35, 36, 37, 38 -> note("hatch pattern");
            case 40 -> note("witness line");
            default -> geometry(Type.isCurve(entity) ? "polyline" : "point list");
        };
    }

    private static EntityKind associativity(Entity entity) {
        return switch (entity.form()) {
            case 1, 7, 14, 15 -> named("group", Category.OTHER);
            case Type.EXTERNAL_INDEX ->
                new EntityKind("index of definitions", "indexes of definitions", Category.OTHER);
            case 3, 4, 6, 19 -> named("view list", Category.DRAWING);
            case 5 -> note("label display");
            case 13, 21 -> note("dimension link");
            case 2, 8, 10, 11, 16, 18, 20 -> new EntityKind("associativity", "associativities", Category.OTHER);
            case Type.SINGLE_PARENT ->
                new EntityKind("single-parent associativity", "single-parent associativities", Category.SHAPE);
            default -> UNKNOWN_FORM;
        };
    }

    private static EntityKind property(int form) {
        return switch (form) {
            case Type.LEVELS -> named("level list", Category.INERT);
            case Type.LEVEL_NAME -> named("level name", Category.INERT);
            case Type.HIERARCHY -> named("hierarchy table", Category.INERT);
            case Type.FILE_LIST -> named("file list", Category.INERT);
            case Type.NAME -> named("name", Category.INERT);
            default -> new EntityKind("property", "properties", Category.PROPERTY);
        };
    }

    private static EntityKind shape(String name) {
        return named(name, Category.SHAPE);
    }

    private static EntityKind geometry(String name) {
        return named(name, Category.GEOMETRY);
    }

    private static EntityKind note(String name) {
        return named(name, Category.ANNOTATION);
    }

    private static EntityKind named(String name, Category category) {
        return new EntityKind(name, name + "s", category);
    }

    /** Such as {@code 12 general notes}. */
    public String counted(int count) {
        return count + " " + (count == 1 ? singular : plural);
    }
}
