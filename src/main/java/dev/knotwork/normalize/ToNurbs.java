package dev.knotwork.normalize;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.PlacedScales;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.trim.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the curves and surfaces of a model's shape splines. Edges come first, since pcurves share their parameters. */
public final class ToNurbs extends Rebuild {
    private final PlacedScales placed;

    /** That of the part at hand. */
    private SplineConversion conversion;

    private ToNurbs(PlacedScales placed, SplineConversion conversion) {
        this.placed = placed;
        this.conversion = conversion;
    }

    /**
     * Converts a model.
     *
     * @param tolerance in millimetres, for what has no exact form; with 0, it is each part's own
     */
    public static Model apply(Model model, double tolerance, Sequel sequel, ChangeLog log) {
        Model splines =
                new ToNurbs(new PlacedScales(model), new SplineConversion(tolerance, 1, sequel, log)).model(model);
        reportIngredients(model, splines, log);
        return splines;
    }

    /** A spline is one item, so it has no place for the labels of the segments, the basis or the profile that it replaces. */
    static void reportIngredients(Model before, Model after, ChangeLog log) {
        Set<Label> kept =
                after.geometry().stream().map(item -> item.geometry().label()).collect(Collectors.toSet());
        before.geometry().stream()
                .flatMap(item -> Ingredients.of(item.geometry()).stream())
                .map(Geometry::label)
                .filter(label -> !label.name().isBlank() || !label.style().equals(Style.NONE))
                .distinct()
                .filter(label -> !kept.contains(label))
                .forEach(label -> log.job.report.warn(
                        "label of an ingredient",
                        label,
                        "has become part of a spline, which has no place for its name or its style"));
    }

    @Override
    protected Part newPart(Part old) {
        // The parts within it come first, since each has a scale of its own.
        old.occurrences().forEach(each -> part(each.part()));
        conversion =
                new SplineConversion(conversion.tolerance(), placed.of(old), conversion.sequel(), conversion.log());
        Part part = super.newPart(old.with(old.bodies().stream()
                .flatMap(body -> withFaces(body, old.units()))
                .toList()));
        part.bodies().stream()
                .filter(Body.Wireframe.class::isInstance)
                .flatMap(Body::allEdges)
                .forEach(edge -> conversion.log().job.follow(edge, old.units()));
        SplineEdges edges = new SplineEdges(conversion);
        List<Body> bodies = NewEdges.withSeams(part.bodies(), old.units(), conversion.log()).stream()
                .map(body -> edges.body(body, old.units()))
                .toList();
        SplineFaces faces = new SplineFaces(bodies, old.units(), edges, conversion);
        return part.with(
                bodies.stream().map(body -> faces.body(body, old.units())).toList());
    }

    /** A surface with boundaries of its own becomes a face, which can have a seam. */
    private Stream<Body> withFaces(Body body, Units units) {
        if (!(body instanceof Body.FreeGeometry free)
                || free.surfaces().stream().noneMatch(BoundedSurface.class::isInstance)) {
            return Stream.of(body);
        }
        List<Shell> shells = new ArrayList<>();
        List<Surface> others = new ArrayList<>();
        for (Surface surface : free.surfaces()) {
            Optional.of(surface)
                    .filter(BoundedSurface.class::isInstance)
                    .flatMap(same -> outlined(new Face(surface.label(), surface, true, List.of()), units))
                    .ifPresentOrElse(
                            face -> shells.add(new Shell(Label.NONE, List.of(face), false)), () -> others.add(surface));
        }
        Stream<Body> rest =
                others.isEmpty() && free.curves().isEmpty() && free.points().isEmpty()
                        ? Stream.empty()
                        : Stream.of(new Body.FreeGeometry(free.label(), free.points(), free.curves(), others));
        return shells.isEmpty() ? rest : Stream.concat(Stream.of(new Body.Sheet(free.label(), shells)), rest);
    }

    @Override
    protected Body newBody(Body old, Units units) {
        if (old instanceof Body.FreeGeometry free) {
            return new Body.FreeGeometry(
                    free.label(),
                    free.points(),
                    free.curves().stream()
                            .map(curve -> conversion
                                    .attempt(curve, () -> free(curve, units))
                                    .orElse(curve))
                            .toList(),
                    free.surfaces().stream()
                            .map(surface -> conversion
                                    .attempt(surface, () -> free(surface, units))
                                    .orElse(surface))
                            .toList());
        }
        return super.newBody(old, units);
    }

    @Override
    protected Face newFace(Face old, Units units) {
        return old.surface() instanceof Derived && old.uses().findAny().isEmpty()
                ? outlined(old, units).orElse(old)
                : old;
    }

    @Override
    protected Edge newEdge(Edge old, Units units) {
        return old;
    }

    /** What is no part of the shape stays as it is. */
    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }

    private Optional<Face> outlined(Face face, Units units) {
        Optional<Face> outlined = conversion.attempt(face, () -> Outline.of(face, units));
        outlined.ifPresent(result -> NewEdges.recordOutline(result, units, conversion.log()));
        return outlined;
    }

    private Curve free(Curve curve, Units units) {
        if (SplineConversion.isDone(curve)) {
            return curve;
        }
        Curve spline =
                conversion.curve(curve, curve.domain().start(), curve.domain().end(), units);
        conversion.log().replaced(curve.label(), spline.label(), "when its curve in space takes its place");
        conversion.reportLostPcurves(curve, spline, curve.label());
        return spline;
    }

    private Surface free(Surface surface, Units units) {
        return surface instanceof SplineSurface || surface instanceof BoundedSurface
                ? surface
                : conversion.whole(surface, units);
    }
}
