package dev.knotwork.iges.write;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.job.EdgeRanges;
import dev.knotwork.job.Job;
import dev.knotwork.job.WrittenShells;
import dev.knotwork.mesh.part.Lumps;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.ConnectedShells;
import dev.knotwork.model.edit.InheritedRestyles;
import dev.knotwork.model.edit.Moving;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.model.edit.Restyling;
import dev.knotwork.space.Transform;
import dev.knotwork.trim.Seams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The bodies of a model as a file can hold them: in its unit, with the styles of their places, turned the right way, with
 * seams, and in connected pieces. Entities are numbered as they are written, one after the other, so this is the work that
 * can be done beforehand, for all parts in parallel.
 */
final class PreparedBodies {
    private final Units ofFile;
    private final boolean asFaces;
    private final Job job;
    private final List<Variant> variants = new ArrayList<>();
    private final IdentityHashMap<Part, Map<List<Occurrence.Restyle>, Integer>> indices = new IdentityHashMap<>();
    private final List<OfPart> prepared;

    /** The units are the part's own, once it is scaled to the file's unit of length. */
    record OfPart(List<Body> bodies, Units units, EdgeRanges ranges) {}

    private record Variant(Part part, List<Occurrence.Restyle> restyles) {}

    PreparedBodies(List<Part> roots, Units ofFile, boolean asFaces, Job job) {
        this.ofFile = ofFile;
        this.asFaces = asFaces;
        this.job = job;
        roots.forEach(root -> find(root, List.of()));
        this.prepared = Parallel.map(variants, this::prepare);
    }

    OfPart of(Part part, List<Occurrence.Restyle> restyles) {
        return prepared.get(
                Objects.requireNonNull(Objects.requireNonNull(indices.get(part)).get(restyles)));
    }

    /** What the part's lengths are multiplied by. */
    double scaleOf(Part part) {
        return part.units().length().millimetres() / ofFile.length().millimetres();
    }

    private void find(Part part, List<Occurrence.Restyle> restyles) {
        Cancellation.check();
        if (indices.computeIfAbsent(part, same -> new HashMap<>()).putIfAbsent(restyles, variants.size()) == null) {
            variants.add(new Variant(part, restyles));
            InheritedRestyles inherited = new InheritedRestyles(restyles);
            for (Occurrence each : part.occurrences()) {
                find(each.part(), inherited.in(each));
            }
        }
    }

    private OfPart prepare(Variant variant) {
        Part part = variant.part;
        double scale = scaleOf(part);
        Moving moving = new Moving(Transform.scaling(scale), part.units().tolerance());
        Rebuild restyling = Restyling.of(variant.restyles);
        List<Body> scaled = new ArrayList<>();
        for (Body body : part.bodies()) {
            Body styled = variant.restyles.isEmpty() ? body : restyling.body(body, part.units());
            scaled.add(scale == 1 ? styled : moving.body(styled, part.units()));
        }
        Units units = new Units(
                ofFile.length(), part.units().angle(), scale * part.units().tolerance());
        if (asFaces) {
            return new OfPart(scaled, units, new EdgeRanges(List.of(), units));
        }
        List<Body> bodies = new ArrayList<>();
        for (List<Body> pieces : Parallel.map(scaled, body -> conforming(body, units))) {
            bodies.addAll(pieces);
        }
        List<Face> faces = bodies.stream().flatMap(Body::allFaces).toList();
        Parallel.forEach(faces, face -> layOutIfNeeded(face, units));
        return new OfPart(bodies, units, new EdgeRanges(faces, units));
    }

    /** The job keeps the layout, which the writer will ask for to bound the surface. */
    private void layOutIfNeeded(Face face, Units units) {
        if (!SurfaceWriter.isSelfContained(face.surface()) && SolidWriter.hasEdges(face)) {
            job.layOut(face, units);
        }
    }

    /** A solid may become several. */
    private List<Body> conforming(Body given, Units units) {
        Body oriented = WrittenShells.oriented(given, WrittenShells.Look.GEOMETRY, units, job);
        Body body = Seams.add(List.of(oriented), ofFile, (face, same) -> job.layOut(face, units), job.report)
                .get(0);
        return body instanceof Body.Solid solid
                ? List.copyOf(Lumps.of(solid, ConnectedShells::piecesByEdges, units, job))
                : List.of(body instanceof Body.Sheet sheet ? ConnectedShells.byEdges(sheet, job.report) : body);
    }
}
