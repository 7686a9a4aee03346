package dev.knotwork.compare.shape;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Optional;

/** A face, a curve or a point as a set of points, in its part's coordinates. Threads may share it. */
interface Locus {
    /** It holds all of it. */
    Box box();

    /** All of it in which {@link #nearest} may miss a nearer spot. That leaves out what it finds in closed form. */
    List<Portion> portions();

    /** Some spot of it, away from its ends if that is easy to find. */
    Spot inside();

    /** How far its loops were seen to stray from its edges; infinite if they are of no use for a proof. */
    default double stray() {
        return 0;
    }

    /** Spread over all of it, with some in each span. */
    List<Spot> samples();

    /** Spots where its spans meet. A crease may stand out there, between samples that do not. */
    default List<Spot> onBreaks() {
        return List.of();
    }

    /** About the distance from a sample to the next. */
    double spacing();

    /**
     * The nearest spot to a point; empty, or any spot, if none is within the limit. The search is thorough, but only {@link
     * Clearance} proves that there is none nearer.
     *
     * @param enough a distance at which any spot will do
     */
    Optional<Spot> nearest(Vector3 point, double limit, double enough);

    /**
     * Points just beyond its boundaries, where a hole or a notch may be that no sample of another model falls into.
     *
     * @param least the size of the least opening that matters
     */
    default List<Vector3> beyond(double least) {
        return List.of();
    }

    record OfPoint(Vector3 point) implements Locus {
        @Override
        public List<Portion> portions() {
            return List.of();
        }

        @Override
        public Spot inside() {
            return new Spot.Fixed(point);
        }

        @Override
        public Box box() {
            return new Box(point, point);
        }

        @Override
        public List<Spot> samples() {
            return List.of(new Spot.Fixed(point));
        }

        @Override
        public double spacing() {
            return 0;
        }

        @Override
        public Optional<Spot> nearest(Vector3 other, double limit, double enough) {
            return Optional.of(new Spot.Fixed(point));
        }
    }
}
