package dev.knotwork.step.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.Relabelling;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.Cover;
import dev.knotwork.trim.Outline;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Puts the faces and edges of one body on geometry that its type of representation allows.
 *
 * <p>Loops and vertices do the trimming, so trimmed geometry gives way to its basis. What is still forbidden becomes a
 * spline, which is exact for all but offsets and pcurves. Sheets and wireframes keep their offsets. An item that cannot
 * be converted stays, with a warning, and its body goes into a representation that has no rules.
 */
final class BasicTopology extends Rebuild {
    private static final String OUTSIDE_THE_RULES = "geometry outside the rules";

    private final Job job;
    private final BasicCurves curves;
    private final BasicSurfaces surfaces;
    private final boolean solid;
    private final boolean wireframe;

    /** Whether a face stays no {@code ADVANCED_FACE}, so that the rules reach into the pcurves. */
    private final boolean limitsPcurves;

    private BasicTopology(Body body, BasicCurves curves, Job job) {
        this.job = job;
        this.curves = curves;
        surfaces = new BasicSurfaces(curves);
        solid = body instanceof Body.Solid;
        wireframe = body instanceof Body.Wireframe;
        limitsPcurves = !solid
                && body.allFaces()
                        .anyMatch(face -> BasicSurfaces.isOffset(face.surface())
                                || face.uses()
                                        .anyMatch(use ->
                                                BasicCurves.isOffset(use.edge().curve())));
    }

    static Body of(Body body, BasicCurves curves, Job job) {
        if (body instanceof Body.FreeGeometry free) {
            return new BasicTopology(body, curves, job).withinKnots(free);
        }
        return conforms(body) ? body : new BasicTopology(body, curves, job).body(body, curves.units());
    }

    private Body withinKnots(Body.FreeGeometry free) {
        free.surfaces().forEach(this::reportIfForbidden);
        return new Body.FreeGeometry(
                free.label(),
                free.points(),
                free.curves(),
                free.surfaces().stream()
                        .map(surface -> attempt(surface, () -> surfaces.withinKnots(surface)))
                        .toList());
    }

    /** No other entity stands for these. */
    private void reportIfForbidden(Surface surface) {
        if (surface instanceof Torus torus
                && torus.sheet() == Torus.Sheet.INNER
                && torus.majorRadius() == torus.minorRadius()) {
            job.report.warn(
                    OUTSIDE_THE_RULES,
                    surface.label(),
                    "is the inner sheet of a torus whose radii are equal, which is a point, and which STEP does not allow; written as it is");
        } else if (surface instanceof BoundedSurface bounded
                && bounded.implicitOuter()
                && !bounded.boundaries().isEmpty()
                && !(bounded.basis() instanceof SplineSurface
                        || bounded.basis() instanceof TrimmedSurface
                        || bounded.basis() instanceof BoundedSurface)) {
            job.report.warn(
                    OUTSIDE_THE_RULES,
                    surface.label(),
                    "has an implicit outer boundary, which STEP allows only on a spline or a trimmed surface; written as it is");
        }
    }

    private static boolean conforms(Body body) {
        if (body instanceof Body.Wireframe wires) {
            return wires.edges().stream()
                    .allMatch(edge -> ShapeRules.isBasicOrOffset(edge.curve()) && !BasicCurves.runsBackwards(edge));
        }
        return ShapeRules.allFaces(
                body,
                face -> (body instanceof Body.Solid ? ShapeRules.isAdvanced(face) : ShapeRules.fitsSheet(face))
                        && ShapeRules.allEdges(face, edge -> !BasicCurves.runsBackwards(edge)));
    }

    private boolean allows(Surface surface) {
        return solid ? ShapeRules.isBasic(surface) : ShapeRules.isBasicOrOffset(surface);
    }

    @Override
    protected Face newFace(Face old, Units units) {
        return super.newFace(allows(old.surface()) ? old : attempt(old, () -> moved(old, units)), units);
    }

    private Face moved(Face old, Units units) {
        boolean cut = old.surface() instanceof TrimmedSurface || old.surface() instanceof BoundedSurface;
        Face face = cut && old.uses().findAny().isEmpty() ? Outline.of(old, units) : old;
        BasicSurfaces.Carrier carrier = surfaces.of(face.surface());
        if (allows(carrier.surface())) {
            return new Face(face.label(), carrier.surface(), face.sameSense() == carrier.keepsNormal(), face.loops());
        }
        TrimmedFace laidOut = job.layOut(face, units).orThrow();
        Cover cover = Cover.of(laidOut, laidOut.surface(), curves.accuracy(laidOut.size()));
        curves.report("surfaces written as splines", face.label(), cover.form());
        return new Face(
                face.label(),
                new SplineSurface(face.surface().label(), cover.form().nurbs(), Form.NURBS),
                laidOut.sameSense(),
                face.loops());
    }

    @Override
    protected Edge newEdge(Edge old, Units units) {
        return attempt(old, () -> withPcurves(old, curves.of(old, !solid)));
    }

    /** An edge that was a pcurve keeps that beside its curve in space. */
    @SuppressWarnings("ReferenceEquality")
    private Edge withPcurves(Edge old, BasicCurves.Basis basis) {
        List<Pcurve> given = old.curve() instanceof Pcurve pcurve
                ? List.of((Pcurve) Relabelling.apply(pcurve, Label.NONE))
                : ShapeRules.pcurves(old.curve());
        List<Geometry> on = new ArrayList<>();
        for (Pcurve pcurve : given) {
            surfaces.carry(pcurve, basis.reversed(), limitsPcurves)
                    .filter(carried -> !wireframe && allows(carried.surface()))
                    .ifPresentOrElse(
                            on::add,
                            () -> job.report.warn(
                                    "pcurve left out",
                                    old.label(),
                                    "has a pcurve that STEP does not allow there; the curve in space stands for it"));
        }
        Curve curve = basis.curve();
        if (old.curve() instanceof SurfaceCurve onSurface) {
            curve = on.isEmpty()
                    ? BasicCurves.inPlaceOf(onSurface, curve)
                    : new SurfaceCurve(onSurface.label(), onSurface.kind(), curve, on);
        } else if (!on.isEmpty()) {
            curve = new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, curve, on);
        }
        return curve == old.curve() && basis.sameSense() == old.sameSense()
                ? old
                : new Edge(old.label(), old.start(), old.end(), curve, basis.sameSense());
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }

    private <T extends Labelled> T attempt(T item, Supplier<T> change) {
        try {
            return change.get();
        } catch (GeometryException e) {
            job.report.warn(
                    OUTSIDE_THE_RULES,
                    item.label(),
                    "lies on geometry that STEP does not allow there, and that cannot become a spline: "
                            + e.getMessage() + "; written as it is");
            return item;
        }
    }
}
