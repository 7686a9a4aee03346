package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.numeric.SharedEquality;
import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Faces that are joined along their edges. The normals of a closed shell point out of the space that it encloses.
 *
 * <p>Identity counts, though {@code equals} compares values: its faces are joined only by the edge objects that they
 * share. So of two equal shells, one may be watertight and the other loose faces.
 */
public record Shell(Label label, List<Face> faces, boolean closed) implements Labelled {
    public Shell {
        faces = List.copyOf(faces);
        if (faces.isEmpty()) {
            throw new GeometryException("a shell needs a face");
        }
    }

    /** The same shell with every normal the other way. */
    public Shell reversed() {
        return new Shell(label, faces.stream().map(Face::reversed).toList(), closed);
    }

    /** By value. What both share within themselves is compared once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shell that
                && SharedEquality.of(
                        this,
                        that,
                        () -> closed == that.closed && label.equals(that.label) && faces.equals(that.faces));
    }

    /** Of its faces, only the first and their number count. */
    @Override
    public int hashCode() {
        return Objects.hash(label, closed, faces.size(), faces.get(0));
    }

    /** A summary, which counts its faces. */
    @Override
    public String toString() {
        return "Shell[label=" + label + ", faces=" + faces.size() + ", closed=" + closed + "]";
    }
}
