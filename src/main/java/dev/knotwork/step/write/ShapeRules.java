package dev.knotwork.step.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The geometry to which the rules of STEP's schemas limit a face and each type of shape representation. */
final class ShapeRules {
    private ShapeRules() {}

    /** Whether it may be an edge's curve or a profile anywhere. */
    static boolean isBasic(Curve curve) {
        return curve instanceof Line
                || curve instanceof Conic
                || curve instanceof Polyline
                || curve instanceof SplineCurve;
    }

    /** Whether an {@code ADVANCED_FACE} may lie on it. */
    static boolean isBasic(Surface surface) {
        return surface instanceof Elementary
                || surface instanceof SplineSurface
                || (surface instanceof RevolvedSurface revolved && isBasic(revolved.profile()))
                || (surface instanceof ExtrudedSurface extruded && isBasic(extruded.profile()));
    }

    /** Outside an {@code ADVANCED_FACE}, sheets and wireframes also take offsets. */
    static boolean isBasicOrOffset(Curve curve) {
        return curve instanceof OffsetCurve offset ? isBasicOrOffset(offset.basis()) : isBasic(curve);
    }

    static boolean isBasicOrOffset(Surface surface) {
        return surface instanceof OffsetSurface offset ? isBasicOrOffset(offset.basis()) : isBasic(surface);
    }

    /** Whether a curve in a parameter plane is basic in the file, where a clockwise conic is a trimmed curve. */
    static boolean isBasicInPlane(Curve flat) {
        return flat instanceof Conic conic
                ? conic.frame().x().cross(conic.frame().y()).z() > 0
                : isBasic(flat);
    }

    static Curve inSpace(Curve curve) {
        return curve instanceof SurfaceCurve onSurface ? onSurface.curve() : curve;
    }

    /** Whether it may be an {@code ADVANCED_FACE}. */
    static boolean isAdvanced(Face face) {
        return isBasic(face.surface()) && allEdges(face, edge -> isBasic(inSpace(edge.curve())));
    }

    /** Whether each face of a body passes a test. */
    static boolean allFaces(Body body, Predicate<Face> test) {
        for (Shell shell : body.shells()) {
            for (Face face : shell.faces()) {
                if (!test.test(face)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether each edge of a face passes a test. */
    static boolean allEdges(Face face, Predicate<Edge> test) {
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges edges) {
                for (int i = 0; i < edges.uses().size(); i++) {
                    if (!test.test(edges.uses().get(i).edge())) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Whether a {@code MANIFOLD_SURFACE_SHAPE_REPRESENTATION} may hold it. */
    static boolean fitsSheet(Face face) {
        return isAdvanced(face) || (isBasicOrOffset(face.surface()) && allEdges(face, edge -> fitsSheet(edge.curve())));
    }

    private static boolean fitsSheet(Curve curve) {
        return isBasicOrOffset(inSpace(curve))
                && pcurves(curve).stream()
                        .allMatch(pcurve -> isBasicInPlane(pcurve.curve()) && isBasicOrOffset(pcurve.surface()));
    }

    static List<Pcurve> pcurves(Curve curve) {
        return curve instanceof SurfaceCurve onSurface
                ? onSurface.on().stream()
                        .filter(Pcurve.class::isInstance)
                        .map(Pcurve.class::cast)
                        .toList()
                : List.of();
    }

    /** Whether a {@code GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION} may hold them. */
    static boolean fitBoundedWireframe(List<? extends Geometry> items) {
        return areMadeOf(
                items,
                item -> isBoundedCurve(item) || (item instanceof TrimmedCurve trimmed && isBasic(trimmed.basis())),
                item -> item instanceof TrimmedCurve || item instanceof OffsetCurve || item instanceof CompositeCurve);
    }

    /** Whether a {@code GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION} may hold them. */
    static boolean fitBoundedSurfaces(List<? extends Geometry> items) {
        return areMadeOf(
                items,
                item -> isBoundedCurve(item)
                        || item instanceof TrimmedCurve
                        || item instanceof Sphere
                        || item instanceof Torus
                        || item instanceof Freeform<?>
                        || item instanceof TrimmedSurface
                        || (item instanceof BoundedSurface bounded
                                && !bounded.boundaries().isEmpty()),
                item -> !(item instanceof Elementary
                        || item instanceof ExtrudedSurface
                        || (item instanceof Curve curve && isBasic(curve))));
    }

    private static boolean isBoundedCurve(Geometry item) {
        return item instanceof Circle
                || item instanceof Ellipse
                || item instanceof Polyline
                || item instanceof SplineCurve;
    }

    /** Whether each item is allowed as it is, or is of a kind that is judged by its ingredients, and they are. */
    private static boolean areMadeOf(
            List<? extends Geometry> items, Predicate<Geometry> allowed, Predicate<Geometry> byIngredients) {
        Set<Geometry> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Deque<Geometry> next = new ArrayDeque<>(items); !next.isEmpty(); ) {
            Geometry item = next.pop();
            if (!allowed.test(item) && seen.add(item)) {
                if (!byIngredients.test(item)) {
                    return false;
                }
                next.addAll(Ingredients.of(item));
            }
        }
        return true;
    }
}
