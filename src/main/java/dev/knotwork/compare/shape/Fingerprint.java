package dev.knotwork.compare.shape;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.spline.Direction;
import java.util.List;
import java.util.stream.Collectors;

/** The numbers that define a face, a curve or a point, without its labels. Equal ones are the same set of points. */
final class Fingerprint {
    private Fingerprint() {}

    /** A face's normal is no part of it, so loops count as they run about its surface's. */
    static Object of(Labelled item) {
        if (item instanceof Face face) {
            return List.of(
                    of(face.surface()),
                    (face.sameSense() ? face : face.reversed())
                            .loops().stream().map(Fingerprint::of).collect(Collectors.toSet()));
        } else if (item instanceof Loop.OfEdges loop) {
            return loop.uses().stream().map(Fingerprint::of).collect(Collectors.toSet());
        } else if (item instanceof Loop.OfVertex loop) {
            return loop.vertex().point();
        } else if (item instanceof Edge edge) {
            return of(new EdgeUse(edge, edge.sameSense()));
        } else if (item instanceof Vertex vertex) {
            return vertex.point();
        }
        return of((Geometry) item);
    }

    private static Object of(EdgeUse use) {
        return List.of(
                use.start().point(),
                use.end().point(),
                use.forward() == use.edge().sameSense(),
                of(use.edge().curve()));
    }

    private static Object of(Geometry item) {
        if (item instanceof Freeform<?> spline) {
            return spline.spline();
        } else if (item instanceof SurfaceCurve onSurface) {
            return of(onSurface.curve());
        }
        return List.of(
                item.getClass().getName(),
                numbers(item),
                Ingredients.of(item).stream().map(Fingerprint::of).toList());
    }

    private static List<?> numbers(Geometry item) {
        if (item instanceof Line line) {
            return List.of(line.origin(), line.direction());
        } else if (item instanceof Conic conic) {
            return List.of(conic.frame(), conic.derivativesAt(1, 1));
        } else if (item instanceof Elementary surface) {
            return List.of(surface.frame(), surface.pointAt(1, 0), surface.pointAt(1, 1), surface.domain(Direction.V));
        } else if (item instanceof Polyline polyline) {
            return polyline.points();
        } else if (item instanceof TrimmedCurve cut) {
            return List.of(cut.from(), cut.to());
        } else if (item instanceof CompositeCurve composite) {
            return composite.segments().stream()
                    .map(CompositeCurve.Segment::forward)
                    .toList();
        } else if (item instanceof OffsetCurve offset) {
            return List.of(offset.distance(), offset.direction());
        } else if (item instanceof Pcurve pcurve) {
            return List.of(pcurve.angleUnit());
        } else if (item instanceof RevolvedSurface revolved) {
            return List.of(revolved.origin(), revolved.axis());
        } else if (item instanceof ExtrudedSurface extruded) {
            return List.of(extruded.vector());
        } else if (item instanceof OffsetSurface offset) {
            return List.of(offset.distance());
        }
        return item instanceof TrimmedSurface cut
                ? List.of(cut.from(), cut.to())
                : List.of(((BoundedSurface) item).implicitOuter());
    }
}
