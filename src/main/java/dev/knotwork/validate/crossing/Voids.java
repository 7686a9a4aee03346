package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.model.Body;
import dev.knotwork.model.Shell;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.ShellOrientation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds voids that hold a point outside their solid, or in another void. Points on and just under a void's faces are tried,
 * so a void that only touches a wall is in place, and one that coincides with another is not. Nor is one that fills its solid.
 */
final class Voids {
    /** A void that crosses no face is on one side as a whole, so a few of its faces tell. */
    private static final int MOST_FACES = 32;

    /** A point is tried so many tolerances from its face. */
    private static final double DEPTH = 3;

    /** The share of a face's size by which such a point keeps away from its edge. */
    private static final double INSET = 0.01;

    private final Body.Solid solid;
    private final List<Shell> shells;
    private final List<Enclosure> enclosures;
    private final List<Integer> closed;
    private final BoxTree<Integer> voids;

    /** The faces are given for each shell, without those that have no shape. */
    Voids(Body.Solid solid, List<List<Cells>> faces, double stated) {
        this.solid = solid;
        this.shells = solid.shells();
        this.enclosures = Parallel.map(faces, each -> new Enclosure(new Skin(each, stated)));
        this.closed = IntStream.range(0, shells.size())
                .filter(i -> faces.get(i).size() == shells.get(i).faces().size()
                        && new ShellOrientation(faces.get(i).stream()
                                        .map(face -> face.trimmed)
                                        .toList())
                                .defect()
                                .isEmpty())
                .boxed()
                .toList();
        this.voids = BoxTree.of(
                closed.stream().filter(i -> i > 0).toList(),
                i -> enclosures.get(i).box());
    }

    List<Flaw> flaws() {
        return Parallel.flatMap(closed.stream().filter(i -> i > 0).toList(), i -> flawOf(i).stream());
    }

    private Optional<Flaw> flawOf(int index) {
        Enclosure own = enclosures.get(index);
        List<Integer> others = new ArrayList<>(voids.near(own.box(), 0));
        others.remove(Integer.valueOf(index));
        if (closed.get(0) == 0) {
            others.add(0, 0);
        }
        for (int other : others) {
            Optional<Vector3> point = pointOf(own, enclosures.get(other), other > 0);
            if (point.isPresent()) {
                String message = other > 0
                        ? "is a void that shares space with " + Flaw.name("void", shells.get(other))
                        : "is a void that reaches outside its solid";
                return Optional.of(
                        new Flaw(Flaw.MISPLACED_VOID, message, point.get(), List.of(shells.get(index), solid)));
            }
        }
        return closed.get(0) == 0 && liesOn(own, enclosures.get(0)) && liesOn(enclosures.get(0), own)
                ? own.skin().faces.stream()
                        .flatMap(face -> sitesOn(face).stream())
                        .findFirst()
                        .map(site -> new Flaw(
                                Flaw.MISPLACED_VOID,
                                "is a void that fills its solid",
                                site.point(),
                                List.of(shells.get(index), solid)))
                : Optional.empty();
    }

    /** Whether each face of one shell touches another shell, wherever it is tried. */
    private static boolean liesOn(Enclosure own, Enclosure other) {
        double tolerance = Math.max(own.skin().widestTolerance(), other.skin().widestTolerance());
        return own.skin().faces.stream()
                .map(Voids::sitesOn)
                .allMatch(sites ->
                        !sites.isEmpty() && sites.stream().allMatch(site -> other.touches(site.point(), tolerance)));
    }

    /** A point within one shell that is clearly on a given side of another. */
    private static Optional<Vector3> pointOf(Enclosure own, Enclosure other, boolean inside) {
        List<Cells> faces = own.skin().faces;
        double tolerance = own.skin().widestTolerance() + other.skin().widestTolerance();
        for (int i = 0; i < faces.size(); i += 1 + faces.size() / MOST_FACES) {
            for (Site site : sitesOn(faces.get(i))) {
                for (int side = -1; side <= 1; side++) {
                    Cancellation.check();
                    Vector3 point = site.point().plus(site.normal(), side * DEPTH * tolerance);
                    if (other.isSurely(inside, point)
                            && !other.touches(point, tolerance)
                            && (side == 0 || own.isSurely(true, point))) {
                        return Optional.of(point);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The middles of its first and last cells, and a point beside an edge, as far as they lie within it. */
    private static List<Site> sitesOn(Cells face) {
        Sites sites = new Sites(face.trimmed);
        List<Site> found = new ArrayList<>();
        for (int i = 0; i < face.all.size(); i += Math.max(1, face.all.size() - 1)) {
            found.add(face.all.get(i).piece().centre());
        }
        face.trimmed.arcs().filter(arc -> arc.kind() == Arc.Kind.EDGE).limit(1).forEach(arc -> {
            Piece stretch = face.stretches(sites, arc).get(0);
            found.add(sites.at(stretch.centre().moved(stretch.inwards().times(INSET * face.trimmed.size()))));
        });
        return found.stream().filter(site -> sites.holds(site.at())).toList();
    }
}
