package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgePath;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.RoughBox;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.Senses;
import dev.knotwork.trim.ShellIntegral;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The mesh of some bodies, in their own coordinates.
 *
 * @param edges of the faces
 */
public record PartMesh(List<Patch> faces, List<Wire> edges, List<Wire> curves, List<Pieces.Held<Vertex>> points) {
    public record Patch(Pieces.Held<Face> face, Triangles triangles) {
        Patch reversed() {
            return new Patch(face, triangles.reversed());
        }
    }

    public record Wire(Pieces.Held<Edge> curve, List<Vector3> points) {}

    private record LaidOut(Pieces.Held<Face> face, TrimmedFace trimmed, List<List<List<Run>>> regions) {}

    /** What cannot be meshed goes into the tally. */
    public static PartMesh of(List<Body> bodies, Units units, Fineness wanted, Job job) {
        Tally tally = job.report;
        Pieces pieces = Pieces.of(bodies, curve -> skip(tally, curve, "it has no end"));
        List<Optional<LaidOut>> laidOut =
                pieces.faces().parallelStream().map(face -> layOut(face, tally)).toList();
        List<LaidOut> faces = laidOut.stream().flatMap(Optional::stream).toList();
        Fineness fineness = wanted.forSize(DoubleStream.concat(
                        faces.stream()
                                .mapToDouble(face -> RoughBox.of(face.trimmed).diagonal()),
                        pieces.curves().stream()
                                .mapToDouble(curve ->
                                        new EdgePath(curve.item()).box().diagonal()))
                .max()
                .orElse(0));
        EdgeNodes edges = new EdgeNodes();
        faces.forEach(face -> edges.add(face.trimmed, face.regions));
        List<Wire> outlines = edges.divide(fineness).stream()
                .map(plan -> new Wire(new Pieces.Held<>(plan.edge, List.of(plan.edge.label())), plan.points))
                .toList();
        EdgeNodes wires = new EdgeNodes();
        pieces.curves().forEach(curve -> wires.of(curve.item()));
        wires.divide(fineness);
        List<Optional<Patch>> patches = new ArrayList<>(laidOut.parallelStream()
                .map(each -> each.map(face -> mesh(face, edges, fineness, tally)))
                .toList());
        pieces.skins()
                .forEach(skin -> orient(
                        laidOut.subList(skin.from(), skin.to()),
                        patches.subList(skin.from(), skin.to()),
                        skin.isVoid()));
        return new PartMesh(
                patches.stream().flatMap(Optional::stream).toList(),
                outlines,
                pieces.curves().stream()
                        .map(curve -> new Wire(curve, wires.of(curve.item()).points))
                        .toList(),
                pieces.points());
    }

    /** Turns the faces of a solid's shell that a file has the wrong way round, and all of them if it is inside out. */
    private static void orient(List<Optional<LaidOut>> faces, List<Optional<Patch>> patches, boolean isVoid) {
        if (faces.stream().anyMatch(Optional::isEmpty)) {
            return;
        }
        List<TrimmedFace> trimmed =
                faces.stream().map(face -> face.orElseThrow().trimmed).toList();
        int[] senses = Senses.of(trimmed);
        Triangles.Builder all = new Triangles.Builder();
        for (int i = 0; i < senses.length; i++) {
            Patch patch = patches.get(i).orElseThrow();
            patch = (senses[i] > 0) == trimmed.get(i).sameSense() ? patch : patch.reversed();
            patches.set(i, Optional.of(patch));
            all.add(patch.triangles);
        }
        // The sides of a wall that is thinner than the tolerance may cross, so the exact volume has the last word.
        if ((all.build().volume() < 0) != isVoid
                && (ShellIntegral.of(trimmed).volume().amount() < 0) != isVoid) {
            patches.replaceAll(patch -> patch.map(Patch::reversed));
        }
    }

    private static Optional<LaidOut> layOut(Pieces.Held<Face> face, Tally tally) {
        try {
            TrimmedFace trimmed = TrimmedFace.of(face.item());
            return Optional.of(new LaidOut(face, trimmed, trimmed.regions()));
        } catch (IllegalArgumentException e) {
            skip(tally, face.item(), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static void skip(Tally tally, Labelled item, String problem) {
        tally.loseOne("not meshed", item.label(), "is not meshed: " + problem);
    }

    /** A loop of two nodes is a slit, whose sides its neighbours close. */
    private static Patch mesh(LaidOut face, EdgeNodes edges, Fineness fineness, Tally tally) {
        Triangles.Builder triangles = new Triangles.Builder();
        Rim rim = new Rim(face.trimmed, edges, fineness);
        for (List<List<Run>> region : face.regions) {
            List<List<Rim.Node>> rings =
                    region.stream().map(rim::of).filter(ring -> ring.size() > 2).toList();
            if (!rings.isEmpty()) {
                FaceMesher mesher = new FaceMesher(face.trimmed, rings, fineness);
                mesher.addTo(triangles);
                if (!mesher.isFine()) {
                    tally.loseOne(
                            "coarse mesh",
                            face.face.item().label(),
                            "is not smooth enough to be meshed within the tolerance; its mesh is coarser");
                }
            }
        }
        return new Patch(face.face, triangles.build());
    }

    /** All its faces together. */
    public Triangles triangles() {
        Triangles.Builder all = new Triangles.Builder();
        faces.forEach(patch -> all.add(patch.triangles));
        return all.build();
    }
}
