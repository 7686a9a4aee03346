package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.ArcTree;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.UvLoop;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts how often loops enclose a point of their surface, over all periods. A sound face encloses each point once or not
 * at all.
 */
final class SurfaceWinding {
    private final TrimmedFace face;
    private final ArcTree tree;

    /** Whether u and v change places, so that rays run along v. */
    private final boolean mirrored;

    /**
     * Takes some loops of a face.
     *
     * @param sideGuessed whether the layout may have closed a ring with a line round the surface, which is no boundary. Such
     *     lines are left out, and rays run across the rings.
     */
    SurfaceWinding(TrimmedFace face, List<UvLoop> loops, boolean sideGuessed) {
        this.face = face;
        List<Arc> arcs = new ArrayList<>();
        boolean roundU = false;
        for (UvLoop loop : loops) {
            boolean alone = sideGuessed
                    && loop.arcs().stream()
                                    .filter(arc -> arc.kind() == Arc.Kind.SEAM)
                                    .count()
                            == 1;
            for (Arc arc : loop.arcs()) {
                if (sideGuessed && closesRing(arc, Direction.U, alone)) {
                    roundU = true;
                } else if (!(sideGuessed && closesRing(arc, Direction.V, alone))) {
                    arcs.add(arc);
                }
            }
        }
        mirrored = roundU;
        if (mirrored) {
            arcs.replaceAll(arc -> Arc.of(arc.coefficients(Direction.V), arc.coefficients(Direction.U)));
        }
        tree = new ArcTree(arcs);
    }

    /** On a torus, true seams go round as well, but they come in pairs. */
    private boolean closesRing(Arc arc, Direction around, boolean alone) {
        Domain domain = face.domain(around);
        return arc.kind() == Arc.Kind.SEAM
                && domain.periodic()
                && arc.max(around) - arc.min(around) > domain.length() / 2
                && (alone || !face.domain(around.other()).periodic());
    }

    int at(Uv point) {
        int winding = 0;
        for (double u : images(Direction.U, point.u())) {
            for (double v : images(Direction.V, point.v())) {
                Cancellation.check();
                winding += mirrored ? -tree.windingAround(new Uv(v, u)) : tree.windingAround(new Uv(u, v));
            }
        }
        return winding;
    }

    /** The values within the face's range that stand for one. */
    private List<Double> images(Direction direction, double value) {
        Domain domain = face.domain(direction);
        if (!domain.periodic()) {
            return List.of(value);
        }
        Domain range = face.range(direction);
        double first = value + Math.ceil((range.start() - value) / domain.length()) * domain.length();
        List<Double> images = new ArrayList<>();
        for (int turn = 0; turn <= range.length() / domain.length(); turn++) {
            Cancellation.check();
            if (first + turn * domain.length() <= range.end()) {
                images.add(first + turn * domain.length());
            }
        }
        return images;
    }
}
