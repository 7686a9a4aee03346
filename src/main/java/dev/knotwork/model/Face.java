package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Surface;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a surface within its loops. With no loop of edges, it is the whole surface.
 *
 * <p>Identity counts, though {@code equals} compares values: a face object that stands in several places is one shared
 * face, and two equal faces are two.
 *
 * @param sameSense whether the face's normal is the surface's
 */
public record Face(Label label, Surface surface, boolean sameSense, List<Loop> loops) implements Labelled {
    public Face {
        loops = List.copyOf(loops);
    }

    /** The same face with its normal the other way. */
    public Face reversed() {
        return new Face(
                label,
                surface,
                !sameSense,
                loops.stream()
                        .map(loop -> loop instanceof Loop.OfEdges edges ? edges.reversed() : loop)
                        .toList());
    }

    /** The uses of edges in all its loops. */
    public Stream<EdgeUse> uses() {
        return loops.stream()
                .flatMap(loop -> loop instanceof Loop.OfEdges edges ? edges.uses().stream() : Stream.empty());
    }
}
