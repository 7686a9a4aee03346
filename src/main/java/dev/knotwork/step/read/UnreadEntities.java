package dev.knotwork.step.read;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.step.Instance;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.read.Ownership.Owner;
import dev.knotwork.step.schema.SplineKind;
import dev.knotwork.text.Damage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the shape that a file holds and its model lacks, in time linear in the file.
 *
 * <p>Instances get owners in turn: the model, by following the references down from its parts; then construction
 * geometry, PMI and properties, which may own curves but hide no solid. The shape that is left has been reached by
 * nothing, and its outermost items are reported. No list of bad cases is kept, so whatever a reader learns to take
 * leaves the account.
 *
 * <p>An outline reads no geometry. There, an instance counts as read if its type is one that the readers take.
 */
final class UnreadEntities {
    private static final Cause UNKNOWN = Cause.loss(Damage.UNREAD_SHAPE, "Knotwork does not read this type of shape");
    private static final Cause BOOLEAN_TREE =
            Cause.loss(Damage.UNREAD_SHAPE, "Knotwork does not evaluate the Boolean tree of a CSG_SOLID");
    private static final Cause MESH = Cause.loss(Damage.UNREAD_SHAPE, "Knotwork does not read tessellated shapes");
    private static final Cause COMPONENT =
            Cause.loss(Damage.UNREAD_SHAPE, "it places a component in a way that Knotwork does not follow");
    private static final Cause SHAPE = Cause.loss(Damage.UNREAD_SHAPE, "no part that was read has this shape");
    private static final Cause GEOMETRY = Cause.loss(Damage.UNREAD_GEOMETRY, "no part that was read has this geometry");
    private static final Cause NO_CLUE =
            Cause.loss(Damage.UNREAD_SHAPE, "Knotwork does not know this type, and found no shape in the file");

    final Reading reading;
    final InstanceGraph graph;
    final Ownership owners;

    private final Consumption taken;
    private final UnknownItems unknown;
    private final Omissions found;
    private final BitSet onlyStyled = new BitSet();

    /** The most that the item which is being reported holds. */
    private Role.Content content = Role.Content.NONE;

    /**
     * Settles the account of a file that has been read.
     *
     * @param outline whether its geometry was left unread
     * @param hasProducts whether a product has a shape; if none has, all geometry that stands alone is read
     */
    UnreadEntities(Reading reading, boolean outline, boolean hasProducts) {
        this.reading = reading;
        this.taken = reading.taken;
        this.graph = new InstanceGraph(reading.interpretation);
        this.owners = new Ownership(graph);
        this.unknown = new UnknownItems(graph, owners);
        this.found = new Omissions(reading, graph);
        followModel(outline, hasProducts);
        owners.closeModel();
        SpareInstances.settle(reading, graph, owners);
        followTessellationsOfExactShapes();
        followDescriptions();
        findMappedItemsOfStyles();
        unknown.find();
        reportShape(hasProducts);
        if (!hasProducts && graph.where(this::isShapeOfModel).isEmpty()) {
            reportUnknownTypes();
        }
    }

    List<Diagnostic> diagnostics() {
        return found.diagnostics(reading.linked::locate);
    }

    private void followModel(boolean outline, boolean hasProducts) {
        taken.kept.places().forEach(place -> owners.give(place, Owner.MODEL));
        List<Integer> skipped = taken.skipped.places();
        skipped.forEach(place -> owners.give(place, Owner.SKIPPED));
        graph.descend(
                skipped.stream().filter(place -> graph.role(place).isRead()).toList(),
                place -> enter(place, Owner.SKIPPED, /* byType= */ true));
        List<Integer> starts =
                new ArrayList<>(outline && !hasProducts ? graph.where(this::couldStandAlone) : taken.loose.places());
        taken.parts.forEach(part -> starts.addAll(places(part.withShape())));
        starts.forEach(place -> owners.give(place, Owner.MODEL));
        Parallel.forEach(starts, start -> graph.descend(List.of(start), place -> enter(place, Owner.MODEL, outline)));
    }

    private boolean couldStandAlone(int place) {
        return graph.role(place).isRead()
                && graph.role(place) != Role.POINT
                && reading.linked.isUsed(graph.number(place))
                && LooseGeometry.TYPES.contains(graph.type(place));
    }

    /**
     * Whether to go on below an instance that a shape refers to.
     *
     * @param byType whether its type is enough, though no reader has looked into it
     */
    private boolean enter(int place, Owner owner, boolean byType) {
        Role role = graph.role(place);
        if (role == Role.UNKNOWN || role == Role.ADMINISTRATIVE) {
            owners.give(place, Owner.UNKNOWN_SHAPE);
        }
        return role.isRead()
                && (byType || role == Role.POINT || taken.entered.hasPlace(place))
                && owners.give(place, owner);
    }

    private List<Integer> places(List<Instance> instances) {
        return instances.stream().map(each -> graph.place(each.number())).toList();
    }

    /** A mesh is taken for a picture of an exact shape if it names that, or if its part has a body of the same kind. */
    private void followTessellationsOfExactShapes() {
        if (!graph.hasTessellations()) {
            return;
        }
        List<Integer> beside = new ArrayList<>(owners.where(
                Role.MESH, place -> graph.refersTo(place, link -> owners.of(link) == Owner.MODEL)));
        for (Consumption.PartShape part : taken.parts) {
            List<Integer> items = new ArrayList<>();
            for (int place : places(part.representations())) {
                items.addAll(InstanceGraph.listed(graph.references(place)));
            }
            boolean solid = hasExact(items, Role.SOLID);
            if (solid || hasExact(items, Role.SHELL)) {
                items.stream()
                        .filter(item -> graph.role(item).isTessellated())
                        .filter(item -> solid || !graph.is(item, "TESSELLATED_SOLID"))
                        .forEach(beside::add);
            }
        }
        beside.forEach(place -> owners.give(place, Owner.TESSELLATION));
        owners.giveBelow(beside, Owner.OTHER, place -> graph.role(place).isTessellated());
    }

