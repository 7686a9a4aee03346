package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Plane;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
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

    /** What the uses of the edges of some loops show. A clash is an edge that is used twice in one direction. */
    private record Uses(boolean hasFreeEdge, boolean hasClash) {
        static Uses of(List<Loop> loops) {
            IdentityHashMap<Edge, int[]> counts = new IdentityHashMap<>(2 * loops.size());
            int free = 0;
            boolean clash = false;
            for (Loop loop : loops) {
                Cancellation.check();
                for (EdgeUse use : usesOf(loop)) {
                    int[] eachWay = counts.computeIfAbsent(use.edge(), first -> new int[2]);
                    clash |= ++eachWay[use.forward() ? 0 : 1] > 1;
                    int both = eachWay[0] + eachWay[1];
                    free += both == 1 ? 1 : both == 2 ? -1 : 0;
                }
            }
            return new Uses(free > 0, clash);
        }
    }

    public static boolean hasFreeEdge(Stream<Loop> loops) {
        return Uses.of(loops.toList()).hasFreeEdge;
    }

    /**
     * The body with the loops, faces and shells turned that measuring it would turn. Faces are laid out for that, so it is
     * done only where a quick look shows a fault.
     */
    public static Body oriented(Body body, Look look, Units units, Job job) {
        UnaryOperator<Shell> turn = shell -> {
            Uses uses = Uses.of(loops(shell));
            if (uses.hasClash || (look == Look.GEOMETRY && showsFault(shell, uses, units, job))) {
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
        List<Loop> loops = loops(shell);
        List<Vector3> corners = new ArrayList<>();
        for (Loop loop : loops) {
            for (EdgeUse use : usesOf(loop)) {
                corners.add(use.end().point());
            }
        }
        Box box = Box.of(corners);
        if (box.isEmpty() || box.diagonal() == 0) {
            return 0;
        }
        Vector3 centre = box.centre();
        double size = box.diagonal();
        double sum = 0;
        for (Loop loop : loops) {
            Cancellation.check();
            Vector3 first = null;
            Vector3 previous = Vector3.ZERO;
            for (EdgeUse use : usesOf(loop)) {
                Vector3 corner = use.end().point().minus(centre).dividedBy(size);
                first = first == null ? corner : first;
                sum += first.dot(previous.cross(corner));
                previous = corner;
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

    private static List<Loop> loops(Shell shell) {
        List<Loop> loops = new ArrayList<>();
        for (Face face : shell.faces()) {
            loops.addAll(face.loops());
        }
        return loops;
    }

    private static List<EdgeUse> usesOf(Loop loop) {
        return loop instanceof Loop.OfEdges edges ? edges.uses() : List.of();
    }

    /** Projecting onto a curved surface is dear, and in a closed shell the neighbours vouch for a face's loops. */
    private static boolean showsFault(Shell shell, Uses uses, Units units, Job job) {
        return (shell.closed() && uses.hasFreeEdge)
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
}
