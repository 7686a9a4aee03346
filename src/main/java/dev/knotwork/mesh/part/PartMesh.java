package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Tally;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Pieces;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.List;
import java.util.Optional;

/**
 * The mesh of some bodies, in their own coordinates.
 *
 * @param edges of the faces
 */
public record PartMesh(
        List<Patch> faces, List<List<Vector3>> edges, List<Wire> curves, List<Pieces.Held<Vertex>> points) {
    public record Patch(Pieces.Held<Face> face, Triangles triangles) {}

    public record Wire(Pieces.Held<Edge> curve, List<Vector3> points) {}

    private record LaidOut(Pieces.Held<Face> face, TrimmedFace trimmed, List<List<List<Run>>> regions) {}

    /** What cannot be meshed goes into the tally. */
    public static PartMesh of(List<Body> bodies, Fineness fineness, Tally tally) {
        Pieces pieces = Pieces.of(bodies, curve -> skip(tally, curve, "it has no end"));
        List<LaidOut> faces = pieces.faces().parallelStream()
                .flatMap(face -> layOut(face, tally).stream())
                .toList();
        EdgeNodes edges = new EdgeNodes();
        faces.forEach(face -> edges.add(face.trimmed, face.regions));
        List<List<Vector3>> outlines =
                edges.divide(fineness).stream().map(plan -> plan.points).toList();
        EdgeNodes wires = new EdgeNodes();
        pieces.curves().forEach(curve -> wires.of(curve.item()));
        wires.divide(fineness);
        return new PartMesh(
                faces.parallelStream().map(face -> mesh(face, edges, fineness)).toList(),
                outlines,
                pieces.curves().stream()
                        .map(curve -> new Wire(curve, wires.of(curve.item()).points))
                        .toList(),
                pieces.points());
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
    private static Patch mesh(LaidOut face, EdgeNodes edges, Fineness fineness) {
        Triangles.Builder triangles = new Triangles.Builder();
        Rim rim = new Rim(face.trimmed, edges, fineness);
        for (List<List<Run>> region : face.regions) {
            List<List<Rim.Node>> rings =
                    region.stream().map(rim::of).filter(ring -> ring.size() > 2).toList();
            if (!rings.isEmpty()) {
                new FaceMesher(face.trimmed, rings, fineness).addTo(triangles);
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
