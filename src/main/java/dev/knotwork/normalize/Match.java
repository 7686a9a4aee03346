package dev.knotwork.normalize;

import dev.knotwork.model.Edge;

/**
 * Two borders that can be sewn.
 *
 * @param forward whether their edges run the same way
 * @param sampled the gap that samples show. It orders matches, since a bound is only as sharp as it needs to be.
 */
record Match(Border kept, Border gone, boolean forward, double sampled, EdgeGap gap) {
    boolean isSeam() {
        return kept.face() == gone.face();
    }

    /** Whether one of the faces must be reversed to agree with the other on their outside. */
    boolean turns() {
        return (kept.forward() == gone.forward()) == forward;
    }

    /** Seams come last. Where more than two faces meet, those that already agree on their outside come first. */
    int rank() {
        return (isSeam() ? 2 : 0) + (turns() ? 1 : 0);
    }

    @SuppressWarnings("ReferenceEquality")
    Border sideOf(Edge edge) {
        return kept.edge() == edge ? kept : gone;
    }

    @SuppressWarnings("ReferenceEquality")
    Border across(Edge edge) {
        return kept.edge() == edge ? gone : kept;
    }
}
