package dev.knotwork;

import dev.knotwork.geometry.Form;
import dev.knotwork.normalize.SplineTarget;
import dev.knotwork.step.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a conversion changes. With {@link #DEFAULT} it changes nothing but the format. Options are immutable. */
public final class Options {
    public static final Options DEFAULT = new Options(SplineTarget.UNCHANGED, null, null, false, false);

    final SplineTarget splines;
    final @Nullable Instant time;
    final @Nullable Schema schema;
    final boolean igesFaces;
    final boolean strict;

    private Options(
            SplineTarget splines, @Nullable Instant time, @Nullable Schema schema, boolean igesFaces, boolean strict) {
        this.splines = splines;
        this.time = time;
        this.schema = schema;
        this.igesFaces = igesFaces;
        this.strict = strict;
    }

    /** Puts every spline into this form. */
    public Options form(Form form) {
        return with(splines.withForm(form));
    }

    /** Raises every lower degree to this one. */
    public Options degree(int degree) {
        return with(splines.withDegree(degree));
    }

    /** Lowers every higher degree to this one. */
    public Options maxDegree(int degree) {
        return with(splines.withMaxDegree(degree));
    }

    /** Lets a change that cannot be exact move a point by this many millimetres. Without it, such a change is an error. */
    public Options tolerance(double millimetres) {
        return with(splines.withTolerance(millimetres));
    }

    /** Sets the time in the header of the output, which is otherwise the source's. */
    public Options time(Instant newTime) {
        return new Options(splines, newTime, schema, igesFaces, strict);
    }

    /** Writes STEP in this schema. A STEP file in another is rebuilt from its model, which is otherwise written as AP214. */
    public Options schema(Schema newSchema) {
        return new Options(splines, time, newSchema, igesFaces, strict);
    }

    /** Writes the faces of IGES as trimmed surfaces, for systems that read no solids. */
    public Options igesFaces() {
        return new Options(splines, time, schema, true, strict);
    }

    /** Turns any loss into a {@link dev.knotwork.report.LossException}, with nothing written. */
    public Options strict() {
        return new Options(splines, time, schema, igesFaces, true);
    }

    private Options with(SplineTarget target) {
        return new Options(target, time, schema, igesFaces, strict);
    }
}
