package dev.knotwork.step.write;

import dev.knotwork.geometry.Label;
import dev.knotwork.job.Gaps;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the uncertainty that each part of a new file states: its tolerance, unless a sampled gap is wider. */
final class Uncertainties {
    private static final MathContext SHOWN = new MathContext(3);

    private final Output out;
    private final List<Rise> rises = new ArrayList<>();
    private final List<Label> withStrays = new ArrayList<>();

    private record Rise(Gaps gaps, Units own, double stated) {
        double millimetres(double length) {
            return length * own.length().millimetres();
        }

        String text(double length) {
            return BigDecimal.valueOf(millimetres(length))
                            .round(SHOWN)
                            .stripTrailingZeros()
                            .toPlainString() + " mm";
        }
    }

    Uncertainties(Output out) {
        this.out = out;
    }

    /** A tolerance for the part that covers these gaps and those of the pcurves that are kept. */
    double of(Part part, Gaps ofShape, PcurveGaps pcurves) {
        Units own = part.units();
        withStrays.addAll(pcurves.withStrays());
        Gaps gaps = ofShape.and(pcurves.ofTheKept());
        double stated = gaps.covering(own.tolerance());
        if (stated > own.tolerance()) {
            rises.add(new Rise(gaps, own, stated));
        }
        return stated;
    }

    /** Reports the rises once, by the widest gap, and likewise the pcurves that no rise covers. */
    void finish() {
        if (!withStrays.isEmpty()) {
            out.warning(
                    "pcurve off its edge",
                    withStrays.get(0),
                    "has a pcurve that misses it by far more than its part's uncertainty, or cannot be evaluated; that is left out, and the curve in space stands for it"
                            + (withStrays.size() == 1 ? "" : " (" + withStrays.size() + " in all)"));
        }
        rises.stream()
                .max(Comparator.comparingDouble(rise -> rise.millimetres(rise.gaps.widest())))
                .ifPresent(rise -> out.warning(
                        "raised tolerance",
                        rise.gaps.item(),
                        "has a sampled gap of " + rise.text(rise.gaps.widest())
                                + "; raised its part's uncertainty from "
                                + rise.text(rise.own.tolerance()) + " to " + rise.text(rise.stated)
                                + (rises.size() == 1 ? "" : " (it rose in " + rises.size() + " parts)")));
    }
}
