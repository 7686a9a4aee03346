package dev.knotwork.compare.shape;

import dev.knotwork.geometry.Sphere;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Bounds the distance from a face on a sphere to a whole sphere, whose axis may be any, by their centres and radii. */
final class WholeSpheres {
    /** In radians: a range that is short by less than this is whole. */
    private static final double ROUNDING = 1e-12;

    /** A face with more arcs of edges than this has more than a seam. */
    private static final int MOST_ARCS = 64;

    private WholeSpheres() {}

    /** Empty if the other shape has no whole sphere that is near enough. */
    static Optional<Proof> prove(Item item, FaceLocus face, Shape other, double allowed) {
        if (!(face.face.surface() instanceof Sphere sphere)) {
            return Optional.empty();
        }
        Vector3 centre = item.place.map().apply(sphere.frame().origin());
        return other.tree().near(new Box(centre, centre), 0).stream()
                .flatMap(each -> between(item, sphere, each).stream())
                .filter(proof -> proof.bound() <= allowed)
                .min(Comparator.comparingDouble(Proof::bound));
    }

    private static Optional<Proof> between(Item item, Sphere own, Item other) {
        if (!(other.locus() instanceof FaceLocus face
                && face.face.surface() instanceof Sphere theirs
                && isWhole(face))) {
            return Optional.empty();
        }
        Transform across = other.into(item);
        double radius = theirs.radius() * across.x().length();
        double bound =
                own.frame().origin().distanceTo(across.apply(theirs.frame().origin()))
                        + Math.abs(own.radius() - radius);
        double rounding = other.scale * face.sheet.patches.error;
        return Optional.of(new Proof(item, item.scale * bound + rounding, List.of(), List.of(other)));
    }

    /** Whether it spans all its parameters, and nothing ends it but poles, seams and edges that it has on both sides. */
    private static boolean isWhole(FaceLocus face) {
        if (face.face.range(Direction.U).length() < 2 * Math.PI - ROUNDING
                || face.face.range(Direction.V).length() < Math.PI - ROUNDING
                || face.face.arcs().anyMatch(arc -> arc.kind() == Arc.Kind.BORDER || arc.kind() == Arc.Kind.GAP)) {
            return false;
        }
        List<EdgeUse> uses = face.face
                .arcs()
                .flatMap(arc -> arc.stretch().stream())
                .map(Arc.Stretch::use)
                .toList();
        return uses.size() <= MOST_ARCS
                && uses.stream().allMatch(use -> uses.contains(use.reversed()))
                && face.face.contains(
                        face.sheet.patches.toParameters(face.sheet.cell().centre()));
    }
}
