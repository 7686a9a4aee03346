package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.ConnectedShells;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solid in STEP or IGES is one lump, and each of its shells is connected. So a solid whose shells fall into closed pieces
 * becomes a solid for each lump, with the voids that lie in that.
 *
 * <p>A piece that points the other way than its whole shell is a void in the outer shell, and a lump in a void. A solid
 * stays as it is, with a warning, if a piece is not closed or a void lies in no lump.
 */
public final class Lumps {
    /** Of a shell's size. Its mesh is only asked about points that lie well inside, so it is coarse. */
    private static final double CHORD = 1e-3;

    /** A point inside a void is looked for behind so many of its triangles. */
    private static final int PROBES = 9;

    /** The shell points out of what it encloses. */
    private record Piece(Shell shell, double volume, List<Shell> voids) {}

    private record Meshed(Triangles triangles, Box box) {
        boolean encloses(Vector3 point) {
            return box.with(Box.of(List.of(point))).equals(box) && triangles.encloses(point);
        }
    }

    private final Body.Solid solid;
    private final Units units;
    private final Job job;
    private final List<Piece> lumps = new ArrayList<>();
    private final List<Piece> voids = new ArrayList<>();
    private final List<Shell> insideOut = new ArrayList<>();
    private final IdentityHashMap<Piece, Meshed> meshes = new IdentityHashMap<>();

    private Lumps(Body.Solid solid, Units units, Job job) {
        this.solid = solid;
        this.units = units;
        this.job = job;
    }

    /** The function gives the pieces of a shell that are connected in the sense of the format. */
    public static List<Body.Solid> of(Body.Solid solid, Function<Shell, List<Shell>> connected, Units units, Job job) {
        List<List<Shell>> pieces = solid.shells().stream().map(connected).toList();
        return pieces.stream().allMatch(each -> each.size() == 1)
                ? List.of(solid)
                : new Lumps(solid, units, job).split(pieces);
    }

    /** Whether a piece of a closed shell points the other way than the whole, and yet lies in none of its lumps. */
    public static boolean hasStrayVoid(Shell shell, Units units, Job job) {
        Lumps sorted = new Lumps(new Body.Solid(shell.label(), shell, List.of()), units, job.about(Origin.NONE));
        return sorted.sort(ConnectedShells.piecesByEdges(shell), true)
                && sorted.voids.stream()
                        .anyMatch(hollow -> sorted.pointInside(hollow).isPresent()
                                && sorted.around(hollow).isEmpty());
    }

    private List<Body.Solid> split(List<List<Shell>> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            if (!sort(pieces.get(i), i == 0)) {
                return List.of(solid);
            }
        }
        for (Piece hollow : voids) {
            Cancellation.check();
            Optional<Piece> lump = around(hollow);
            if (lump.isEmpty()) {
                reportUnsplit("a piece that points inwards was found in no lump");
                return List.of(solid);
            }
            lump.get().voids.add(hollow.shell);
        }
        insideOut.forEach(shell -> job.report.warn("shell turned", shell.label(), "is inside out; turned it"));
        job.report.warn(
                "split solid",
                solid.label(),
                "has a shell whose faces do not hang together; written with a shell for each piece, and a solid for each lump");
        return lumps.stream()
                .map(lump -> new Body.Solid(solid.label(), lump.shell, lump.voids))
                .toList();
    }

    /** Sorts the pieces of one shell into lumps and voids. False if one of them has no volume, which is reported. */
    private boolean sort(List<Shell> pieces, boolean outer) {
        double[] volumes = new double[pieces.size()];
        double whole = 0;
        for (int i = 0; i < volumes.length; i++) {
            OptionalDouble volume = ShellVolume.of(pieces.get(i), units, job::layOut)
                    .orReport(cause -> reportUnsplit("the volume of a piece is not known, since " + cause));
            if (volume.isEmpty()) {
                return false;
            }
            volumes[i] = volume.getAsDouble();
            whole += volumes[i];
        }
        if (whole < 0) {
            insideOut.add(pieces.get(0));
        }
        for (int i = 0; i < volumes.length; i++) {
            boolean inwards = volumes[i] < 0;
            boolean asTheWhole = inwards == (whole < 0);
            Shell outwards = inwards ? pieces.get(i).reversed() : pieces.get(i);
            (asTheWhole == outer ? lumps : voids).add(new Piece(outwards, Math.abs(volumes[i]), new ArrayList<>()));
        }
        return true;
    }

    private void reportUnsplit(String cause) {
        job.report.warn(
                "solid not split",
                solid.label(),
                "has a shell whose faces do not hang together, which the format forbids; written as it is: " + cause);
    }

    /** Shells do not cross, so a lump that is larger than a void and holds one point of it holds it all. */
    private Optional<Piece> around(Piece hollow) {
        return pointInside(hollow)
                .flatMap(point -> lumps.stream()
                        .filter(lump ->
                                lump.volume > hollow.volume && mesh(lump).encloses(point))
                        .min(Comparator.comparingDouble(Piece::volume)));
    }

    /** The volume over the area is half the thickness of a plate, and a third of the radius of a ball. */
    private Optional<Vector3> pointInside(Piece piece) {
        Meshed mesh = mesh(piece);
        Triangles triangles = mesh.triangles;
        int count = triangles.count();
        double depth = piece.volume
                / IntStream.range(0, count)
                        .mapToDouble(i -> areaVector(triangles, i).length())
                        .sum();
        return IntStream.range(0, count == 0 ? 0 : PROBES)
                .mapToObj(i -> (int) ((long) i * count / PROBES))
                .filter(i -> areaVector(triangles, i).length() > 0)
                .flatMap(i -> {
                    Vector3 centre = triangles
                            .corner(i, 0)
                            .plus(triangles.corner(i, 1))
                            .plus(triangles.corner(i, 2))
                            .dividedBy(3);
                    Vector3 step = areaVector(triangles, i).unit().times(depth);
                    return Stream.of(centre.minus(step), centre.plus(step));
                })
                .filter(mesh::encloses)
                .findFirst();
    }

    private static Vector3 areaVector(Triangles mesh, int triangle) {
        Vector3 first = mesh.corner(triangle, 0);
        return mesh.corner(triangle, 1)
                .minus(first)
                .cross(mesh.corner(triangle, 2).minus(first))
                .dividedBy(2);
    }

    /** The mesh is no result of the job, so what it lacks is no loss. */
    private Meshed mesh(Piece piece) {
        return meshes.computeIfAbsent(piece, same -> {
            List<Body> alone = List.of(new Body.Sheet(solid.label(), List.of(piece.shell)));
            double size = RoughBox.of(alone, Transform.IDENTITY).diagonal();
            Fineness fineness = new Fineness(size > 0 ? CHORD * size : 1, ModelMesh.DEFAULT_ANGLE);
            Triangles triangles =
                    PartMesh.of(alone, units, fineness, job.about(Origin.NONE)).triangles();
            return new Meshed(triangles, Box.of(triangles.points()));
        });
    }
}
