package dev.knotwork;

import dev.knotwork.codec.Normalization;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Model;
import dev.knotwork.normalize.Sequel;
import dev.knotwork.normalize.SplineTarget;
import java.util.Optional;
import java.util.Set;

/**
 * A normalizer as the codecs see it.
 *
 * @param spent what earlier passes took of its tolerance, in millimetres
 */
record Steps(Normalizer normalizer, double spent) implements Normalization {
    Steps(Normalizer normalizer) {
        this(normalizer, 0);
    }

    @Override
    public Model apply(Model model) {
        return apply(model, Set.of());
    }

    @Override
    public Model apply(Model model, Set<String> fixed) {
        return normalizer.apply(model, fixed, spent, Sequel.NONE).model();
    }

    @Override
    public Begun begin(Model model, boolean withSplineSteps, boolean shared) {
        Normalizer first = withSplineSteps ? normalizer : normalizer.withoutSplineSteps();
        Normalizer.Pass pass = first.apply(model, Set.of(), spent, new Sequel(shared && approximatesSplines(), false));
        return new Begun(pass.model(), new Steps(normalizer, pass.spent()));
    }

    @Override
    public Begun applyBeforeWriting(Model model) {
        Normalizer.Pass pass = normalizer.apply(model, Set.of(), spent, Sequel.NONE);
        return new Begun(pass.model(), new Steps(normalizer, pass.spent()));
    }

    @Override
    public double allowance() {
        return tolerance() > 0 ? Math.max(0, tolerance() - spent) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Normalization after(double moved) {
        return new Steps(normalizer, spent + moved);
    }

    @Override
    public boolean approximates(Geometry item) {
        return normalizer.target.reduces(item);
    }

    @Override
    public double tolerance() {
        return normalizer.target.tolerance();
    }

    @Override
    public boolean needsWholeModel() {
        return normalizer.needsWholeModel();
    }

    @Override
    public boolean changesShape() {
        return normalizer.changesShape();
    }

    @Override
    public boolean changesSplines() {
        return normalizer.changesSplines();
    }

    @Override
    public boolean hasUnitKnots() {
        return normalizer.hasUnitKnots();
    }

    @Override
    public boolean approximatesSplines() {
        return normalizer.target.mayMove();
    }

    @Override
    public Normalization splineSteps() {
        return new Steps(normalizer.splineSteps(), spent);
    }

    @Override
    public Optional<Normalization> withPowerFormOfDegree(int degree) {
        SplineTarget target = normalizer.target;
        if (target.form() != Form.POWER) {
            return Optional.of(this);
        }
        return target.degree() > degree || target.maxDegree() < degree
                ? Optional.empty()
                : Optional.of(
                        new Steps(normalizer.degree(degree).maxDegree(degree).polynomial(), spent));
    }
}
