package dev.knotwork.normalize;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Origin;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.report.Diagnostic;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;

/** What the steps of one job have changed, and how much of the tolerance they have spent. Threads may share it within a step. */
public final class Ledger {
    final Tally tally;
    private final DoubleAccumulator furthest = new DoubleAccumulator(Math::max, 0);
    private double spent;

    public Ledger(Origin origin) {
        tally = new Tally(origin);
    }

    /** A change that moves no point. */
    void changed(String kind, Label item) {
        tally.approximate(kind, item, 0, true);
    }

    void moved(String kind, Label item, double millimetres, boolean proved) {
        tally.approximate(kind, item, millimetres, proved);
        spend(millimetres);
    }

    void spend(double millimetres) {
        furthest.accumulate(millimetres);
    }

    /** Ends a step, and returns how far all steps so far can have moved a point together. */
    public double settle() {
        spent += furthest.getThenReset();
        return spent;
    }

    public List<Diagnostic> diagnostics() {
        return tally.diagnostics();
    }
}
