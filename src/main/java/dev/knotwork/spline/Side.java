package dev.knotwork.spline;

import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.refinement.DomainChanges;

/** An edge of a surface's domain. */
public enum Side {
    U_START(Direction.U, false),
    U_END(Direction.U, true),
    V_START(Direction.V, false),
    V_END(Direction.V, true);

    /** The parameter that is fixed along it. */
    private final Direction across;

    private final boolean atEnd;

    Side(Direction across, boolean atEnd) {
        this.across = across;
        this.atEnd = atEnd;
    }

    /** A surface, turned so that this side of it is where u ends, or else where u starts. */
    ControlNet turn(ControlNet surface, boolean toEnd) {
        ControlNet turned = across == Direction.U ? surface : DomainChanges.transpose(surface);
        return atEnd == toEnd ? turned : DomainChanges.reverse(turned, 0);
    }
}
