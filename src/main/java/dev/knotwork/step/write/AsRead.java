package dev.knotwork.step.write;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Vertex;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.schema.Sources;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The faces, edges, vertices and geometry of a model as it was read, by the numbers of their instances. */
final class AsRead {
    private final Map<Long, Labelled> items = new HashMap<>();
    private final Set<Geometry> flat = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Long> twofold = new HashSet<>();
    private final StepFile file;

    /** The model is in the unit that the file now has. Scaling a file leaves its pcurves, so those are the original's. */
    AsRead(StepFile file, Model model, Model original) {
        this.file = file;
        original.geometry().stream()
                .map(InUnits::geometry)
                .filter(Pcurve.class::isInstance)
                .forEach(pcurve -> addAll(((Pcurve) pcurve).curve()));
        model.geometry().forEach(item -> add(item.geometry()));
        for (Body body :
                model.parts().stream().flatMap(part -> part.bodies().stream()).toList()) {
            body.allFaces().forEach(this::add);
            body.allFaces()
                    .flatMap(face -> face.loops().stream())
                    .filter(Loop.OfVertex.class::isInstance)
                    .forEach(loop -> addVertex(((Loop.OfVertex) loop).vertex()));
            body.allEdges().forEach(edge -> {
                add(edge);
                addVertex(edge.start());
                addVertex(edge.end());
            });
        }
    }

    private void addAll(Geometry item) {
        if (flat.add(item)) {
            add(item);
            Ingredients.of(item).forEach(this::addAll);
        }
    }

    /** The corners of a polygon are bare points, which no edge can end at. */
    private void addVertex(Vertex vertex) {
        long number = number(vertex);
        if (!items.containsKey(number)
                && file.instance(number)
                        .filter(instance -> instance.is("VERTEX_POINT"))
                        .isPresent()) {
            add(vertex);
        }
    }

    private void add(Labelled item) {
        long number = number(item);
        if (number >= 0) {
            Labelled first = items.putIfAbsent(number, item);
            if (first != null && item instanceof Face && !first.equals(item)) {
                twofold.add(number);
            }
        }
    }

    static long number(Labelled item) {
        return Sources.number(item.label().source());
    }

    /** Whether one face's instance was read in two ways, as when two shells have it the other way round. */
    boolean isTwofold(long number) {
        return twofold.contains(number);
    }

    Collection<Labelled> all() {
        return items.values();
    }

    /** What stood under an item's source. */
    Optional<Labelled> of(Labelled item) {
        return Optional.ofNullable(items.get(number(item)));
    }
}
