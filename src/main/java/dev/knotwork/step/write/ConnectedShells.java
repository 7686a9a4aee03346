package dev.knotwork.step.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Tally;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A shell in STEP is connected, so one whose faces fall into groups that share no vertex becomes several. */
final class ConnectedShells {
    private ConnectedShells() {}

    static Body.Sheet of(Body.Sheet sheet, Tally report) {
        List<Shell> shells = new ArrayList<>();
        for (Shell shell : sheet.shells()) {
            List<Shell> pieces = pieces(shell);
            if (pieces.size() > 1) {
                report.warn(
                        "split shell", shell.label(), "has faces that do not hang together; written as several shells");
            }
            shells.addAll(pieces);
        }
        return shells.size() == sheet.shells().size() ? sheet : new Body.Sheet(sheet.label(), shells);
    }

    /** The shell itself, if it is connected. */
    static List<Shell> pieces(Shell shell) {
        List<List<Face>> groups = shell.faces().size() < 2 ? List.of() : groups(shell.faces());
        return groups.size() < 2
                ? List.of(shell)
                : groups.stream()
                        .map(group -> new Shell(shell.label(), group, shell.closed()))
                        .toList();
    }

    /** By union and find, in the order of the faces. */
    private static List<List<Face>> groups(List<Face> faces) {
        int[] parent = IntStream.range(0, faces.size()).toArray();
        IdentityHashMap<Vertex, Integer> firstFace = new IdentityHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            Cancellation.check();
            int face = i;
            faces.get(i).uses().forEach(use -> {
                for (Vertex vertex : List.of(use.edge().start(), use.edge().end())) {
                    int other = root(parent, firstFace.computeIfAbsent(vertex, first -> face));
                    parent[root(parent, face)] = other;
                }
            });
        }
        Map<Integer, List<Face>> groups = new LinkedHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            groups.computeIfAbsent(root(parent, i), root -> new ArrayList<>()).add(faces.get(i));
        }
        return List.copyOf(groups.values());
    }

    private static int root(int[] parent, int face) {
        int at = face;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
