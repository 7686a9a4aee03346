package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.numeric.Groups;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgePath;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.ShellOrientation;
import dev.knotwork.trim.Tolerances;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The mesh of some bodies, in their own coordinates.
 *
 * @param edges of the faces
 */
public record PartMesh(List<Patch> faces, List<Wire> edges, List<Wire> curves, List<Pieces.Held<Vertex>> points) {
    /** A chord of this share of a lump's size shows its shape with few triangles. */
    private static final double LUMP_SHARE = 0.01;

    /** A closed mesh misses its shell's volume by about the chord times its area at most. So many times that leaves no doubt. */
    private static final double THICK = 4;

    public record Patch(Pieces.Held<Face> face, Triangles triangles) {
        boolean isEmpty() {
            return triangles.count() == 0;
        }

        Patch reversed() {
            return new Patch(face, triangles.reversed());
        }
    }

    public record Wire(Pieces.Held<Edge> curve, List<Vector3> points) {}

    private record LaidOut(Pieces.Held<Face> face, TrimmedFace trimmed, List<List<List<Run>>> regions) {}

    /** What cannot be meshed and what had to be repaired goes into the job's report. */
    public static PartMesh of(List<Body> bodies, Units units, Fineness wanted, Job job) {
        Tally tally = job.report;
        Pieces pieces = Pieces.of(bodies, curve -> skip(tally, curve, "it has no end"));
        List<Optional<LaidOut>> laidOut = Parallel.map(
                pieces.faces(),
                face -> job.layOut(face.item(), units)
                        .orReport(cause -> skip(tally, face.item(), cause))
                        .map(trimmed -> new LaidOut(face, trimmed, trimmed.regions())));
        List<LaidOut> faces = laidOut.stream().flatMap(Optional::stream).toList();
        Fineness fineness = wanted.leastShare() > 0 ? wanted.forSize(largest(faces, pieces)) : wanted;
        EdgeNodes edges = new EdgeNodes();
        faces.forEach(face -> edges.add(face.trimmed, face.regions, face.face.labels()));
        List<Wire> outlines = edges.divide(fineness, tally).stream()
                .map(plan -> new Wire(new Pieces.Held<>(plan.edge, List.of(plan.edge.label())), plan.points))
                .toList();
        EdgeNodes wires = new EdgeNodes();
        pieces.curves().forEach(curve -> wires.add(curve.item(), job.follow(curve.item(), units), curve.labels()));
        wires.divide(fineness, tally);
        List<Optional<Patch>> patches =
                new ArrayList<>(Parallel.map(laidOut, each -> each.map(face -> mesh(face, edges, fineness, tally))));
        for (List<Integer> lump : collapsedLumps(laidOut, patches)) {
            meshAlone(lump, laidOut, patches, fineness, tally);
        }
        pieces.skins()
                .forEach(skin -> orient(
                        laidOut.subList(skin.from(), skin.to()),
                        patches.subList(skin.from(), skin.to()),
                        skin,
                        fineness,
                        tally));
        return new PartMesh(
                patches.stream().flatMap(Optional::stream).toList(),
                outlines,
                pieces.curves().stream()
                        .map(curve -> new Wire(curve, wires.of(curve.item()).points))
                        .toList(),
                pieces.points());
    }

    /** The size of the largest face or free curve. */
    private static double largest(List<LaidOut> faces, Pieces pieces) {
        double size = 0;
        for (LaidOut face : faces) {
            size = Math.max(size, RoughBox.of(face.trimmed).diagonal());
        }
        for (Pieces.Held<Edge> curve : pieces.curves()) {
            size = Math.max(size, new EdgePath(curve.item()).box().diagonal());
        }
        return size;
    }

