package dev.knotwork.json.write;

import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import java.io.IOException;

/** Writes the keys of vertices, edges, faces and bodies. */
final class TopologyKeys {
    private final Keys keys;

    TopologyKeys(Keys keys) {
        this.keys = keys;
    }

    void vertex(Vertex vertex) throws IOException {
        LabelKeys.label(keys, vertex);
        keys.vector("point", vertex.point());
    }

    void edge(Edge edge) throws IOException {
        LabelKeys.label(keys, edge);
        keys.index("start", edge.start());
        keys.index("end", edge.end());
        keys.index("curve", edge.curve());
        keys.flag("reversed", !edge.sameSense());
    }

    void face(Face face) throws IOException {
        LabelKeys.label(keys, face);
        keys.index("surface", face.surface());
        keys.flag("reversed", !face.sameSense());
        keys.lines("loops", face.loops(), this::loop);
    }

    private void loop(Loop loop) throws IOException {
        LabelKeys.label(keys, loop);
        if (loop instanceof Loop.OfEdges chain) {
            keys.flag("outer", chain.outer());
            keys.lines("uses", chain.uses(), use -> {
                keys.index("edge", use.edge());
                keys.flag("reversed", !use.forward());
            });
        } else {
            keys.index("vertex", ((Loop.OfVertex) loop).vertex());
        }
    }

    void body(Body body) throws IOException {
        LabelKeys.label(keys, body);
        if (body instanceof Body.Wireframe wires) {
            keys.kind("wireframe");
            keys.indices("edges", wires.edges());
        } else if (body instanceof Body.FreeGeometry free) {
            keys.kind("free");
            keys.indices("vertices", free.points());
            keys.indices("curves", free.curves());
            keys.indices("surfaces", free.surfaces());
        } else {
            keys.kind(body instanceof Body.Solid ? "solid" : "sheet");
            keys.lines("shells", body.shells(), this::shell);
        }
    }

    private void shell(Shell shell) throws IOException {
        LabelKeys.label(keys, shell);
        keys.flag("closed", shell.closed());
        keys.indices("faces", shell.faces());
    }
}
