package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Meshes one connected piece of a face: its rim is triangulated in the parameter plane, and then each triangle takes its
 * worst sample as a node until all are near enough.
 */
final class FaceMesher {
    /** Each axis is stretched by how much the surface bends along it, but a straight one by no less than this share. */
    private static final double LEAST_STRETCH = 0.05;

    private static final int PROBES = 3;

    /** A triangle with less than this share of the area of the face's range is flat to rounding. */
    private static final double FLAT = 1e-12;

    /** A surface that is not smooth would be refined for ever. A torus needs about 10 nodes for each chord in its size. */
    private static final double NODES_PER_CHORD = 25;

    private static final double NODES_PER_CELL = 500;
    private static final double MOST_NODES = 20_000_000;

    /** A coarse mesh has a few pinches. More come from a rim that lies on itself, which no node mends. */
    private static final int MOST_PINCHES = 32;

    private final TrimmedFace face;
    private final SurfaceProbe probe;
    private final Fineness fineness;
    private final Uv stretch;
    private final double[] uBreaks;
    private final double[] vBreaks;
    private final List<Site> sites = new ArrayList<>();
    private final Triangulation mesh;
    private final boolean forced;
    private final boolean fine;

    /** By u and by v. Most faces need no node within, so these are looked for with the first. */
    private Creases @Nullable [] creases;

    FaceMesher(TrimmedFace face, List<List<Rim.Node>> rings, Fineness fineness) {
        boolean flat = face.surface() instanceof Plane;
        boolean smooth = face.surface() instanceof Elementary;
        this.face = face;
        this.probe = new SurfaceProbe(face);
        this.fineness = fineness;
        this.stretch = flat ? new Uv(1, 1) : stretch(face, fineness);
        this.uBreaks = smooth ? new double[0] : face.breaks(Direction.U);
        this.vBreaks = smooth ? new double[0] : face.breaks(Direction.V);
        Polygon rim = addRim(rings);
        Triangulation regular = ConstrainedDelaunay.of(rim);
        if (regular != null) {
            this.forced = false;
            this.mesh = regular;
        } else {
            Triangulation parted = ConstrainedDelaunay.of(rim.withBluntCorners());
            int[] triangles = parted != null ? parted.triangles() : EarClipping.of(rim);
            this.forced = rim.overlap(triangles);
            this.mesh = new Triangulation(rim.xs, rim.ys, triangles);
        }
        this.fine = (flat && !Double.isFinite(fineness.longest())) || refineAll();
    }

    boolean isFine() {
        return fine;
    }

    /** Whether the rim crosses itself or has a hole outside, so that triangles overlap. */
    boolean isForced() {
        return forced;
    }

    private static Uv stretch(TrimmedFace face, Fineness fineness) {
        Domain us = face.range(Direction.U);
        Domain vs = face.range(Direction.V);
        double[] speed = new double[2];
        double[] bend = new double[2];
        SurfaceEvaluator evaluator = face.evaluator(2);
        double[] derivatives = Triples.forDerivatives(2, 2);
        for (int i = 0; i < PROBES * PROBES; i++) {
            int row = i / PROBES;
            evaluator.evaluate(
                    us.start() + us.length() * (row + 0.5) / PROBES,
                    vs.start() + vs.length() * (i % PROBES + 0.5) / PROBES,
                    derivatives);
            Vector3[][] d = Triples.toTable(derivatives, 3);
            Vector3 normal = d[1][0].cross(d[0][1]);
            for (int axis = 0; axis < 2 && normal.length() > 0; axis++) {
                speed[axis] += d[1 - axis][axis].length();
                bend[axis] += Math.abs(d[2 - 2 * axis][2 * axis].dot(normal)) / normal.length();
            }
        }
        // These are roots of curvatures. A limit on length counts as the curvature at which so long a side sags by the
        // chord.
        double least = Math.sqrt(8 * fineness.chord()) / fineness.longest() / PROBES;
        double u = Math.max(least, Math.sqrt(bend[0]) / speed[0]);
        double v = Math.max(least, Math.sqrt(bend[1]) / speed[1]);
        double most = Math.max(u, v);
        if (!(most > 0 && Double.isFinite(most))) {
            return speed[0] > 0 && speed[1] > 0 ? new Uv(speed[0], speed[1]) : new Uv(1, 1);
        }
        return new Uv(speed[0] * Math.max(LEAST_STRETCH, u / most), speed[1] * Math.max(LEAST_STRETCH, v / most));
    }

    private Polygon addRim(List<List<Rim.Node>> rings) {
        int[] firsts = new int[rings.size() + 1];
        for (int i = 0; i < rings.size(); i++) {
            firsts[i + 1] = firsts[i] + rings.get(i).size();
        }
        double[] xs = new double[firsts[rings.size()]];
        double[] ys = new double[xs.length];
        for (List<Rim.Node> ring : rings) {
            for (Rim.Node node : ring) {
                Uv at = node.at();
                xs[sites.size()] = at.u() * stretch.u();
                ys[sites.size()] = at.v() * stretch.v();
                probe.moveTo(at.u(), at.v());
                addSite(at.u(), at.v(), probe.point(), node.point());
            }
        }
        return new Polygon(xs, ys, firsts);
    }

    /** With the normal that the probe has. */
    private void addSite(double u, double v, Vector3 point, Vector3 shown) {
        int uSpan = Division.countBelow(uBreaks, u);
        int vSpan = Division.countBelow(vBreaks, v);
        sites.add(new Site(sites.size(), u, v, point, probe.normal(), shown, uSpan, vSpan));
    }

