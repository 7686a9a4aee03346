package dev.knotwork.cli;

import dev.knotwork.Normalizer;
import dev.knotwork.geometry.Form;
import dev.knotwork.space.LengthUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change geometry. */
final class ShapeOptions {
    @Option(
            names = "--form",
            paramLabel = "FORM",
            description =
                    "Put every spline into this form: nurbs, bspline or bezier; in IGES and JSON also power; in JSON also hermite or lagrange.")
    private @Nullable Form form;

    @Option(names = "--degree", paramLabel = "N", description = "Raise every lower degree to N.")
    private @Nullable Integer degree;

    @Option(names = "--max-degree", paramLabel = "N", description = "Lower every higher degree to N.")
    private @Nullable Integer maxDegree;

    @Option(names = "--nurbs", description = "Make every curve and surface of the shape a spline.")
    private boolean nurbs;

    @Option(names = "--sew", description = "Join loose faces into shells and solids.")
    private boolean sew;

    @Option(names = "--unit-knots", description = "Let every spline run over [0, 1].")
    private boolean unitKnots;

    @Option(names = "--units", paramLabel = "UNIT", description = "Give the same size in mm, cm, m, in or ft.")
    private @Nullable String units;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description =
                    "How far all changes together may move a point, and how far a triangle may be from its surface.")
    private @Nullable Double tolerance;

    void take(PlainCall call) {
        tolerance = call.number("--tolerance");
        nurbs = call.flag("--nurbs");
        sew = call.flag("--sew");
    }

    /** Refuses a value that is out of range with an {@link IllegalArgumentException}. */
    Normalizer addTo(Normalizer base) {
        Normalizer steps = form == null ? base : base.form(form);
        steps = degree == null ? steps : steps.degree(degree);
        steps = maxDegree == null ? steps : steps.maxDegree(maxDegree);
        steps = nurbs ? steps.nurbs() : steps;
        steps = sew ? steps.sew() : steps;
        steps = unitKnots ? steps.unitKnots() : steps;
        steps = units == null
                ? steps
                : steps.units(LengthUnit.ofSymbol(units.toLowerCase(Locale.ROOT))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--units takes mm, cm, m, in or ft, not '" + units + "'")));
        return tolerance == null ? steps : steps.tolerance(tolerance);
    }
}
