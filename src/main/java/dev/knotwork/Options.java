package dev.knotwork;

import dev.knotwork.geometry.Form;
import dev.knotwork.normalize.SplineTarget;
import dev.knotwork.step.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a conversion changes. With {@link #DEFAULT} it changes nothing but the format. Options are immutable. */
public final class Options {
    public static final Options DEFAULT = new Options(SplineTarget.UNCHANGED, null, null, false);

    /** Four times what CAD systems accept. The work grows with the fourth power of the degree. */
    private static final int HIGHEST_DEGREE = 100;

    final SplineTarget splines;
    final @Nullable Instant time;

    final @Nullable Schema schema;
    final boolean strict;

    private Options(SplineTarget splines, @Nullable Instant time, @Nullable Schema schema, boolean strict) {
        this.schema = schema;
        this.strict = strict;
        this.splines = splines;
        this.time = time;
    }

    /** Puts every spline into this form. */
    public Options form(Form form) {
        return with(new SplineTarget(form, splines.degree(), splines.maxDegree(), splines.tolerance()));
    }

    /** Raises every lower degree to this one. */
    public Options degree(int degree) {
        return with(new SplineTarget(splines.form(), requireDegree(degree), splines.maxDegree(), splines.tolerance()));
    }

    /** Lowers every higher degree to this one. */
    public Options maxDegree(int degree) {
        return with(new SplineTarget(splines.form(), splines.degree(), requireDegree(degree), splines.tolerance()));
    }

    /** Lets a change that cannot be exact move a point by this many millimetres. Without it, such a change is an error. */
    public Options tolerance(double millimetres) {
        if (!(millimetres > 0 && Double.isFinite(millimetres))) {
            throw new IllegalArgumentException("the tolerance must be a positive number, not " + millimetres);
        }
        return with(new SplineTarget(splines.form(), splines.degree(), splines.maxDegree(), millimetres));
    }

    /** Sets the time in the header of the output, which is otherwise the source's. */
    public Options time(Instant newTime) {
        return new Options(splines, newTime, schema, strict);
    }

    /** Writes STEP in this schema. A STEP file in another is rebuilt from its model, which is otherwise written as AP214. */
    public Options schema(Schema newSchema) {
        return new Options(splines, time, newSchema, strict);
    }

    /** Turns any loss into a {@link dev.knotwork.report.LossException}, with nothing written. */
    public Options strict() {
        return new Options(splines, time, schema, true);
    }

    private Options with(SplineTarget target) {
        boolean hermite = target.form() == Form.HERMITE;
        if ((hermite ? target.degree() | 1 : target.degree()) > target.maxDegree()) {
            throw new IllegalArgumentException("there is no " + (hermite ? "odd " : "") + "degree of at least "
                    + target.degree() + " and at most " + target.maxDegree());
        }
        return new Options(target, time, schema, strict);
    }

    private static int requireDegree(int degree) {
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 1 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        return degree;
    }
}
