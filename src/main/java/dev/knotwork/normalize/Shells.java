package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers faces that share edges into shells, and turns them so that neighbours agree. */
final class Shells {
    private record Side(int face, boolean forward) {}

    private final List<Face> faces;
    private final IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();
    private final BitSet reached = new BitSet();
    private final BitSet turned = new BitSet();
    private final ChangeLog log;

    private Shells(List<Face> faces, ChangeLog log) {
        this.faces = faces;
        this.log = log;
        IntStream.range(0, faces.size())
                .forEach(i -> faces.get(i)
                        .uses()
                        .forEach(use -> sides.computeIfAbsent(use.edge(), edge -> new ArrayList<>())
                                .add(new Side(i, use.forward()))));
    }

    /** Most faces of each shell keep their direction. */
    static List<Shell> of(List<Face> faces, ChangeLog log) {
        Shells shells = new Shells(faces, log);
        List<Shell> all = new ArrayList<>();
        for (int first = 0; first < faces.size(); first = shells.reached.nextClearBit(first)) {
            all.add(shells.from(first));
        }
        return all;
    }

    private Shell from(int first) {
        List<Integer> members = new ArrayList<>(List.of(first));
        reached.set(first);
        boolean closed =
                !faces.get(first).loops().isEmpty() || isWhole(faces.get(first).surface());
        for (int i = 0; i < members.size(); i++) {
            Cancellation.check();
            int face = members.get(i);
            for (EdgeUse use : faces.get(face).uses().toList()) {
                List<Side> both = sides.getOrDefault(use.edge(), List.of());
                closed &= both.size() == 2;
                for (Side side : both) {
                    if (!reached.get(side.face)) {
                        reached.set(side.face);
                        turned.set(side.face, (side.forward == use.forward()) != turned.get(face));
                        members.add(side.face);
                    }
                }
                if (both.size() == 2 && direction(both.get(0)) == direction(both.get(1))) {
                    log.job.report.warn(
                            "one-sided shell",
                            faces.get(face).label(),
                            "is in a shell whose faces cannot all point the same way; left open");
                    closed = false;
                }
            }
        }
        boolean most = 2 * members.stream().filter(turned::get).count() > members.size();
        return new Shell(
                Label.NONE,
                members.stream()
                        .sorted()
                        .map(i -> turned.get(i) == most
                                ? faces.get(i)
                                : faces.get(i).reversed())
                        .toList(),
                closed);
    }

    /** Whether it has an end in both directions, and so is a face without any loop. */
    static boolean isWhole(Surface surface) {
        return surface.domain(Direction.U).isBounded()
                && surface.domain(Direction.V).isBounded();
    }

    private boolean direction(Side side) {
        return side.forward != turned.get(side.face);
    }
}
