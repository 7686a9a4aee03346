package dev.knotwork.codec;

import static org.assertj.core.api.Assertions.fail;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Pieces;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a model shows: its names, and the style of each placed face, curve, edge and point, by where that is. */
record Appearance(Set<String> names, List<Spot> spots) {
    enum Kind {
        FACE,
        CURVE,
        EDGE,
        POINT
    }

    /** The colour is the one that its kind is drawn in. */
    record Spot(Kind kind, Vector3 place, Colour colour, Set<String> layers, boolean hidden) {
        boolean isAt(Spot other) {
            return kind == other.kind && place.distanceTo(other.place) < 0.01;
        }
    }

    static Appearance of(Model model) {
        Appearance all = new Appearance(new HashSet<>(), new ArrayList<>());
        model.geometry().forEach(item -> all.name(item.geometry()));
        Placed.all(model).forEach(all::add);
        return all;
    }

    private void add(Placed place) {
        name(place.part());
        place.part().bodies().forEach(this::name);
        place.part().occurrences().forEach(this::name);
        Pieces pieces = Pieces.of(place.part().bodies(), curve -> fail("an endless curve"));
        for (Pieces.Held<Face> face : pieces.faces()) {
            add(Kind.FACE, place, face.labels(), centre(face.item()));
            face.item().loops().forEach(this::name);
            face.item()
                    .uses()
                    .forEach(use -> edge(
                            Kind.EDGE,
                            place,
                            Stream.concat(
                                            face.labels().stream(),
                                            Stream.of(use.edge().label()))
                                    .toList(),
                            use.edge()));
        }
        pieces.curves().forEach(curve -> edge(Kind.CURVE, place, curve.labels(), curve.item()));
        pieces.points()
                .forEach(point ->
                        add(Kind.POINT, place, point.labels(), point.item().point()));
    }

    /** The faces of a specimen are rectangles. */
    private static Vector3 centre(Face face) {
        List<Vector3> corners = face.uses().map(use -> use.start().point()).toList();
        Surface surface = face.surface();
        return corners.isEmpty()
                ? surface.pointAt(
                        surface.domain(Direction.U).middle(),
                        surface.domain(Direction.V).middle())
                : corners.stream().reduce(Vector3.ZERO, Vector3::plus).dividedBy(corners.size());
    }

    private void edge(Kind kind, Placed place, List<Label> labels, Edge edge) {
        name(edge.start());
        name(edge.end());
        add(kind, place, labels, edge.start().point().plus(edge.end().point()).times(0.5));
    }

    private void add(Kind kind, Placed place, List<Label> labels, Vector3 point) {
        labels.forEach(label -> names.add(label.name()));
        Style style = place.styleOf(labels);
        spots.add(new Spot(
                kind,
                place.map().apply(point),
                kind == Kind.FACE ? style.colour() : style.curveColour(),
                Set.copyOf(style.layers()),
                style.hidden()));
    }

    private void name(Labelled item) {
        names.add(item.label().name());
    }
}
