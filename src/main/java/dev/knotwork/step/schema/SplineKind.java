package dev.knotwork.step.schema;

import dev.knotwork.spline.Spline;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import java.util.List;

/**
 * The two families of spline entities in Part 42. Their attributes come in the same order, with one of some for each
 * direction: name, degrees, control points, form, closed flags, self-intersection; and with knots, the multiplicities,
 * the knots and their kind.
 */
public enum SplineKind {
    CURVE(1),
    SURFACE(2);

    private final int directions;
    private final String base = "B_SPLINE_" + name();
    private final String withKnots = base + "_WITH_KNOTS";
    private final String rational = "RATIONAL_" + base;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> types = List.of(withKnots, bezier(), uniform(), quasiUniform(), rational, base);

    SplineKind(int directions) {
        this.directions = directions;
    }

    public static SplineKind of(Spline<?> spline) {
        return spline.degrees().size() == 1 ? CURVE : SURFACE;
    }

    public int directions() {
        return directions;
    }

    public String base() {
        return base;
    }

    public String withKnots() {
        return withKnots;
    }

    public String rational() {
        return rational;
    }

    public String bezier() {
        return "BEZIER_" + name();
    }

    public String uniform() {
        return "UNIFORM_" + name();
    }

    public String quasiUniform() {
        return "QUASI_UNIFORM_" + name();
    }

    /** Every type that makes an instance a spline of this kind, the most telling first. */
    public List<String> types() {
        return types;
    }

    /** The supertypes that have no attributes. */
    public List<String> markers() {
        return List.of("BOUNDED_" + name(), name(), "GEOMETRIC_REPRESENTATION_ITEM");
    }

    /** The attributes of a spline instance, as a simple one has them. */
    public Attributes attributes(StepFile file, Instance instance) {
        return instance.is(withKnots())
                ? Attributes.ofItem(file, instance, base(), withKnots())
                : Attributes.ofItem(file, instance, base());
    }

    public int degreeAt(int direction) {
        return 1 + direction;
    }

    public int pointsAt() {
        return 1 + directions;
    }

    /** The first of the attributes that only describe: the form, the closed flags and self-intersection. */
    public int formAt() {
        return 2 + directions;
    }

    public int multiplicitiesAt(int direction) {
        return 4 + 2 * directions + direction;
    }

    public int knotsAt(int direction) {
        return multiplicitiesAt(direction) + directions;
    }
}
