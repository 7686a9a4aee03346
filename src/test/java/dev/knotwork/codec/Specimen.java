package dev.knotwork.codec;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Map;

/** An assembly with one item of every kind, any of which can be given a name or a style. */
final class Specimen {
    enum Item {
        ROOT,
        OCCURRENCE,
        PART,
        INNER_OCCURRENCE,
        INNER_PART,
        EMPTY_PART,
        SOLID,
        SHELL,
        VOID,
        FACE,
        LOOP,
        EDGE,
        VERTEX,
        SURFACE_OF_FACE,
        CURVE_OF_EDGE,
        SHEET,
        OPEN_SHELL,
        LONE_FACE,
        WIREFRAME,
        WIRE,
        CURVE_OF_WIRE,
        END_OF_WIRE,
        EMPTY_BODY,
        SET,
        POINT,
        CURVE,
        BASIS_CURVE,
        SURFACE,
        BASIS_SURFACE,
        /** The style that a face has in one place only. */
        RESTYLED_FACE
    }

    enum Mark {
        NAME(Style.NONE),
        COLOUR(new Style(new Colour(0.25, 0.5, 0.75, 0), null, List.of(), false)),
        CURVE_COLOUR(new Style(null, new Colour(0.75, 0.5, 0.25, 0), List.of(), false)),
        TRANSPARENT(new Style(new Colour(0.5, 0.25, 0.75, 0.5), null, List.of(), false)),
        TRANSPARENT_CURVE(new Style(null, new Colour(0.5, 0.75, 0.25, 0.5), List.of(), false)),
        LAYER(new Style(null, null, List.of("walls"), false)),
        HIDDEN(new Style(null, null, List.of(), true));

        @SuppressWarnings("ImmutableEnumChecker") // A style copies its list.
        final Style style;

        Mark(Style style) {
            this.style = style;
        }
    }

    private final Map<Item, Mark> marks;
    private final Sketch sketch;

    private Specimen(Map<Item, Mark> marks, Sketch sketch) {
        this.marks = marks;
        this.sketch = sketch;
    }

    static Model of(Map<Item, Mark> marks, Sketch sketch, Transform placement, LengthUnit unit) {
        Specimen specimen = new Specimen(marks, sketch);
        Part inner = specimen.part(
                Item.INNER_PART,
                unit,
                List.of(specimen.solid(), specimen.sheet(), specimen.wireframe(), specimen.set()));
        Part middle = specimen.part(
                Item.PART,
                LengthUnit.MILLIMETRE,
                List.of(),
                new Occurrence(specimen.label(Item.INNER_OCCURRENCE), inner, placement, List.of()));
        Style restyle = specimen.label(Item.RESTYLED_FACE).style();
        List<Occurrence.Restyle> restyles = restyle.equals(Style.NONE)
                ? List.of()
                : List.of(new Occurrence.Restyle(List.of("INNER_OCCURRENCE"), "FACE", restyle));
        return Model.of(specimen.part(
                Item.ROOT,
                LengthUnit.MILLIMETRE,
                List.of(),
                new Occurrence(specimen.label(Item.OCCURRENCE), middle, Transform.IDENTITY, restyles),
                Occurrence.of(middle, Transform.translation(new Vector3(0, 0, 9000))),
                Occurrence.of(
                        specimen.part(
                                Item.EMPTY_PART,
                                unit,
                                marks.containsKey(Item.EMPTY_BODY)
                                        ? List.of(new Body.Sheet(specimen.label(Item.EMPTY_BODY), List.of()))
                                        : List.of()),
                        Transform.IDENTITY)));
    }

    /** No name is part of another. */
    static String nameOf(Item item) {
        return "<" + item + ">";
    }

    private Label label(Item item) {
        Mark mark = marks.get(item);
        return new Label(item.name(), mark == Mark.NAME ? nameOf(item) : "", mark == null ? Style.NONE : mark.style);
    }

    private Part part(Item item, LengthUnit unit, List<Body> bodies, Occurrence... occurrences) {
        return new Part(label(item), Units.of(unit), bodies, List.of(occurrences), Validation.NONE);
    }

    private Body solid() {
        Shell plain = Solids.block(sketch, Vector3.ZERO, new Vector3(4, 5, 6));
        Face face = plain.faces().get(0);
        Edge edge = face.uses().findFirst().orElseThrow().edge();
        Shell outer = new Marking(face, edge).shell(plain, Units.of(LengthUnit.MILLIMETRE));
        Shell cavity = Solids.block(sketch, new Vector3(1, 1, 1), new Vector3(1, 2, 3));
        return new Body.Solid(
                label(Item.SOLID),
                new Shell(label(Item.SHELL), outer.faces(), true),
                List.of(new Shell(label(Item.VOID), cavity.faces(), true)));
    }

    /** Labels one face and one edge, with what they are made from. */
    @SuppressWarnings("ReferenceEquality") // Topology goes by identity.
    private final class Marking extends Rebuild {
        private final Face face;
        private final Edge edge;

        Marking(Face face, Edge edge) {
            this.face = face;
            this.edge = edge;
        }

        @Override
        protected Face newFace(Face old, Units units) {
            Face copy = super.newFace(old, units);
            return old != face
                    ? copy
                    : new Face(
                            label(Item.FACE),
                            new Plane(label(Item.SURFACE_OF_FACE), ((Plane) old.surface()).frame()),
                            old.sameSense(),
                            List.of(new Loop.OfEdges(
                                    label(Item.LOOP), copy.uses().toList(), true)));
        }

        @Override
        protected Edge newEdge(Edge old, Units units) {
            Edge copy = super.newEdge(old, units);
            return old != edge ? copy : line(Item.EDGE, Item.CURVE_OF_EDGE, copy.start(), copy.end());
        }

        @Override
        protected Vertex newVertex(Vertex old, Units units) {
            return old == edge.start() ? new Vertex(label(Item.VERTEX), old.point()) : old;
        }
    }

    private Edge line(Item edge, Item curve, Vertex from, Vertex to) {
        return new Edge(
                label(edge),
                from,
                to,
                new Line(label(curve), from.point(), to.point().minus(from.point())),
                true);
    }

    private Body sheet() {
        Face face = Solids.block(sketch, new Vector3(10, 0, 0), new Vector3(2, 3, 4))
                .faces()
                .get(0);
        Face marked = new Face(label(Item.LONE_FACE), face.surface(), face.sameSense(), face.loops());
        return new Body.Sheet(label(Item.SHEET), List.of(new Shell(label(Item.OPEN_SHELL), List.of(marked), false)));
    }

    private Body wireframe() {
        Vertex start =
                new Vertex(label(Item.END_OF_WIRE), sketch.vertex(20, 0, 0).point());
        return new Body.Wireframe(
                label(Item.WIREFRAME), List.of(line(Item.WIRE, Item.CURVE_OF_WIRE, start, sketch.vertex(23, 4, 0))));
    }

    private Body set() {
        Transform frame = sketch.frame();
        Circle circle = new Circle(label(Item.BASIS_CURVE), frame.at(frame.pointAt(30, 0, 0)), 2);
        Plane plane = new Plane(label(Item.BASIS_SURFACE), frame.at(frame.pointAt(40, 0, 0)));
        return new Body.FreeGeometry(
                label(Item.SET),
                List.of(new Vertex(label(Item.POINT), frame.pointAt(50, 0, 0))),
                List.of(new TrimmedCurve(label(Item.CURVE), circle, 0, 1)),
                List.of(new TrimmedSurface(label(Item.SURFACE), plane, new Uv(0, 0), new Uv(2, 3))));
    }
}
