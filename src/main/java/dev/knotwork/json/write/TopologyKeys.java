package dev.knotwork.json.write;

import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.visit.BodyVisitor;
import java.io.IOException;

/** Writes the keys of vertices, edges, faces and bodies. */
final class TopologyKeys implements BodyVisitor<Keys.Writing> {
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
        visit(body).to(keys);
    }

    @Override
    public Keys.Writing solid(Body.Solid solid) {
        return keys -> {
            keys.kind("solid");
            keys.lines("shells", solid.shells(), this::shell);
        };
    }

    @Override
    public Keys.Writing sheet(Body.Sheet sheet) {
        return keys -> {
            keys.kind("sheet");
            keys.lines("shells", sheet.shells(), this::shell);
        };
    }

    @Override
    public Keys.Writing wireframe(Body.Wireframe wires) {
        return keys -> {
            keys.kind("wireframe");
            keys.indices("edges", wires.edges());
        };
    }

    @Override
    public Keys.Writing freeGeometry(Body.FreeGeometry free) {
        return keys -> {
            keys.kind("free");
            keys.indices("vertices", free.points());
            keys.indices("curves", free.curves());
            keys.indices("surfaces", free.surfaces());
        };
    }

    private void shell(Shell shell) throws IOException {
        LabelKeys.label(keys, shell);
        keys.flag("closed", shell.closed());
        keys.indices("faces", shell.faces());
    }
}
