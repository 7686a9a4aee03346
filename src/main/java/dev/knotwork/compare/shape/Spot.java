package dev.knotwork.compare.shape;

import dev.knotwork.space.Vector3;
import java.util.List;

/** A point of a face or a curve, in its part's coordinates, from which one can step along that. */
interface Spot {
    Vector3 point();

    /** Its neighbours at about that distance. The phase turns the directions in which they lie. */
    List<Spot> around(double step, double phase);

    /** One that has no neighbours. */
    record Fixed(Vector3 point) implements Spot {
        @Override
        public List<Spot> around(double step, double phase) {
            return List.of();
        }
    }
}
