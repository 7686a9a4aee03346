package dev.knotwork.geometry.visit;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Parabola;

/** One method for each kind of conic. */
public interface ConicVisitor<R> {
    R circle(Circle circle);

    R ellipse(Ellipse ellipse);

    R parabola(Parabola parabola);

    R hyperbola(Hyperbola hyperbola);

    /** Calls the method for its kind. */
    default R visitConic(Conic conic) {
        if (conic instanceof Circle circle) {
            return circle(circle);
        }
        if (conic instanceof Ellipse ellipse) {
            return ellipse(ellipse);
        }
        if (conic instanceof Parabola parabola) {
            return parabola(parabola);
        }
        if (conic instanceof Hyperbola hyperbola) {
            return hyperbola(hyperbola);
        }
        throw new AssertionError("no method visits " + conic.getClass());
    }
}
