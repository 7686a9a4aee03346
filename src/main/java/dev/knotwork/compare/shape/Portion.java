package dev.knotwork.compare.shape;

import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;

/** A part of a face or a curve, in its part's coordinates: what branch and bound works on. */
interface Portion {
    /** It lies in the convex hull of these. */
    List<Vector3> hull();

    /** A spot in its middle, unless its face has none there. */
    Optional<Spot> middle();

    /** Smaller ones that hold all of it. */
    List<Portion> halves();
}
