package dev.knotwork.trim;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.numeric.GaussRule;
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
    /** A rough volume tells its sign if it is so many times what it may be wrong by. */
    private static final double PLAINLY = 4;

    /**
     * Whether the faces enclose a definite space, and point into it.
     *
     * <p>Most shells plainly do not, which Gauss's rules of one and two nodes show on the same pieces for a thirteenth of the
     * work. They differ by about the error of the first, which is far more than that of the second. The answer is never yes
     * without the full integral.
     */
    public static boolean isInsideOut(List<TrimmedFace> faces, ShellOrientation orientation) {
        if (orientation.defect().isPresent()) {
            return false;
        }
        Vector3 apex = apex(faces);
        GaussRule one = new GaussRule(1);
        GaussRule two = new GaussRule(2);
        List<double[]> estimates = Parallel.map(faces, face -> {
            List<Strips.Strip> strips = Strips.of(face);
            return new double[] {
                FaceIntegral.of(face, strips, apex, one).volume().amount(),
                FaceIntegral.of(face, strips, apex, two).volume().amount()
            };
        });
        double volume = 0;
        double doubt = 0;
        for (int i = 0; i < faces.size(); i++) {
            volume += orientation.sense(i) * estimates.get(i)[1];
            doubt += Math.abs(estimates.get(i)[1] - estimates.get(i)[0]);
        }
        return !(volume > PLAINLY * doubt) && of(faces).volume().amount() < 0;
    }

    /** From the middle, the gaps between faces leak the least volume. */
    private static Vector3 apex(List<TrimmedFace> faces) {
        return Box.of(faces.stream()
                        .map(face ->
                                face.pointAt(face.loops().get(0).arcs().get(0).start()))
                        .toList())
                .centre();
    }

    public static ShellIntegral of(List<TrimmedFace> faces) {
        Vector3 apex = apex(faces);
        List<FaceIntegral> integrals = Parallel.map(faces, face -> FaceIntegral.of(face, apex));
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
