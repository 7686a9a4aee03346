package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.UvLoop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the loops of a face wherever they touch or cross, in any period of a closed surface. The winding number on either
 * side of a loop is then constant from one cut to the next.
 *
 * <p>Pairs of arcs come from a box tree, and are halved until they are apart or straight. Distances are taken in the
 * (u, v) plane, stretched by the surface's speeds.
 */
final class LoopContacts {
    /** A piece is straight if it keeps within this share of the reach of its chord. */
    private static final double STRAIGHT = 0.25;

    /** A piece of less than this share of its arc is taken as straight, so that rounding cannot keep the halving going. */
    private static final double LEAST_SHARE = 1e-9;

    /** The part of an arc between two values of its s. */
    record Span(Arc arc, double from, double to) {}

    /** A place at which an arc meets another. */
    record Contact(Arc arc, double s, Arc other) {}

    /** A part of a loop that touches nothing. It has the contacts at its ends, or none if it is the whole loop. */
    record Chain(List<Span> spans, List<Contact> ends) {}

    private final TrimmedFace face;
    private final Vector3 speeds;
    private final double reach;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Integer> successors = new ArrayList<>();
    private final List<List<Contact>> contacts = new ArrayList<>();

    /** The index of the first arc of each loop, and then the number of all. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /**
     * Takes the arcs of a face.
     *
     * @param speeds of the surface, with u for x and v for y
     * @param reach the distance within which arcs touch
     */
    private LoopContacts(TrimmedFace face, Vector3 speeds, double reach) {
        this.face = face;
        this.speeds = speeds;
        this.reach = reach;
    }

    static List<Chain> chainsOf(TrimmedFace face, Vector3 speeds, double reach) {
        LoopContacts search = new LoopContacts(face, speeds, reach);
        search.findContacts(search.pieces());
        List<Chain> chains = new ArrayList<>();
        for (int i = 1; i < search.starts.size(); i++) {
            search.addChains(search.starts.get(i - 1), search.starts.get(i), chains);
        }
        return chains;
    }

    /** Steps across gaps within the reach are left out, so that the arcs on either side count as neighbours. */
    private List<ArcPiece> pieces() {
        List<ArcPiece> pieces = new ArrayList<>();
        for (UvLoop loop : face.loops()) {
            int first = arcs.size();
            for (Arc arc : loop.arcs()) {
                ArcPiece piece = new ArcPiece(arcs.size(), 0, 1, stretched(arc, 0, 0));
                if (arc.kind() == Arc.Kind.EDGE || piece.box().diagonal() > reach) {
                    pieces.add(piece);
                    arcs.add(arc);
                    successors.add(arcs.size());
                    contacts.add(new ArrayList<>());
                }
            }
            if (arcs.size() > first) {
                successors.set(arcs.size() - 1, first);
                starts.add(arcs.size());
            }
        }
        return pieces;
    }

    private Arc stretched(Arc arc, double shiftU, double shiftV) {
        double[] us = arc.coefficients(Direction.U);
        double[] vs = arc.coefficients(Direction.V);
        for (int i = 0; i < us.length; i++) {
            us[i] = (us[i] + shiftU) * speeds.x();
            vs[i] = (vs[i] + shiftV) * speeds.y();
        }
        return Arc.of(us, vs);
    }

    private void findContacts(List<ArcPiece> pieces) {
        BoxTree<ArcPiece> tree = BoxTree.of(pieces, ArcPiece::box);
        for (ArcPiece piece : pieces) {
            meetItself(piece);
            for (ArcPiece other : tree.near(piece.box(), reach)) {
                if (other.index() > piece.index()) {
                    boolean follows = successors.get(piece.index()) == other.index();
                    boolean leads = successors.get(other.index()) == piece.index();
                    if (!((follows || leads) && piece.advancesWith(other))) {
                        meet(piece, other);
                    }
                }
            }
        }
        int turnsU = turns(Direction.U, speeds.x());
        int turnsV = turns(Direction.V, speeds.y());
        // A shift and its opposite give the same pairs.
        for (int u = 0; u <= turnsU; u++) {
            for (int v = u == 0 ? 1 : -turnsV; v <= turnsV; v++) {
                for (ArcPiece piece : pieces) {
                    Cancellation.check();
                    ArcPiece moved = new ArcPiece(
                            piece.index(),
                            0,
                            1,
                            stretched(arcs.get(piece.index()), shift(Direction.U, u), shift(Direction.V, v)));
                    tree.near(moved.box(), reach).forEach(other -> meet(moved, other));
                }
            }
        }
    }

