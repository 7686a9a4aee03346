package dev.knotwork.validate.crossing;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;

/** Finds {@link Site}s on the surface of a face. It has an evaluator, so it belongs to one thread at a time. */
final class Sites {
    private static final int MOST_STEPS = 12;

    /** A foot that would move by less than this share of its distance gives a height that is right to its square. */
    private static final double SETTLED = 0.02;

    final TrimmedFace face;
    private final SurfaceEvaluator evaluator;
    private final double[] values = Triples.forDerivatives(1, 1);

    Sites(TrimmedFace face) {
        this.face = face;
        this.evaluator = face.evaluator(1);
    }

    Site at(Uv at) {
        evaluator.evaluate(at.u(), at.v(), values);
        Vector3 byU = Triples.get(values, SurfaceEvaluator.BY_U);
        Vector3 byV = Triples.get(values, SurfaceEvaluator.BY_V);
        return new Site(at, Triples.get(values, SurfaceEvaluator.POINT), byU, byV, Site.directionOf(byU.cross(byV)));
    }

    /** Whether parameters lie within the face's loops, in any period. */
    boolean holds(Uv at) {
        return face.find(at).isPresent();
    }

    /** The normal of the face, which may be against that of its surface. */
    Vector3 outwards(Site site) {
        return face.sameSense() ? site.normal() : site.normal().times(-1);
    }

    /**
     * The foot of a point on the sheet of the surface that holds a guess. The search is short and local, unlike a
     * projection, which would find the point itself where a surface passes through itself.
     */
    Site foot(Vector3 point, Site guess) {
        if (face.surface() instanceof Elementary surface) {
            return at(surface.project(point));
        }
        Site best = guess;
        double distance = best.point().distanceTo(point);
        double share = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Uv wanted = best.at().towards(best.moved(point.minus(best.point())), share);
            Uv next = new Uv(held(Direction.U, wanted.u()), held(Direction.V, wanted.v()));
            Vector3 way = best.byU()
                    .times(next.u() - best.at().u())
                    .plus(best.byV(), next.v() - best.at().v());
            if (!(way.length() > SETTLED * (distance + face.tolerances().rounding()))) {
                break;
            }
            Site reached = at(next);
            if (reached.point().distanceTo(point) < distance) {
                best = reached;
                distance = reached.point().distanceTo(point);
                share = Math.min(1, 2 * share);
            } else {
                share /= 4;
            }
        }
        return best;
    }

    /** About how far it is from one site to another over the surface, the short way round. */
    double wayBetween(Site from, Site to) {
        return from.byU().length() * apart(Direction.U, from, to) + from.byV().length() * apart(Direction.V, from, to);
    }

    private double apart(Direction direction, Site from, Site to) {
        Domain domain = face.domain(direction);
        double difference = to.at().get(direction) - from.at().get(direction);
        return Math.abs(domain.periodic() ? Math.IEEEremainder(difference, domain.length()) : difference);
    }

    private double held(Direction direction, double value) {
        Domain domain = face.domain(direction);
        return domain.periodic() ? value : domain.inside(value);
    }
}
