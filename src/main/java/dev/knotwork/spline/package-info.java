/**
 * Curves and tensor-product surfaces of any degree, rational or not, in every form, and the algorithms between the
 * forms. All values are immutable. Start at {@link NurbsCurve} or {@link NurbsSurface}.
 *
 * <p>Data that describe no spline are refused with a {@link dev.knotwork.space.GeometryException} that gives the cause.
 * A call that is wrong in itself, such as one for a derivative of negative order, gets a plain {@link
 * IllegalArgumentException}. Long work stops with a {@link java.util.concurrent.CancellationException} when its thread
 * is interrupted.
 *
 * <p>The types here hand their work to subpackages that are not exported. Each of those uses only the ones before it in
 * this list, and takes nothing from this package but the records in which it returns results.
 *
 * <ol>
 *   <li>{@code kernel}: evaluation, knot insertion and degree elevation. A {@code ControlPolygon} is a polynomial
 *       B-spline of any width on a {@code KnotVector}. A {@code ControlNet} applies its operations along either axis of
 *       a curve or a surface, so each algorithm is written once.
 *   <li>{@code bezier}: single pieces ({@code BezierPatch}), de Casteljau's algorithm, and branch and bound.
 *   <li>{@code refinement}: exact changes. Trimming and reversing, common knots, and positive weights.
 *   <li>{@code bounds}: boxes, bounds on derivatives, the {@code DistanceBound} between two splines, and the {@code
 *       ErrorBudget} that says how far control points may move.
 *   <li>{@code reduction}: knot removal and degree reduction, which are one {@code LeastSquaresProjection}.
 *   <li>{@code basis}: pieces in each {@link Basis}, and the matrices between those.
 *   <li>{@code construction}: interpolation, periodic forms, joining, and derivatives as splines.
 *   <li>{@code analysis}: closest points, intersections, polylines, normals, curvature and continuity.
 *   <li>{@code approximation}: lower degrees, no weights or fewer knots, within a tolerance.
 * </ol>
 */
package dev.knotwork.spline;
