package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.visit.BodyVisitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** Finds which instance each item of a model keeps, and which items differ from theirs. */
final class Changes {
    /** A curve is flat if it lies in a parameter plane. */
    record Change(Labelled item, Labelled old, Units units, boolean flat) {}

    private static final Members MEMBERS = new Members();

    /** Each after those that it is made from. */
    final List<Change> all = new ArrayList<>();

    /** The items that keep their instances, and have another style. */
    final List<Labelled> restyled = new ArrayList<>();

    private final AsRead asRead;
    private final LongPredicate repaired;
    private final IdentityHashMap<Labelled, Long> numbers = new IdentityHashMap<>();
    private final Map<Long, Labelled> taken = new HashMap<>();
    private boolean conflict;

    /** What was repaired counts as changed. */
    Changes(Model model, AsRead asRead, LongPredicate repaired) {
        this.asRead = asRead;
        this.repaired = repaired;
        model.parts().forEach(part -> part.bodies().forEach(body -> visit(body, part.units())));
        model.unused().stream()
                .sorted(Comparator.comparing(item -> !(item.geometry() instanceof Pcurve)))
                .forEach(item -> visit(item.geometry(), item.units(), false, false));
    }

    /** The number of the instance that an item keeps, or −1. */
    long number(Labelled item) {
        return numbers.getOrDefault(item, -1L);
    }

    /** Whether a curve or a surface has the source and the style of a styled one whose instance nothing keeps. */
    boolean replacesStyled(Labelled item) {
        Style style = item.label().style();
        return item instanceof Geometry
                && !style.equals(Style.NONE)
                && !taken.containsKey(AsRead.number(item))
                && asRead.of(item)
                        .filter(old -> old.label().style().equals(style))
                        .isPresent();
    }

    /** Whether two items that differ would have to share one instance. */
    boolean hasConflict() {
        return conflict;
    }

    /** The items that were read, and whose instances nothing keeps. */
    Stream<Labelled> gone() {
        return asRead.all().stream().filter(old -> !taken.containsKey(AsRead.number(old)));
    }

    private void visit(Body body, Units units) {
        if (body instanceof Body.FreeGeometry free) {
            Stream.<Labelled>concat(free.curves().stream(), free.surfaces().stream())
                    .forEach(item -> visit(item, units, false, true));
        } else {
            partsOf(body).forEach(item -> visit(item, units, false, false));
        }
    }

    /** Geometry of a new kind is a new instance, since others may need the old one, unless it stands by itself. */
    private void visit(Labelled item, Units units, boolean flat, boolean free) {
        if (numbers.containsKey(item)) {
            return;
        }
        Cancellation.check();
        long number = AsRead.number(item);
        Optional<Labelled> old = asRead.of(item).filter(known -> known.getClass() == item.getClass() || free);
        boolean first = old.isPresent() && taken.putIfAbsent(number, item) == null;
        if (first && !old.get().label().style().equals(item.label().style())) {
            restyled.add(item);
        } else if (!first && old.isPresent() && !(item instanceof Geometry)) {
            conflict |= !asRead.isTwofold(number) && !item.equals(taken.get(number));
        }
        numbers.put(item, first || (old.isPresent() && !(item instanceof Geometry)) ? number : -1);
        for (Labelled part : partsOf(item)) {
            visit(part, units, flat || (item instanceof Pcurve && part instanceof Curve), false);
        }
        if (first && (!isSame(old.get(), item) || needsRepair(old.get()))) {
            all.add(new Change(item, old.get(), units, flat));
        }
    }

    /** A surface that was repaired has other parameters, so its pcurves go. */
    private boolean needsRepair(Labelled old) {
        return repaired.test(AsRead.number(old))
                || (old instanceof Face face
                        && (repaired.test(AsRead.number(face.surface())) || hasRepairedLoop(face)));
    }

    private boolean hasRepairedLoop(Face old) {
        return old.loops().stream().anyMatch(loop -> repaired.test(AsRead.number(loop)));
    }

