/**
 * Any face as closed, oriented loops in its (u, v) plane. {@link dev.knotwork.trim.TrimmedFace} is the way in.
 *
 * <p>Edges are projected onto the surface, whatever pcurves they have, so a wrong or missing pcurve does no harm. The
 * projections are laid end to end across periods and poles. Loops that go round a closed surface, and holes across its
 * seam, are then cut along one line and closed along it.
 */
package dev.knotwork.trim;
