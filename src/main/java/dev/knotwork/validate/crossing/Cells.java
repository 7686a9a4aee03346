package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Face;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.ArcTree;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A face, covered with cells that are nearly flat. */
final class Cells {
    /** A piece is flat enough if it turns by no more than this between two samples, in radians. */
    private static final double TURN = 0.4;

    /** No bend is followed in a piece shorter than this share of its face, since no cutting smooths a crease. */
    private static final double SHORTEST = 2e-3;

    /** A cell covers at most two spans each way, unless that would make more rows of cells than this. */
    private static final int MOST_ROWS = 64;

    private static final int MOST_CELLS = 20_000;

    /** Cells keep this share of their width from the face's extremes, so that their samples there lie within it. */
    private static final double INSET = 1e-4;

    /** Spans meet in a crease if their normals differ by more than this, in radians, which rounding does not explain. */
    private static final double CREASE = 1e-3;

    /** Cells keep this share of their width from a crease, so that their samples there have the slopes of their own side. */
    private static final double BESIDE = 1e-8;

    /** A cell that more arcs run through is not shrunk to fit them. */
    private static final int MOST_ARCS = 64;

    /** A surface whose normals keep to this cosine of their mean is a graph over a plane, or a ramp. */
    private static final double ONE_SIDED = 0.3;

    /** A piece of a face, with that face. */
    record Cell(Cells owner, Piece piece) {}

    final Face face;
    final TrimmedFace trimmed;

    /** The index of its shell in its body. */
    final int shell;

    /** The largest that was sampled between its vertices, its edges and its surface. */
    final double gap;

    final List<Cell> all = new ArrayList<>();
    final boolean flat;
    final boolean mayCrossItself;

    Cells(Face face, FaceLayout.Done layout, int shell) {
        this.face = face;
        this.trimmed = layout.face();
        this.gap = layout.gap();
        this.shell = shell;
        this.flat = trimmed.surface() instanceof Plane;
        Sites sites = new Sites(trimmed);
        Domain us = trimmed.range(Direction.U);
        Domain vs = trimmed.range(Direction.V);
        Uv low = new Uv(us.start(), vs.start());
        Uv high = new Uv(us.end(), vs.end());
        if (flat) {
            all.add(new Cell(this, new Piece(sites, null, low, high)));
        } else {
            cover(sites, rectangle(low.towards(high, INSET), high.towards(low, INSET)));
        }
        this.mayCrossItself = !(trimmed.surface() instanceof Elementary) && turnsFar();
    }

    private static Box rectangle(Uv low, Uv high) {
        return new Box(new Vector3(low.u(), low.v(), 0), new Vector3(high.u(), high.v(), 0));
    }

    private void cover(Sites sites, Box whole) {
        ArcTree boundary = new ArcTree(trimmed.arcs().toList());
        double[][] breaks = {trimmed.breaks(Direction.U), trimmed.breaks(Direction.V)};
        Deque<Box> waiting = new ArrayDeque<>(List.of(whole));
        while (!waiting.isEmpty()) {
            Cancellation.check();
            Box cell = fitted(waiting.remove(), boundary);
            Uv low = new Uv(cell.min().x(), cell.min().y());
            Uv high = new Uv(cell.max().x(), cell.max().y());
            if (!(low.u() < high.u() && low.v() < high.v())) {
                continue;
            }
            boolean room = all.size() + waiting.size() < MOST_CELLS;
            int axis = room ? crowdedAxis(breaks, cell) : -1;
            if (axis < 0) {
                List<Box> sides = room ? besideCrease(sites, breaks, low, high) : List.of();
                if (!sides.isEmpty()) {
                    waiting.addAll(sides);
                    continue;
                }
                Piece piece = new Piece(sites, null, low, high);
                axis = room ? bentAxis(piece) : -1;
                if (axis < 0) {
                    all.add(new Cell(this, piece));
                    continue;
                }
            }
            double cut = Piece.cut(cell.min().get(axis), cell.max().get(axis));
            waiting.add(rectangle(low, with(high, axis, cut)));
            waiting.add(rectangle(with(low, axis, cut), high));
        }
    }

