package dev.knotwork.trim;

import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.DeCasteljau;
import java.util.ArrayList;
import java.util.List;

/** The arcs of closed loops in a box tree, so that a question about a place looks at few of them. Boxes lie at z = 0. */
public final class ArcTree {
    private final BoxTree<Arc> tree;

    public ArcTree(List<Arc> arcs) {
        tree = BoxTree.of(arcs, Arc::box);
    }

    public Box box() {
        return tree.box();
    }

    /** How often the loops go anticlockwise round a point. */
    public int windingAround(Uv point) {
        int winding = 0;
        Box ray = new Box(
                new Vector3(point.u(), point.v(), 0),
                new Vector3(Math.max(point.u(), box().max().x()), point.v(), 0));
        for (Arc arc : tree.near(ray, 0)) {
            winding += arc.risesBeyond(point, Arc.HALVINGS);
        }
        return winding;
    }

    /** The same for a place with u as its x and v as its y, as in the boxes. */
    public int windingAround(Vector3 place) {
        return windingAround(new Uv(place.x(), place.y()));
    }

    /** Of each arc that may meet a rectangle, a part that holds all of it that does. It stops when it has so many. */
    public List<Arc> across(Box cell, int most) {
        List<Arc> found = new ArrayList<>();
        for (Arc arc : tree.near(cell, 0)) {
            double[] range = {1, 0};
            if (arc.isStraight()) {
                clip(range, arc, cell);
            } else {
                widen(range, arc, 0, 1, cell, 2 * Arc.HALVINGS);
            }
            if (range[0] <= range[1]) {
                found.add(arc.part(range[0], range[1]));
            }
            if (found.size() == most) {
                break;
            }
        }
        return found;
    }

    /** Sets the range of s over which a straight arc, whose box meets a cell, lies within that. */
    private static void clip(double[] range, Arc line, Box cell) {
        range[0] = 0;
        range[1] = 1;
        for (int axis = 0; axis < 2; axis++) {
            double start = line.points[axis][0];
            double way = line.points[axis][1] - start;
            if (way != 0) {
                double first = (cell.min().get(axis) - start) / way;
                double second = (cell.max().get(axis) - start) / way;
                range[0] = Math.max(range[0], Math.min(first, second));
                range[1] = Math.min(range[1], Math.max(first, second));
            }
        }
    }

    /** Widens a range of s by each part of an arc that is smaller than the cell, and whose box meets it. */
    private static void widen(double[] range, Arc part, double from, double to, Box cell, int halvings) {
        Box box = part.box();
        if (box.distanceTo(cell) > 0) {
            return;
        }
        if (halvings == 0 || box.diagonal() <= cell.diagonal() / 2) {
            range[0] = Math.min(range[0], from);
            range[1] = Math.max(range[1], to);
        } else {
            double[][] us = DeCasteljau.halves(part.points[0]);
            double[][] vs = DeCasteljau.halves(part.points[1]);
            widen(range, Arc.of(us[0], vs[0]), from, (from + to) / 2, cell, halvings - 1);
            widen(range, Arc.of(us[1], vs[1]), (from + to) / 2, to, cell, halvings - 1);
        }
    }
}
