package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Body;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.ConnectedShells;
import dev.knotwork.space.Box;
import dev.knotwork.trim.ShellNesting;
import dev.knotwork.trim.ShellVolume;
import java.util.ArrayList;
import java.util.List;

/**
 * A solid in STEP or IGES is one lump, and each of its shells is connected. So a solid whose shells fall into closed pieces
 * becomes a solid for each lump, with the voids that lie in that.
 *
 * <p>A piece of the outer shell that points inwards is a void. A solid stays as it is if a piece is not closed, or if the
 * boxes do not tell which lump a void is in.
 */
public final class Lumps {
    private record Lump(Shell outer, Box box, List<Shell> voids) {}

    private Lumps() {}

    public static List<Body.Solid> of(Body.Solid solid, Units units, Job job) {
        List<Shell> outers = ConnectedShells.pieces(solid.outer());
        List<Shell> voids = new ArrayList<>();
        solid.voids().forEach(shell -> voids.addAll(ConnectedShells.pieces(shell)));
        if (outers.size() + voids.size() == solid.shells().size()
                || !voids.stream().allMatch(piece -> volume(piece, units, job) > 0)) {
            return List.of(solid);
        }
        List<Lump> lumps = new ArrayList<>();
        for (Shell piece : outers) {
            double volume = volume(piece, units, job);
            if (volume > 0) {
                lumps.add(new Lump(piece, ShellNesting.reach(piece, units, job::layOut), new ArrayList<>()));
            } else if (volume < 0) {
                voids.add(piece.reversed());
            } else {
                return List.of(solid);
            }
        }
        for (Shell hollow : voids) {
            Cancellation.check();
            Box box = ShellNesting.reach(hollow, units, job::layOut);
            List<Lump> around = lumps.stream()
                    .filter(lump -> lump.box.with(box).equals(lump.box))
                    .toList();
            if (around.size() != 1) {
                return List.of(solid);
            }
            around.get(0).voids.add(hollow);
        }
        job.report.warn(
                "split solid",
                solid.label(),
                "has a shell whose faces do not hang together; written with a shell for each piece, and a solid for each lump");
        return lumps.stream()
                .map(lump -> new Body.Solid(solid.label(), lump.outer, lump.voids))
                .toList();
    }

    /** Zero if it is not known. */
    private static double volume(Shell piece, Units units, Job job) {
        return ShellVolume.of(piece, units, job::layOut) instanceof ShellVolume.Known known ? known.signed() : 0;
    }
}