    /** A rectangle shrunk round the part of the face within it. It is empty if there is none. */
    private static Box fitted(Box cell, ArcTree boundary) {
        List<Arc> arcs = boundary.across(cell, MOST_ARCS);
        if (arcs.size() == MOST_ARCS) {
            return cell;
        }
        Box held = Box.EMPTY;
        for (Arc arc : arcs) {
            held = held.with(rectangle(
                    new Uv(arc.min(Direction.U), arc.min(Direction.V)),
                    new Uv(arc.max(Direction.U), arc.max(Direction.V))));
        }
        for (int i = 0; i < 4; i++) {
            Vector3 corner =
                    new Vector3((i < 2 ? cell.min() : cell.max()).x(), (i % 2 == 0 ? cell.min() : cell.max()).y(), 0);
            if (held.distanceTo(corner) > 0 && boundary.windingAround(corner) > 0) {
                held = held.with(corner);
            }
        }
        return rectangle(
                new Uv(
                        Math.max(cell.min().x(), held.min().x()),
                        Math.max(cell.min().y(), held.min().y())),
                new Uv(
                        Math.min(cell.max().x(), held.max().x()),
                        Math.min(cell.max().y(), held.max().y())));
    }

    /** The axis along which a rectangle covers too many spans for its samples, or -1. */
    private static int crowdedAxis(double[][] breaks, Box cell) {
        int chosen = -1;
        int most = 0;
        for (int axis = 0; axis < 2; axis++) {
            int count = rank(breaks[axis], cell.max().get(axis))
                    - rank(breaks[axis], cell.min().get(axis));
            if (count > 1 + breaks[axis].length / MOST_ROWS && count > most) {
                chosen = axis;
                most = count;
            }
        }
        return chosen;
    }

    /**
     * The parts of a rectangle on each side of a crease, so that a peak is a sample. Empty if it has none, or if the face
     * has too many spans for a row of cells each.
     */
    private static List<Box> besideCrease(Sites sites, double[][] breaks, Uv low, Uv high) {
        Uv middle = low.towards(high, 0.5);
        for (int axis = 0; axis < 2; axis++) {
            double from = axis == 0 ? low.u() : low.v();
            double to = axis == 0 ? high.u() : high.v();
            int index = rank(breaks[axis], from);
            if (breaks[axis].length > MOST_ROWS || index == breaks[axis].length) {
                continue;
            }
            double before = breaks[axis][index] - BESIDE * (to - from);
            double after = breaks[axis][index] + BESIDE * (to - from);
            if (from < before && before < after && after < to) {
                Site one = sites.at(with(middle, axis, before));
                Site other = sites.at(with(middle, axis, after));
                if (one.normal().distanceTo(other.normal()) > CREASE) {
                    return List.of(rectangle(low, with(high, axis, before)), rectangle(with(low, axis, after), high));
                }
            }
        }
        return List.of();
    }

    private static Uv with(Uv place, int axis, double value) {
        return axis == 0 ? new Uv(value, place.v()) : new Uv(place.u(), value);
    }

    private static int rank(double[] breaks, double value) {
        int found = Arrays.binarySearch(breaks, value);
        return found < 0 ? -found - 1 : found;
    }

    /** The axis along which a piece turns most, or -1 if it is flat enough. */
    private int bentAxis(Piece piece) {
        int chosen = -1;
        double most = TURN;
        for (int axis = 0; axis < piece.axes(); axis++) {
            double length = piece.length(axis);
            double turn = Math.max(piece.turn(axis), 4 * piece.bend(axis) / length);
            if (length > SHORTEST * trimmed.size() && piece.step(axis) > leastStep(piece, axis) && turn > most) {
                chosen = axis;
                most = turn;
            }
        }
        return chosen;
    }

    /** Where a surface jumps, pieces get no shorter in space. */
    private double leastStep(Piece piece, int axis) {
        return INSET
                * (piece.arc != null
                        ? 1
                        : trimmed.range(axis == 0 ? Direction.U : Direction.V).length());
    }

    /** An arc of its boundary, in nearly straight stretches. */
    List<Piece> stretches(Sites sites, Arc arc) {
        List<Piece> done = new ArrayList<>();
        Deque<Piece> waiting = new ArrayDeque<>(List.of(new Piece(sites, arc, new Uv(0, 0), new Uv(1, 0))));
        while (!waiting.isEmpty()) {
            Cancellation.check();
            Piece piece = waiting.remove();
            if (bentAxis(piece) < 0) {
                done.add(piece);
            } else {
                waiting.addAll(piece.parts());
            }
        }
        return done;
    }

    private boolean turnsFar() {
        List<Vector3> normals = all.stream()
                .flatMap(cell -> cell.piece.samples.stream())
                .map(Site::normal)
                .toList();
        Vector3 mean = Site.directionOf(normals.stream().reduce(Vector3.ZERO, Vector3::plus));
        return normals.stream().anyMatch(normal -> normal.dot(mean) < ONE_SIDED);
    }
}
