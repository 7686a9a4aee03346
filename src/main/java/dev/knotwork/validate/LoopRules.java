package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Repair;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.UvLoop;
import dev.knotwork.validate.LoopContacts.Chain;
import dev.knotwork.validate.LoopContacts.Contact;
import dev.knotwork.validate.LoopContacts.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the loops of a face bound one region.
 *
 * <p>Loops that cross, and holes that are out of place, enclose some part of the surface twice or the wrong way round. Such
 * a part is looked for beside each chain of {@link LoopContacts}. It counts if it has room for a disc whose radius is the
 * tolerance, or the gap of the edges there, so neither contact nor a sloppy corner is a crossing.
 */
final class LoopRules {
    private static final String CROSSING = "crossing loops";
    private static final String OUTSIDE = "hole outside its face";

    /** Arcs touch within this share of the tolerance. */
    private static final double CONTACT = 0.25;

    /** The centre of a disc is this many radii from the loop, so that its rim keeps clear. */
    private static final double CLEAR = 1.05;

    /** Along a chain that has a wrong side, so many places are tried for a disc, and at least one in each arc. */
    private static final int PLACES = 15;

    /** The surface's speeds are sampled at about so many arcs. */
    private static final int SPEED_SAMPLES = 8;

    /** A face that spans this share of a period goes all round, but for rounding. */
    private static final double ALL_ROUND = 0.999;

    /** A point of a loop, beside which a disc is enclosed wrongly. */
    private record Fault(Chain chain, Arc arc, Uv at, Uv centre) {}

    private final Face face;
    private final FaceLayout layout;
    private final TrimmedFace trimmed;
    private final Units units;
    private final Findings found;
    private final double tolerance;
    private final IdentityHashMap<Edge, Loop> owners = new IdentityHashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final SurfaceWinding winding;
    private @Nullable BoundaryGaps gaps;

