package dev.knotwork.trim;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the outer shell of a solid whose file has listed it among the voids. No layout is kept or reported. */
public final class ShellNesting {
    /** How a reader's warning of this repair begins. A check knows the fault by it, since the model no longer has it. */
    public static final String REPAIR = "has a void that encloses its outer shell; changed their places";

    /** A box is taken from a grid of so many steps over each face, and as many along each arc of its loops. */
    private static final int STEPS = 16;

    /** The share of its diagonal by which such a box may fall short of a round shell. */
    private static final double SHORTFALL = 0.02;

    private ShellNesting() {}

    /**
     * The solid with that void for its outer shell which is larger than all the other shells together, and whose box
     * holds theirs. Each shell then points out of what it encloses. Empty if no void does.
     */
    public static Optional<Body.Solid> mended(Body.Solid solid, Units units) {
        if (solid.voids().isEmpty()) {
            return Optional.empty();
        }
        // Most solids show by their edges alone that all is well, which saves laying them out.
        Box rough = roughBox(solid.outer());
        if (solid.voids().stream().allMatch(shell -> holds(rough, roughBox(shell)))) {
            return Optional.empty();
        }
        List<Shell> shells =
                Stream.concat(Stream.of(solid.outer()), solid.voids().stream()).toList();
        List<List<TrimmedFace>> layouts = new ArrayList<>();
        for (Shell shell : shells) {
            List<FaceLayout> faces = Parallel.map(shell.faces(), face -> FaceLayout.of(face, units));
            if (faces.stream().anyMatch(FaceLayout.Failed.class::isInstance)) {
                return Optional.empty();
            }
            layouts.add(faces.stream().map(FaceLayout::orThrow).toList());
        }
        double[] volumes = layouts.stream()
                .mapToDouble(faces -> ShellIntegral.of(faces).volume().amount())
                .toArray();
        double total = Arrays.stream(volumes).map(Math::abs).sum();
        int outer = IntStream.range(0, volumes.length)
                .filter(i -> 2 * Math.abs(volumes[i]) > total)
                .findFirst()
                .orElse(0);
        if (outer == 0) {
            return Optional.empty();
        }
        Box skin = box(layouts.get(outer));
        if (!IntStream.range(0, volumes.length)
                .allMatch(i -> i == outer || holds(skin.grownBy(SHORTFALL * skin.diagonal()), box(layouts.get(i))))) {
            return Optional.empty();
        }
        List<Shell> outwards = new ArrayList<>();
        IntStream.range(0, volumes.length)
                .forEach(i -> outwards.add(volumes[i] < 0 ? shells.get(i).reversed() : shells.get(i)));
        Collections.swap(outwards, 0, outer);
        return Optional.of(new Body.Solid(solid.label(), outwards.get(0), outwards.subList(1, outwards.size())));
    }

    private static boolean holds(Box outer, Box inner) {
        return !inner.isEmpty() && outer.with(inner).equals(outer);
    }

    private static Box roughBox(Shell shell) {
        return RoughBox.of(List.of(new Body.Sheet(Label.NONE, List.of(shell))), Transform.IDENTITY);
    }

    private static Box box(List<TrimmedFace> faces) {
        return Parallel.map(
                        faces,
                        face -> Box.of(RoughBox.samplesWithin(face, STEPS))
                                .with(Box.of(face.arcs()
                                        .flatMap(arc -> IntStream.range(0, STEPS)
                                                .mapToObj(i -> face.pointAt(arc.at((double) i / STEPS))))
                                        .toList())))
                .stream()
                .reduce(Box.EMPTY, Box::with);
    }
}
