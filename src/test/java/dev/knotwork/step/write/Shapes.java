package dev.knotwork.step.write;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;

/** Small shapes to write. */
final class Shapes {
    static final Units MILLIMETRES = Units.of(LengthUnit.MILLIMETRE);
    static final Units DEGREES = new Units(LengthUnit.MILLIMETRE, Math.PI / 180, 1e-6);
    static final Style RED = new Style(new Colour(1, 0, 0, 0), null, List.of(), false);
    static final Circle CIRCLE = new Circle(Label.NONE, Transform.IDENTITY, 1);

    private Shapes() {}

    static Part part(Units units, Body... bodies) {
        return new Part(Label.named("part"), units, List.of(bodies), List.of(), Validation.NONE);
    }

    static Body curves(Curve... curves) {
        return new Body.FreeGeometry(Label.NONE, List.of(), List.of(curves), List.of());
    }

    static Body surfaces(Surface... surfaces) {
        return new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(surfaces));
    }

    static Shell ball(double radius) {
        Face face = new Face(Label.NONE, new Sphere(Label.NONE, Transform.IDENTITY, radius), true, List.of());
        return new Shell(Label.NONE, List.of(face), true);
    }

    /** A cylinder of radius 1 and height 2, whose side has the source "side" and two loops that claim to be outer. */
    static Body can() {
        Transform top = Transform.translation(new Vector3(0, 0, 2));
        Edge low = Edge.along(CIRCLE);
        Edge high = Edge.along(new Circle(Label.NONE, top, 1));
        List<Face> faces = List.of(
                new Face(Label.NONE, new Plane(Label.NONE, Transform.IDENTITY), false, List.of(loop(low, false))),
                new Face(Label.NONE, new Plane(Label.NONE, top), true, List.of(loop(high, true))),
                new Face(
                        new Label("side", "", Style.NONE),
                        new Cylinder(Label.NONE, Transform.IDENTITY, 1),
                        true,
                        List.of(loop(low, true), loop(high, false))));
        return new Body.Solid(Label.named("can"), new Shell(Label.NONE, faces, true), List.of());
    }

    private static Loop loop(Edge edge, boolean forward) {
        return new Loop.OfEdges(Label.NONE, List.of(new EdgeUse(edge, forward)), true);
    }
}