    private LoopRules(Face face, FaceLayout layout, Units units, Findings found) {
        this.face = face;
        this.layout = layout;
        this.trimmed = layout.orThrow();
        this.units = units;
        this.found = found;
        this.tolerance = Math.max(units.tolerance(), trimmed.tolerances().rounding());
        this.winding = new SurfaceWinding(trimmed, trimmed.loops(), has(Repair.Kind.SIDE_GUESSED));
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges edges) {
                edges.uses().forEach(use -> owners.put(use.edge(), loop));
            }
        }
    }

    /** Reports each rule at most once for a face. */
    static void check(Face face, FaceLayout layout, Set<Edge> sharedEdges, Units units, Findings found) {
        LoopRules rules = new LoopRules(face, layout, units, found);
        rules.checkWinding();
        if (rules.reported.isEmpty()) {
            rules.checkOuterLoop(sharedEdges);
        }
    }

    private boolean has(Repair.Kind kind) {
        return layout.repairs().stream().anyMatch(repair -> repair.kind() == kind);
    }

    private void checkWinding() {
        Vector3 speeds = speeds();
        if (!(speeds.x() > 0 && speeds.y() > 0 && tolerance > 0)) {
            return;
        }
        Set<Labelled> partlySound = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Fault> faults = new ArrayList<>();
        for (Chain chain : LoopContacts.chainsOf(trimmed, speeds, CONTACT * tolerance)) {
            List<Span> spans = chain.spans().stream()
                    .filter(span -> span.arc().kind() == Arc.Kind.EDGE)
                    .toList();
            if (spans.isEmpty()) {
                continue;
            }
            Span middle = spans.get(spans.size() / 2);
            int left = winding.at(beside(middle, speeds, 1));
            int right = winding.at(beside(middle, speeds, -1));
            if (isWrong(left) || isWrong(right)) {
                faultAlong(chain, spans, isWrong(left) ? 1 : -1)
                        .or(() -> isWrong(left) && isWrong(right) ? faultAlong(chain, spans, -1) : Optional.empty())
                        .ifPresent(faults::add);
            } else if (left != right) {
                spans.forEach(span -> partlySound.add(ownerOf(span.arc())));
            }
        }
        SurfaceWinding outer = null;
        for (Fault fault : faults) {
            Labelled loop = ownerOf(fault.arc);
            if (partlySound.contains(loop) || face.loops().size() < 2 || winding.at(fault.centre) > 0) {
                reportCrossing(fault, loop);
                continue;
            }
            outer = outer == null ? new SurfaceWinding(trimmed, outerLoops(), has(Repair.Kind.SIDE_GUESSED)) : outer;
            if (outer.at(fault.centre) > 0) {
                report("hole in a hole", "has a hole that lies within another hole", fault.at, loop);
            } else {
                report(OUTSIDE, "has a hole that lies outside its outer loop", fault.at, loop);
            }
        }
    }

    private static boolean isWrong(int winding) {
        return winding < 0 || winding > 1;
    }

    private Labelled ownerOf(Arc arc) {
        return arc.stretch()
                .<Labelled>map(stretch -> owners.get(stretch.use().edge()))
                .orElse(face);
    }

    private List<UvLoop> outerLoops() {
        return trimmed.loops().stream().filter(loop -> loop.area() > 0).toList();
    }

    /** The highest that are sampled, with u for x and v for y. */
    private Vector3 speeds() {
        List<Arc> arcs = trimmed.arcs().toList();
        List<Uv> places = new ArrayList<>(List.of(new Uv(
                trimmed.range(Direction.U).middle(), trimmed.range(Direction.V).middle())));
        for (int i = 0; i < arcs.size(); i += 1 + arcs.size() / SPEED_SAMPLES) {
            places.add(arcs.get(i).at(0.5));
        }
        double u = 0;
        double v = 0;
        for (Uv at : places) {
            Vector3[][] d = trimmed.derivativesAt(at.u(), at.v(), 1);
            u = Math.max(u, d[1][0].length());
            v = Math.max(v, d[0][1].length());
        }
        return new Vector3(u, v, 0);
    }

    /** A point by the middle of a span that is nearer to it than any arc that it does not touch: to the left for side 1. */
    private Uv beside(Span span, Vector3 speeds, int side) {
        double s = (span.from() + span.to()) / 2;
        Uv at = span.arc().at(s);
        double du = span.arc().slope(Direction.U, s) * speeds.x();
        double dv = span.arc().slope(Direction.V, s) * speeds.y();
        double step = side * CONTACT * tolerance / 2 / Math.sqrt(du * du + dv * dv);
        return Double.isFinite(step) ? new Uv(at.u() - step * dv / speeds.x(), at.v() + step * du / speeds.y()) : at;
    }

    private Optional<Fault> faultAlong(Chain chain, List<Span> spans, int side) {
        int places = Math.max(1, PLACES / spans.size()) | 1;
        for (int i = 0; i < spans.size() * places; i++) {
            Cancellation.check();
            // The middle of the chain comes first.
            int place = (i + spans.size() * places / 2) % (spans.size() * places);
            Span span = spans.get(place / places);
            double s = span.from() + (place % places + 0.5) / places * (span.to() - span.from());
            Optional<Uv> centre = wrongDisc(span.arc(), s, side);
            if (centre.isPresent()) {
                return Optional.of(new Fault(chain, span.arc(), span.arc().at(s), centre.get()));
            }
        }
        return Optional.empty();
    }

    /** The centre of a disc beside a point of an arc, if that and four points of its rim are enclosed wrongly. */
    private Optional<Uv> wrongDisc(Arc arc, double s, int side) {
        Uv at = arc.at(s);
        gaps = gaps == null ? new BoundaryGaps(trimmed) : gaps;
        double gap =
                Math.min(gaps.near(trimmed.pointAt(at)), trimmed.tolerances().gross());
        double radius = Math.max(tolerance, gap);
        Vector3[][] d = trimmed.derivativesAt(at.u(), at.v(), 1);
        Vector3 tangent = d[1][0].times(arc.slope(Direction.U, s)).plus(d[0][1], arc.slope(Direction.V, s));
        Vector3 normal = d[1][0].cross(d[0][1]);
        if (!(tangent.length() > 0 && normal.length() > 0)) {
            return Optional.empty();
        }
        Vector3 along = tangent.times(radius / tangent.length());
        Vector3 across = normal.cross(along).times(side / normal.length());
        Vector3 centre = across.times(CLEAR);
        for (Vector3 step :
                List.of(centre.plus(across), centre, centre.minus(across), centre.plus(along), centre.minus(along))) {
            if (!isWrong(winding.at(moved(at, d, step)))) {
                return Optional.empty();
            }
        }
        return Optional.of(moved(at, d, centre));
    }

    /** The parameters that a small step in the tangent plane leads to. */
    private static Uv moved(Uv from, Vector3[][] d, Vector3 step) {
        Vector3 normal = d[1][0].cross(d[0][1]);
        double square = normal.dot(normal);
        return new Uv(
                from.u() + step.cross(d[0][1]).dot(normal) / square,
                from.v() + d[1][0].cross(step).dot(normal) / square);
    }

    @SuppressWarnings("ReferenceEquality")
    private void reportCrossing(Fault fault, Labelled loop) {
        Optional<Contact> contact = fault.chain.ends().stream()
                .filter(end -> end.arc().kind() == Arc.Kind.EDGE && end.other().kind() == Arc.Kind.EDGE)
                .min((one, other) -> Boolean.compare(ownerOf(one.other()) == loop, ownerOf(other.other()) == loop));
        Labelled other = contact.map(end -> ownerOf(end.other())).orElse(face);
        report(
                CROSSING,
                other == loop || face.loops().size() == 1
                        ? "has a loop that crosses itself"
                        : ("has a loop that crosses another loop "
                                        + (other == face ? "" : other.label().source()))
                                .strip(),
                contact.map(end -> end.arc().at(end.s())).orElse(fault.at),
                loop);
    }

    /**
     * The layout makes sense of two faults, which leave no wrong winding. It takes a hole outside the face for a second piece
     * if that runs like the outer loop, and it exchanges the outer loop with a hole that lies round it. Only a face that
     * names its outer loop shows that the others are meant as holes, but no face may be in pieces.
     */
    private void checkOuterLoop(Set<Edge> sharedEdges) {
        if (face.loops().stream().filter(LoopRules::isOuter).count() != 1) {
            if (has(Repair.Kind.SECOND_OUTER_LOOP)) {
                outerLoops().stream()
                        .flatMap(loop -> loop.arcs().stream())
                        .filter(arc -> arc.kind() == Arc.Kind.EDGE)
                        .reduce((earlier, later) -> later)
                        .ifPresent(arc -> report(
                                Repair.Kind.SECOND_OUTER_LOOP.title,
                                "is in separate pieces, one of which has a loop",
                                arc.at(0.5),
                                ownerOf(arc)));
            }
        } else if (has(Repair.Kind.SECOND_OUTER_LOOP)) {
            outerLoops().stream()
                    .flatMap(loop -> loop.arcs().stream())
                    .filter(arc -> arc.kind() == Arc.Kind.EDGE && !isOuter(ownerOf(arc)))
                    .findFirst()
                    .ifPresent(arc ->
                            report(OUTSIDE, "has a hole that lies outside its outer loop", arc.at(0.5), ownerOf(arc)));
        } else if (has(Repair.Kind.LOOP_TURNED) && face.loops().size() > 1) {
            IdentityHashMap<Edge, Boolean> ways = new IdentityHashMap<>();
            face.uses().forEach(use -> ways.put(use.edge(), use.forward() == trimmed.sameSense()));
            if (hasNoBorder()) {
                checkFreeOuterLoop(sharedEdges, ways);
                return;
            }
            if (goesAllRound()) {
                return;
            }
            trimmed.loops().stream()
                    .filter(loop -> loop.area() < 0)
                    .map(loop -> loop.arcs().stream()
                            .filter(arc -> arc.kind() == Arc.Kind.EDGE)
                            .toList())
                    .filter(arcs -> !arcs.isEmpty() && arcs.stream().allMatch(arc -> isTurnedOuter(arc, ways)))
                    .findFirst()
                    .ifPresent(arcs -> report(
                            OUTSIDE,
                            "has a hole that lies round its outer loop",
                            arcs.get(0).at(0.5),
                            ownerOf(arcs.get(0))));
        }
    }

    /**
     * On a sphere or a torus, the layout goes by the largest loop, so a large stray hole makes a hole of the outer loop.
     * Exporters also name a true hole as the outer loop there, but where it has no neighbour, nothing speaks against the
     * name and the direction that the file gives it.
     */
    private void checkFreeOuterLoop(Set<Edge> sharedEdges, IdentityHashMap<Edge, Boolean> ways) {
        List<Arc> outer = trimmed.arcs()
                .filter(arc -> arc.kind() == Arc.Kind.EDGE && isOuter(ownerOf(arc)))
                .toList();
        boolean free = outer.stream()
                .flatMap(arc -> arc.stretch().stream())
                .noneMatch(stretch -> sharedEdges.contains(stretch.use().edge()));
        if (free && !outer.isEmpty() && !goesRound(outer) && outer.stream().allMatch(arc -> isTurnedOuter(arc, ways))) {
            report(
                    OUTSIDE,
                    "has an outer loop that does not enclose its holes",
                    outer.get(0).at(0.5),
                    ownerOf(outer.get(0)));
        }
    }

    private boolean goesRound(List<Arc> loop) {
        return Arrays.stream(Direction.values()).anyMatch(direction -> {
            double advance = loop.stream()
                    .mapToDouble(arc -> arc.end().get(direction) - arc.start().get(direction))
                    .sum();
            return trimmed.domain(direction).periodic()
                    && Math.abs(advance) > ALL_ROUND * trimmed.domain(direction).length();
        });
    }

    private boolean hasNoBorder() {
        return trimmed.surface() instanceof Sphere
                || Arrays.stream(Direction.values())
                        .allMatch(direction -> trimmed.domain(direction).periodic());
    }

    /** No loop is plainly the outer one of such a face, so exporters often name a hole as that, and may direct the loops by it. */
    private boolean goesAllRound() {
        return Arrays.stream(Direction.values()).anyMatch(direction -> {
            Domain domain = trimmed.domain(direction);
            return domain.periodic() && trimmed.range(direction).length() > ALL_ROUND * domain.length();
        });
    }

    private static boolean isOuter(Labelled item) {
        return item instanceof Loop.OfEdges loop && loop.outer();
    }

    private boolean isTurnedOuter(Arc arc, IdentityHashMap<Edge, Boolean> ways) {
        return isOuter(ownerOf(arc))
                && arc.stretch()
                        .filter(stretch -> stretch.use().forward()
                                != ways.getOrDefault(stretch.use().edge(), true))
                        .isPresent();
    }

    private void report(String rule, String message, Uv at, Labelled loop) {
        if (reported.add(rule)) {
            // Where an edge could not be followed, the fault may be the layout's.
            boolean sure = !has(Repair.Kind.JUMP_BRIDGED) && !has(Repair.Kind.ROUGH_EDGE);
            Vector3 point = trimmed.pointAt(at).times(units.length().millimetres());
            found.add(sure, rule, message + " at " + point.rounded(), face, loop);
        }
    }
}
