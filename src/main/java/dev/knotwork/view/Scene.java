package dev.knotwork.view;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.Part;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model as the data of a page: its parts once each, and the tree of their places. */
final class Scene {
    private record Drawn(int index, Vector3 origin, Triangles triangles) {}

    private final ModelMesh mesh;
    private final @Nullable ToDoubleFunction<Vector3> distance;
    private final IdentityHashMap<Part, Drawn> drawn = new IdentityHashMap<>();
    private final List<Map<String, Object>> parts = new ArrayList<>();

    /** If there is a distance, in millimetres, it takes the place of the colours. */
    Scene(ModelMesh mesh, @Nullable ToDoubleFunction<Vector3> distance) {
        this.mesh = mesh;
        this.distance = distance;
    }

    Map<String, Object> data(String name) {
        mesh.model.parts().forEach(this::add);
        return Map.of(
                "name",
                name,
                "parts",
                parts,
                "roots",
                mesh.model.roots().stream().map(root -> node(Placed.root(root))).toList());
    }

    private void add(Part part) {
        PartMesh own = mesh.of(part);
        Triangles triangles = own.triangles();
        Vector3 origin = Stream.of(triangles.points().stream(), marks(own))
                .flatMap(points -> points)
                .findFirst()
                .orElse(Vector3.ZERO);
        Facts facts = new Facts(origin, part.units().length());
        drawn.put(part, new Drawn(parts.size(), origin, triangles));
        parts.add(Map.of(
                "faces",
                        Map.of(
                                "points",
                                Packed.points(triangles.points().stream(), origin),
                                "normals",
                                Packed.points(triangles.normals().stream(), Vector3.ZERO),
                                "corners",
                                Packed.integers(Arrays.stream(triangles.corners())),
                                "sizes",
                                own.faces().stream()
                                        .map(patch -> patch.triangles().points().size())
                                        .toList(),
                                "facts",
                                own.faces().stream()
                                        .map(patch -> facts.of(patch.face().item()))
                                        .toList()),
                "edges", lines(own.edges(), "Edge", facts, origin),
                "curves", lines(own.curves(), "Curve", facts, origin),
                "points",
                        Map.of(
                                "points",
                                Packed.points(
                                        own.points().stream()
                                                .map(point -> point.item().point()),
                                        origin),
                                "sizes",
                                Collections.nCopies(own.points().size(), 1),
                                "facts",
                                own.points().stream()
                                        .map(point -> facts.of(point.item()))
                                        .toList())));
    }

    private static Stream<Vector3> marks(PartMesh mesh) {
        return Stream.concat(
                mesh.curves().stream().flatMap(wire -> wire.points().stream()),
                mesh.points().stream().map(point -> point.item().point()));
    }

    private static Map<String, Object> lines(List<PartMesh.Wire> wires, String role, Facts facts, Vector3 origin) {
        return Map.of(
                "points",
                Packed.points(wires.stream().flatMap(wire -> wire.points().stream()), origin),
                "sizes",
                wires.stream().map(wire -> wire.points().size()).toList(),
                "facts",
                wires.parallelStream()
                        .map(wire -> facts.of(role, wire.curve().item()))
                        .toList());
    }

    private Map<String, Object> node(Placed place) {
        PartMesh own = mesh.of(place.part());
        Drawn part = Objects.requireNonNull(drawn.get(place.part()));
        Label label = place.path().get(place.path().size() - 1);
        String partName = place.part().label().name();
        Map<String, Object> node = new HashMap<>(Map.of(
                "name",
                partName.isBlank() || partName.equals(label.name())
                        ? label.name()
                        : partName + " (" + label.name() + ")",
                "hidden",
                place.style().hidden(),
                "part",
                part.index,
                "matrix",
                Transform.translation(part.origin).then(place.map()).columns(),
                "children",
                place.children().stream().map(this::node).toList()));
        ToDoubleFunction<Vector3> field = distance;
        if (field == null) {
            node.put(
                    "colours",
                    Map.of(
                            "faces",
                            colours(own.faces().stream()
                                    .map(patch ->
                                            place.styleOf(patch.face().labels()).colour())),
                            "curves",
                            colours(own.curves().stream()
                                    .map(wire ->
                                            place.styleOf(wire.curve().labels()).curveColour())),
                            "points",
                            colours(own.points().stream()
                                    .map(point -> place.styleOf(point.labels()).curveColour()))));
        } else {
            Function<Stream<Vector3>, String> measured = points -> Packed.floats(
                    points.toList().parallelStream().map(place.map()::apply).mapToDouble(field));
            node.put(
                    "distances",
                    Map.of(
                            "faces",
                            measured.apply(part.triangles.points().stream()),
                            "curves",
                            measured.apply(own.curves().stream().flatMap(wire -> wire.points().stream())),
                            "points",
                            measured.apply(own.points().stream()
                                    .map(point -> point.item().point()))));
        }
        return node;
    }

    /** Four numbers for each; an opacity of −1 stands for no colour. */
    private static String colours(Stream<@Nullable Colour> colours) {
        return Packed.floats(colours.flatMapToDouble(colour -> colour == null
                ? DoubleStream.of(0, 0, 0, -1)
                : DoubleStream.of(colour.red(), colour.green(), colour.blue(), 1 - colour.transparency())));
    }
}
