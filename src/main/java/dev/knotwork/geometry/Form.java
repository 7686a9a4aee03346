package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Piecewise;
import dev.knotwork.spline.Spline;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways in which a file can hold a spline. */
public enum Form {
    /** On knots, with weights where they differ. */
    NURBS(null),
    /** On knots, without weights. */
    BSPLINE(null),
    BEZIER(Basis.BEZIER),
    POWER(Basis.POWER),
    HERMITE(Basis.HERMITE),
    LAGRANGE(Basis.LAGRANGE);

    @SuppressWarnings("ImmutableEnumChecker") // A basis only remembers matrices that it has worked out.
    private final @Nullable Basis basis;

    Form(@Nullable Basis basis) {
        this.basis = basis;
    }

    /** The basis of the pieces; empty for the two forms on knots. */
    public Optional<Basis> basis() {
        return Optional.ofNullable(basis);
    }

    /** The first form that holds a spline as it stands. */
    public static Form of(Spline<?> spline) {
        return Arrays.stream(values())
                .filter(form -> form.holds(spline))
                .findFirst()
                .orElseThrow(() -> new GeometryException("no file holds a spline in this basis"));
    }

    /** Whether a spline is in this form as it stands. */
    public boolean holds(Spline<?> spline) {
        if (spline instanceof Piecewise<?> pieces) {
            return pieces.basis().equals(basis);
        }
        return this == NURBS || (this == BSPLINE && !spline.isRational());
    }

    /** The name that the command line and JSON use: in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
