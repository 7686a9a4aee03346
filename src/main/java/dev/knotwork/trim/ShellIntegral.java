package dev.knotwork.trim;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The area of some faces, and the volume that they enclose.
 *
 * @param volume negative if most of them point into it
 * @param orientation the sides of the faces that the volume was taken with
 * @param subtracted the faces of each separate lump that points the other way than the whole, and so counts as a void
 */
public record ShellIntegral(Mass area, Mass volume, ShellOrientation orientation, List<TrimmedFace> subtracted) {
    public static ShellIntegral of(List<TrimmedFace> faces) {
        // From the middle, the gaps between faces leak the least volume.
        Vector3 apex = Box.of(faces.stream()
                        .map(face ->
                                face.pointAt(face.loops().get(0).arcs().get(0).start()))
                        .toList())
                .centre();
        List<FaceIntegral> integrals = Parallel.map(faces, face -> new FaceIntegral(face, apex));
        ShellOrientation orientation = new ShellOrientation(faces);
        Mass area = Mass.NONE;
        Mass volume = Mass.NONE;
        double[] lumps = new double[faces.size()];
        for (int i = 0; i < faces.size(); i++) {
            area = area.plus(integrals.get(i).area());
            volume = volume.plus(integrals.get(i).volume().times(orientation.sense(i)));
            lumps[orientation.lumpOf(i)] += integrals.get(i).volume().amount() * orientation.sense(i);
        }
        double whole = volume.amount();
        return new ShellIntegral(
                area,
                volume,
                orientation,
                IntStream.range(0, faces.size())
                        .filter(i -> lumps[orientation.lumpOf(i)] * whole < 0)
                        .mapToObj(faces::get)
                        .toList());
    }
}
