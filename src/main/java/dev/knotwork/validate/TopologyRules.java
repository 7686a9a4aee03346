package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.trim.EdgePath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks that loops and shells close, and that faces point the right way. */
final class TopologyRules {
    private record Side(Face face, boolean forward) {}

    private TopologyRules() {}

    static void check(Body body, Units units, Job job, Findings found) {
        body.allFaces().forEach(face -> face.loops().forEach(loop -> checkLoop(loop, face, found)));
        for (Shell shell : body.shells()) {
            boolean sound = checkEdges(shell, body, found);
            ShellRules.check(shell, body, sound, units, job, found);
        }
    }

    private static void checkLoop(Loop loop, Face face, Findings found) {
        Cancellation.check();
        List<EdgeUse> uses = loop instanceof Loop.OfEdges edges ? edges.uses() : List.of();
        IntStream.range(0, uses.size())
                .filter(i -> !uses.get(i)
                        .end()
                        .point()
                        .equals(uses.get((i + 1) % uses.size()).start().point()))
                .findFirst()
                .ifPresent(i -> found.add(
                        true,
                        "open loop",
                        ("has no edge that starts at the end of the edge "
                                        + uses.get(i).edge().label().source())
                                .strip(),
                        loop,
                        face));
    }

    /** Returns whether each edge is run through once in each direction. */
    private static boolean checkEdges(Shell shell, Body body, Findings found) {
        IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();
        shell.faces()
                .forEach(face -> face.uses()
                        .forEach(use -> sides.computeIfAbsent(use.edge(), edge -> new ArrayList<>())
                                .add(new Side(face, use.forward()))));
        boolean sound = true;
        for (Map.Entry<Edge, List<Side>> entry : sides.entrySet()) {
            Cancellation.check();
            Edge edge = entry.getKey();
            List<Side> all = entry.getValue();
            Face face = all.get(0).face;
            String where = " the edge "
                    + (edge.label().source().isEmpty()
                            ? "from " + edge.start().point().rounded()
                            : edge.label().source());
            if (all.size() == 1 && (shell.closed() || body instanceof Body.Solid) && new EdgePath(edge).length() > 0) {
                found.add(true, "open shell", "should be closed, but has no second face at" + where, shell, body, face);
                sound = false;
            } else if (all.size() == 2 && all.get(0).forward == all.get(1).forward) {
                found.add(
                        shell.closed(),
                        "badly oriented shell",
                        ("points the other way than its neighbour "
                                                + all.get(1).face.label().source())
                                        .strip() + " at" + where,
                        face);
                sound = false;
            } else if (all.size() > 2) {
                found.add(false, "edge of many faces", "has " + all.size() + " faces at" + where, shell, body, face);
            }
        }
        return sound;
    }
}
