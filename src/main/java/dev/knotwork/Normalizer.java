package dev.knotwork;

import dev.knotwork.codec.Setting;
import dev.knotwork.geometry.Form;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.normalize.ChangeLog;
import dev.knotwork.normalize.Cleanup;
import dev.knotwork.normalize.FormChange;
import dev.knotwork.normalize.OffsetApproximation;
import dev.knotwork.normalize.Sequel;
import dev.knotwork.normalize.Sewing;
import dev.knotwork.normalize.SplineTarget;
import dev.knotwork.normalize.ToNurbs;
import dev.knotwork.normalize.ToleranceIncrease;
import dev.knotwork.normalize.UnitChange;
import dev.knotwork.normalize.UnitKnots;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.LengthUnit;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a model geometry of one predictable kind. It is immutable: each method returns another normalizer.
 *
 * <p>Only geometry changes. The new model's report tells, for each kind of change, the count and the largest error bound
 * with its entity.
 */
public final class Normalizer {
    private enum Step {
        SEW,
        NURBS,
        UNIT_KNOTS,
        CLEAN
    }

    private final Set<Step> steps;
    private final @Nullable LengthUnit unit;
    final SplineTarget target;

    private Normalizer(Set<Step> steps, @Nullable LengthUnit unit, SplineTarget target) {
        this.steps = steps;
        this.unit = unit;
        this.target = target;
    }

    /** Clamps knots, drops equal weights and the knots and degrees that add nothing, and keeps what reading repaired. None of that moves a point. */
    public static Normalizer standard() {
        return none().with(Step.CLEAN);
    }

    /** Changes only what it is then asked to. */
    public static Normalizer none() {
        return new Normalizer(Set.of(), null, SplineTarget.UNCHANGED);
    }

    /** Makes every curve and surface of the shape a spline, cut to what its edge or face needs. */
    public Normalizer nurbs() {
        return with(Step.NURBS);
    }

    /** Joins the loose faces of each part into shells and solids. */
    public Normalizer sew() {
        return with(Step.SEW);
    }

    /** Lets every spline run over [0, 1]. Trims and pcurves follow. */
    public Normalizer unitKnots() {
        return with(Step.UNIT_KNOTS);
    }

    /** Gives the same physical size in this unit. */
    public Normalizer units(LengthUnit length) {
        return new Normalizer(steps, length, target);
    }

    /** Puts every spline into this form. */
    public Normalizer form(Form form) {
        return new Normalizer(steps, unit, target.withForm(form));
    }

    /** Raises every lower degree to this one. */
    public Normalizer degree(int least) {
        return new Normalizer(steps, unit, target.withDegree(least));
    }

    /** Lowers every higher degree to this one. */
    public Normalizer maxDegree(int most) {
        return new Normalizer(steps, unit, target.withMaxDegree(most));
    }

    /** Drops all weights, in whatever form. */
    Normalizer polynomial() {
        return new Normalizer(steps, unit, target.withoutWeights());
    }

    /** How far all steps together may move a point of the placed shape. Without it, a change of form or degree that cannot be exact is an error. */
    public Normalizer tolerance(double millimetres) {
        return new Normalizer(steps, unit, target.withTolerance(millimetres));
    }

    private Normalizer with(Step step) {
        return new Normalizer(
                Stream.concat(steps.stream(), Stream.of(step)).collect(Collectors.toUnmodifiableSet()), unit, target);
    }

    boolean needsWholeModel() {
        return !steps.isEmpty() || unit != null;
    }

    /** Whether it has steps that change more than each spline by itself. */
    boolean changesShape() {
        return withoutSplineSteps().needsWholeModel();
    }

    /** Whether it makes other faces or other kinds of geometry, which shape that was not read cannot follow. */
    boolean remakesShape() {
        return steps.contains(Step.SEW) || steps.contains(Step.NURBS);
    }

