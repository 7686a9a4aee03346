package dev.knotwork.trim;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The shape of a part as three flat lists, each item with the labels of what holds it from its body down, and its own last.
 *
 * @param faces with free surfaces among them, and those of voids turned to point out of the material
 * @param curves those that bound no face
 * @param skins the shells of solids
 */
public record Pieces(List<Held<Face>> faces, List<Held<Edge>> curves, List<Held<Vertex>> points, List<Skin> skins) {
    /** A range of the faces. */
    public record Skin(int from, int to, boolean isVoid) {}

    public record Held<T extends Labelled>(T item, List<Label> labels) {}

    /** Curves that have no end are left out, and given to a consumer. */
    public static Pieces of(List<Body> bodies, Consumer<Curve> endless) {
        Pieces all = new Pieces(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Body body : bodies) {
            for (int i = 0; i < body.shells().size(); i++) {
                Shell shell = i > 0 && body instanceof Body.Solid
                        ? body.shells().get(i).reversed()
                        : body.shells().get(i);
                if (body instanceof Body.Solid) {
                    all.skins.add(new Skin(
                            all.faces.size(), all.faces.size() + shell.faces().size(), i > 0));
                }
                shell.faces()
                        .forEach(face ->
                                all.faces.add(new Held<>(face, List.of(body.label(), shell.label(), face.label()))));
            }
            if (body instanceof Body.Wireframe wires) {
                wires.edges().forEach(edge -> all.curves.add(new Held<>(edge, List.of(body.label(), edge.label()))));
            } else if (body instanceof Body.FreeGeometry free) {
                free.surfaces()
                        .forEach(surface -> all.faces.add(new Held<>(
                                new Face(surface.label(), surface, true, List.of()),
                                List.of(body.label(), surface.label()))));
                free.points().forEach(point -> all.points.add(new Held<>(point, List.of(body.label(), point.label()))));
                for (Curve curve : free.curves()) {
                    if (curve.domain().isBounded()) {
                        all.curves.add(new Held<>(Edge.along(curve), List.of(body.label(), curve.label())));
                    } else {
                        endless.accept(curve);
                    }
                }
            }
        }
        return all;
    }
}
