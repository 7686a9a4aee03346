package dev.knotwork.iges.schema;

import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where an entity's own parameters end, and which of them point to what it is made from.
 *
 * @param last the index of its last own parameter, after which come the pointers to its properties; 0 if unknown
 * @param parts the indices of the pointers to its parts
 * @param flat the indices of those that lead to curves in a surface's parameter plane
 */
public record Layout(int last, List<Integer> parts, List<Integer> flat) {
    public static Layout of(Parameters p) {
        int form = p.entity().form();
        return switch (p.entity().type()) {
            case Type.ARC -> fixed(7);
            case Type.CONIC -> fixed(11);
            case Type.LINE -> fixed(6);
            case Type.PLANE -> fixed(9, 5);
            case Type.POINT -> fixed(4, 4);
            case Type.COPIOUS_DATA ->
                fixed(p.integer(1) == 1 ? 3 + 2 * p.count(2, 2) : 2 + 3 * (p.integer(1) - 1) * p.count(2, 3));
            case Type.POWER_CURVE -> fixed(17 + 13 * p.count(4, 13));
            case Type.POWER_SURFACE ->
                fixed(6 + p.integer(3) + p.integer(4) + 48 * (p.integer(3) + 1) * (p.integer(4) + 1));
            case Type.SPLINE_CURVE -> fixed(17 + 5 * p.integer(1) + p.integer(2));
            case Type.SPLINE_SURFACE ->
                fixed(17
                        + p.integer(1)
                        + p.integer(2)
                        + p.integer(3)
                        + p.integer(4)
                        + 4 * (p.integer(1) + 1) * (p.integer(2) + 1));
            case Type.RULED_SURFACE, Type.REVOLVED_SURFACE -> fixed(4, 1, 2);
            case Type.EXTRUDED_SURFACE -> fixed(4, 1);
            case Type.FLASH -> form == 0 ? fixed(6, 6) : fixed(6);
            case Type.OFFSET_CURVE -> fixed(14, 1, 3);
            case Type.OFFSET_SURFACE -> fixed(5, 5);
            case Type.CURVE_ON_SURFACE -> new Layout(5, List.of(2, 3, 4), List.of(3));
            case Type.PLANE_SURFACE -> form == 0 ? fixed(2, 1, 2) : fixed(3, 1, 2, 3);
            case Type.CYLINDER -> form == 0 ? fixed(3, 1, 2) : fixed(4, 1, 2, 4);
            case Type.CONE, Type.TORUS -> form == 0 ? fixed(4, 1, 2) : fixed(5, 1, 2, 5);
            case Type.SPHERE -> form == 0 ? fixed(2, 1) : fixed(4, 1, 3, 4);
            case Type.INSTANCE -> fixed(5, 1);
            case Type.NETWORK_INSTANCE -> fixed(11 + p.count(11, 1), 1);
            case Type.SOLID_INSTANCE -> fixed(1, 1);
            case Type.SOLID_ASSEMBLY -> list(2, p.count(1, 1), 1).endingAt(1 + 2 * p.integer(1));
            case Type.NETWORK_SUBFIGURE ->
                list(4, p.count(3, 1), 1).endingAt(7 + p.integer(3) + p.count(7 + p.integer(3), 1));
            case Type.EXTERNAL_REFERENCE -> fixed(form == 1 || form == 3 ? 1 : 2);
            case Type.MATRIX -> fixed(12);
            case Type.LINE_FONT -> fixed(form == LineFonts.PATTERN ? 2 + p.count(1, 1) : 0);
            case Type.VERTEX_LIST -> fixed(1 + 3 * p.count(1, 3));
            case Type.RECTANGULAR_ARRAY -> fixed(12 + p.count(11, 1), 1);
            case Type.CIRCULAR_ARRAY -> fixed(10 + p.count(9, 1), 1);
            case Type.COMPOSITE_CURVE -> list(2, p.count(1, 1), 1);
            case Type.ASSOCIATIVITY ->
                form == Type.SINGLE_PARENT
                        ? list(4, p.count(2, 1), 1, 3)
                        : Type.isGroup(p.entity()) ? list(2, p.count(1, 1), 1) : fixed(0);
            case Type.SUBFIGURE -> list(4, p.count(3, 1), 1);
            case Type.BOUNDED_SURFACE -> list(4, p.count(3, 1), 1, 2);
            case Type.TRIMMED_SURFACE -> list(5, p.count(3, 1), 1, 1, 4);
            case Type.FACE -> list(4, p.count(2, 1), 1, 1);
            case Type.SHELL -> list(2, p.count(1, 2), 2);
            case Type.BLOCK, Type.ELLIPSOID -> fixed(12);
            case Type.WEDGE -> fixed(13);
            case Type.SOLID_CYLINDER, Type.SOLID_TORUS -> fixed(8);
            case Type.SOLID_CONE -> fixed(9);
            case Type.SOLID_SPHERE -> fixed(4);
            case Type.REVOLVED_SOLID -> fixed(8, 1);
            case Type.EXTRUDED_SOLID -> fixed(5, 1);
            case Type.SELECTED_COMPONENT -> fixed(4, 1);
            case Type.SOLID -> list(4, p.count(3, 2), 2, 1);
            case Type.SECTIONED_AREA -> list(9, p.count(8, 1), 1, 1);
            case Type.EDGE_LIST -> edges(p);
            case Type.BOUNDARY -> boundary(p);
            case Type.LOOP -> loop(p);
            case Type.DRAWING -> drawing(p);
            case Type.VIEW -> form == 0 ? fixed(8, 3, 4, 5, 6, 7, 8) : fixed(0);
            default -> fixed(0);
        };
    }

