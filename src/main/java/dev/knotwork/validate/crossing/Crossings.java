package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.FaceLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the flaws of one body. The shells of a solid are taken together, and those of a sheet one by one. */
public final class Crossings {
    private Crossings() {}

    /**
     * At most one flaw for each face and each void. A face that cannot be laid out is left out.
     *
     * @throws GeometryException if a surface cannot be evaluated within a face
     */
    public static List<Flaw> of(Body body, Units units, Job job) {
        List<Shell> shells = body.shells();
        List<List<Cells>> faces = Parallel.mapRange(
                shells.size(),
                i -> Parallel.flatMap(
                        shells.get(i).faces(),
                        face -> job.layOut(face, units) instanceof FaceLayout.Done layout
                                ? Stream.of(new Cells(face, layout, i))
                                : Stream.empty()));
        List<List<Cells>> groups = body instanceof Body.Solid
                ? List.of(faces.stream().flatMap(List::stream).toList())
                : faces;
        List<FaceSearch.Clash> clashes = Parallel.flatMap(groups, group -> clashes(group, units).stream());
        List<Flaw> flaws = new ArrayList<>();
        Set<List<Cells>> told = new HashSet<>();
        for (FaceSearch.Clash clash : clashes) {
            if (!told.contains(List.of(clash.other(), clash.one()))) {
                told.add(List.of(clash.one(), clash.other()));
                flaws.add(flawOf(clash, shells, body));
            }
        }
        if (body instanceof Body.Solid solid && !solid.voids().isEmpty()) {
            flaws.addAll(new Voids(solid, faces, units.tolerance()).flaws());
        }
        return flaws;
    }

    private static List<FaceSearch.Clash> clashes(List<Cells> faces, Units units) {
        if (faces.size() == 1 && faces.get(0).flat) {
            return List.of();
        }
        Skin skin = new Skin(faces, units.tolerance());
        if (faces.size() == 1 && !faces.get(0).mayCrossItself) {
            return new FaceSearch(skin, faces.get(0)).pinch().stream().toList();
        }
        return Parallel.flatMap(faces, face -> new FaceSearch(skin, face).first().stream());
    }

    private static Flaw flawOf(FaceSearch.Clash clash, List<Shell> shells, Body body) {
        Cells one = clash.one();
        Cells other = clash.other();
        List<Labelled> items = List.of(one.face, shells.get(one.shell), body);
        String name = Flaw.name("face", other.face);
        if (!clash.crossing()) {
            return new Flaw(
                    "overlapping faces",
                    one.equals(other) ? "lies on itself" : "covers the same space as " + name,
                    clash.point(),
                    items);
        }
        if (one.equals(other)) {
            return new Flaw("self-crossing face", "passes through itself", clash.point(), items);
        }
        String holder = one.shell == other.shell ? "" : other.shell == 0 ? " of the outer shell" : " of a void";
        return new Flaw("crossing faces", "passes through " + name + holder, clash.point(), items);
    }
}
