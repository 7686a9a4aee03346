package dev.knotwork.model;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Ingredients;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/** Builds a model again around edited splines. What was shared stays shared. */
final class Rebuild {
    private final Model.SplineEdit edit;
    private final IdentityHashMap<Labelled, Labelled> done = new IdentityHashMap<>();

    Rebuild(Model.SplineEdit edit) {
        this.edit = edit;
    }

    private <T extends Labelled> T once(T old, Class<T> kind, Supplier<T> build) {
        Labelled known = done.get(old);
        if (known == null) {
            known = build.get();
            done.put(old, known);
        }
        return kind.cast(known);
    }

    InUnits<Geometry> unused(InUnits<Geometry> item) {
        return new InUnits<>(geometry(item.geometry(), item.units()), item.units());
    }

    Part part(Part old) {
        return once(
                old,
                Part.class,
                () -> new Part(
                        old.label(),
                        old.units(),
                        old.bodies().stream()
                                .map(body -> once(body, Body.class, () -> body(body, old.units())))
                                .toList(),
                        old.occurrences().stream()
                                .map(each -> new Occurrence(
                                        each.label(), part(each.part()), each.placement(), each.restyles()))
                                .toList(),
                        old.validation()));
    }

    private Body body(Body old, Units units) {
        List<Shell> shells = old.shells().stream()
                .map(shell -> new Shell(
                        shell.label(),
                        shell.faces().stream().map(face -> face(face, units)).toList(),
                        shell.closed()))
                .toList();
        if (old instanceof Body.Wireframe wires) {
            return new Body.Wireframe(
                    old.label(),
                    wires.edges().stream().map(edge -> edge(edge, units)).toList());
        }
        if (old instanceof Body.FreeGeometry free) {
            return new Body.FreeGeometry(
                    old.label(),
                    free.points(),
                    free.curves().stream()
                            .map(curve -> (Curve) geometry(curve, units))
                            .toList(),
                    free.surfaces().stream()
                            .map(surface -> (Surface) geometry(surface, units))
                            .toList());
        }
        return old instanceof Body.Solid
                ? new Body.Solid(old.label(), shells.get(0), shells.subList(1, shells.size()))
                : new Body.Sheet(old.label(), shells);
    }

    private Face face(Face old, Units units) {
        return once(
                old,
                Face.class,
                () -> new Face(
                        old.label(),
                        (Surface) geometry(old.surface(), units),
                        old.sameSense(),
                        old.loops().stream().map(loop -> loop(loop, units)).toList()));
    }

    private Loop loop(Loop old, Units units) {
        if (!(old instanceof Loop.OfEdges edges)) {
            return old;
        }
        return new Loop.OfEdges(
                old.label(),
                edges.uses().stream()
                        .map(use -> new EdgeUse(edge(use.edge(), units), use.forward()))
                        .toList(),
                edges.outer());
    }

    private Edge edge(Edge old, Units units) {
        return once(
                old,
                Edge.class,
                () -> new Edge(
                        old.label(), old.start(), old.end(), (Curve) geometry(old.curve(), units), old.sameSense()));
    }

    private Geometry geometry(Geometry old, Units units) {
        return once(
                old,
                Geometry.class,
                () -> old instanceof Freeform<?> spline
                        ? edit.apply(spline, units)
                        : Ingredients.replace(old, ingredient -> geometry(ingredient, units)));
    }
}