    private int addNode(double u, double v) {
        probe.moveTo(u, v);
        Vector3 point = probe.point();
        addSite(u, v, point, point);
        return mesh.addNode(u * stretch.u(), v * stretch.v());
    }

    /** False if the nodes ran out. The face's size allows for more of them, but is seldom needed. */
    private boolean refineAll() {
        double cells = (uBreaks.length + 1.0) * (vBreaks.length + 1) + 1 / (fineness.angle() * fineness.angle());
        double most = NODES_PER_CHORD * sites.size() + NODES_PER_CELL * cells;
        Deviation deviation = new Deviation(face.surface(), probe, fineness);
        LongestFirst queue = new LongestFirst(mesh);
        Pinches pinches = new Pinches(mesh, sites);
        if (!refineUpTo(most, queue, deviation)) {
            double size = RoughBox.of(face).diagonal();
            most += NODES_PER_CHORD * (size / fineness.chord() + Math.pow(size / fineness.longest(), 2));
        }
        for (int mended = 0; refineUpTo(most, queue, deviation); mended++) {
            int side = forced || mended == MOST_PINCHES ? Pinches.NONE : pinches.find();
            if (side == Pinches.NONE) {
                return true;
            }
            split(side, sites.get(mesh.start(side)), sites.get(mesh.end(side)), 0.5);
        }
        return false;
    }

    private boolean refineUpTo(double nodes, LongestFirst queue, Deviation deviation) {
        double leastArea = FLAT
                * face.range(Direction.U).length()
                * stretch.u()
                * face.range(Direction.V).length()
                * stretch.v();
        double most = Math.min(MOST_NODES, nodes);
        while (!queue.isEmpty() && sites.size() < most) {
            Cancellation.check();
            int triangle = queue.take();
            // A triangle that is folded over, or flat, has no inside to take a node.
            if (mesh.area(triangle) > leastArea) {
                refine(triangle, deviation);
            }
        }
        return queue.isEmpty();
    }

    private void refine(int triangle, Deviation deviation) {
        Site[] corners = new Site[3];
        boolean[] onRim = new boolean[3];
        for (int k = 0; k < 3; k++) {
            corners[k] = sites.get(mesh.start(3 * triangle + k));
            onRim[k] = mesh.twin(3 * triangle + k) == Triangulation.OUTLINE;
        }
        if ((Double.isFinite(fineness.longest()) && halve(triangle, corners, onRim))
                || !deviation.isExcessive(corners, onRim)
                || isTiny(corners, deviation.u, deviation.v)
                || splitAtCrease(triangle, corners, onRim)) {
            return;
        }
        int node = addNode(deviation.u, deviation.v);
        if (deviation.side == Deviation.WITHIN) {
            mesh.insert(triangle, node);
        } else {
            mesh.split(3 * triangle + deviation.side, node);
        }
    }

    private static double length(Site[] corners, int side) {
        return corners[side].point().distanceTo(corners[(side + 1) % 3].point());
    }

    private static double longest(Site[] corners) {
        return Math.max(length(corners, 0), Math.max(length(corners, 1), length(corners, 2)));
    }

    /** Whether the whole of a triangle, with its worst place, is within the tolerance of one corner. */
    private boolean isTiny(Site[] corners, double u, double v) {
        if (longest(corners) > fineness.forSides()) {
            return false;
        }
        probe.moveTo(u, v);
        return !(probe.point().distanceTo(corners[0].point()) > fineness.forSides());
    }

    /** Nodes beside a crease would gather there for ever. */
    private boolean splitAtCrease(int triangle, Site[] corners, boolean[] onRim) {
        if (creases == null) {
            creases = new Creases[] {new Creases(face, Direction.U, uBreaks), new Creases(face, Direction.V, vBreaks)};
        }
        for (int side = 0; side < 3; side++) {
            Site from = corners[side];
            Site to = corners[(side + 1) % 3];
            double share = Creases.nearerToTheMiddle(
                    creases[0].between(from.u(), to.u()), creases[1].between(from.v(), to.v()));
            if (Double.isFinite(share) && !onRim[side]) {
                split(3 * triangle + side, from, to, share);
                return true;
            }
        }
        return false;
    }

    /** Splits its longest side, if that is too long and not of the rim. */
    private boolean halve(int triangle, Site[] corners, boolean[] onRim) {
        double longest = longest(corners);
        for (int side = 0; side < 3 && longest > fineness.longest(); side++) {
            if (length(corners, side) == longest && !onRim[side]) {
                split(3 * triangle + side, corners[side], corners[(side + 1) % 3], 0.5);
                return true;
            }
        }
        return false;
    }

    private void split(int side, Site from, Site to, double share) {
        mesh.split(side, addNode(from.u() + share * (to.u() - from.u()), from.v() + share * (to.v() - from.v())));
    }

    /** Adds the triangles, less those that have collapsed at a pole. */
    void addTo(Triangles.Builder out) {
        int first = out.nodeCount();
        boolean same = face.sameSense();
        for (Site site : sites) {
            out.addNode(site.shown(), same ? site.normal() : site.normal().times(-1));
        }
        for (int side = 0; side < mesh.sideCount(); side += 3) {
            int a = mesh.start(side);
            int b = mesh.start(same ? side + 1 : side + 2);
            int c = mesh.start(same ? side + 2 : side + 1);
            if (!coincide(a, b) && !coincide(b, c) && !coincide(c, a)) {
                out.addTriangle(first + a, first + b, first + c);
            }
        }
    }

    private boolean coincide(int one, int other) {
        Vector3 a = sites.get(one).shown();
        Vector3 b = sites.get(other).shown();
        return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
    }
}
