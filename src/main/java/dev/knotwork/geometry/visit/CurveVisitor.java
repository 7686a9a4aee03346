package dev.knotwork.geometry.visit;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;

/**
 * One method for each kind of curve.
 *
 * <p>It is not exported, since a new kind would break every visitor of a user's. {@code VisitorsTest} holds it to the
 * kinds that are permitted.
 */
public interface CurveVisitor<R> extends ConicVisitor<R> {
    R line(Line line);

    R polyline(Polyline polyline);

    R splineCurve(SplineCurve splineCurve);

    R trimmedCurve(TrimmedCurve trimmedCurve);

    R compositeCurve(CompositeCurve compositeCurve);

    R offsetCurve(OffsetCurve offsetCurve);

    R surfaceCurve(SurfaceCurve surfaceCurve);

    R pcurve(Pcurve pcurve);

    /** Calls the method for its kind. */
    default R visit(Curve curve) {
        if (curve instanceof Line line) {
            return line(line);
        }
        if (curve instanceof Polyline polyline) {
            return polyline(polyline);
        }
        if (curve instanceof SplineCurve splineCurve) {
            return splineCurve(splineCurve);
        }
        if (curve instanceof TrimmedCurve trimmedCurve) {
            return trimmedCurve(trimmedCurve);
        }
        if (curve instanceof CompositeCurve compositeCurve) {
            return compositeCurve(compositeCurve);
        }
        if (curve instanceof OffsetCurve offsetCurve) {
            return offsetCurve(offsetCurve);
        }
        if (curve instanceof SurfaceCurve surfaceCurve) {
            return surfaceCurve(surfaceCurve);
        }
        if (curve instanceof Pcurve pcurve) {
            return pcurve(pcurve);
        }
        if (curve instanceof Conic conic) {
            return visitConic(conic);
        }
        throw new AssertionError("no method visits " + curve.getClass());
    }
}
