package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Groups;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a shell is one piece, and that a closed one has no open border and encloses a volume on the inner side of its faces. */
final class ShellRules {
    /** Where a border is tried for a partner. No two mirror each other. */
    private static final double[] SHARES = {0.41, 0.13, 0.67, 0.92};

    /** A volume is known to about this share of the shell's size, times its area. */
    private static final double INTEGRATION = 1e-7;

    /** A wall of more than this share of its shell's size is meant, whatever tolerance the file states. */
    private static final double THINNEST = 1e-4;

    private final Shell shell;
    private final Body body;
    private final Units units;
    private final Findings found;
    private final List<FaceLayout> layouts;

    private ShellRules(Shell shell, Body body, Units units, Job job, Findings found) {
        this.shell = shell;
        this.body = body;
        this.units = units;
        this.found = found;
        this.layouts = Parallel.map(shell.faces(), face -> job.layOut(face, units));
    }

    /**
     * Checks one shell of a body.
     *
     * @param paired whether each of its edges is run through once in each direction
     */
    static void check(Shell shell, Body body, boolean paired, Units units, Job job, Findings found) {
        ShellRules rules = new ShellRules(shell, body, units, job, found);
        boolean closed = shell.closed() || body instanceof Body.Solid;
        if (paired) {
            rules.checkPieces(closed);
        }
        if (closed && rules.checkBorders() && paired && body instanceof Body.Solid) {
            rules.checkVolume();
        }
    }

    private String at(Vector3 point) {
        return " at " + point.times(units.length().millimetres()).rounded();
    }

    private static Vector3 pointOf(TrimmedFace face) {
        return face.pointAt(face.loops().get(0).arcs().get(0).start());
    }

    /** An open shell in pieces is still the surface that it seems to be, so that is only a warning. */
    private void checkPieces(boolean closed) {
        List<Face> faces = shell.faces();
        Groups pieces = new Groups(faces.size());
        IdentityHashMap<Edge, Integer> users = new IdentityHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            Cancellation.check();
            int face = i;
            faces.get(i).uses().forEach(use -> pieces.join(face, users.computeIfAbsent(use.edge(), edge -> face)));
        }
        int[] firsts = IntStream.range(0, faces.size())
                .filter(i -> pieces.first(i) == i)
                .toArray();
        if (firsts.length > 1) {
            String second = faces.get(firsts[1]).label().source();
            found.add(
                    closed,
                    "shell in pieces",
                    "has " + firsts.length + " pieces that share no edge; the second "
                            + (second.isEmpty() ? "is" : "has the face " + second)
                            + (layouts.get(firsts[1]) instanceof FaceLayout.Done done
                                    ? at(pointOf(done.face()))
                                    : " without a shape"),
                    shell,
                    body,
                    faces.get(firsts[1]));
        }
    }

    /** Returns whether no face ends at the border of its surface, where it has no edge to share. */
    private boolean checkBorders() {
        boolean closed = true;
        for (int i = 0; i < layouts.size(); i++) {
            Optional<Vector3> open =
                    layouts.get(i) instanceof FaceLayout.Done done ? openBorder(done.face()) : Optional.empty();
            if (open.isPresent()) {
                Face face = shell.faces().get(i);
                found.add(
                        true,
                        "open shell",
                        ("should be closed, but its face " + face.label().source()).strip()
                                + " ends at the border of its surface" + at(open.get()),
                        shell,
                        body,
                        face);
                closed = false;
            }
        }
        return closed;
    }

    /** A border is closed where it is one point, is folded in half, or lies on another border, as on a spline of a sphere. */
    private static Optional<Vector3> openBorder(TrimmedFace face) {
        List<Arc> borders =
                face.arcs().filter(arc -> arc.kind() == Arc.Kind.BORDER).toList();
        double gap = Math.max(face.seamGap(), face.tolerances().stated());
        for (int i = 0; i < borders.size(); i++) {
            List<Arc> others = new ArrayList<>(borders);
            Arc border = others.remove(i);
            for (double s : SHARES) {
                Cancellation.check();
                Vector3 point = face.pointAt(border.at(s));
                if (point.distanceTo(face.pointAt(border.at(1 - s))) > gap
                        && others.stream().allMatch(other -> distance(point, face, other) > gap)) {
                    return Optional.of(point);
                }
            }
        }
        return Optional.empty();
    }

    private static double distance(Vector3 point, TrimmedFace face, Arc line) {
        double s = Samples.least(
                each -> face.pointAt(line.at(each)), 0, 1, new double[] {0.25, 0.5, 0.75}, point::distanceTo);
        return face.pointAt(line.at(s)).distanceTo(point);
    }

    private void checkVolume() {
        for (int i = 0; i < layouts.size(); i++) {
            if (layouts.get(i) instanceof FaceLayout.Failed failed) {
                unchecked(("its face " + shell.faces().get(i).label().source()).strip() + " has no shape: "
                        + failed.cause());
                return;
            }
        }
        List<TrimmedFace> faces = layouts.stream().map(FaceLayout::orThrow).toList();
        ShellIntegral integral = ShellIntegral.of(faces);
        double volume = integral.volume().amount();
        double size = Math.max(
                Box.of(faces.stream().map(ShellRules::pointOf).toList()).diagonal(),
                faces.stream().mapToDouble(TrimmedFace::size).max().orElseThrow());
        double thinnest = Math.max(INTEGRATION * size, Math.min(units.tolerance(), THINNEST * size));
        Optional<String> defect = integral.orientation().defect();
        // Lumps that point opposite ways may cancel, and the rule on pieces has named them.
        if (2 * Math.abs(volume) < thinnest * Math.abs(integral.area().amount())
                && integral.subtracted().isEmpty()) {
            found.add(
                    true,
                    "no volume",
                    "encloses no volume; one of its faces is" + at(pointOf(faces.get(0))),
                    shell,
                    body);
        } else if (defect.isPresent()) {
            unchecked(defect.get());
        } else if (volume < 0) {
            // Exporters disagree on which way a void's faces point, and readers go by its place.
            found.add(
                    shell.equals(body.shells().get(0)),
                    "inside-out shell",
                    "has faces that point into the space that it encloses",
                    shell,
                    body);
        }
    }

    private void unchecked(String cause) {
        found.add(false, "unchecked shell", "has no known volume, so its side is not checked: " + cause, shell, body);
    }
}