    /**
     * What an entity is made from.
     *
     * @throws BadParameter if its counts do not fit its parameters
     */
    public static List<Entity> partsOf(IgesFile file, Entity entity) {
        if (isLeaf(entity)) {
            return List.of();
        }
        Parameters p = Parameters.of(file, entity);
        return entity.type() == Type.BOOLEAN_TREE ? operands(p) : entities(p, of(p).parts());
    }

    /** A Boolean tree has negated pointers between the numbers of its operations. */
    private static List<Entity> operands(Parameters p) {
        return IntStream.rangeClosed(2, (int) Math.min(p.last(), 1 + p.fields().number(1)))
                .mapToObj(index -> p.file().entity((int) -p.fields().number(index)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether entities of a type never point to others, so that they need not be parsed to find those. */
    public static boolean isLeaf(Entity entity) {
        return Type.isSpline(entity)
                || entity.type() == Type.LINE
                || entity.type() == Type.ARC
                || entity.type() == Type.MATRIX
                || entity.type() == Type.COPIOUS_DATA
                || entity.type() == Type.VERTEX_LIST;
    }

    private static Layout fixed(int last, Integer... parts) {
        return new Layout(last, List.of(parts), List.of());
    }

    private static Layout list(int first, int count, int step, Integer... others) {
        List<Integer> parts = new ArrayList<>(others.length + count);
        Collections.addAll(parts, others);
        for (int i = 0; i < count; i++) {
            parts.add(first + i * step);
        }
        return new Layout(first + count * step - 1, parts, List.of());
    }

    private Layout endingAt(int index) {
        return new Layout(index, parts, flat);
    }

    private static Layout edges(Parameters p) {
        int count = p.count(1, 5);
        return new Layout(
                1 + 5 * count,
                IntStream.range(0, count)
                        .flatMap(i -> IntStream.of(2 + 5 * i, 3 + 5 * i, 5 + 5 * i))
                        .boxed()
                        .toList(),
                List.of());
    }

    private static Layout boundary(Parameters p) {
        List<Integer> parts = new ArrayList<>(List.of(3));
        List<Integer> flat = new ArrayList<>();
        int at = 5;
        for (int i = p.count(4, 3); i > 0; i--) {
            parts.add(at);
            int count = p.count(at + 2, 1);
            IntStream.range(at + 3, at + 3 + count).forEach(flat::add);
            at += 3 + count;
        }
        parts.addAll(flat);
        return new Layout(at - 1, parts, flat);
    }

    private static Layout loop(Parameters p) {
        List<Integer> parts = new ArrayList<>();
        List<Integer> flat = new ArrayList<>();
        int at = 2;
        for (int i = p.count(1, 5); i > 0; i--) {
            parts.add(at + 1);
            for (int k = 0; k < p.count(at + 4, 2); k++) {
                flat.add(at + 6 + 2 * k);
            }
            at += 5 + 2 * p.count(at + 4, 2);
        }
        parts.addAll(flat);
        return new Layout(at - 1, parts, flat);
    }

    private static Layout drawing(Parameters p) {
        int at = 2 + (p.entity().form() == 0 ? 3 : 4) * p.count(1, 3);
        return list(at + 1, p.count(at, 1), 1);
    }

    /** The entities behind those of some pointers that lead anywhere. */
    public static List<Entity> entities(Parameters p, List<Integer> indices) {
        List<Entity> found = new ArrayList<>(indices.size());
        for (int i = 0; i < indices.size(); i++) {
            Optional<Entity> entity = p.file().entity((int) p.fields().number(indices.get(i)));
            if (entity.isPresent()) {
                found.add(entity.get());
            }
        }
        return found;
    }

    /** The entities in the second list of pointers after its own parameters. */
    public List<Entity> properties(Parameters p) {
        if (last <= 0 || last >= p.last()) {
            return List.of();
        }
        int at = last + 2 + (int) Math.max(0, Math.min(p.last(), p.fields().number(last + 1)));
        return entities(
                p,
                IntStream.rangeClosed(
                                at + 1, (int) Math.min(p.last(), at + p.fields().number(at)))
                        .boxed()
                        .toList());
    }
}
