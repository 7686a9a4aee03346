package dev.knotwork.codec;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Model;
import java.util.Optional;
import java.util.Set;

/** The changes of geometry that a job asks for. A codec that patches its files takes them apart, to change no more than it must. */
public interface Normalization {
    /** The changed model, with the changes in its report. */
    Model apply(Model model);

    /** As {@link #apply(Model)}, but the splines of those sources change only where no point moves. */
    Model apply(Model model, Set<String> fixed);

    /** A changed model, and the same steps with what is left of their tolerance. */
    record Begun(Model model, Normalization rest) {}

    /**
     * The first of two passes, for a format whose files hold splines that the model does not, and not its pcurves.
     *
     * @param withSplineSteps false to leave the steps that change each spline by itself to the second pass
     * @param shared whether the second pass may have splines to approximate, so that some tolerance is kept for it
     */
    Begun begin(Model model, boolean withSplineSteps, boolean shared);

    /** As {@link #apply(Model)}, for a writer that may have items of its own to approximate. */
    Begun applyBeforeWriting(Model model);

    /** What earlier passes left of the tolerance, in millimetres; infinite if none was given. */
    double allowance();

    /** The same steps, after something else has moved points by so many millimetres. */
    Normalization after(double moved);

    /** Whether an item is a spline whose change of form or degree may move points. */
    boolean approximates(Geometry item);

    /** In millimetres; 0 if none was given. */
    double tolerance();

    /** Whether it cannot be done on the splines of a file, each by itself and without its clean-up. */
    boolean needsWholeModel();

    /** Whether it has steps that change more than each spline by itself. */
    boolean changesShape();

    boolean changesSplines();

    /** Whether its change of form or degree may move points. */
    boolean approximatesSplines();

    boolean hasUnitKnots();

    /** Only the steps that change each spline by itself. */
    Normalization splineSteps();

    /**
     * For a format whose power form has one degree and no weights. With any other form, nothing changes.
     *
     * @return empty if the degrees that were asked for rule that one out
     */
    Optional<Normalization> withPowerFormOfDegree(int degree);
}
