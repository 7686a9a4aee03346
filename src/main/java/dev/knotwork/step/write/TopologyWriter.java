package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.logical;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Value;
import java.util.ArrayList;
import java.util.List;

/** Writes the shells, faces, loops, edges and vertices of one part. */
final class TopologyWriter {
    private final Output out;
    private final GeometryWriter geometry;
    private final Written written;

    TopologyWriter(Output out, GeometryWriter geometry, Written written) {
        this.out = out;
        this.geometry = geometry;
        this.written = written;
    }

    Value shell(Shell shell, boolean closed) {
        return written.once(shell, () -> {
            List<Value> faces = new ArrayList<>(shell.faces().size());
            for (Face face : shell.faces()) {
                faces.add(face(face));
            }
            return out.add(closed ? "CLOSED_SHELL" : "OPEN_SHELL", shell.label(), Values.set(faces));
        });
    }

    private Value face(Face face) {
        return written.once(face, () -> newFace(face));
    }

    Value newFace(Face face) {
        return out.add(
                ShapeRules.isAdvanced(face) ? "ADVANCED_FACE" : "FACE_SURFACE",
                face.label(),
                bounds(face),
                geometry.surfaces.add(face.surface()),
                logical(face.sameSense()));
    }

    /** A model's loops run with the face's normal, so no bound is reversed. Of several outer loops, none is marked. */
    private Value bounds(Face face) {
        List<Loop> loops = face.loops().isEmpty() ? List.of(anyPointOf(face.surface())) : face.loops();
        int outer = 0;
        for (Loop loop : loops) {
            outer += isOuter(loop) ? 1 : 0;
        }
        Value[] bounds = new Value[loops.size()];
        for (int i = 0; i < bounds.length; i++) {
            Loop loop = loops.get(i);
            String type = outer == 1 && isOuter(loop) ? "FACE_OUTER_BOUND" : "FACE_BOUND";
            bounds[i] = out.add(type, Label.NONE, loop(loop), logical(true));
        }
        return list(bounds);
    }

    private static boolean isOuter(Loop loop) {
        return loop instanceof Loop.OfEdges edges && edges.outer();
    }

    /** STEP's faces need a bound, even those that are a whole surface. */
    private static Loop anyPointOf(Surface surface) {
        Vector3 point = surface.pointAt(start(surface.domain(Direction.U)), start(surface.domain(Direction.V)));
        return new Loop.OfVertex(Label.NONE, new Vertex(Label.NONE, point));
    }

    private static double start(Domain domain) {
        return domain.isBounded() ? domain.start() : domain.inside(0);
    }

    private Value loop(Loop loop) {
        return written.once(loop, () -> {
            if (loop instanceof Loop.OfEdges edges) {
                Value[] uses = new Value[edges.uses().size()];
                for (int i = 0; i < uses.length; i++) {
                    uses[i] = use(edges.uses().get(i));
                }
                return out.add("EDGE_LOOP", loop.label(), list(uses));
            }
            return out.add("VERTEX_LOOP", loop.label(), vertex(((Loop.OfVertex) loop).vertex()));
        });
    }

    private Value use(EdgeUse use) {
        return out.add(
                "ORIENTED_EDGE", Label.NONE, Value.DERIVED, Value.DERIVED, edge(use.edge()), logical(use.forward()));
    }

    Value edge(Edge edge) {
        return written.once(
                edge,
                () -> out.add(
                        "EDGE_CURVE",
                        edge.label(),
                        vertex(edge.start()),
                        vertex(edge.end()),
                        geometry.curves.ofEdge(edge.curve()),
                        logical(edge.sameSense())));
    }

    Value vertex(Vertex vertex) {
        return written.once(vertex, () -> out.add("VERTEX_POINT", vertex.label(), out.point(vertex.point(), 3)));
    }
}
