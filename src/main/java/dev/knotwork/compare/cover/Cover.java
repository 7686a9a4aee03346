package dev.knotwork.compare.cover;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Another face, mapped continuously into the plane of this one.
 *
 * @param loops the images of its loops, with the image of the face to their left
 * @param error each place over this face's patches is within this of any point of the other face that is mapped to it
 * @param speeds how fast, for each axis, the other face's points move where their images leave this face's patches
 * @param map gives the image of a place of the other face's plane
 * @param worst the places at which the error was seen to be largest
 */
public record Cover(
        List<List<BezierPatch>> loops, double error, Uv speeds, UnaryOperator<Vector3> map, List<Vector3> worst) {
    /** From images that have the face to their right if the map mirrors. */
    static List<List<BezierPatch>> turned(List<List<BezierPatch>> loops, boolean mirrors) {
        return !mirrors
                ? loops
                : loops.stream()
                        .map(loop -> IntStream.range(0, loop.size())
                                .mapToObj(i -> loop.get(loop.size() - 1 - i).part(0, 1, 0))
                                .toList())
                        .toList();
    }
}
