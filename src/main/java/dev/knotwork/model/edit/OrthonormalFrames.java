package dev.knotwork.model.edit;

import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Orthonormalizing;
import dev.knotwork.model.Edge;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Axes;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.GeometryException;
import java.util.List;

/**
 * The constructors of geometry and of occurrences take any affine map, but the algorithms and the formats rely on
 * orthonormal frames, and on placements that keep angles. So whatever measures, meshes, compares, checks, changes or
 * writes a model takes it through here first.
 */
public final class OrthonormalFrames extends Rebuild {
    private final Orthonormalizing geometry = new Orthonormalizing();

    private OrthonormalFrames() {}

    /**
     * The same shape with orthonormal frames. That is the model itself if it has no others.
     *
     * @throws KnotworkException if there is none: for a frame that {@link Orthonormalizing} refuses, and for a placement
     *     that is skewed, unequally scaled or singular
     */
    public static Model of(Model model) {
        for (Part part : model.parts()) {
            for (Occurrence each : part.occurrences()) {
                if (!Axes.areConformal(each.placement())) {
                    throw refusal(
                            model,
                            each.label().equals(Label.NONE) ? each.part() : each,
                            "a placement needs axes that are at right angles and of one length");
                }
            }
        }
        if (areSound(model.geometry())) {
            return model;
        }
        OrthonormalFrames frames = new OrthonormalFrames();
        // Ingredients come first, so the item that fails is the one at fault.
        for (InUnits<Geometry> item : model.geometry()) {
            try {
                frames.geometry(item.geometry(), item.units());
            } catch (GeometryException e) {
                throw refusal(model, item.geometry(), String.valueOf(e.getMessage()));
            }
        }
        return frames.model(model, model.unused());
    }

    private static boolean areSound(List<InUnits<Geometry>> items) {
        for (InUnits<Geometry> item : items) {
            if (!Orthonormalizing.isSound(item.geometry())) {
                return false;
            }
        }
        return true;
    }

    private static KnotworkException refusal(Model model, Labelled item, String problem) {
        Label label = item.label();
        String name = label.source().isEmpty() ? label.name() : label.source();
        return new KnotworkException(
                        model.origin().locate(label.source()), name.isEmpty() ? problem : name + ": " + problem)
                .after(model.report());
    }

    /** The vertices do the trimming, so an edge needs no trim to tell where a skewed ellipse starts. */
    @Override
    protected Edge newEdge(Edge old, Units units) {
        Edge edge = super.newEdge(old, units);
        return old.curve() instanceof Conic
                        && edge.curve() instanceof TrimmedCurve turn
                        && turn.basis() instanceof Ellipse whole
                ? new Edge(
                        edge.label(),
                        edge.start(),
                        edge.end(),
                        new Ellipse(turn.label(), whole.frame(), whole.a(), whole.b()),
                        edge.sameSense())
                : edge;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return geometry.apply(old);
    }
}
