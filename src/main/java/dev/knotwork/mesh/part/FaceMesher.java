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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Meshes one connected piece of a face: its rim is triangulated in the parameter plane, and then each triangle takes its
 * worst sample as a node until all are near enough.
 */
final class FaceMesher {
    /** Each axis is stretched by how much the surface bends along it, but a straight one by no less than this share. */
    private static final double LEAST_STRETCH = 0.05;

    private static final int PROBES = 3;
    private static final int MOST_STEPS = 12;

    /** Where the parameters collapse, the normal is taken this share of the way towards the middle of the face. */
    private static final double INSET = 1e-6;

    /** A surface that is not smooth would be refined for ever. A torus needs about 10 nodes for each chord in its size. */
    private static final double NODES_PER_CHORD = 25;

    private static final double NODES_PER_CELL = 500;
    private static final double MOST_NODES = 20_000_000;

    /** A node with its point of the surface, from which that of the rim may differ by an edge's gap. */
    private record Site(Uv at, Vector3 point, Vector3 normal, Vector3 shown) {}

    private final TrimmedFace face;
    private final SurfaceEvaluator evaluator;
    private final Function<Uv, Vector3> points;
    private final double[] derivatives = Triples.forDerivatives(1, 1);
    private final double[] cross = Triples.of(1);
    private final Fineness fineness;
    private final Uv stretch;
    private final Creases creases;
    private final List<double[]> breaks;
    private final List<Site> sites = new ArrayList<>();
    private final Triangulation mesh;

    FaceMesher(TrimmedFace face, List<List<Rim.Node>> rings, Fineness fineness) {
        this.face = face;
        this.evaluator = face.evaluator(1);
        this.points = SurfaceEvaluator.points(face.surface());
        this.fineness = fineness;
        this.stretch = stretch(face);
        this.creases = new Creases(face);
        this.breaks = face.surface() instanceof Elementary
                ? List.of()
                : List.of(face.breaks(Direction.U), face.breaks(Direction.V));
        this.mesh = new Triangulation(rings.stream()
                .map(ring -> ring.stream()
                        .map(node -> add(site(node.at()), node.point()))
                        .toList())
                .toList());
        if (!(face.surface() instanceof Plane) || Double.isFinite(fineness.longest())) {
            refineAll();
        } else {
            mesh.changed.clear();
        }
    }

    boolean isFine() {
        return mesh.changed.isEmpty();
    }

    boolean isForced() {
        return mesh.forced;
    }

    private void refineAll() {
        double size = RoughBox.of(face).diagonal();
        double cells = breaks.stream().mapToDouble(each -> each.length + 1).reduce(1, (a, b) -> a * b)
                + 1 / (fineness.angle() * fineness.angle());
        double most = Math.min(
                MOST_NODES,
                NODES_PER_CHORD * (sites.size() + size / fineness.chord() + Math.pow(size / fineness.longest(), 2))
                        + NODES_PER_CELL * cells);
        while (!mesh.changed.isEmpty() && sites.size() < most) {
            Cancellation.check();
            refine(mesh.takeChanged());
        }
    }

    private static Uv stretch(TrimmedFace face) {
        Domain us = face.range(Direction.U);
        Domain vs = face.range(Direction.V);
        double[] speed = new double[2];
        double[] bend = new double[2];
        for (int i = 0; i < PROBES * PROBES && !(face.surface() instanceof Plane); i++) {
            int row = i / PROBES;
            Vector3[][] d = face.derivativesAt(
                    us.start() + us.length() * (row + 0.5) / PROBES,
                    vs.start() + vs.length() * (i % PROBES + 0.5) / PROBES,
                    2);
            Vector3 normal = d[1][0].cross(d[0][1]);
            for (int axis = 0; axis < 2 && normal.length() > 0; axis++) {
                speed[axis] += d[1 - axis][axis].length();
                bend[axis] += Math.abs(d[2 - 2 * axis][2 * axis].dot(normal)) / normal.length();
            }
        }
        double u = Math.sqrt(bend[0]) / speed[0];
        double v = Math.sqrt(bend[1]) / speed[1];
        double most = Math.max(u, v);
        if (!(most > 0 && Double.isFinite(most))) {
            return speed[0] > 0 && speed[1] > 0 ? new Uv(speed[0], speed[1]) : new Uv(1, 1);
        }
        return new Uv(speed[0] * Math.max(LEAST_STRETCH, u / most), speed[1] * Math.max(LEAST_STRETCH, v / most));
    }

