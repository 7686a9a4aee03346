package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Plane;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.Repair;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.ShellOrientation;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.Turning;
import dev.knotwork.trim.Winding;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A shell in STEP or IGES uses an edge at most once in each direction, and is closed just if it uses each in both. That of a
 * solid points out of what it encloses.
 */
public final class WrittenShells {
    /** How far a writer looks for faults. */
    public enum Look {
        /** At the uses of edges, and at vertices. */
        TOPOLOGY,
        /** Also at curves and surfaces, for a writer that evaluates them anyway. */
        GEOMETRY
    }

    /** A polyhedron with less than this share of the cube on its diagonal is flat but for rounding, and points no way. */
    private static final double FLAT = 1e-9;

    private WrittenShells() {}

    private record Uses(int forward, int backward) {
        Uses plus(Uses other) {
            return new Uses(forward + other.forward, backward + other.backward);
        }

        boolean isFree() {
            return forward + backward == 1;
        }
    }

    public static boolean hasFreeEdge(Stream<Loop> loops) {
        return uses(loops).anyMatch(Uses::isFree);
    }

    /**
     * The body with the loops, faces and shells turned that measuring it would turn. Faces are laid out for that, so it is
     * done only where a quick look shows a fault.
     */
    public static Body oriented(Body body, Look look, Units units, Job job) {
        UnaryOperator<Shell> turn = shell -> {
            if (hasClash(shell) || (look == Look.GEOMETRY && showsFault(shell, units, job))) {
                return asMeasured(shell, body instanceof Body.Solid, units, job);
            } else if (body instanceof Body.Solid solid && isInsideOut(shell, units)) {
                job.report.warn("shell turned", Pieces.labelOf(shell, solid), "is inside out; turned it");
                return shell.reversed();
            }
            return shell;
        };
        if (body instanceof Body.Solid solid) {
            List<Shell> shells = solid.shells().stream().map(turn).toList();
            return shells.equals(solid.shells())
                    ? body
                    : new Body.Solid(solid.label(), shells.get(0), shells.subList(1, shells.size()));
        } else if (body instanceof Body.Sheet sheet) {
            List<Shell> shells = sheet.shells().stream().map(turn).toList();
            return shells.equals(sheet.shells()) ? body : new Body.Sheet(sheet.label(), shells);
        }
        return body;
    }

    /** The polyhedron on a shell's vertices only raises the suspicion. The true volume decides. */
    private static boolean isInsideOut(Shell shell, Units units) {
        if (!(polyhedronShare(shell) < FLAT)) {
            return false;
        }
        List<TrimmedFace> faces = trimmed(Parallel.map(shell.faces(), face -> FaceLayout.of(face, units)));
        return !faces.isEmpty() && ShellIntegral.isInsideOut(faces, new ShellOrientation(faces));
    }

    /** None, if any face could not be laid out. */
    private static List<TrimmedFace> trimmed(List<FaceLayout> layouts) {
        return layouts.stream().allMatch(FaceLayout.Done.class::isInstance)
                ? layouts.stream().map(FaceLayout::orThrow).toList()
                : List.of();
    }

    /** The signed volume within the polygons of a shell's loops, over the cube on the diagonal of its vertices' box. */
    private static double polyhedronShare(Shell shell) {
        Box box = Box.of(shell.faces().stream()
                .flatMap(Face::uses)
                .map(use -> use.end().point())
                .toList());
        if (box.isEmpty() || box.diagonal() == 0) {
            return 0;
        }
        Vector3 centre = box.centre();
        double size = box.diagonal();
        double sum = 0;
        for (Face face : shell.faces()) {
            Cancellation.check();
            for (Loop loop : face.loops()) {
                if (loop instanceof Loop.OfEdges edges) {
                    List<Vector3> corners = edges.uses().stream()
                            .map(use -> use.end().point().minus(centre).dividedBy(size))
                            .toList();
                    for (int i = 2; i < corners.size(); i++) {
                        sum += corners.get(0).dot(corners.get(i - 1).cross(corners.get(i)));
                    }
                }
            }
        }
        return sum / 6;
    }

    private static Shell asMeasured(Shell shell, boolean ofSolid, Units units, Job job) {
        List<TrimmedFace> trimmed = trimmed(Parallel.map(shell.faces(), face -> job.layOut(face, units)));
        if (trimmed.isEmpty()) {
            return shell;
        }
        ShellOrientation orientation = new ShellOrientation(trimmed);
        boolean insideOut = ofSolid && ShellIntegral.isInsideOut(trimmed, orientation);
        orientation.report(shell.label(), i -> shell.faces().get(i).label(), insideOut, job.report);
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < trimmed.size(); i++) {
            Cancellation.check();
            Face face = Turning.toTheLeft(shell.faces().get(i), trimmed.get(i));
            faces.add(orientation.isTurned(i) != insideOut ? face.reversed() : face);
        }
        return new Shell(shell.label(), faces, shell.closed());
    }

    private static boolean hasClash(Shell shell) {
        return uses(loops(shell)).anyMatch(each -> each.forward > 1 || each.backward > 1);
    }

    private static Stream<Loop> loops(Shell shell) {
        return shell.faces().stream().flatMap(face -> face.loops().stream());
    }

    /** Projecting onto a curved surface is dear, and in a closed shell the neighbours vouch for a face's loops. */
    private static boolean showsFault(Shell shell, Units units, Job job) {
        return (shell.closed() && hasFreeEdge(loops(shell)))
                || Parallel.map(
                                shell.faces(),
                                face -> (!shell.closed() || face.surface() instanceof Plane)
                                        && runsBackwards(face, shell.closed(), units, job))
                        .contains(true);
    }

    /**
     * A face that may lack a seam is laid out in any case. So is a plane one of an open shell: that is cheap, and a quick
     * look would miss its holes and a slender outline.
     */
    private static boolean runsBackwards(Face face, boolean inClosedShell, Units units, Job job) {
        try {
            boolean layOut = (!inClosedShell && face.surface() instanceof Plane) || Winding.mayLackSeam(face, units);
            return layOut
                    ? job.layOut(face, units).repairs().stream()
                            .anyMatch(repair -> repair.kind() == Repair.Kind.LOOP_TURNED)
                    : Winding.runsBackwards(face, units);
        } catch (GeometryException e) {
            // Writing the face reports that.
            return false;
        }
    }

    private static Stream<Uses> uses(Stream<Loop> loops) {
        IdentityHashMap<Edge, Uses> uses = new IdentityHashMap<>();
        loops.forEach(loop -> {
            Cancellation.check();
            if (loop instanceof Loop.OfEdges edges) {
                edges.uses()
                        .forEach(use ->
                                uses.merge(use.edge(), use.forward() ? new Uses(1, 0) : new Uses(0, 1), Uses::plus));
            }
        });
        return uses.values().stream();
    }
}
