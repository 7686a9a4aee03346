package dev.knotwork.trim;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parameter plane of one face's surface: its periods and its poles, and the way to it from space. */
final class Chart {
    /** The share of a size that even a careless exporter keeps its gaps below. */
    static final double LOOSE = 1e-3;

    /** The share of the face's size within which a point is at a pole, or on the surface for certain. */
    private static final double CLOSE = 1e-5;

    private static final int SIDE_SAMPLES = 7;

    /** A point within this share of the face's size from a surface has no other foot that matters. */
    private static final double ON_SURFACE = 2e-5;

    private static final int SEEDS = 4;

    /** A line on which one parameter is fixed, and which is a single point in space. */
    record Pole(Direction fixed, double value, Vector3 point) {}

    final Surface surface;
    final double size;
    final double close;
    final List<Pole> poles = new ArrayList<>();
    private final Map<Direction, Domain> domains = new EnumMap<>(Direction.class);

    /**
     * @param near a point of the face
     * @param hasSeam whether the face uses an edge twice, which tells that ends that nearly meet are meant to
     */
    Chart(Surface surface, Vector3 near, double size, boolean hasSeam) {
        this.surface = surface;
        this.size = size;
        this.close = CLOSE * size;
        for (Direction direction : Direction.values()) {
            domains.put(direction, surface.domain(direction));
        }
        if (surface instanceof Elementary || surface instanceof RevolvedSurface) {
            findPolesOnAxis(near);
        }
        for (Direction direction : Direction.values()) {
            if (!(surface instanceof Elementary)
                    && domain(direction).isBounded()
                    && !domain(direction).periodic()) {
                examineSides(direction, hasSeam);
            }
        }
    }

    Domain domain(Direction direction) {
        return Objects.requireNonNull(domains.get(direction));
    }

    private void findPolesOnAxis(Vector3 near) {
        if (surface instanceof Sphere) {
            addPole(Direction.V, -Math.PI / 2);
            addPole(Direction.V, Math.PI / 2);
        } else if (surface instanceof Cone cone) {
            addPole(Direction.V, cone.apex());
        } else if (surface instanceof Torus torus && torus.minorRadius() > torus.majorRadius() - close) {
            addPole(Direction.V, torus.crossing());
            addPole(Direction.V, (torus.sheet() == Torus.Sheet.INNER ? 2 * Math.PI : 0) - torus.crossing());
        } else if (surface instanceof RevolvedSurface revolved) {
            // A profile may cross the axis twice, so each stretch between its breaks is searched.
            Domain range = revolved.profileAround(near);
            double[] ends = Samples.between(
                    range.start(), range.end(), revolved.profile().breaksWithin(range.start(), range.end()), 1);
            ToDoubleFunction<Vector3> radius = point -> point.distanceTo(revolved.foot(point));
            for (int i = 1; i < ends.length; i++) {
                double[] breaks = revolved.profile().breaksWithin(ends[i - 1], ends[i]);
                double v = Samples.least(revolved.profile()::pointAt, ends[i - 1], ends[i], breaks, radius);
                if (radius.applyAsDouble(revolved.profile().pointAt(v)) < close) {
                    addPole(Direction.V, v);
                }
            }
        }
    }

    private void examineSides(Direction direction, boolean hasSeam) {
        Domain domain = domain(direction);
        List<Vector3> first = side(direction, domain.start());
        List<Vector3> last = side(direction, domain.end());
        if (Box.of(first).diagonal() < close) {
            addPole(direction, domain.start());
        }
        if (Box.of(last).diagonal() < close) {
            addPole(direction, domain.end());
        }
        if (hasSeam
                && IntStream.range(0, first.size())
                        .allMatch(i -> first.get(i).distanceTo(last.get(i)) < LOOSE * size)) {
            domains.put(direction, new Domain(domain.start(), domain.end(), true));
        }
    }

