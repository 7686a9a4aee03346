package dev.knotwork.model.visit;

import dev.knotwork.model.Body;

/**
 * One method for each kind of body.
 *
 * <p>It is not exported, since a new kind would break every visitor of a user's. {@code VisitorsTest} holds it to the
 * kinds that are permitted.
 */
public interface BodyVisitor<R> {
    R solid(Body.Solid solid);

    R sheet(Body.Sheet sheet);

    R wireframe(Body.Wireframe wireframe);

    R freeGeometry(Body.FreeGeometry freeGeometry);

    /** Calls the method for its kind. */
    default R visit(Body body) {
        if (body instanceof Body.Solid solid) {
            return solid(solid);
        }
        if (body instanceof Body.Sheet sheet) {
            return sheet(sheet);
        }
        if (body instanceof Body.Wireframe wireframe) {
            return wireframe(wireframe);
        }
        if (body instanceof Body.FreeGeometry freeGeometry) {
            return freeGeometry(freeGeometry);
        }
        throw new AssertionError("no method visits " + body.getClass());
    }
}
