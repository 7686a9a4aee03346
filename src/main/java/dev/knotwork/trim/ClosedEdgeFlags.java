package dev.knotwork.trim;

import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a face whose loop runs the wrong way through a closed edge, such as a circle beside the seam of a cylinder.
 * The vertices cannot show that, but the loop then fails to close in the parameter plane.
 */
final class ClosedEdgeFlags {
    /** Each try is a layout. A face with two seams has four uses of closed edges. */
    private static final int MOST_TRIES = 8;

    /** What a loop that does not close leads to on a surface that has a border. */
    private static final Set<Repair.Kind> SYMPTOMS = Set.of(Repair.Kind.BORDER_ADDED, Repair.Kind.SIDE_GUESSED);

    private ClosedEdgeFlags() {}

    static boolean mayExplain(FaceLayout layout) {
        return FaceTracer.failsOrNeeds(layout, SYMPTOMS);
    }

    /** The layout with one closed edge turned round, if that needs no other repair than to turn the whole loop. */
    static Optional<FaceLayout> mend(Face face, Function<Face, FaceLayout> layOut) {
        List<EdgeUse> uses = face.uses().toList();
        Set<EdgeUse> alone = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges edges && edges.uses().size() == 1) {
                alone.add(edges.uses().get(0));
            }
        }
        return IntStream.range(0, uses.size())
                .filter(i -> isClosed(uses.get(i)) && !alone.contains(uses.get(i)))
                .limit(MOST_TRIES)
                .mapToObj(i -> layOut.apply(turned(face, uses, i)))
                .flatMap(layout -> layout instanceof FaceLayout.Done done ? Stream.of(done) : Stream.empty())
                .filter(done -> done.repairs().stream().allMatch(repair -> repair.kind() == Repair.Kind.LOOP_TURNED))
                .min(Comparator.comparingInt(done -> done.repairs().size()))
                .map(done -> {
                    List<Repair> repairs = new ArrayList<>(done.repairs());
                    repairs.add(new Repair(Repair.Kind.EDGE_TURNED, 0));
                    return new FaceLayout.Done(done.face(), done.gap(), done.stray(), List.copyOf(repairs));
                });
    }

    private static boolean isClosed(EdgeUse use) {
        return use.start().point().equals(use.end().point());
    }

    /** By its place, since the two uses of a seam are alike if one of them is wrong. */
    private static Face turned(Face face, List<EdgeUse> uses, int wrong) {
        List<EdgeUse> changed = new ArrayList<>(uses);
        changed.set(wrong, uses.get(wrong).reversed());
        Iterator<EdgeUse> next = changed.iterator();
        return EdgeReplacement.in(face, use -> List.of(next.next()));
    }
}
