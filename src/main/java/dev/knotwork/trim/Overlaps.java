package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds places that the loops of a face enclose twice, or the wrong way round, as where a loop crosses itself or holes
 * overlap. An integral along the loops counts such a place twice, or takes it away.
 *
 * <p>It follows the winding number along scan lines, so it may miss a place that lies between two of them.
 */
public final class Overlaps {
    private static final int LINES = 32;

    /** Chords only suggest places. Each is then tested against the arcs themselves. */
    private static final int CHORDS_PER_ARC = 4;

    /** Only the widest places are tested, since each test visits every arc. */
    private static final int MOST_TESTS = 8;

    private record Crossing(int line, double u, int turn) {}

    private record Suspect(Uv middle, double width) {}

    private Overlaps() {}

    /** Whether it finds such a place that is wider than any gap which the face's file may leave. */
    public static boolean areFound(TrimmedFace face) {
        List<Crossing> crossings = crossings(face);
        List<Suspect> suspects = new ArrayList<>();
        int winding = 0;
        for (int i = 1; i < crossings.size(); i++) {
            Crossing left = crossings.get(i - 1);
            Crossing right = crossings.get(i);
            winding = left.line == right.line ? winding + left.turn : 0;
            if (isWrong(winding)) {
                suspects.add(new Suspect(new Uv((left.u + right.u) / 2, level(face, left.line)), right.u - left.u));
            }
        }
        return suspects.stream()
                .sorted(Comparator.comparingDouble(Suspect::width).reversed())
                .limit(MOST_TESTS)
                .anyMatch(suspect -> isWrongAround(face, suspect.middle));
    }

    private static double level(TrimmedFace face, int line) {
        Domain range = face.range(Direction.V);
        return range.start() + (line + 0.5) * range.length() / LINES;
    }

    /** By line, and then from left to right. */
    private static List<Crossing> crossings(TrimmedFace face) {
        Domain range = face.range(Direction.V);
        List<Crossing> crossings = new ArrayList<>();
        for (UvLoop loop : face.loops()) {
            Cancellation.check();
            Uv from = loop.end();
            for (Arc arc : loop.arcs()) {
                int chords = arc.isStraight() ? 1 : CHORDS_PER_ARC;
                for (int i = 1; i <= chords; i++) {
                    Uv to = i == chords ? arc.end() : arc.at((double) i / chords);
                    int one = linesBelow(from.v(), range);
                    int other = linesBelow(to.v(), range);
                    for (int line = Math.min(one, other); line < Math.max(one, other); line++) {
                        double share = (level(face, line) - from.v()) / (to.v() - from.v());
                        crossings.add(new Crossing(line, from.towards(to, share).u(), other < one ? 1 : -1));
                    }
                    from = to;
                }
            }
        }
        crossings.sort(Comparator.comparingInt(Crossing::line).thenComparingDouble(Crossing::u));
        return crossings;
    }

    private static int linesBelow(double v, Domain range) {
        return (int) Math.max(0, Math.min(LINES, Math.rint(LINES * (v - range.start()) / range.length())));
    }

    private static boolean isWrongAround(TrimmedFace face, Uv at) {
        Cancellation.check();
        Vector3[][] d = face.derivativesAt(at.u(), at.v(), 1);
        double du = face.tolerances().gross() / d[1][0].length();
        double dv = face.tolerances().gross() / d[0][1].length();
        return Stream.of(
                        new Uv(at.u() - du, at.v()),
                        new Uv(at.u() + du, at.v()),
                        new Uv(at.u(), at.v() - dv),
                        new Uv(at.u(), at.v() + dv))
                .allMatch(point -> isWrong(face.windingAround(point)));
    }

    private static boolean isWrong(int winding) {
        return winding < 0 || winding > 1;
    }
}
