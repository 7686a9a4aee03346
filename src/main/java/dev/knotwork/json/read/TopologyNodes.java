package dev.knotwork.json.read;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import java.util.List;
import java.util.stream.IntStream;

/** Reads vertices, edges, faces and bodies. A face needs all its edges; a body keeps whatever can be read. */
final class TopologyNodes {
    private TopologyNodes() {}

    static Vertex vertex(Node node, Tables tables) {
        return new Vertex(tables.label(node), node.get("point").vector());
    }

    static Edge edge(Node node, Tables tables) {
        return new Edge(
                tables.label(node),
                tables.vertices.at(node.get("start")),
                tables.vertices.at(node.get("end")),
                tables.curves.at(node.get("curve")),
                !node.is("reversed"));
    }

    static Face face(Node node, Tables tables) {
        return new Face(
                tables.label(node),
                tables.surfaces.at(node.get("surface")),
                !node.is("reversed"),
                node.all("loops").stream().map(loop -> loop(loop, tables)).toList());
    }

    private static Loop loop(Node node, Tables tables) {
        if (node.find("vertex").isPresent()) {
            return new Loop.OfVertex(tables.label(node), tables.vertices.at(node.get("vertex")));
        }
        return new Loop.OfEdges(
                tables.label(node),
                node.get("uses").map(use -> new EdgeUse(tables.edges.at(use.get("edge")), !use.is("reversed"))),
                node.is("outer"));
    }

    static Body body(Node node, Tables tables) {
        Label label = tables.label(node);
        Reading reading = tables.reading;
        return switch (node.get("kind").oneOf(List.of("solid", "sheet", "wireframe", "free"))) {
            case "solid" -> solid(node, label, tables);
            case "sheet" -> new Body.Sheet(label, shells(node, tables));
            case "wireframe" ->
                new Body.Wireframe(label, reading.readable(node.get("edges").elements(), "an edge", tables.edges::at));
            default ->
                new Body.FreeGeometry(
                        label,
                        reading.readable(node.all("vertices"), "a vertex", tables.vertices::at),
                        reading.readable(node.all("curves"), "a curve", tables.curves::at),
                        reading.readable(node.all("surfaces"), "a surface", tables.surfaces::at));
        };
    }

    /** One that has lost a face no longer encloses its volume. */
    private static Body solid(Node node, Label label, Tables tables) {
        List<Node> stated = node.get("shells").elements();
        if (stated.isEmpty()) {
            throw new BadValue(node.location(), "a solid needs a shell");
        }
        List<Shell> shells = shells(node, tables);
        if (shells.size() == stated.size()
                && IntStream.range(0, shells.size())
                        .allMatch(i -> isWhole(stated.get(i), shells.get(i).faces()))) {
            return new Body.Solid(label, shells.get(0), shells.subList(1, shells.size()));
        }
        tables.reading.loss("open solid", node.location(), "has lost faces, and is read as a sheet");
        return new Body.Sheet(label, shells);
    }

    private static List<Shell> shells(Node body, Tables tables) {
        List<Node> stated = body.get("shells").elements();
        List<Shell> shells = tables.reading.readable(stated, "a shell", shell -> shell(shell, tables));
        if (shells.isEmpty() && !stated.isEmpty()) {
            throw new BadValue(body.location(), "none of its shells can be read");
        }
        return shells;
    }

    private static Shell shell(Node node, Tables tables) {
        List<Face> faces = tables.reading.readable(node.get("faces").elements(), "a face", tables.faces::at);
        return new Shell(tables.label(node), faces, node.is("closed") && isWhole(node, faces));
    }

    private static boolean isWhole(Node shell, List<Face> faces) {
        return faces.size() == shell.get("faces").elements().size();
    }
}