    private Site site(Uv at) {
        Vector3 normal = evaluate(at);
        Vector3 point = Triples.get(derivatives, SurfaceEvaluator.POINT);
        double u = Triples.length(derivatives, SurfaceEvaluator.BY_U)
                * face.range(Direction.U).length();
        double v = Triples.length(derivatives, SurfaceEvaluator.BY_V)
                * face.range(Direction.V).length();
        if (!(normal.length() > 0) || Math.min(u, v) < INSET * Math.max(u, v)) {
            Uv inset = at.towards(
                    new Uv(
                            face.range(Direction.U).middle(),
                            face.range(Direction.V).middle()),
                    Math.sqrt(INSET));
            normal = evaluate(inset);
        }
        return new Site(at, point, normal.length() > 0 ? normal.unit() : Vector3.Z, point);
    }

    /** Fills the derivatives, and gives Su × Sv. */
    private Vector3 evaluate(Uv at) {
        evaluator.evaluate(at.u(), at.v(), derivatives);
        Triples.setCross(cross, 0, derivatives, SurfaceEvaluator.BY_U, derivatives, SurfaceEvaluator.BY_V);
        return Triples.get(cross, 0);
    }

    private Coordinate add(Site site, Vector3 shown) {
        sites.add(new Site(site.at, site.point, site.normal, shown));
        return new Coordinate(site.at.u() * stretch.u(), site.at.v() * stretch.v(), sites.size() - 1.0);
    }

    /** Samples a triangle on a grid of barycentric steps, and at its centre. */
    private void refine(int triangle) {
        Site[] corners = {
            sites.get(mesh.start(3 * triangle)),
            sites.get(mesh.start(3 * triangle + 1)),
            sites.get(mesh.start(3 * triangle + 2))
        };
        double longest = Math.max(
                corners[0].point.distanceTo(corners[1].point),
                Math.max(corners[1].point.distanceTo(corners[2].point), corners[2].point.distanceTo(corners[0].point)));
        if (!hasRoom(triangle)) {
            return;
        }
        if (longest > fineness.longest() && halve(triangle, corners, longest)) {
            return;
        }
        int steps = steps(corners);
        double allowed = fineness.forSamples();
        double worst = 0;
        Site chosen = corners[0];
        int chosenSide = 0;
        for (int n = 0; n <= (steps + 1) * (steps + 1); n++) {
            boolean centre = n == (steps + 1) * (steps + 1);
            int i = centre ? 1 : n / (steps + 1);
            int j = centre ? 1 : n % (steps + 1);
            int k = centre ? 1 : steps - i - j;
            if (k >= 0 && Math.max(i, Math.max(j, k)) < steps) {
                int side = k == 0 ? 0 : i == 0 ? 1 : j == 0 ? 2 : -1;
                double sum = i + j + k;
                Site sample = site(corners[0]
                        .at
                        .towards(corners[1].at, j / Math.max(1.0, i + j))
                        .towards(corners[2].at, k / sum));
                double error = error(
                        sample,
                        corners[0]
                                .point
                                .times(i / sum)
                                .plus(corners[1].point, j / sum)
                                .plus(corners[2].point, k / sum));
                if (side >= 0 && mesh.twin(3 * triangle + side) == Triangulation.OUTLINE) {
                    // Nodes within the face cannot mend its rim.
                    allowed = Math.max(allowed, error * fineness.chord() / fineness.forSides());
                    continue;
                }
                error = side < 0 ? error : Math.max(error, turn(sample, corners[side], corners[(side + 1) % 3]));
                if (error > worst) {
                    worst = error;
                    chosen = sample;
                    chosenSide = side;
                }
            }
        }
        if (worst > allowed && Math.max(longest, chosen.point.distanceTo(corners[0].point)) > fineness.forSides()) {
            if (splitAtCrease(triangle, corners)) {
                return;
            }
            if (chosenSide < 0) {
                mesh.insert(triangle, add(chosen, chosen.point));
            } else {
                mesh.split(3 * triangle + chosenSide, add(chosen, chosen.point));
            }
        }
    }

