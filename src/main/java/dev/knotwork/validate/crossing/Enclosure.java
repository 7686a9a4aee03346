package dev.knotwork.validate.crossing;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells on which side of a closed shell a point lies, by how often rays from it meet the exact faces. */
record Enclosure(Skin skin) {
    /** They run near the axes, so that their boxes are slender, but along no line that a design is likely to have. */
    private static final List<Vector3> RAYS = List.of(
            new Vector3(1, 0.0313, 0.0171).unit(),
            new Vector3(-0.0237, -1, 0.0419).unit(),
            new Vector3(0.0373, -0.0293, 1).unit(),
            new Vector3(-1, 0.0191, -0.0443).unit(),
            new Vector3(0.0467, 1, -0.0139).unit(),
            new Vector3(-0.0157, 0.0359, -1).unit());

    private static final int NEWTON_STEPS = 12;

    /** Of the tolerance: how near Newton's method comes to a ray. */
    private static final double SETTLED = 1e-4;

    /** Of a shell's size: more than the strip along a seam, or round a pole, that the cells leave out. */
    private static final double BORDER = 4e-4;

    private record Hit(Cells face, double distance) {}

    Box box() {
        return skin.cells.box();
    }

    /** Whether all rays agree that a point lies on one side. One that grazes a face or slips through a gap may be wrong. */
    boolean isSurely(boolean inside, Vector3 point) {
        return RAYS.stream().allMatch(ray -> (hits(point, ray) % 2 == 1) == inside);
    }

    /** Whether the surface of a face comes within a distance of a point, in a cell near that. */
    boolean touches(Vector3 point, double distance) {
        return skin.cells.near(new Box(point, point), distance + BORDER * box().diagonal()).stream()
                .anyMatch(cell -> new Sites(cell.owner().trimmed)
                                .foot(point, cell.piece().centre())
                                .point()
                                .distanceTo(point)
                        <= distance);
    }

    private int hits(Vector3 point, Vector3 ray) {
        double length = box().diagonal() + box().distanceTo(point);
        List<Hit> hits = new ArrayList<>();
        // Cells stop just short of the borders of their faces.
        for (Cells.Cell cell : skin.cells.near(Box.of(List.of(point, point.plus(ray, length))), SETTLED * length)) {
            Cancellation.check();
            Cells face = cell.owner();
            Vector3 offset = cell.piece().box.centre().minus(point);
            if (offset.rejectedFrom(ray).length() > cell.piece().box.diagonal()) {
                continue;
            }
            Sites sites = new Sites(face.trimmed);
            double tolerance = skin.tolerance(face, face);
            for (int i = 0; i < (face.flat ? 1 : cell.piece().samples.size()); i += 2) {
                Site site = pierce(sites, cell.piece().samples.get(i), point, ray, SETTLED * tolerance);
                double distance = site == null ? 0 : site.point().minus(point).dot(ray);
                if (site != null
                        && distance > 0
                        && hits.stream()
                                .noneMatch(
                                        hit -> hit.face.equals(face) && Math.abs(hit.distance - distance) < tolerance)
                        && sites.holds(site.at())) {
                    hits.add(new Hit(face, distance));
                }
            }
        }
        return hits.size();
    }

    /** Where a line meets a surface, by Newton's method. */
    private static @Nullable Site pierce(Sites sites, Site guess, Vector3 point, Vector3 ray, double accuracy) {
        Site at = guess;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            if (at.point().minus(point).rejectedFrom(ray).length() <= accuracy) {
                return at;
            }
            Vector3 way =
                    point.plus(ray, -at.heightOf(point) / ray.dot(at.normal())).minus(at.point());
            if (!(way.length() < 2 * sites.face.size())) {
                return null;
            }
            at = sites.at(at.moved(way));
        }
        return null;
    }
}
