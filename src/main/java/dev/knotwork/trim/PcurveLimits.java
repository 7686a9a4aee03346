package dev.knotwork.trim;

import dev.knotwork.model.Units;

/**
 * How far a pcurve may be from its edge. The curve in space defines an edge, so exporters take less care of its pcurves.
 *
 * @param notable the gap beyond which a pcurve is worth a warning
 * @param wrong the gap that no carelessness explains, beyond which it is an error
 */
public record PcurveLimits(double notable, double wrong) {
    public static final String RULE = "pcurve off its edge";

    /** Sound files that state far too fine a tolerance keep their pcurves within this share of the part. */
    private static final double VISIBLE = 2e-4;

    /** They keep them well within this share of the edge, so a large part does not excuse a gap at a small one. */
    private static final double OF_EDGE = 2e-2;

    /** The sizes are the diagonals of boxes round the part and the edge. */
    public static PcurveLimits of(Units units, double part, double edge) {
        Tolerances tolerances = Tolerances.of(units, part);
        double notable = Math.max(tolerances.allowedGap(), VISIBLE * part);
        double careless = Math.min(tolerances.careless(), OF_EDGE * edge);
        return new PcurveLimits(
                notable, Math.max(notable, Math.max(careless, Tolerances.FAR_BEYOND * units.tolerance())));
    }
}
