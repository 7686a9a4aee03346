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
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.ShellVolume;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Makes solids of closed shells: each points outwards, and one within an odd number of others is a void. */
final class Enclosures {

    /** A shell that encloses less than this share of its box's diagonal, cubed, is two sides of one sheet. */
    private static final double FLAT = 1e-12;

    /** Of a shell's size. Only nesting is taken from its mesh, so that is coarse. */
    private static final double CHORD = 5e-4;

    /** Two meshes that are so many chords apart are so by more than both can stray. */
    private static final double MARGIN = 3;

    /** The chords of a fine mesh stray so many times less. A round shell then takes as many times longer to mesh. */
    private static final double FINER = 8;

    private record Closed(Shell shell, Triangles mesh, boolean wellMeshed, Box box, double volume) {}

    private final List<Closed> closed = new ArrayList<>();
    private final List<Shell> open = new ArrayList<>();
    private final IdentityHashMap<Closed, Triangles> fineMeshes = new IdentityHashMap<>();
    private final Units units;
    private final ChangeLog log;

    Enclosures(List<Shell> shells, Units units, ChangeLog log) {
        this.units = units;
        this.log = log;
        for (Shell shell : shells) {
            Cancellation.check();
            Optional.of(shell)
                    .filter(Shell::closed)
                    .flatMap(this::measured)
                    .ifPresentOrElse(closed::add, () -> open.add(new Shell(shell.label(), shell.faces(), false)));
        }
    }

    private Optional<Closed> measured(Shell shell) {
        OptionalDouble signed = ShellVolume.of(shell, units, log.job::layOut)
                .orReport(cause -> reportNoSolid(shell, "whose volume is not known, since " + cause));
        if (signed.isEmpty()) {
            return Optional.empty();
        }
        // The mesh is no result of the job, so what it lacks is no loss. It only makes the nesting less sure.
        Job meshing = log.job.about(Origin.NONE);
        Triangles mesh = mesh(shell, CHORD, meshing);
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
    @SuppressWarnings("ReferenceEquality")
    List<Body> bodies() {
        BoxTree<Closed> tree = BoxTree.of(closed, Closed::box);
        IdentityHashMap<Closed, List<Shell>> voids = new IdentityHashMap<>();
        IdentityHashMap<Closed, Closed> holders = new IdentityHashMap<>();
        for (Closed each : closed.stream()
                .sorted(Comparator.comparingDouble(Closed::volume).reversed())
                .toList()) {
            Cancellation.check();
            Closed holder = tree.near(Box.of(List.of(each.box.centre())), 0).stream()
                    .filter(other -> (voids.containsKey(other) || holders.containsKey(other))
                            && holds(other, each, holders.containsKey(other)))
                    .min(Comparator.comparingDouble(Closed::volume))
                    .orElse(null);
            List<Shell> siblings = voids.get(holder);
            if (holder == null || siblings == null) {
                voids.put(each, new ArrayList<>());
            } else if (tree.near(each.box, 0).stream()
                    .anyMatch(other -> holders.get(other) == holder && overlap(other, each))) {
                reportNoSolid(each.shell, "that overlaps a void of the solid that it lies in");
                open.add(new Shell(each.shell.label(), each.shell.faces(), false));
            } else {
                siblings.add(each.shell);
                holders.put(each, holder);
            }
        }
        List<Body> bodies = new ArrayList<>();
        for (Closed each : closed) {
            List<Shell> within = voids.get(each);
            Label label = each.shell.faces().get(0).label();
            if (within != null) {
                log.changed(Change.SOLID, label);
                bodies.add(new Body.Solid(Label.NONE, each.shell, within));
            } else if (holders.containsKey(each)) {
                log.changed(Change.VOID, label);
            }
        }
        open.forEach(shell -> bodies.add(new Body.Sheet(Label.NONE, List.of(shell))));
        return bodies;
    }

    private static boolean overlap(Closed one, Closed other) {
        return MeshNesting.overlap(
                one.mesh, other.mesh, MARGIN * CHORD * Math.max(one.box.diagonal(), other.box.diagonal()));
    }

    /** Where the coarse meshes are too near each other to tell, a finer one of the outer shell is asked. */
    private boolean holds(Closed outer, Closed inner, boolean outerIsVoid) {
        double margin = MARGIN * CHORD * outer.box.diagonal();
        Box room = outer.box.grownBy(margin);
        // An insert may fill a void exactly.
        boolean fits = outerIsVoid || outer.volume > inner.volume;
        if (!(fits && room.with(inner.box).equals(room))) {
            return false;
        }
        Cancellation.check();
        if (!outer.wellMeshed || inner.mesh.count() == 0) {
            reportGuess(inner, "decided that from a mesh that is not complete");
        }
        MeshNesting nesting = MeshNesting.of(outer.mesh, inner.mesh, margin);
        if (nesting == MeshNesting.UNSURE) {
            nesting = MeshNesting.of(fineMesh(outer), inner.mesh, margin);
        }
        if (nesting == MeshNesting.UNSURE && outerIsVoid) {
            // No part of it is clear of the void, and a second void cannot lie in the first.
            reportGuess(inner, "it lies at the wall of a void, and was made a solid within that void");
            return true;
        }
        if (nesting == MeshNesting.UNSURE) {
            reportGuess(inner, "it is too near that one's wall to tell, and was not made one");
        }
        return nesting == MeshNesting.WITHIN;
    }

    private Triangles fineMesh(Closed each) {
        return fineMeshes.computeIfAbsent(each, same -> mesh(each.shell, CHORD / FINER, log.job.about(Origin.NONE)));
    }

    /** The chord is a share of the shell's size. */
    private Triangles mesh(Shell shell, double chord, Job meshing) {
        List<Body> alone = List.of(new Body.Sheet(Label.NONE, List.of(shell)));
        double size = RoughBox.of(alone, Transform.IDENTITY).diagonal();
        return PartMesh.of(alone, units, new Fineness(size > 0 ? chord * size : 1, ModelMesh.DEFAULT_ANGLE), meshing)
                .triangles();
    }

    private void reportGuess(Closed inner, String clause) {
        log.job.report.warnOne(
                "guessed void",
                inner.shell.faces().get(0).label(),
                "is in a shell that may be a void of another; " + clause);
    }
}
