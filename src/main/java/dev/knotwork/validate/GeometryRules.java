package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Repair;
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.Turning;
import dev.knotwork.trim.UvLoop;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Checks that a part's vertices, edges and faces lie where they should. */
final class GeometryRules {
    /** Exporters often miss their own tolerance. A gap is an error only beyond so many times that, and this share of the part. */
    private static final double SLOPPY = 10;

    private static final double VISIBLE = 2e-4;

    private static final double[] SHARES = {0.1, 0.5, 0.9};

    /** Rules of this class, {@link LoopRules} and {@link TopologyRules} find the causes of these, and name the very vertex, edge or loop. */
    private static final Set<Repair.Kind> FOUND_BY_RULES = Set.of(
            Repair.Kind.EDGE_OFF_SURFACE,
            Repair.Kind.VERTEX_OFF_EDGE,
            Repair.Kind.GAP_BRIDGED,
            Repair.Kind.LOOP_TURNED,
            Repair.Kind.SECOND_OUTER_LOOP,
            Repair.Kind.HOLE_OUTSIDE);

    /** Where a face is tried for area along its diagonal. It may shrink to a point in its middle, and at both its ends. */
    private static final double[] DIAGONAL = {0.5, 0.29, 0.83};

    private final Part part;
    private final Job job;
    private final Findings found;
    private final double tolerance;
    private final double size;
    private final double gross;

    /** The edges that faces use more than once. */
    private final Set<Edge> sharedEdges = Collections.newSetFromMap(new IdentityHashMap<>());

    GeometryRules(Part part, Job job, Findings found) {
        this.job = job;
        this.part = part;
        this.found = found;
        this.tolerance = part.units().tolerance();
        this.size = RoughBox.of(part.bodies(), Transform.IDENTITY).diagonal();
        this.gross = Math.max(SLOPPY * tolerance, VISIBLE * size);
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        part.bodies().stream()
                .flatMap(Body::allFaces)
                .flatMap(Face::uses)
                .map(EdgeUse::edge)
                .filter(edge -> !seen.add(edge))
                .forEach(sharedEdges::add);
    }

    /** Knots that are invalid never reach a model, nor do weights that make a pole. */
    static void checkWeights(Geometry item, Findings found) {
        if (item instanceof Freeform<?> spline
                && spline.spline() instanceof Nurbs<?> nurbs
                && Arrays.stream(nurbs.weights()).anyMatch(weight -> weight <= 0)) {
            found.add(true, "invalid weight", "has a weight that is not positive", item);
        }
    }

    void check() {
        part.bodies().stream()
                .filter(Body.Wireframe.class::isInstance)
                .flatMap(Body::allEdges)
                .forEach(edge -> {
                    checkEnds(edge, edge);
                    addRepairs(EdgeRange.of(edge, part.units(), false).repairsOf(edge, part.units()), edge);
                });
        Parallel.forEach(part.bodies().stream().flatMap(Body::allFaces).toList(), this::check);
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Parallel.forEach(
                part.bodies().stream().flatMap(Body::allEdges).filter(seen::add).toList(),
                new PcurveRules(part.units(), size, found)::check);
    }

    private void checkEnds(Edge edge, Labelled holder) {
        Cancellation.check();
        EdgeRange range = EdgeRange.of(edge, part.units(), false);
        gap(
                "vertex off its edge",
                edge.start().point(),
                edge.curve().pointAt(range.from()),
                "the curve of its edge " + edge.label().source(),
                edge.start(),
                edge.curve(),
                holder);
        gap(
                "vertex off its edge",
                edge.end().point(),
                edge.curve().pointAt(range.to()),
                "the curve of its edge " + edge.label().source(),
                edge.end(),
                edge.curve(),
                holder);
    }