    private boolean hasExact(List<Integer> items, Role role) {
        return items.stream().anyMatch(item -> graph.role(item) == role && owners.of(item) == Owner.MODEL);
    }

    /** A style owns nothing, and neither does a view own the shape that it shows. */
    private void followDescriptions() {
        owners.giveBelow(withRole(Role.CONSTRUCTION), Owner.OTHER, place -> {
            Role role = graph.role(place);
            return role.isRead() || role.isTessellated() || role == Role.UNKNOWN;
        });
        owners.giveBelow(withRole(Role.PMI), Owner.OTHER, this::couldDrawPmi);
        owners.giveBelow(
                owners.where(
                        Role.STRUCTURE,
                        place -> graph.is(place, "PROPERTY_DEFINITION_REPRESENTATION")
                                && !graph.is(place, "SHAPE_DEFINITION_REPRESENTATION")),
                Owner.OTHER,
                place -> {
                    Role role = graph.role(place);
                    return role.isBareGeometry()
                            || role == Role.VALUE
                            || role == Role.TESSELLATION
                            || role == Role.REPRESENTATION
                            || role == Role.SHAPE_REPRESENTATION;
                });
        owners.giveBelow(
                owners.where(Role.PLACEMENT, place -> owners.isFree(place)),
                Owner.OTHER,
                place -> graph.role(place).isBareGeometry());
    }

    /** A mapped item places a part in the representation that holds it. One that only styles name places nothing. */
    private void findMappedItemsOfStyles() {
        BitSet unplaced = new BitSet();
        owners.where(Role.COMPONENT, place -> owners.isFree(place)).forEach(unplaced::set);
        if (unplaced.isEmpty()) {
            return;
        }
        graph.descend(withRole(Role.STYLE), place -> {
            if (unplaced.get(place) && graph.is(place, "MAPPED_ITEM")) {
                onlyStyled.set(place);
            }
            return false;
        });
        graph.descend(withRole(Role.SHAPE_REPRESENTATION), place -> {
            onlyStyled.clear(place);
            return false;
        });
    }

    private boolean couldDrawPmi(int place) {
        return switch (graph.role(place)) {
            case UNKNOWN, VALUE, REPRESENTATION, TESSELLATION, TRIANGLES -> true;
            case COMPONENT -> graph.is(place, "MAPPED_ITEM");
            default -> graph.role(place).isBareGeometry();
        };
    }

    List<Integer> withRole(Role role) {
        return owners.withRole(role);
    }

    private void reportShape(boolean hasProducts) {
        List<Integer> strange = owners.where(place -> owners.of(place) == Owner.UNKNOWN_SHAPE);
        for (int place : strange) {
            found.add(unknown.isComponent(place) ? COMPONENT : ofUnknownType(place), place);
        }
        owners.giveBelow(strange, Owner.OTHER, this::isItem);
        List<Integer> stray =
                owners.where(place -> owners.isFree(place) && graph.role(place) != Role.PLACEMENT && isItem(place));
        owners.forEachOutermost(stray, this::isItem, place -> {
            content = graph.role(place).content;
            owners.giveBelow(List.of(place), Owner.OTHER, this::weigh);
            if (content != Role.Content.NONE && (hasProducts || !isKeptAsUnused(place))) {
                found.add(cause(place), place);
            }
        });
    }

    private boolean isItem(int place) {
        Role role = graph.role(place);
        return role.isRead()
                || role.isTessellated()
                || (role == Role.COMPONENT && !onlyStyled.get(place))
                || (role == Role.UNKNOWN && unknown.isItem(place));
    }

    private boolean weigh(int place) {
        boolean item = isItem(place);
        if (item && graph.role(place).content.compareTo(content) > 0) {
            content = graph.role(place).content;
        }
        return item;
    }

    /** A file of bare splines has those of the plane in its model, though they are no shape in space. */
    private boolean isKeptAsUnused(int place) {
        return SplineKind.CURVE.types().contains(graph.type(place));
    }

    private Cause cause(int place) {
        Role role = graph.role(place);
        if (role == Role.UNKNOWN) {
            return ofUnknownType(place);
        } else if (role == Role.COMPONENT) {
            return COMPONENT;
        } else if (content == Role.Content.GEOMETRY) {
            return GEOMETRY;
        }
        return role.isTessellated() ? MESH : SHAPE;
    }

    private Cause ofUnknownType(int place) {
        return graph.is(place, "BOOLEAN_RESULT") ? BOOLEAN_TREE : UNKNOWN;
    }

    private boolean isShapeOfModel(int place) {
        return graph.role(place).isRead() && owners.of(place) == Owner.MODEL;
    }

    /** Where nothing is readable, any unknown type may be the shape. */
    private void reportUnknownTypes() {
        owners.forEachOutermost(owners.where(Role.UNKNOWN, place -> owners.isFree(place)), place -> true, place -> {
            owners.giveBelow(List.of(place), Owner.OTHER, below -> true);
            found.add(NO_CLUE, place);
        });
    }
}
