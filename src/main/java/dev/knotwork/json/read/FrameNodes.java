package dev.knotwork.json.read;

import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** Reads the frames of geometry and the placements of parts. */
final class FrameNodes {

    private FrameNodes() {}

    /** With unit axes at right angles. */
    static Transform frame(Node owner) {
        return owner.find("frame").map(node -> read(node, false)).orElse(Transform.IDENTITY);
    }

    /** A rigid motion, perhaps with a mirror or a uniform scale. */
    static Transform placement(Node owner) {
        return owner.find("placement").map(node -> read(node, true)).orElse(Transform.IDENTITY);
    }

    /** With {@code y}, the axes are taken as they stand. Without it they are directions, as in STEP. */
    private static Transform read(Node node, boolean mayScale) {
        Vector3 origin = node.find("origin").map(Node::vector).orElse(Vector3.ZERO);
        if (node.find("y").isEmpty()) {
            Vector3 z = node.find("z").map(Node::vector).orElse(Vector3.Z);
            Vector3 x = node.find("x").map(Node::vector).orElse(areParallel(z, Vector3.X) ? Vector3.Y : Vector3.X);
            if (areParallel(z, x)) {
                throw node.expected("an \"x\" that is not along \"z\"");
            }
            return Transform.frame(origin, z, x);
        }
        Transform frame = new Transform(
                origin,
                node.get("x").vector(),
                node.get("y").vector(),
                node.get("z").vector());
        if (!(mayScale ? Axes.areConformal(frame) : Axes.areOrthonormal(frame))) {
            throw node.expected("axes at right angles and of " + (mayScale ? "one length" : "length 1"));
        }
        return frame;
    }

    private static boolean areParallel(Vector3 a, Vector3 b) {
        return a.unit().cross(b.unit()).length() < Axes.SQUARENESS;
    }
}
