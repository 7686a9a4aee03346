package dev.knotwork.mesh.part;

/**
 * How closely a mesh follows its model.
 *
 * @param chord the greatest distance from a triangle to its surface
 * @param angle in radians, the most by which a segment of an edge may turn, and half that for a side of a triangle
 * @param longest the length of the longest side
 * @param leastShare of the largest face's size, to which the chord rises if it is less
 */
public record Fineness(double chord, double angle, double longest, double leastShare) {
    /** A triangle's middle may be 4/3 as far from a curved surface as the middles of its sides. */
    private static final double SHARE_FOR_SIDES = 0.75;

    /** Samples may miss the furthest point by a little. */
    private static final double SHARE_FOR_SAMPLES = 0.92;

    public Fineness {
        if (!(chord > 0 && Double.isFinite(chord) && angle > 0 && angle <= Math.PI / 2)) {
            throw new IllegalArgumentException(
                    "the tolerance must be positive, and the angle above 0 and at most 90 degrees");
        }
    }

    public Fineness(double chord, double angle) {
        this(chord, angle, Double.POSITIVE_INFINITY, 0);
    }

    Fineness forSize(double size) {
        return leastShare * size > chord
                ? new Fineness(leastShare * size, angle, Math.max(longest, Math.sqrt(leastShare) * size), leastShare)
                : this;
    }

    double forSides() {
        return SHARE_FOR_SIDES * chord;
    }

    double forSamples() {
        return SHARE_FOR_SAMPLES * chord;
    }
}
