package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds which way the segments of a composite curve must run to meet, since files get that wrong. */
public final class Chain {
    /** Gaps that add up to less than this share of the curve's size are sloppiness, and tell nothing of directions. */
    private static final double SLOPPY = 1e-3;

    /** Turning segments round must leave no more than this share of the gaps. */
    private static final double GAIN = 0.1;

    private Chain() {}

    /** The same bounded segments in the same order, with some turned round; empty unless that closes wide gaps. */
    public static Optional<List<Segment>> turnedToMeet(List<Segment> given) {
        List<Vector3> points = new ArrayList<>(2 * given.size());
        double gaps = 0;
        for (int i = 0; i < given.size(); i++) {
            points.add(given.get(i).start());
            points.add(given.get(i).end());
            gaps += i == 0 ? 0 : points.get(2 * i - 1).distanceTo(points.get(2 * i));
        }
        return gaps == 0 || gaps <= SLOPPY * Box.of(points).diagonal() ? Optional.empty() : turned(given, points, gaps);
    }

    /** The points are the start and the end of each segment. */
    private static Optional<List<Segment>> turned(List<Segment> given, List<Vector3> points, double gaps) {
        List<List<Vector3>> ends = IntStream.range(0, given.size())
                .mapToObj(i -> points.subList(2 * i, 2 * i + 2))
                .toList();
        // The least sum of gaps up to each segment, run as given (0) or turned (1). A tie keeps it as given.
        double[][] least = new double[ends.size()][2];
        int[][] before = new int[ends.size()][2];
        for (int i = 1; i < ends.size(); i++) {
            for (int way = 0; way < 2; way++) {
                double afterKept = least[i - 1][0]
                        + ends.get(i - 1).get(1).distanceTo(ends.get(i).get(way));
                double afterTurned = least[i - 1][1]
                        + ends.get(i - 1).get(0).distanceTo(ends.get(i).get(way));
                before[i][way] = afterTurned < afterKept - SLOPPY * gaps ? 1 : 0;
                least[i][way] = before[i][way] == 1 ? afterTurned : afterKept;
            }
        }
        double[] last = least[ends.size() - 1];
        int way = last[1] < last[0] - SLOPPY * gaps ? 1 : 0;
        if (last[way] > GAIN * gaps) {
            return Optional.empty();
        }
        List<Segment> turned = new ArrayList<>(given);
        for (int i = ends.size() - 1; i >= 0; way = before[i--][way]) {
            turned.set(i, way == 1 ? given.get(i).reversed() : given.get(i));
        }
        return Optional.of(turned);
    }
}
