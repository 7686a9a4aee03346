package dev.knotwork.trim;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.visit.BodyVisitor;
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
    /** A range of the faces, and the label that a report on their shell names. */
    public record Skin(Label label, int from, int to, boolean isVoid) {}

    public record Held<T extends Labelled>(T item, List<Label> labels) {}

    /** Curves that have no end are left out, and given to a consumer. */
    public static Pieces of(List<Body> bodies, Consumer<Curve> endless) {
        Pieces all = new Pieces(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        bodies.forEach(new Gatherer(all, endless)::visit);
        return all;
    }

    /** The label of a shell, or of its body if only that has a source. */
    public static Label labelOf(Shell shell, Body body) {
        return shell.label().source().isEmpty() ? body.label() : shell.label();
    }

    private record Gatherer(Pieces all, Consumer<Curve> endless) implements BodyVisitor<Pieces> {
        @Override
        public Pieces solid(Body.Solid solid) {
            addSkin(solid.outer(), solid, false);
            solid.voids().forEach(shell -> addSkin(shell.reversed(), solid, true));
            return all;
        }

        private void addSkin(Shell shell, Body body, boolean isVoid) {
            all.skins.add(new Skin(
                    labelOf(shell, body),
                    all.faces.size(),
                    all.faces.size() + shell.faces().size(),
                    isVoid));
            addFaces(shell, body);
        }

        private void addFaces(Shell shell, Body body) {
            shell.faces()
                    .forEach(face ->
                            all.faces.add(new Held<>(face, List.of(body.label(), shell.label(), face.label()))));
        }

        @Override
        public Pieces sheet(Body.Sheet sheet) {
            sheet.shells().forEach(shell -> addFaces(shell, sheet));
            return all;
        }

        @Override
        public Pieces wireframe(Body.Wireframe wires) {
            wires.edges().forEach(edge -> all.curves.add(new Held<>(edge, List.of(wires.label(), edge.label()))));
            return all;
        }

        @Override
        public Pieces freeGeometry(Body.FreeGeometry free) {
            free.surfaces()
                    .forEach(surface -> all.faces.add(new Held<>(
                            new Face(surface.label(), surface, true, List.of()),
                            List.of(free.label(), surface.label()))));
            free.points().forEach(point -> all.points.add(new Held<>(point, List.of(free.label(), point.label()))));
            for (Curve curve : free.curves()) {
                if (curve.domain().isBounded()) {
                    all.curves.add(new Held<>(Edge.along(curve), List.of(free.label(), curve.label())));
                } else {
                    endless.accept(curve);
                }
            }
            return all;
        }
    }
}
