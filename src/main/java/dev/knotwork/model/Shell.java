package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.GeometryException;
import java.util.List;

/** Faces that are joined along their edges. The normals of a closed shell point out of the space that it encloses. */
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
}
