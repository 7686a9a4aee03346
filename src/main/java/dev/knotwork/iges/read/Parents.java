package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.EntityKind;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.References;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.GeometryException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Decides which entities exist only through a parent. Many files flag that wrongly, so the pointers come first: an entity
 * with no parent stands by itself, and one that defines another does not. The flags count in these cases, where the
 * specification lets an entity exist beside its parent:
 *
 * <ul>
 *   <li>what an annotation refers to, unless it is physically dependent, or is an annotation itself;
 *   <li>the original of a solid instance, an assembly's item or an array, unless it is physically dependent, or a copy
 *       lies in its place;
 *   <li>the surface of a free curve on a surface, unless it is physically dependent;
 *   <li>what a free sweep, offset or bounded plane is made from, if it is logically dependent.
 * </ul>
 */
final class Parents {
    /** They only serve to define other geometry, or a drawing. */
    final BitSet ingredients = new BitSet();

    /** A subfigure, an instance, an array or an assembly holds them. */
    final BitSet members = new BitSet();

    final BitSet grouped = new BitSet();

    /** Some entity points to them, or may. */
    final BitSet claimed = new BitSet();

    /** External references that stand for a colour or a line font. */
    final BitSet styles = new BitSet();

    private record Link(Entity parent, Entity child) {}

    private final IgesFile file;

    Parents(IgesFile file, Links links) {
        this.file = file;
        List<Link> optional = new ArrayList<>();
        for (Entity parent : file.entities()) {
            Cancellation.check();
            for (Entity child : links.children(parent)) {
                claimed.set(child.number());
                if (mayStandBeside(parent, child)) {
                    optional.add(new Link(parent, child));
                } else {
                    roleUnder(parent).set(child.number());
                }
            }
            addStyle(-parent.get(Entity.Field.COLOUR));
            addStyle(-parent.get(Entity.Field.LINE_FONT));
            if (links.fault(parent).isPresent() || parent.type() == Type.NULL || !EntityKind.isKnown(parent)) {
                References.possible(file, parent).forEach(child -> claimed.set(child.number()));
            }
        }
        // Parents come before their children, since what is not free takes its children with it.
        optional.sort(Comparator.comparingInt(link -> -links.height(link.parent)));
        Entity last = null;
        BitSet covered = new BitSet();
        for (Link link : optional) {
            if (!link.parent.equals(last)) {
                last = link.parent;
                covered = coveredBy(link.parent);
            }
            boolean held = ingredients.get(link.parent.number()) || members.get(link.parent.number());
            if (!isAnnotation(link.parent) && (held || covered.get(link.child.number()))) {
                roleUnder(link.parent).set(link.child.number());
            }
        }
    }

    private void addStyle(int pointer) {
        if (pointer > 0 && file.entity(pointer).filter(Type::isExternal).isPresent()) {
            styles.set(pointer);
        }
    }

    private BitSet roleUnder(Entity parent) {
        if (Type.isGroup(parent)) {
            return grouped;
        }
        return Type.isHolder(parent) ? members : ingredients;
    }

    private static boolean mayStandBeside(Entity parent, Entity child) {
        Entity.Status status = child.status();
        if (status.dependent()
                || status.use() == Entity.Status.DEFINITION
                || status.use() == Entity.Status.PARAMETRIC
                || Type.isSubfigure(child)
                || child.type() == Type.EXTERNAL_REFERENCE) {
            return false;
        }
        return switch (parent.type()) {
            case Type.BOUNDARY, Type.CURVE_ON_SURFACE -> Type.isSurface(child);
            case Type.PLANE,
                    Type.RULED_SURFACE,
                    Type.REVOLVED_SURFACE,
                    Type.EXTRUDED_SURFACE,
                    Type.OFFSET_CURVE,
                    Type.OFFSET_SURFACE,
                    Type.REVOLVED_SOLID,
                    Type.EXTRUDED_SOLID -> status.inGroup();
            default -> isAnnotation(parent) ? status.use() != Entity.Status.ANNOTATION : Type.placesCopies(parent);
        };
    }

    private static boolean isAnnotation(Entity entity) {
        return EntityKind.of(entity).category() == EntityKind.Category.ANNOTATION;
    }

    /** The originals that have a copy in their own place. */
    private BitSet coveredBy(Entity parent) {
        BitSet covered = new BitSet();
        if (Type.placesCopies(parent)) {
            try {
                Parameters p = Parameters.of(file, parent);
                List<Positions> all = Type.isPlacement(parent)
                        ? List.of(Positions.ofInstance(p, Matrices.of(file, parent)))
                        : Matrices.isIdentity(Matrices.of(file, parent)) ? Positions.ofAssembly(p) : List.of();
                all.stream()
                        .filter(Positions::coversItsBase)
                        .forEach(each -> covered.set(each.base().number()));
            } catch (BadParameter | GeometryException e) {
                // It places nothing, and reading reports why.
                covered.clear();
            }
        }
        return covered;
    }
}
