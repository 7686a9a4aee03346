package dev.knotwork.compare.shape;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;

/** A part of a face or a curve, in its part's coordinates: what branch and bound works on. */
interface Portion {
    /** It lies in the convex hull of these. */
    List<Vector3> hull();

    /** No point of it is nearer than this to the given one. */
    default double leastDistance(Vector3 point) {
        return Hulls.nearest(hull(), point);
    }

    /** A spot in its middle, unless its face has none there. */
    Optional<Spot> middle();

    /** Smaller ones that hold all of it. */
    List<Portion> halves();
}
