package dev.knotwork;

import dev.knotwork.model.Form;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a conversion changes. With {@link #DEFAULT} it changes nothing but the format. Options are immutable. */
public final class Options {
    public static final Options DEFAULT = new Options(null, 0, null);

    /** Four times what CAD systems accept. The work grows with the fourth power of the degree. */
    private static final int HIGHEST_DEGREE = 100;

    final @Nullable Form form;
    final int degree;
    final @Nullable Instant time;

    private Options(@Nullable Form form, int degree, @Nullable Instant time) {
        this.form = form;
        this.degree = degree;
        this.time = time;
    }

    /** Puts every spline into this form. */
    public Options form(Form newForm) {
        return new Options(newForm, degree, time);
    }

    /** Raises every lower degree to this one. */
    public Options degree(int newDegree) {
        if (newDegree < 1 || newDegree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 1 to " + HIGHEST_DEGREE + ", not " + newDegree);
        }
        return new Options(form, newDegree, time);
    }

    /** Sets the time in the header of the output, which is otherwise the source's. */
    public Options time(Instant newTime) {
        return new Options(form, degree, newTime);
    }

    boolean changesGeometry() {
        return form != null || degree > 0;
    }
}