    private void gap(String rule, Vector3 point, Vector3 nearest, String from, Labelled... items) {
        double gap = point.distanceTo(nearest);
        double unit = part.units().length().millimetres();
        if (gap > tolerance) {
            found.add(
                    gap > gross,
                    rule,
                    "is " + Lengths.rounded(gap * unit) + " from " + from.strip() + " at "
                            + point.times(unit).rounded() + "; the tolerance is " + Lengths.rounded(tolerance * unit),
                    items);
        }
    }

    private void check(Face face) {
        face.uses().forEach(use -> checkEnds(use.edge(), face));
        try {
            FaceLayout layout = job.layOut(face, part.units());
            TrimmedFace trimmed = layout.orThrow();
            addRepairs(layout.repairs(), face);
            checkEdges(face, trimmed);
            LoopRules.check(face, layout, sharedEdges, part.units(), found);
            if (isNarrow(trimmed)) {
                found.add(true, "degenerate face", "has no area", face);
            } else if (!Turning.toTheLeft(face, trimmed).equals(face)) {
                found.add(false, "loop against its face", "has a loop that runs the wrong way about its normal", face);
            }
        } catch (GeometryException e) {
            found.add(true, "degenerate face", "is no face: " + e.getMessage(), face);
        }
    }

    private void addRepairs(List<Repair> repairs, Labelled item) {
        for (Repair repair : repairs) {
            if (!FOUND_BY_RULES.contains(repair.kind())) {
                found.add(false, repair.kind().title, repair.message(part.units()), item);
            }
        }
    }

    private record Miss(Vector3 point, Vector3 foot) {
        double gap() {
            return point.distanceTo(foot);
        }
    }

    /** A search from the layout's own point may stick at a cusp of the surface, so a wide gap is tried on all of that. */
    private Miss missOf(Vector3 point, TrimmedFace trimmed, Uv near) {
        Miss laidOut = new Miss(point, trimmed.pointAt(near));
        if (laidOut.gap() <= tolerance) {
            return laidOut;
        }
        Surface surface = trimmed.surface();
        Miss local = new Miss(point, surface.pointAt(surface.project(point, trimmed.inDomain(near))));
        if (local.gap() <= gross) {
            return local;
        }
        Miss global = new Miss(point, surface.pointAt(surface.project(point)));
        return global.gap() < local.gap() ? global : local;
    }

    private void checkEdges(Face face, TrimmedFace trimmed) {
        IdentityHashMap<Edge, Miss> widest = new IdentityHashMap<>();
        trimmed.arcs()
                .forEach(arc -> arc.stretch().ifPresent(stretch -> {
                    Cancellation.check();
                    for (double s : SHARES) {
                        Vector3 point = stretch.use()
                                .edge()
                                .curve()
                                .pointAt(stretch.from() + s * (stretch.to() - stretch.from()));
                        Miss miss = missOf(point, trimmed, arc.at(s));
                        widest.merge(
                                stretch.use().edge(),
                                miss,
                                BinaryOperator.maxBy(Comparator.comparingDouble(Miss::gap)));
                    }
                }));
        widest.forEach((edge, miss) -> gap(
                "edge off its face",
                miss.point,
                miss.foot,
                "the surface of its face " + face.label().source(),
                edge,
                edge.curve(),
                face));
    }

    /** Whether its area, taken at the speeds of a few points of its loops, is rounding beside its size. */
    private static boolean isNarrow(TrimmedFace face) {
        double area = face.loops().stream().mapToDouble(UvLoop::area).sum();
        double least = Math.pow(Math.ulp(1.0), 2.0 / 3) * face.size() * face.size();
        Uv low = new Uv(face.range(Direction.U).start(), face.range(Direction.V).start());
        Uv high = new Uv(face.range(Direction.U).end(), face.range(Direction.V).end());
        return Stream.concat(
                        face.arcs().map(arc -> arc.at(0.5)),
                        Arrays.stream(DIAGONAL).mapToObj(share -> low.towards(high, share)))
                .mapToDouble(at -> face.surface().normalAt(face.inDomain(at)).length())
                .allMatch(density -> density * area <= least);
    }
}
