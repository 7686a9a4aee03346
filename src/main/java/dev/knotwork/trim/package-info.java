/**
 * Any face as closed, oriented loops in its (u, v) plane. {@link dev.knotwork.trim.FaceLayout} is the answer for one
 * face, and a job keeps it. {@link dev.knotwork.trim.Tolerances} holds every distance that the answer depends on.
 *
 * <p>Edges are projected onto the surface, so a wrong or missing pcurve does no harm; one that is right chooses the sheet
 * where there are several. The projections are laid end to end across periods and poles. Loops that go round a closed
 * surface, and holes across its seam, are then cut along one line and closed along it. Whatever had to be mended or
 * guessed on the way is a {@link dev.knotwork.trim.Repair}.
 */
package dev.knotwork.trim;
