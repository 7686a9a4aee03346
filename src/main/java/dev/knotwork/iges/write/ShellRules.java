package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Plane;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.FaceLayout;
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

/** A 514 uses an edge at most once in each direction, and is closed just if it uses each in both. */
final class ShellRules {
    private ShellRules() {}

    private record Uses(int forward, int backward) {
        Uses plus(Uses other) {
            return new Uses(forward + other.forward, backward + other.backward);
        }

        boolean isFree() {
            return forward + backward == 1;
        }
    }

    static boolean hasFreeEdge(Stream<Loop> loops) {
        return uses(loops).anyMatch(Uses::isFree);
    }

    static Body oriented(Body body, Units units, Job job) {
        UnaryOperator<Shell> turn = shell -> oriented(shell, body instanceof Body.Solid, units, job);
        if (body instanceof Body.Solid solid) {
            return new Body.Solid(
                    solid.label(),
                    turn.apply(solid.outer()),
                    solid.voids().stream().map(turn).toList());
        }
        return body instanceof Body.Sheet sheet
                ? new Body.Sheet(
                        sheet.label(), sheet.shells().stream().map(turn).toList())
                : body;
    }

    /**
     * The shell with the loops and faces turned that measuring it would turn. Its faces are laid out for that, so it is
     * done only where a quick look shows a fault.
     */
    private static Shell oriented(Shell shell, boolean ofSolid, Units units, Job job) {
        if (!showsFault(shell, units, job)) {
            return shell;
        }
        List<FaceLayout> layouts = Parallel.map(shell.faces(), face -> job.layOut(face, units));
        if (!layouts.stream().allMatch(FaceLayout.Done.class::isInstance)) {
            return shell;
        }
        List<TrimmedFace> trimmed = layouts.stream().map(FaceLayout::orThrow).toList();
        ShellOrientation orientation = new ShellOrientation(trimmed);
        boolean insideOut = ofSolid
                && orientation.defect().isEmpty()
                && ShellIntegral.of(trimmed).volume().amount() < 0;
        orientation.report(shell.label(), i -> shell.faces().get(i).label(), insideOut, job.report);
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < trimmed.size(); i++) {
            Cancellation.check();
            Face face = Turning.toTheLeft(shell.faces().get(i), trimmed.get(i));
            faces.add(orientation.isTurned(i) != insideOut ? face.reversed() : face);
        }
        return new Shell(shell.label(), faces, shell.closed());
    }

    /** Projecting onto a curved surface is dear, and in a closed shell the neighbours vouch for a face's loops. */
    private static boolean showsFault(Shell shell, Units units, Job job) {
        return uses(shell.faces().stream().flatMap(face -> face.loops().stream()))
                        .anyMatch(each -> each.forward > 1 || each.backward > 1 || (shell.closed() && each.isFree()))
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
