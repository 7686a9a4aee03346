package dev.knotwork.view;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.job.Job;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.trim.Pieces;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Items of a part that the page switches on and off together: all that are shown, or the hidden ones of one body.
 *
 * @param name empty for those that are shown
 */
record Layer(String name, PartMesh mesh) {
    private static final String SHOWN = "";

    /** The layer of shown items, which may be empty, and then the hidden layers. Whether the place itself is hidden does not count. */
    static List<Layer> of(Placed place, PartMesh mesh, Job job) {
        Placed alone = new Placed(place.part(), place.map(), place.path(), Style.NONE, place.restyles());
        Map<String, PartMesh> layers = new LinkedHashMap<>();
        Function<String, PartMesh> named = name -> layers.computeIfAbsent(
                name, key -> new PartMesh(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        PartMesh shown = named.apply(SHOWN);
        mesh.faces()
                .forEach(patch ->
                        named.apply(nameOf(patch.face(), alone)).faces().add(patch));
        mesh.curves()
                .forEach(wire ->
                        named.apply(nameOf(wire.curve(), alone)).curves().add(wire));
        mesh.points()
                .forEach(point -> named.apply(nameOf(point, alone)).points().add(point));
        if (layers.size() == 1) {
            return List.of(new Layer(SHOWN, mesh));
        }
        // An edge goes with the first layer that has a face on it, and so is shown if any of its faces is.
        IdentityHashMap<Edge, PartMesh> owners = new IdentityHashMap<>();
        for (PartMesh layer : layers.values()) {
            for (PartMesh.Patch patch : layer.faces()) {
                Cancellation.check();
                edgesOf(patch.face().item(), place.part().units(), job)
                        .forEach(edge -> owners.putIfAbsent(edge, layer));
            }
        }
        mesh.edges()
                .forEach(wire ->
                        owners.getOrDefault(wire.curve().item(), shown).edges().add(wire));
        return layers.entrySet().stream()
                .map(layer -> new Layer(layer.getKey(), layer.getValue()))
                .toList();
    }

    private static String nameOf(Pieces.Held<?> item, Placed place) {
        if (!place.styleOf(item.labels()).hidden()) {
            return SHOWN;
        }
        Label body = item.labels().get(0);
        String name = body.name().isBlank() ? ("body " + body.source()).strip() : body.name();
        return place.styleOf(List.of(body)).hidden() ? name : "hidden items of " + name;
    }

    /** A surface with boundaries of its own has edges only once it is laid out, which a meshed face is. */
    private static Stream<Edge> edgesOf(Face face, Units units, Job job) {
        return job.layOut(face, units)
                .orThrow()
                .arcs()
                .flatMap(arc -> arc.stretch().stream())
                .map(stretch -> stretch.use().edge());
    }

    boolean isEmpty() {
        return mesh.faces().isEmpty()
                && mesh.curves().isEmpty()
                && mesh.points().isEmpty();
    }
}