    /**
     * The indices of faces that hang together by their edges and have not one triangle among them. They are smaller than
     * the tolerance, but no other triangle need be near them.
     */
    private static Collection<List<Integer>> collapsedLumps(
            List<Optional<LaidOut>> faces, List<Optional<Patch>> patches) {
        if (patches.stream().flatMap(Optional::stream).noneMatch(Patch::isEmpty)) {
            return List.of();
        }
        List<Integer> present = IntStream.range(0, faces.size())
                .filter(i -> faces.get(i).isPresent())
                .boxed()
                .toList();
        Groups lumps = new Groups(faces.size());
        IdentityHashMap<Edge, Integer> firstUser = new IdentityHashMap<>();
        for (int i : present) {
            Cancellation.check();
            faces.get(i)
                    .orElseThrow()
                    .face
                    .item()
                    .uses()
                    .forEach(use -> lumps.join(i, firstUser.computeIfAbsent(use.edge(), edge -> i)));
        }
        return present.stream()
                .collect(Collectors.groupingBy(lumps::first, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(lump ->
                        lump.stream().allMatch(i -> patches.get(i).orElseThrow().isEmpty()))
                .toList();
    }

    /** Meshes a lump again, with a tolerance that suits its own size. */
    private static void meshAlone(
            List<Integer> lump,
            List<Optional<LaidOut>> laidOut,
            List<Optional<Patch>> patches,
            Fineness given,
            Tally tally) {
        List<LaidOut> faces =
                lump.stream().map(i -> laidOut.get(i).orElseThrow()).toList();
        double chord = LUMP_SHARE
                * faces.stream()
                        .mapToDouble(face -> RoughBox.of(face.trimmed).diagonal())
                        .max()
                        .orElseThrow();
        if (chord > 0 && chord < given.chord()) {
            Fineness finer = new Fineness(chord, given.angle());
            EdgeNodes edges = new EdgeNodes();
            faces.forEach(face -> edges.add(face.trimmed, face.regions, face.face.labels()));
            edges.divide(finer, tally);
            lump.forEach(i -> patches.set(i, laidOut.get(i).map(face -> mesh(face, edges, finer, tally))));
        }
        if (lump.stream().allMatch(i -> patches.get(i).orElseThrow().isEmpty())) {
            faces.forEach(
                    face -> skip(tally, face.face.item(), "it is narrower than the tolerance, and so has no triangle"));
        }
    }

    /** Turns the faces of a solid's shell that a file has the wrong way round, and all of them if it is inside out. */
    private static void orient(
            List<Optional<LaidOut>> faces,
            List<Optional<Patch>> patches,
            Pieces.Skin skin,
            Fineness fineness,
            Tally tally) {
        long lacking = faces.stream().filter(Optional::isEmpty).count();
        if (lacking > 0) {
            warnOpen(tally, skin, lacking + " of its faces could not be meshed");
            return;
        }
        List<TrimmedFace> trimmed =
                faces.stream().map(face -> face.orElseThrow().trimmed).toList();
        ShellOrientation orientation = new ShellOrientation(trimmed);
        orientation.defect().ifPresent(cause -> warnOpen(tally, skin, cause));
        Triangles.Builder all = new Triangles.Builder();
        for (int i = 0; i < trimmed.size(); i++) {
            Cancellation.check();
            Patch patch = patches.get(i).orElseThrow();
            patch = orientation.isTurned(i) ? patch.reversed() : patch;
            patches.set(i, Optional.of(patch));
            all.add(patch.triangles);
        }
        Triangles shell = all.build();
        double volume = shell.volume();
        boolean insideOut = (volume < 0) != skin.isVoid();
        // The sides of a wall that is thinner than the tolerance may cross, so there the exact volume has the last
        // word.
        if (insideOut
                && (orientation.defect().isPresent() || Math.abs(volume) <= THICK * fineness.chord() * shell.area())) {
            insideOut = (ShellIntegral.of(trimmed).volume().amount() < 0) != skin.isVoid();
        }
        if (insideOut) {
            patches.replaceAll(patch -> patch.map(Patch::reversed));
        }
        orientation.report(
                skin.label(), i -> faces.get(i).orElseThrow().face.item().label(), insideOut, tally);
    }

    private static void warnOpen(Tally tally, Pieces.Skin skin, String cause) {
        tally.warnOne("open mesh", skin.label(), "bounds a solid, but its mesh is not closed: " + cause);
    }

    private static void skip(Tally tally, Labelled item, String problem) {
        tally.loseOne("not meshed", item.label(), "is not meshed: " + problem);
    }

    /** A loop of two nodes is a slit, whose sides its neighbours close. */
    private static Patch mesh(LaidOut face, EdgeNodes edges, Fineness fineness, Tally tally) {
        Triangles.Builder triangles = new Triangles.Builder();
        Label label = face.face.item().label();
        boolean fine = true;
        boolean forced = false;
        Rim rim = new Rim(face.trimmed, edges, fineness);
        for (List<List<Run>> region : face.regions) {
            List<List<Rim.Node>> rings = new ArrayList<>();
            for (List<Run> loop : region) {
                List<Rim.Node> ring = rim.of(loop);
                if (ring.size() > 2) {
                    rings.add(ring);
                }
            }
            if (!rings.isEmpty()) {
                FaceMesher mesher = new FaceMesher(face.trimmed, rings, fineness);
                mesher.addTo(triangles);
                fine &= mesher.isFine();
                forced |= mesher.isForced();
            }
        }
        if (!fine || !rim.isFine()) {
            tally.loseOne(
                    EdgeNodes.COARSE,
                    label,
                    "is not smooth enough to be meshed within the tolerance; its mesh is coarser");
        }
        Triangles mesh = triangles.build();
        reportFolds(face, mesh, forced, fineness, tally);
        return new Patch(face.face, mesh);
    }

    /**
     * Triangles that lie beyond a boundary which crosses itself are shape that the face does not have. Any other that is
     * wound against its normals, beside a crease or a sloppy edge, is still within the tolerance of the surface.
     */
    private static void reportFolds(LaidOut face, Triangles mesh, boolean forced, Fineness fineness, Tally tally) {
        Label label = face.face.item().label();
        Tolerances tolerances = face.trimmed.tolerances();
        double fold = mesh.widestFold();
        if (forced && fold > Math.max(fineness.chord(), tolerances.gross())) {
            tally.loseOne(
                    "folded mesh",
                    label,
                    "has a boundary that crosses itself; its mesh folds over, with triangles wound against their normals");
        } else if (fold > tolerances.rounding()) {
            tally.warn("reversed triangles", label, "has triangles in its mesh that are wound against their normals");
        } else if (forced) {
            tally.warn("forced mesh", label, "has a boundary that crosses itself; its triangles may overlap");
        }
    }

    /** All its faces together. */
    public Triangles triangles() {
        Triangles.Builder all = new Triangles.Builder();
        faces.forEach(patch -> all.add(patch.triangles));
        return all.build();
    }
}
