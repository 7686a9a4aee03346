package dev.knotwork.iges.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.trim.Contours;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.Turns;
import java.util.ArrayList;
import java.util.List;

/** Writes faces as trimmed surfaces, with as many curves in the parameter plane as in space. */
final class TrimWriter {
    private static final int BOTH_AGREE = 3;

    private final Output out;
    private final CurveWriter curves;
    private final SurfaceWriter surfaces;

    TrimWriter(Output out, CurveWriter curves, SurfaceWriter surfaces) {
        this.out = out;
        this.curves = curves;
        this.surfaces = surfaces;
    }

    /** One entity for each piece that cutting along a seam leaves, and for each turn of a face that winds. */
    List<Integer> add(Face face, TrimmedFace trimmed, Role role) {
        List<Integer> pieces = new ArrayList<>();
        for (TrimmedFace turn : Turns.of(trimmed)) {
            SurfaceWriter.Carrier carrier =
                    surfaces.bounded(turn, Role.PART.of(face.surface().label().withStyle(Style.NONE)));
            Contours contours =
                    new Contours(turn, carrier.parameters(), carrier.points(), out.resolution.toleranceInPart());
            for (List<List<Run>> region : turn.regions()) {
                int[] loops = region.stream()
                        .filter(loop -> !loop.isEmpty())
                        .mapToInt(loop -> boundary(face.label(), turn.sameSense(), carrier.number(), contours.of(loop)))
                        .toArray();
                pieces.add(out.add(
                        Type.TRIMMED_SURFACE,
                        0,
                        role,
                        text -> text.integers(carrier.number(), 1, loops.length - 1)
                                .integers(loops)));
            }
        }
        if (pieces.size() > trimmed.regions().size()) {
            out.tally.warn(
                    "face cut into turns",
                    face.label(),
                    "goes more than once round its surface, which a trimmed surface cannot; written as one for each turn");
        }
        return pieces;
    }

    /** The contour has the face to its left about the surface's normal, and must have it so about the face's. */
    private int boundary(Label label, boolean sameSense, int surface, Contours.Contour contour) {
        out.resolution.cover(contour.gap(), label);
        int count = contour.sides().size();
        int[] inSpace = new int[count];
        int[] flat = new int[count];
        for (int i = 0; i < count; i++) {
            Contours.Side side = contour.sides().get(sameSense ? i : count - 1 - i);
            Edge edge = side.edge();
            inSpace[i] = curves.member(
                    side.curve(),
                    sameSense ? side.from() : side.to(),
                    sameSense ? side.to() : side.from(),
                    edge == null ? Role.PART : SolidWriter.roleOf(edge));
            NurbsCurve pcurve = side.pcurve();
            out.approximated(
                    label,
                    "pcurve",
                    pcurve.degree() == 1 && side.error() < out.resolution.toleranceInPart() ? 0 : side.error(),
                    false);
            out.approximated(label, "boundary", side.moved(), false);
            flat[i] = curves.nurbs(sameSense ? pcurve : pcurve.reverse(), Role.PCURVE);
        }
        int inPlane = count == 1 ? flat[0] : curves.composite(flat, Role.PCURVE);
        int onSurface = count == 1 ? inSpace[0] : curves.composite(inSpace, Role.PART);
        return out.add(
                Type.CURVE_ON_SURFACE, 0, Role.PART, text -> text.integers(0, surface, inPlane, onSurface, BOTH_AGREE));
    }
}