    /** Those that it has, of the options that only some formats have a use for. A form that moves points changes a mesh too. */
    Set<Setting> settings() {
        Set<Setting> given = EnumSet.noneOf(Setting.class);
        Map.of(
                        Setting.UNITS,
                        unit != null,
                        Setting.NURBS,
                        steps.contains(Step.NURBS) && !target.mayMove(),
                        Setting.UNIT_KNOTS,
                        hasUnitKnots(),
                        Setting.FORM,
                        target.form() != null && !target.mayMove(),
                        Setting.DEGREE,
                        target.degree() > 0,
                        Setting.MESH_TOLERANCE,
                        target.tolerance() > 0 && !remakesShape() && !target.changesAnything())
                .forEach((setting, has) -> {
                    if (has) {
                        given.add(setting);
                    }
                });
        return given;
    }

    boolean hasUnitKnots() {
        return steps.contains(Step.UNIT_KNOTS);
    }

    boolean changesSplines() {
        return steps.contains(Step.CLEAN) || target.changesAnything();
    }

    Normalizer splineSteps() {
        return new Normalizer(steps.contains(Step.CLEAN) ? Set.of(Step.CLEAN) : Set.of(), null, target);
    }

    Normalizer withoutSplineSteps() {
        return new Normalizer(
                steps.stream().filter(step -> step != Step.CLEAN).collect(Collectors.toUnmodifiableSet()),
                unit,
                new SplineTarget(null, 0, Integer.MAX_VALUE, target.tolerance(), false));
    }

    /**
     * Normalizes a model.
     *
     * @throws KnotworkException if a spline cannot take its form within the tolerance; its report has the model's
     *     diagnostics, and those of the steps so far
     */
    public Model apply(Model given) {
        return apply(given, Set.of(), 0, Sequel.NONE).model();
    }

    /** A changed model, and how far all passes so far can have moved a point, in millimetres. */
    record Pass(Model model, double spent) {}

    /**
     * One of several passes that share the tolerance.
     *
     * @param fixed the sources of splines that change only where no point moves
     * @param spent what earlier passes took of the tolerance
     */
    Pass apply(Model given, Set<String> fixed, double spent, Sequel sequel) {
        return Job.run(given.origin(), job -> {
            ChangeLog log = new ChangeLog(job, given.origin());
            try {
                Model model = applySteps(given, fixed, target.tolerance() - spent, sequel, log);
                return new Pass(model.withReport(model.report().and(log.close())), spent + log.settle());
            } catch (KnotworkException refusal) {
                throw refusal.after(given.report().and(log.close()));
            }
        });
    }

    private Model applySteps(Model given, Set<String> fixed, double budget, Sequel sequel, ChangeLog log) {
        boolean approximated = target.mayMove() || sequel.approximates();
        Model model = OrthonormalFrames.of(given);
        model = unit == null ? model : UnitChange.apply(model, unit, log);
        if (steps.contains(Step.SEW)) {
            model = Sewing.apply(model, allowance(budget, log, steps.contains(Step.NURBS) || approximated), log);
        }
        if (steps.contains(Step.NURBS)) {
            model = ToNurbs.apply(
                    model, allowance(budget, log, approximated), new Sequel(approximated, sequel.keepsPcurves()), log);
        }
        if (steps.contains(Step.UNIT_KNOTS)) {
            model = UnitKnots.apply(model, log);
        }
        if (steps.contains(Step.CLEAN)) {
            model = Cleanup.apply(model, target, log);
        }
        if (target.changesAnything()) {
            model = target.mayMove()
                    ? OffsetApproximation.apply(model, target, allowance(budget, log, true), log)
                    : model;
            model = FormChange.apply(
                    model, target, allowance(budget, log, sequel.approximates()), fixed, needsWholeModel(), log);
            model = steps.contains(Step.CLEAN) && target.mayMove() ? Cleanup.apply(model, target, log) : model;
        }
        return ToleranceIncrease.apply(model, target.tolerance(), log);
    }

    /** What is left of the budget, or half of that if a later step needs some; 0 if none was given. */
    private static double allowance(double budget, ChangeLog log, boolean shared) {
        return Math.max(0, budget - log.settle()) / (shared ? 2 : 1);
    }
}