    /** Nodes beside a crease would gather there for ever. */
    private boolean splitAtCrease(int triangle, Site[] corners) {
        for (int side = 0; side < 3; side++) {
            Optional<Site> crossing = creases.between(corners[side].at, corners[(side + 1) % 3].at)
                    .map(this::site);
            if (crossing.isPresent() && mesh.twin(3 * triangle + side) != Triangulation.OUTLINE) {
                mesh.split(3 * triangle + side, add(crossing.get(), crossing.get().point));
                return true;
            }
        }
        return false;
    }

    /** Splits its side of that length, unless that is of the rim. */
    private boolean halve(int triangle, Site[] corners, double length) {
        for (int side = 0; side < 3; side++) {
            Site end = corners[(side + 1) % 3];
            if (corners[side].point.distanceTo(end.point) == length
                    && mesh.twin(3 * triangle + side) != Triangulation.OUTLINE) {
                Site middle = site(corners[side].at.towards(end.at, 0.5));
                mesh.split(3 * triangle + side, add(middle, middle.point));
                return true;
            }
        }
        return false;
    }

    /** A triangle that is folded over, or flat to rounding, has no inside to take a node. */
    private boolean hasRoom(int triangle) {
        double area = Triangle.signedArea(
                mesh.nodes.get(mesh.start(3 * triangle + 2)),
                mesh.nodes.get(mesh.start(3 * triangle + 1)),
                mesh.nodes.get(mesh.start(3 * triangle)));
        return area
                > INSET
                        * INSET
                        * face.range(Direction.U).length()
                        * stretch.u()
                        * face.range(Direction.V).length()
                        * stretch.v();
    }

    /** An even number, and more for a triangle that covers more spans. */
    private int steps(Site[] corners) {
        int spans = 0;
        for (int axis = 0; axis < breaks.size(); axis++) {
            Direction direction = axis == 0 ? Direction.U : Direction.V;
            int[] places = new int[3];
            for (int i = 0; i < 3; i++) {
                int found = Arrays.binarySearch(breaks.get(axis), corners[i].at.get(direction));
                places[i] = found < 0 ? -found - 1 : found;
            }
            Arrays.sort(places);
            spans = Math.max(spans, places[2] - places[0]);
        }
        return breaks.isEmpty() ? 2 : Math.min(MOST_STEPS, 4 + spans / 2 * 2);
    }

    /** The distance from a point of a triangle to the surface, which runs through the sample with its normal. */
    private double error(Site sample, Vector3 point) {
        if (face.surface() instanceof Elementary surface) {
            return points.apply(surface.project(point)).distanceTo(point);
        }
        Vector3 offset = point.minus(sample.point);
        return Math.max(Math.abs(offset.dot(sample.normal)), offset.length() / MOST_STEPS);
    }

    /** A side that turns too far counts as too far away. Both its halves must turn, since no refining smooths a crease. */
    private double turn(Site sample, Site from, Site to) {
        double angle = Math.min(sample.normal.angleTo(from.normal), sample.normal.angleTo(to.normal));
        return Math.min(sample.point.distanceTo(from.point), sample.point.distanceTo(to.point)) > fineness.chord()
                ? fineness.forSamples() * angle / fineness.angle() * (angle > fineness.angle() ? 1 : 0)
                : 0;
    }

    /** Adds the triangles, less those that have collapsed at a pole. */
    void addTo(Triangles.Builder out) {
        int first = out.nodeCount();
        sites.forEach(site -> out.addNode(site.shown, face.sameSense() ? site.normal : site.normal.times(-1)));
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            Vector3 a = sites.get(corners[i]).shown;
            Vector3 b = sites.get(corners[i + 1]).shown;
            Vector3 c = sites.get(corners[i + 2]).shown;
            if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
                out.addTriangle(
                        first + corners[i],
                        first + corners[face.sameSense() ? i + 1 : i + 2],
                        first + corners[face.sameSense() ? i + 2 : i + 1]);
            }
        }
    }
}
