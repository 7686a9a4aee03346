package dev.knotwork.compare.shape;

import dev.knotwork.space.Vector3;

/** A point of a model, in millimetres, with the item that it lies on. */
public final class Site {
    public final Item item;
    public final Vector3 point;
    final Spot spot;

    Site(Item item, Spot spot, Vector3 point) {
        this.item = item;
        this.spot = spot;
        this.point = point;
    }

    /** Of a face, and not of unit length; zero for anything else. */
    Vector3 normal() {
        if (spot instanceof FaceSpot on) {
            Vector3[][] d = on.face().derivativesAt(on.at().u(), on.at().v(), 1);
            return item.place
                    .map()
                    .applyToVector(d[1][0].cross(d[0][1]))
                    .times(on.face().sameSense() ? 1 : -1);
        }
        return Vector3.ZERO;
    }

    /** How far it may be from its item, in millimetres. */
    double error() {
        return spot instanceof CurveLocus.Along along
                ? item.scale * along.curve().error()
                : 0;
    }
}
