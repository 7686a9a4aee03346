package dev.knotwork.step.read;

import static dev.knotwork.step.syntax.Cursor.require;

import dev.knotwork.concurrent.TaskGroup;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.GeometryException;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.ReadItems.Done;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.syntax.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain faces of a shell from the tape, in parallel. {@link PlainGeometry} says what is plain; in a loop, each
 * edge must also start at the very vertex at which the one before ends.
 *
 * <p>Vertices and edges are final once they are read. A face is only a draft, since one before it may yet take the other
 * arc of an edge that they share.
 */
final class PlainFaces {
    /** A face, an oriented edge, its edge, and that one's curve. */
    private static final int MOST_HEIGHT = 3 + PlainGeometry.MOST_HEIGHT;

    /** So many faces take longer than waking another thread does. */
    private static final int FACES_PER_TASK = 8;

    private final Reading reading;
    private final PlainGeometry geometry;
    private final PlainPlacements placements;

    PlainFaces(Reading reading, PlainGeometry geometry) {
        this.reading = reading;
        this.geometry = geometry;
        this.placements = geometry.placements;
    }

    /** For each member of a list, its face if that is plain and has not been read. */
    @Nullable
    Done[] drafts(Attributes list) {
        @Nullable Done[] drafts = new Done[list.size()];
        if (reading.nesting.hasRoomFor(MOST_HEIGHT)) {
            int tasks = (list.size() + FACES_PER_TASK - 1) / FACES_PER_TASK;
            try (TaskGroup group = new TaskGroup(task -> draft(list, task * FACES_PER_TASK, drafts))) {
                group.finish(tasks);
            }
        }
        return drafts;
    }

    private void draft(Attributes list, int from, @Nullable Done[] drafts) {
        for (int i = from; i < Math.min(list.size(), from + FACES_PER_TASK); i++) {
            int place = list.get(i) instanceof Value.Reference face ? reading.parsed.find(face.number()) : -1;
            try {
                require(place >= 0 && reading.items.at(place) == null);
                drafts[i] = new Draft().face(place);
            } catch (Cursor.Mismatch | GeometryException notPlain) {
                // The general reader comes to the same place, and reports any fault.
            }
        }
    }

    /** One face, as it is read. */
    private final class Draft {
        /** That of its highest part so far. */
        private int height;

        Done face(int place) {
            Cursor a = enter(place, "ADVANCED_FACE", "FACE_SURFACE", 4);
            String name = a.text();
            List<Loop> loops = new ArrayList<>(2);
            for (Cursor bounds = a.list(); bounds.hasNext(); ) {
                loops.add(loop(bounds.place()));
            }
            Done surface = geometry.surface(a.place());
            Face face = new Face(reading.labelAt(place, name), (Surface) surface.item(), a.logical(), loops);
            return new Done(face, Math.max(height, surface.height()) + 1, true);
        }

        private Loop loop(int bound) {
            Cursor ofBound = enter(bound, "FACE_BOUND", "FACE_OUTER_BOUND", 3).skip(1);
            int place = ofBound.place();
            boolean forwards = ofBound.logical();
            Cursor a = placements.enter(place, "EDGE_LOOP", 2);
            String name = a.text();
            Cursor list = a.list();
            EdgeUse[] uses = new EdgeUse[list.size()];
            for (int i = 0; i < uses.length; i++) {
                uses[forwards ? i : uses.length - 1 - i] = use(list.place(), forwards);
            }
            require(runEndToEnd(uses));
            boolean outer = reading.parsed.recordsAt(bound).type().equals("FACE_OUTER_BOUND");
            return new Loop.OfEdges(reading.labelAt(place, name), List.of(uses), outer);
        }

        private EdgeUse use(int place, boolean forwards) {
            require(reading.items.at(place) == null);
            Cursor a = placements.enter(place, "ORIENTED_EDGE", 5).skip(3);
            Done edge = edge(a.place());
            height = Math.max(height, edge.height() + 1);
            EdgeUse use = (EdgeUse) edge.item();
            return a.logical() == forwards ? use : use.reversed();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Edges meet where they hold the same vertex.
    private static boolean runEndToEnd(EdgeUse[] uses) {
        for (int i = 0; i < uses.length; i++) {
            if (uses[i].end() != uses[(i + 1) % uses.length].start()) {
                return false;
            }
        }
        return true;
    }

    private Cursor enter(int place, String type, String other, int count) {
        Cursor record = placements.record(place);
        require(record.type().equals(type) || record.type().equals(other));
        return placements.enter(place, record, count);
    }

    private Done edge(int place) {
        Done known = geometry.known(place, EdgeUse.class);
        if (known != null) {
            return known;
        }
        Cursor a = placements.enter(place, "EDGE_CURVE", 5);
        Label label = geometry.label(place, a);
        Vertex start = vertex(a.place());
        Vertex end = vertex(a.place());
        Done curve = geometry.curve(a.place());
        Edge edge = new Edge(label, start, end, (Curve) curve.item(), a.logical());
        return geometry.keep(place, new EdgeUse(edge, true), curve.height() + 1);
    }

    private Vertex vertex(int place) {
        Done known = geometry.known(place, Vertex.class);
        if (known == null) {
            Cursor a = placements.enter(place, "VERTEX_POINT", 2);
            known = geometry.keep(place, new Vertex(geometry.label(place, a), placements.point(a.place())), 1);
        }
        return (Vertex) known.item();
    }
}
