package dev.knotwork.model.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.numeric.Groups;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A shell in STEP or IGES is connected, so one whose faces fall into groups that share nothing becomes several. */
public final class ConnectedShells {
    private ConnectedShells() {}

    /** For STEP, where a vertex is enough to join two faces. */
    public static Body.Sheet byVertices(Body.Sheet sheet, Tally report) {
        return of(sheet, ConnectedShells::ends, report);
    }

    /** For IGES, where it takes an edge. */
    public static Body.Sheet byEdges(Body.Sheet sheet, Tally report) {
        return of(sheet, List::of, report);
    }

    private static Body.Sheet of(Body.Sheet sheet, Function<Edge, List<?>> joints, Tally report) {
        List<Shell> shells = new ArrayList<>();
        for (Shell shell : sheet.shells()) {
            List<Shell> pieces = pieces(shell, joints);
            if (pieces.size() > 1) {
                report.warn(
                        "split shell", shell.label(), "has faces that do not hang together; written as several shells");
            }
            shells.addAll(pieces);
        }
        return shells.size() == sheet.shells().size() ? sheet : new Body.Sheet(sheet.label(), shells);
    }

    /** The shell itself, if it is connected. */
    public static List<Shell> piecesByVertices(Shell shell) {
        return pieces(shell, ConnectedShells::ends);
    }

    /** The shell itself, if it is connected. */
    public static List<Shell> piecesByEdges(Shell shell) {
        return pieces(shell, List::of);
    }

    private static List<?> ends(Edge edge) {
        return List.of(edge.start(), edge.end());
    }

    private static List<Shell> pieces(Shell shell, Function<Edge, List<?>> joints) {
        List<List<Face>> groups = shell.faces().size() < 2 ? List.of() : groups(shell.faces(), joints);
        return groups.size() < 2
                ? List.of(shell)
                : groups.stream()
                        .map(group -> new Shell(shell.label(), group, shell.closed()))
                        .toList();
    }

    /** In the order of the faces. */
    private static List<List<Face>> groups(List<Face> faces, Function<Edge, List<?>> joints) {
        Groups joined = new Groups(faces.size());
        IdentityHashMap<Object, Integer> firstFace = new IdentityHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            Cancellation.check();
            Integer face = i;
            for (Loop loop : faces.get(i).loops()) {
                for (EdgeUse use : loop instanceof Loop.OfEdges edges ? edges.uses() : List.<EdgeUse>of()) {
                    for (Object joint : joints.apply(use.edge())) {
                        Integer first = firstFace.putIfAbsent(joint, face);
                        if (first != null) {
                            joined.join(face, first);
                        }
                    }
                }
            }
        }
        Map<Integer, List<Face>> groups = new LinkedHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            groups.computeIfAbsent(joined.first(i), first -> new ArrayList<>()).add(faces.get(i));
        }
        return List.copyOf(groups.values());
    }
}
