package dev.knotwork.space;

/**
 * Some numbers describe no valid shape, or a shape has no answer to what was asked of it: knots that descend, a radius
 * of zero, a face that is not bounded. A job that meets one in a file reports the item, and goes on with the rest.
 */
public class GeometryException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public GeometryException(String message) {
        super(message);
    }
}
