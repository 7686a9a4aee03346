package dev.knotwork.trim;

import dev.knotwork.model.Units;

/**
 * Every distance by which a face, a loop or an edge is judged, in the unit of its part. Each follows from the item's
 * size, and those that forgive a gap also follow from the uncertainty that the part states.
 *
 * @param stated the part's {@link Units#tolerance}
 * @param size the diagonal of a box round the item, roughly
 */
public record Tolerances(double stated, double size) {
    /** The share of a size that even a careless exporter keeps its gaps below. */
    private static final double CARELESS = 1e-3;

    /** A gap of more than this share of an item would be a feature of it, whatever its file states. */
    private static final double WIDEST_GAP = 0.1;

    /** Exporters often miss their own tolerance by a few times. */
    static final double FAR_BEYOND = 10;

    public static Tolerances of(Units units, double size) {
        return new Tolerances(units.tolerance(), size);
    }

    /** For an item of another size in the same part. */
    Tolerances forSize(double other) {
        return new Tolerances(stated, other);
    }

    /** What printing coordinates to seven digits leaves between points that were computed as one. */
    public double rounding() {
        return 1e-6 * size;
    }

    /** Points this near are one even in a file that states no uncertainty, since exporters compute them in several ways. */
    double coincident() {
        return 1e-5 * size;
    }

    /** A point this near to a surface has no other foot on it that matters. */
    double onSurface() {
        return 2e-5 * size;
    }

    /** The widest gap that the file allows itself between two points, each of which may miss a third by its uncertainty. */
    double allowedGap() {
        return Math.min(2 * stated, WIDEST_GAP * size);
    }

    /** How near to a pole a point is at it. That never swallows an edge of this extent, which the file tells from a point. */
    double atPole(double shortestEdge) {
        return Math.max(coincident(), Math.min(allowedGap(), shortestEdge / 4));
    }

    /** Two curves this near are one, and a curve this short is a point. Slender faces are common, so it is kept small. */
    double sameCurve() {
        return Math.max(rounding(), Math.min(1e-4 * size, stated));
    }

    /** Two edges from pole to pole that are further apart bound a narrow face. Nearer ones are the two sides of a seam. */
    double sliver() {
        return Math.max(coincident(), FAR_BEYOND * stated);
    }

    /** The widest gap that carelessness explains. */
    double careless() {
        return CARELESS * size;
    }

    /** Ends that are meant to meet, such as the two sides of a seam, are this near. */
    double meeting() {
        return Math.max(careless(), allowedGap());
    }

    /** A wider gap is far beyond the stated uncertainty, and large enough to see. It is worth a warning. */
    public double gross() {
        return Math.max(careless(), FAR_BEYOND * stated);
    }

    /** A shorter step between two pcurves, at the surface's highest speed, is a gap and no way along a pole. */
    double shortStep() {
        return 0.05 * size;
    }

    /** How closely arcs follow an edge's projection onto an elementary surface, which is smooth. */
    double elementaryTracing() {
        return 1e-11 * size;
    }

    /** The same on any other surface. A spline's knots leave kinks that no halving smooths. */
    double freeformTracing() {
        return 1e-7 * size;
    }

    /** The same for a {@link FaceLayout#closely close layout}. It costs about one more halving of each curved arc. */
    double closeTracing() {
        return freeformTracing() / 256;
    }

    /** How far an ordinary layout may be from its edges, since an arc misses by more at its ends than where it is checked. */
    public double tracingError() {
        return 4 * freeformTracing();
    }
}
