package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Probes the pieces of one face against the cells near them, until it finds a clash. It belongs to one thread. */
final class FaceSearch {
    /** Samples tell little about cells that are so many times smaller than their piece. */
    private static final double COARSE = 3;

    /** A surface whose normals keep to this cosine has not turned far enough to come back through itself. */
    private static final double SAME_SHEET = 0.8;

    private static final int MOST_CUTS = 24;

    /** Two faces, or one twice, that cross or coincide at a point. */
    record Clash(Cells one, Cells other, boolean crossing, Vector3 point) {}

    private final Skin skin;
    private final Cells own;
    private final Sites sites;
    private final IdentityHashMap<Cells, FacePair> pairs = new IdentityHashMap<>();

    FaceSearch(Skin skin, Cells own) {
        this.skin = skin;
        this.own = own;
        this.sites = new Sites(own.trimmed);
    }

    Optional<Clash> first() {
        List<Piece> pieces = new ArrayList<>();
        own.trimmed
                .arcs()
                .filter(arc -> arc.kind() == Arc.Kind.EDGE || arc.kind() == Arc.Kind.BORDER)
                .forEach(arc -> pieces.addAll(own.stretches(sites, arc)));
        // A closed line in a plane is found from the curved face that it lies on too.
        if (!own.flat) {
            own.all.forEach(cell -> pieces.add(cell.piece()));
        }
        return pieces.stream()
                .map(this::search)
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::pinch);
    }

    Optional<Clash> pinch() {
        for (int i = 0; i < 2 * own.all.size() && !own.flat; i++) {
            Optional<Vector3> point =
                    new Pinch(sites, own.all.get(i / 2).piece(), i % 2, skin.tolerance(own, own)).point();
            if (point.isPresent()) {
                return Optional.of(new Clash(own, own, true, point.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<Clash> search(Piece piece) {
        Cancellation.check();
        EdgeUse use = useOf(piece);
        Map<Cells, List<Piece>> near = new LinkedHashMap<>();
        for (Cells.Cell cell : skin.cells.near(piece.box, skin.tolerance(own, own))) {
            Cells other = cell.owner();
            if (other.equals(own)
                    ? own.mayCrossItself && isOtherSheet(piece, cell.piece())
                    : (use == null || !skin.uses(other, use.reversed()))
                            && piece.mayMeet(cell.piece(), skin.tolerance(own, other))) {
                near.computeIfAbsent(other, key -> new ArrayList<>()).add(cell.piece());
            }
        }
        boolean[] inside = new boolean[piece.samples.size()];
        Arrays.fill(inside, true);
        for (int i = 0; i < inside.length && piece.arc == null && !near.isEmpty(); i++) {
            inside[i] = own.trimmed.contains(piece.samples.get(i).at());
        }
        for (Map.Entry<Cells, List<Piece>> entry : near.entrySet()) {
            // Each cell of the same face may be of another sheet.
            List<List<Piece>> sheets = entry.getKey().equals(own)
                    ? entry.getValue().stream().map(List::of).toList()
                    : List.of(entry.getValue());
            for (List<Piece> cells : sheets) {
                Optional<Clash> found = probe(piece, inside, entry.getKey(), cells, MOST_CUTS);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Whether two pieces of the face may meet, and the way between them over the surface turns. */
    private boolean isOtherSheet(Piece piece, Piece cell) {
        if (piece.adjoins(cell) || !piece.mayMeet(cell, own.trimmed.tolerances().rounding())) {
            return false;
        }
        Site from = piece.centre();
        Site to = cell.centre();
        Site middle = sites.at(from.at().towards(to.at(), 0.5));
        return Math.min(middle.normal().dot(from.normal()), middle.normal().dot(to.normal())) < SAME_SHEET
                || middle.point().distanceTo(from.point()) > to.point().distanceTo(from.point());
    }

    /** The use as the face has it. Arcs run the other way in a face whose normal is against its surface's. */
    private @Nullable EdgeUse useOf(Piece piece) {
        return piece.arc == null
                ? null
                : piece.arc
                        .stretch()
                        .map(Arc.Stretch::use)
                        .map(use -> own.trimmed.sameSense() ? use : use.reversed())
                        .orElse(null);
    }

    private Optional<Clash> probe(Piece piece, boolean[] inside, Cells other, List<Piece> cells, int cuts) {
        Cancellation.check();
        FacePair pair = pairs.computeIfAbsent(
                other, key -> new FacePair(sites, new Sites(other.trimmed), skin.tolerance(own, other)));
        if (!other.flat
                && cuts > 0
                && cells.stream().allMatch(cell -> COARSE * cell.box.diagonal() < piece.box.diagonal())) {
            // Smaller cells probe a large one themselves.
            for (Piece part : piece.arc == null ? List.<Piece>of() : piece.parts()) {
                List<Piece> left = cells.stream()
                        .filter(cell -> part.mayMeet(cell, pair.tolerance()))
                        .toList();
                Optional<Clash> found = left.isEmpty() ? Optional.empty() : probe(part, inside, other, left, cuts - 1);
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        }
        Probe probe = new Probe(pair, piece, cells);
        if (probe.isLevel()) {
            if (crossesAtEdge(piece, other, pair, probe.middleFoot())) {
                return Optional.of(new Clash(own, other, true, piece.centre().point()));
            }
            return other.shell == own.shell
                    ? probe.overlap(other.equals(own))
                            .or(() -> overlapAtEdge(piece, other, pair, probe.middleFoot()))
                            .map(point -> new Clash(own, other, false, point))
                    : Optional.empty();
        }
        return probe.crossing(inside, point -> isSharedVertex(piece, other, point, pair.tolerance()))
                .map(point -> new Clash(own, other, true, point));
    }

    /** Whether an edge lies within another face, with the two faces that it joins on different sides of that. */
    private boolean crossesAtEdge(Piece piece, Cells other, FacePair pair, Site foot) {
        EdgeUse use = useOf(piece);
        Cells next = use == null ? null : skin.beyond(use).orElse(null);
        if (next == null || other.equals(own) || other.equals(next)) {
            return false;
        }
        Site centre = piece.centre();
        Vector3 along = piece.inwards().cross(sites.outwards(centre));
        if (centre.point().distanceTo(foot.point()) > pair.tolerance() || !pair.surrounds(foot, along)) {
            return false;
        }
        double tolerance = Math.max(pair.tolerance(), skin.tolerance(next, other));
        int side = new FacePair(sites, pair.other(), tolerance).sideReached(centre, piece.inwards(), foot);
        Sites beyond = new Sites(next.trimmed);
        FacePair second = new FacePair(beyond, pair.other(), tolerance);
        return side != 0
                && sitesBeyond(piece, next, beyond, tolerance)
                        .anyMatch(site -> second.sideReached(site, along.cross(beyond.outwards(site)), foot) == -side);
    }

    /** The sites of the next face at the centre of a piece of the edge that it shares with this one. */
    private Stream<Site> sitesBeyond(Piece piece, Cells next, Sites beyond, double tolerance) {
        Vector3 point = piece.centre().point();
        return skin.cells.near(piece.box, tolerance).stream()
                .filter(cell -> cell.owner().equals(next))
                .map(cell -> beyond.foot(point, cell.piece().centre()))
                .filter(site -> site.point().distanceTo(point) <= tolerance);
    }

    /** Whether the next face turns straight back along this one. The two then cancel, as in a pleat of no thickness. */
    private boolean foldsBack(Piece piece, Cells next, double tolerance) {
        Sites beyond = new Sites(next.trimmed);
        Vector3 outwards = sites.outwards(piece.centre());
        return sitesBeyond(piece, next, beyond, tolerance)
                .anyMatch(site -> beyond.outwards(site).dot(outwards) < -FacePair.SAME_WAY);
    }

    /**
     * A point of an edge that lies within another face, and from which its own face runs on within that. However narrow,
     * such a strip is no sliver between neighbours: the walls of two pockets share it if their floors pass each other.
     */
    private Optional<Vector3> overlapAtEdge(Piece piece, Cells other, FacePair pair, Site foot) {
        EdgeUse use = useOf(piece);
        Cells next = use == null ? null : skin.beyond(use).orElse(null);
        if (next == null || other.equals(own) || other.equals(next)) {
            return Optional.empty();
        }
        Site centre = piece.centre();
        FacePair wide = new FacePair(sites, pair.other(), Math.max(pair.tolerance(), skin.tolerance(next, other)));
        return wide.surrounds(foot, piece.inwards().cross(sites.outwards(centre)))
                        && wide.runsWithin(centre, piece.inwards(), foot)
                        && !foldsBack(piece, next, wide.tolerance())
                ? Optional.of(centre.point())
                : Optional.empty();
    }

    private boolean isSharedVertex(Piece piece, Cells other, Vector3 point, double tolerance) {
        EdgeUse use = useOf(piece);
        return use != null
                && Stream.of(use.start(), use.end())
                        .anyMatch(vertex -> vertex.point().distanceTo(point) <= tolerance && skin.has(other, vertex));
    }
}