    private List<Vector3> side(Direction fixed, double value) {
        Domain along = domain(fixed.other());
        return IntStream.rangeClosed(0, SIDE_SAMPLES)
                .mapToObj(i -> along.isBounded() ? along.start() + along.length() * i / SIDE_SAMPLES : i)
                .map(at -> surface.pointAt(Uv.of(fixed, value, at)))
                .toList();
    }

    private void addPole(Direction fixed, double value) {
        Vector3 point =
                surface.pointAt(Uv.of(fixed, value, domain(fixed.other()).inside(0)));
        if (poles.stream().noneMatch(pole -> pole.fixed == fixed && pole.point.distanceTo(point) < close)
                || surface instanceof Torus) {
            poles.add(new Pole(fixed, value, point));
        }
    }

    Optional<Pole> poleAt(Vector3 point) {
        return poles.stream()
                .filter(pole -> pole.point.distanceTo(point) < close)
                .findFirst();
    }

    /** Whether the surface has no border, so that both sides of a loop are bounded. */
    boolean hasNoBorder() {
        if (surface instanceof Torus torus) {
            return torus.minorRadius() <= torus.majorRadius();
        }
        return Arrays.stream(Direction.values())
                .allMatch(direction -> domain(direction).periodic()
                        || (isPole(direction, domain(direction).start())
                                && isPole(direction, domain(direction).end())));
    }

    boolean isPole(Direction fixed, double value) {
        return poles.stream()
                .anyMatch(pole -> pole.fixed == fixed && domain(fixed).nearest(pole.value, value) == value);
    }

    Uv inside(Uv at) {
        return new Uv(domain(Direction.U).inside(at.u()), domain(Direction.V).inside(at.v()));
    }

    Vector3 pointAt(Uv at) {
        return surface.pointAt(inside(at));
    }

    /** The same point in the period nearest to a reference. */
    Uv near(Uv at, Uv reference) {
        return new Uv(
                domain(Direction.U).nearest(at.u(), reference.u()),
                domain(Direction.V).nearest(at.v(), reference.v()));
    }

    /** A loop shifted by whole periods, so that a point of it comes nearest to a reference. */
    UvLoop near(UvLoop loop, Uv at, Uv reference) {
        Uv moved = near(at, reference);
        return loop.shifted(Direction.U, moved.u() - at.u()).shifted(Direction.V, moved.v() - at.v());
    }

    /** Projects from a guess, and searches the whole surface only if that ends further away than expected, or is stuck at a fold. */
    Uv project(Vector3 point, @Nullable Uv guess, double expectedGap) {
        if (guess == null) {
            return search(point);
        }
        Uv local = surface.project(point, inside(guess));
        if (!(surface instanceof Elementary)) {
            double gap = surface.pointAt(local).distanceTo(point);
            if (gap > expectedGap || (gap > close && local.equals(inside(guess)))) {
                Uv global = search(point);
                local = surface.pointAt(global).distanceTo(point) < gap / 2 ? global : local;
            }
        }
        return near(local, guess);
    }

    /** A descent from the nearest node of a grid that ends on the point spares the search of the whole surface, which costs far more. */
    private Uv search(Vector3 point) {
        Uv nearest = new Uv(domain(Direction.U).middle(), domain(Direction.V).middle());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SEEDS * SEEDS && !(surface instanceof Elementary); i++) {
            Uv node = new Uv(seed(domain(Direction.U), i / SEEDS), seed(domain(Direction.V), i % SEEDS));
            double distance = surface.pointAt(node).distanceTo(point);
            nearest = distance < least ? node : nearest;
            least = Math.min(least, distance);
        }
        Uv local = inside(surface.project(point, nearest));
        return !(surface instanceof Elementary) && surface.pointAt(local).distanceTo(point) < ON_SURFACE * size
                ? local
                : surface.project(point);
    }

    private static double seed(Domain domain, int index) {
        return domain.isBounded() ? domain.start() + domain.length() * (index + 0.5) / SEEDS : domain.middle();
    }
}
