package dev.knotwork.trim;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import java.util.ArrayList;
import java.util.List;

/** Gives edges to a face that has none, because it is a whole surface or one with boundaries of its own. */
public final class Outline {
    private Outline() {}

    /** The tolerance of the units is for the sides of an offset, which are approximated. */
    public static Face of(Face face, Units units) {
        double tolerance = units.tolerance();
        Surface surface = face.surface();
        List<Loop> loops = new ArrayList<>();
        if (!(surface instanceof BoundedSurface bounded)
                || bounded.implicitOuter()
                || bounded.boundaries().isEmpty()) {
            BoundaryCurves.border(surface instanceof BoundedSurface bounded ? bounded.basis() : surface, tolerance)
                    .loop(Label.NONE, true)
                    .ifPresent(loop -> loops.add(face.sameSense() ? loop : loop.reversed()));
        }
        if (surface instanceof BoundedSurface bounded) {
            bounded.boundaries()
                    .forEach(boundary -> new BoundaryCurves(
                                    new CompositeCurve.Segment(boundary, true).flattened(), tolerance)
                            .loop(Label.NONE, false)
                            .ifPresent(loops::add));
            return Turning.toTheLeft(new Face(face.label(), bounded.basis(), face.sameSense(), loops), units);
        }
        if (surface instanceof TrimmedSurface cut) {
            return new Face(face.label(), cut.basis(), face.sameSense() == cut.keepsNormal(), loops);
        }
        return new Face(face.label(), surface, face.sameSense(), loops);
    }
}
