package dev.knotwork;

import dev.knotwork.geometry.Form;
import dev.knotwork.mesh.part.Fineness;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.step.Schema;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a conversion changes. With {@link #DEFAULT} it changes nothing but the format. Options are immutable. */
public final class Options {
    public static final Options DEFAULT = new Options();

    // These are set only on a copy that is not yet handed out.
    Normalizer normalizer = Normalizer.none();

    @Nullable
    Instant time;

    @Nullable
    Schema schema;

    double angle = ModelMesh.DEFAULT_ANGLE;
    boolean igesFaces;
    boolean strict;

    private Options() {}

    /** Normalizes the model on its way. This takes the place of any form, degree and tolerance that were set before. */
    public Options normalize(Normalizer steps) {
        return with(copy -> copy.normalizer = steps);
    }

    /** Puts every spline into this form. */
    public Options form(Form form) {
        return normalize(normalizer.form(form));
    }

    /** Raises every lower degree to this one. */
    public Options degree(int least) {
        return normalize(normalizer.degree(least));
    }

    /** Lowers every higher degree to this one. */
    public Options maxDegree(int most) {
        return normalize(normalizer.maxDegree(most));
    }

    /** How far a change that cannot be exact may move a point, and how far a triangle of a mesh may be from its surface. */
    public Options tolerance(double millimetres) {
        return normalize(normalizer.tolerance(millimetres));
    }

    /** How far an edge of a mesh may turn along one segment: above 0, and at most a right angle. */
    public Options angle(double radians) {
        return with(copy -> copy.angle = new Fineness(1, radians).angle());
    }

    /** Sets the time in the header of the output, which is otherwise the source's. */
    public Options time(Instant stamp) {
        return with(copy -> copy.time = stamp);
    }

    /** Writes STEP in this schema. A STEP file in another is rebuilt from its model, which is otherwise written as AP214. */
    public Options schema(Schema wanted) {
        return with(copy -> copy.schema = wanted);
    }

    /** Writes the faces of IGES as trimmed surfaces, for systems that read no solids. */
    public Options igesFaces() {
        return with(copy -> copy.igesFaces = true);
    }

    /** Turns any loss into a {@link dev.knotwork.report.LossException}, with nothing written. */
    public Options strict() {
        return with(copy -> copy.strict = true);
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.normalizer = normalizer;
        copy.time = time;
        copy.schema = schema;
        copy.angle = angle;
        copy.igesFaces = igesFaces;
        copy.strict = strict;
        change.accept(copy);
        return copy;
    }
}
