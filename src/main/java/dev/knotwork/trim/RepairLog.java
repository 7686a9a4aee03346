package dev.knotwork.trim;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gathers the gaps and the repairs of one face while it is laid out. */
final class RepairLog {
    private final double gross;
    private final Map<Repair.Kind, Double> widest = new EnumMap<>(Repair.Kind.class);
    private double largestGap;
    private double stray;

    RepairLog(Tolerances tolerances) {
        this.gross = tolerances.gross();
    }

    void add(Repair.Kind kind) {
        widest.put(kind, 0.0);
    }

    /** Notes a gap of any width. Only a gross one is a repair. */
    void measured(Repair.Kind kind, double gap) {
        if (gap > largestGap) {
            largestGap = gap;
        }
        if (gap > gross) {
            widest.merge(kind, gap, Math::max);
        }
    }

    /** Notes that an arc is kept though it misses its edge's projection by more than it should. */
    void strayed(double miss) {
        stray = Math.max(stray, miss);
    }

    double stray() {
        return stray;
    }

    double largestGap() {
        return largestGap;
    }

    /** One of each kind that was needed. */
    List<Repair> repairs() {
        if (widest.isEmpty()) {
            return List.of();
        }
        List<Repair> repairs = new ArrayList<>();
        widest.forEach((kind, gap) -> repairs.add(new Repair(kind, gap)));
        return List.copyOf(repairs);
    }
}
