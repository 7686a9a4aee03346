package dev.knotwork.model.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Occurrence.Restyle;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Validation;
import dev.knotwork.model.visit.BodyVisitor;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves out of a model what is marked as hidden. A part that has items hidden in one of its places gets a copy for that place. */
public final class HiddenItems {
    private final Tally report;
    private final Set<Labelled> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Part, Map<List<Restyle>, Visible>> known = new IdentityHashMap<>();

    /**
     * What is left of a part.
     *
     * @param removed the sources of its items and occurrences that are gone
     * @param children what is left of the parts in it, by the sources of their occurrences
     */
    private record Visible(Part part, boolean changed, Set<String> removed, Map<String, Visible> children) {
        boolean stillHas(List<String> path, String item) {
            if (path.isEmpty()) {
                return !removed.contains(item);
            }
            Visible child = children.get(path.get(0));
            return !removed.contains(path.get(0))
                    && (child == null || child.stillHas(path.subList(1, path.size()), item));
        }

        boolean wasEmptied() {
            return changed && part.bodies().isEmpty() && part.occurrences().isEmpty();
        }
    }

    private HiddenItems(Origin origin) {
        this.report = new Tally(origin);
    }

    /**
     * The model without its hidden items, with a warning that counts them. Empty if nothing is hidden.
     *
     * @throws KnotworkException if everything is
     */
    public static Optional<Model> leaveOut(Model model) {
        HiddenItems hidden = new HiddenItems(model.origin());
        List<Part> roots = model.roots().stream()
                .filter(root -> hidden.new Filter(List.of()).shows(root))
                .map(root -> hidden.visible(root, List.of()))
                .filter(left -> !left.wasEmptied())
                .map(Visible::part)
                .toList();
        List<Diagnostic> found = hidden.report.diagnostics();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Model left =
                new Model(roots, model.unused(), model.origin(), model.report().and(found));
        if (left.parts().stream().allMatch(part -> part.bodies().isEmpty())) {
            throw new KnotworkException(
                            model.origin().locate(""), "all of its shape is hidden, so nothing is left to write")
                    .after(left.report());
        }
        return Optional.of(left);
    }

    /** The restyles are those that hide something. */
    private Visible visible(Part part, List<Restyle> hiding) {
        Map<List<Restyle>, Visible> variants = known.computeIfAbsent(part, same -> new HashMap<>());
        Visible left = variants.get(hiding);
        if (left == null) {
            Cancellation.check();
            left = filter(part, hiding);
            variants.put(hiding, left);
        }
        return left;
    }

    private Visible filter(Part part, List<Restyle> hiding) {
        Filter filter = new Filter(hiding);
        List<Body> bodies =
                part.bodies().stream().flatMap(body -> filter.of(body).stream()).toList();
        List<Occurrence> occurrences = new ArrayList<>();
        Map<String, Visible> children = new HashMap<>();
        InheritedRestyles inherited = new InheritedRestyles(hiding);
        for (Occurrence each : part.occurrences()) {
            if (!filter.shows(each) || !filter.shows(each.part())) {
                filter.remove(each);
                continue;
            }
            Visible child = visible(
                    each.part(),
                    inherited.in(each).stream()
                            .filter(restyle -> restyle.style().hidden())
                            .toList());
            children.put(each.label().source(), child);
            filter.changes += child.changed ? 1 : 0;
            if (child.wasEmptied()) {
                filter.remove(each);
            } else {
                occurrences.add(each.withPart(child.part)
                        .withRestyles(each.restyles().stream()
                                .filter(restyle -> child.stillHas(restyle.path(), restyle.item()))
                                .toList()));
            }
        }
        boolean changed = filter.changes > 0;
        if (changed && !part.validation().equals(Validation.NONE)) {
            report.warn(
                    "validation properties",
                    part.label(),
                    "has validation properties that count hidden items; left out with those");
        }
        return new Visible(
                changed
                        ? new Part(part.label(), part.units(), bodies, occurrences, Validation.NONE, part.identity())
                        : part,
                changed,
                filter.removed,
                children);
    }

    /** Filters the bodies of one part in one place. */
    private final class Filter implements BodyVisitor<Optional<Body>> {
        private final Set<String> hiddenHere = new HashSet<>();
        private final Set<String> removed = new HashSet<>();
        private int changes;

        Filter(List<Restyle> hiding) {
            hiding.stream()
                    .filter(restyle -> restyle.path().isEmpty())
                    .forEach(restyle -> hiddenHere.add(restyle.item()));
        }

        boolean shows(Labelled item) {
            if (!item.label().style().hidden()
                    && !hiddenHere.contains(item.label().source())) {
                return true;
            }
            if (reported.add(item)) {
                report.warn("hidden item", item.label(), "is hidden, and was left out");
            }
            remove(item);
            return false;
        }

        void remove(Labelled item) {
            changes++;
            removed.add(item.label().source());
        }

        /** A body that loses nothing stays the same object. */
        Optional<Body> of(Body body) {
            int before = changes;
            Optional<Body> left = shows(body) ? visit(body) : Optional.empty();
            if (changes == before) {
                return Optional.of(body);
            }
            Set<String> kept = left.stream().flatMap(HiddenItems::sources).collect(Collectors.toSet());
            sources(body).filter(source -> !kept.contains(source)).forEach(removed::add);
            return left;
        }

        /** What is left of its boundary encloses nothing, or something else. */
        @Override
        public Optional<Body> solid(Body.Solid solid) {
            int before = changes;
            Optional<Body> left = sheet(
                    solid.label(),
                    Stream.concat(
                            Stream.of(solid.outer()), solid.voids().stream().map(Shell::reversed)));
            if (changes > before && left.isPresent()) {
                report.warn("opened solid", solid.label(), "has lost hidden faces, and is now a sheet with no volume");
            }
            return left;
        }

        @Override
        public Optional<Body> sheet(Body.Sheet sheet) {
            return sheet(sheet.label(), sheet.shells().stream());
        }

        private Optional<Body> sheet(Label label, Stream<Shell> shells) {
            List<Shell> left = new ArrayList<>();
            shells.filter(this::shows).forEach(shell -> {
                List<Face> faces = shown(shell.faces());
                if (!faces.isEmpty()) {
                    left.add(faces.size() == shell.faces().size() ? shell : new Shell(shell.label(), faces, false));
                }
            });
            return left.isEmpty() ? Optional.empty() : Optional.of(new Body.Sheet(label, left));
        }

        @Override
        public Optional<Body> wireframe(Body.Wireframe wireframe) {
            List<Edge> edges = shown(wireframe.edges());
            return edges.isEmpty() ? Optional.empty() : Optional.of(new Body.Wireframe(wireframe.label(), edges));
        }

        @Override
        public Optional<Body> freeGeometry(Body.FreeGeometry free) {
            Body.FreeGeometry left = new Body.FreeGeometry(
                    free.label(), shown(free.points()), shown(free.curves()), shown(free.surfaces()));
            return left.points().isEmpty()
                            && left.curves().isEmpty()
                            && left.surfaces().isEmpty()
                    ? Optional.empty()
                    : Optional.of(left);
        }

        private <T extends Labelled> List<T> shown(List<T> items) {
            return items.stream().filter(this::shows).toList();
        }
    }

    /** The sources of a body and of those of its items that a restyle can name. */
    private static Stream<String> sources(Body body) {
        return Stream.<Stream<? extends Labelled>>of(
                        Stream.of(body), body.shells().stream(), body.allFaces(), body.allEdges())
                .flatMap(items -> items.map(item -> item.label().source()));
    }
}