    /** By how many periods the loops can be shifted and still reach themselves. */
    private int turns(Direction direction, double speed) {
        Domain domain = face.domain(direction);
        return domain.periodic() ? (int) ((face.range(direction).length() + reach / speed) / domain.length()) : 0;
    }

    private double shift(Direction direction, int turns) {
        return turns == 0 ? 0 : turns * face.domain(direction).length();
    }

    private void meetItself(ArcPiece piece) {
        if (!piece.advancesAlong(piece.chord()) && !isStraight(piece)) {
            ArcPiece first = piece.half(0);
            ArcPiece second = piece.half(1);
            meetItself(first);
            meetItself(second);
            if (!first.advancesWith(second)) {
                meet(first, second);
            }
        }
    }

    private boolean isStraight(ArcPiece piece) {
        return piece.to() - piece.from() < LEAST_SHARE || !(piece.sag() > STRAIGHT * reach);
    }

    private void meet(ArcPiece one, ArcPiece other) {
        Cancellation.check();
        if (one.box().distanceTo(other.box()) > reach) {
            return;
        }
        double[] shares = one.nearest(other);
        double distance = one.start()
                .towards(one.end(), shares[0])
                .distanceTo(other.start().towards(other.end(), shares[1]));
        double sagOne = one.sag();
        double sagOther = other.sag();
        if (!(distance - sagOne - sagOther <= reach)) {
            return;
        }
        ArcPiece bent = sagOne >= sagOther ? one : other;
        ArcPiece rest = sagOne >= sagOther ? other : one;
        if (isStraight(bent)) {
            cut(one, other, shares[0]);
            cut(other, one, shares[1]);
        } else {
            meet(bent.half(0), rest);
            meet(bent.half(1), rest);
        }
    }

    /** Cuts a straight piece at a share of its chord, and at the ends of the other where that runs along it. */
    private void cut(ArcPiece piece, ArcPiece other, double share) {
        add(piece, other, share);
        for (Vector3 end : List.of(other.start(), other.end())) {
            if (end.distanceToSegment(piece.start(), piece.end()) <= reach) {
                add(piece, other, piece.foot(end));
            }
        }
    }

    /** A straight piece need not keep an even pace, so its s is found by halving. */
    private void add(ArcPiece piece, ArcPiece other, double share) {
        double low = 0;
        double high = 1;
        double length = piece.chord().length();
        double below = 0;
        double above = 1;
        while (share > 0 && share < 1 && (above - below) * length > STRAIGHT * reach && high - low > LEAST_SHARE) {
            double middle = (low + high) / 2;
            double reached = piece.foot(new Vector3(
                    piece.shape().value(Direction.U, middle), piece.shape().value(Direction.V, middle), 0));
            if (reached < share) {
                low = middle;
                below = reached;
            } else {
                high = middle;
                above = reached;
            }
        }
        double s = piece.from() + (share == 1 ? 1 : low) * (piece.to() - piece.from());
        contacts.get(piece.index()).add(new Contact(arcs.get(piece.index()), s, arcs.get(other.index())));
    }

    /** Adds the chains of the loop whose arcs have the indices in a range. */
    private void addChains(int first, int end, List<Chain> chains) {
        List<Span> spans = new ArrayList<>();
        List<Span> opening = List.of();
        @Nullable Contact earliest = null;
        @Nullable Contact last = null;
        for (int i = first; i < end; i++) {
            Cancellation.check();
            double from = 0;
            contacts.get(i).sort(Comparator.comparingDouble(Contact::s));
            for (Contact contact : contacts.get(i)) {
                if (contact.s > from) {
                    spans.add(new Span(arcs.get(i), from, contact.s));
                }
                if (last == null) {
                    opening = spans;
                    earliest = contact;
                } else if (!spans.isEmpty()) {
                    chains.add(new Chain(spans, List.of(last, contact)));
                }
                spans = new ArrayList<>();
                last = contact;
                from = contact.s;
            }
            if (from < 1) {
                spans.add(new Span(arcs.get(i), from, 1));
            }
        }
        spans.addAll(opening);
        if (!spans.isEmpty()) {
            chains.add(new Chain(spans, last == null || earliest == null ? List.of() : List.of(last, earliest)));
        }
    }
}
