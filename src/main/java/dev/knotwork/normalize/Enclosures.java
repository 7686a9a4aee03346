package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.job.Job;
import dev.knotwork.mesh.part.Fineness;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.mesh.part.PartMesh;
import dev.knotwork.mesh.part.Triangles;
import dev.knotwork.model.Body;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.report.Report;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.ShellVolume;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes solids of closed shells: each points outwards, and one within an odd number of others is a void. */
final class Enclosures {

    /** A shell that encloses less than this share of its box's diagonal, cubed, is two sides of one sheet. */
    private static final double FLAT = 1e-12;

    private static final int PROBES = 9;

    /** Of a shell's size. Only nesting is taken from its mesh, so that is coarse. */
    private static final double CHORD = 5e-4;

    /** Meshes that cross by more than this share of the outer one's size do so by more than their chords stray. */
    private static final double CROSSING = 4 * CHORD;

    private record Closed(Shell shell, Triangles mesh, boolean wellMeshed, Box box, double volume) {}

    private final List<Closed> closed = new ArrayList<>();
    private final List<Shell> open = new ArrayList<>();
    private final ChangeLog log;

    Enclosures(List<Shell> shells, Units units, ChangeLog log) {
        this.log = log;
        for (Shell shell : shells) {
            Cancellation.check();
            Optional.of(shell)
                    .filter(Shell::closed)
                    .flatMap(same -> measured(shell, units))
                    .ifPresentOrElse(closed::add, () -> open.add(new Shell(shell.label(), shell.faces(), false)));
        }
    }

    private Optional<Closed> measured(Shell shell, Units units) {
        OptionalDouble signed = ShellVolume.of(shell, units, log.job::layOut)
                .orReport(cause -> reportNoSolid(shell, "whose volume is not known, since " + cause));
        if (signed.isEmpty()) {
            return Optional.empty();
        }
        List<Body> alone = List.of(new Body.Sheet(Label.NONE, List.of(shell)));
        double size = RoughBox.of(alone, Transform.IDENTITY).diagonal();
        // The mesh is no result of the job, so what it lacks is no loss. It only makes the nesting less sure.
        Job meshing = log.job.about(Origin.NONE);
        Triangles mesh = PartMesh.of(
                        alone, units, new Fineness(size > 0 ? CHORD * size : 1, ModelMesh.DEFAULT_ANGLE), meshing)
                .triangles();
        Box box = Box.of(mesh.points());
        double volume = signed.getAsDouble();
        if (!(Math.abs(volume) > FLAT * StrictMath.pow(box.diagonal(), 3))) {
            reportNoSolid(shell, "that encloses no volume");
            return Optional.empty();
        }
        boolean wellMeshed = !new Report(meshing.report.diagnostics()).hasLosses();
        return Optional.of(new Closed(volume < 0 ? shell.reversed() : shell, mesh, wellMeshed, box, Math.abs(volume)));
    }

    private void reportNoSolid(Shell shell, String clause) {
        log.job.report.warnOne(
                "no solid",
                shell.faces().get(0).label(),
                "is in a closed shell " + clause + "; left the shell as a sheet");
    }

    /** The solids, and then a sheet for each open shell. */
    List<Body> bodies() {
        BoxTree<Closed> tree = BoxTree.of(closed, Closed::box);
        IdentityHashMap<Closed, List<Shell>> voids = new IdentityHashMap<>();
        for (Closed each : closed.stream()
                .sorted(Comparator.comparingDouble(Closed::volume).reversed())
                .toList()) {
            Cancellation.check();
            tree.near(Box.of(List.of(each.box.centre())), 0).stream()
                    .filter(other -> holds(other, each))
                    .min(Comparator.comparingDouble(Closed::volume))
                    .map(voids::get)
                    .ifPresentOrElse(found -> found.add(each.shell), () -> voids.put(each, new ArrayList<>()));
        }
        List<Body> bodies = new ArrayList<>();
        for (Closed each : closed) {
            List<Shell> within = voids.get(each);
            log.changed(
                    within == null ? Change.VOID : Change.SOLID,
                    each.shell.faces().get(0).label());
            if (within != null) {
                bodies.add(new Body.Solid(Label.NONE, each.shell, within));
            }
        }
        open.forEach(shell -> bodies.add(new Body.Sheet(Label.NONE, List.of(shell))));
        return bodies;
    }

    /** Some points of the inner mesh are tested against the outer one, and then whether the meshes cross between those. */
    private boolean holds(Closed outer, Closed inner) {
        List<Vector3> points = inner.mesh.points();
        if (!(outer.volume > inner.volume && outer.box.with(inner.box).equals(outer.box))) {
            return false;
        }
        Cancellation.check();
        if (!outer.wellMeshed || points.isEmpty()) {
            log.job.report.warnOne(
                    "guessed void",
                    inner.shell.faces().get(0).label(),
                    "is in a shell that may be a void of another; decided that from a mesh that is not complete");
        }
        return !points.isEmpty()
                && IntStream.range(0, PROBES)
                        .allMatch(i -> outer.mesh.encloses(points.get((int) ((long) i * points.size() / PROBES))))
                && !MeshCrossing.cross(outer.mesh, inner.mesh, CROSSING * outer.box.diagonal());
    }
}