    private static List<? extends Labelled> partsOf(Labelled item) {
        if (item instanceof Geometry geometry) {
            return Ingredients.of(geometry);
        } else if (item instanceof Edge edge) {
            return List.of(edge.start(), edge.end(), edge.curve());
        } else if (item instanceof Loop.OfEdges loop) {
            List<Edge> edges = new ArrayList<>(loop.uses().size());
            for (EdgeUse use : loop.uses()) {
                edges.add(use.edge());
            }
            return edges;
        } else if (item instanceof Loop.OfVertex loop) {
            return List.of(loop.vertex());
        } else if (item instanceof Face face) {
            List<Labelled> parts = new ArrayList<>(face.loops());
            parts.add(0, face.surface());
            return parts;
        } else if (item instanceof Shell shell) {
            return shell.faces();
        }
        return item instanceof Body body ? MEMBERS.visit(body) : List.of();
    }

    /** Whether the old item's instance would do for the new one, once the instances that it refers to are patched. */
    boolean isSame(Labelled old, Labelled item) {
        return old.getClass() == item.getClass() && correspond(partsOf(old), partsOf(item)) && hasSameValues(old, item);
    }

    boolean hasSameBounds(Face old, Face face) {
        return correspond(old.loops(), face.loops()) && !hasRepairedLoop(old);
    }

    private boolean correspond(List<? extends Labelled> old, List<? extends Labelled> items) {
        boolean all = old.size() == items.size();
        for (int i = 0; all && i < old.size(); i++) {
            all = correspond(old.get(i), items.get(i));
        }
        return all;
    }

    private boolean correspond(Labelled old, Labelled item) {
        long number = number(item);
        return number >= 0
                ? number == AsRead.number(old)
                : asRead.of(old).isEmpty()
                        && old.label().style().equals(item.label().style())
                        && isSame(old, item);
    }

    private static boolean hasSameValues(Labelled old, Labelled item) {
        if (old instanceof Freeform<?> before && item instanceof Freeform<?> spline) {
            return spline.spline().equals(before.nurbs())
                    && old.label().name().equals(item.label().name());
        } else if (old instanceof Geometry before && item instanceof Geometry geometry) {
            Iterator<Geometry> parts = Ingredients.of(geometry).iterator();
            return Ingredients.replace(before, part -> parts.next()).equals(geometry);
        }
        return (item instanceof Loop
                        ? hasSameLooks(old.label(), item.label())
                        : old.label().equals(item.label()))
                && ownValues(old).equals(ownValues(item));
    }

    /** A loop that was made anew has no label, and is the old one if its edges are. */
    private static boolean hasSameLooks(Label old, Label loop) {
        return loop.equals(Label.NONE) || old.withoutSource().equals(loop.withoutSource());
    }

    private static Object ownValues(Labelled item) {
        if (item instanceof Vertex vertex) {
            return vertex.point();
        } else if (item instanceof Edge edge) {
            return edge.sameSense();
        } else if (item instanceof Loop.OfEdges loop) {
            return loop.uses().stream().map(EdgeUse::forward).toList();
        }
        return item instanceof Face face ? face.sameSense() : item instanceof Shell shell && shell.closed();
    }

    private static final class Members implements BodyVisitor<List<? extends Labelled>> {
        @Override
        public List<? extends Labelled> solid(Body.Solid solid) {
            return solid.shells();
        }

        @Override
        public List<? extends Labelled> sheet(Body.Sheet sheet) {
            return sheet.shells();
        }

        @Override
        public List<? extends Labelled> wireframe(Body.Wireframe wires) {
            return wires.edges();
        }

        @Override
        public List<? extends Labelled> freeGeometry(Body.FreeGeometry free) {
            return Stream.of(free.points(), free.curves(), free.surfaces())
                    .<Labelled>flatMap(List::stream)
                    .toList();
        }
    }
}
