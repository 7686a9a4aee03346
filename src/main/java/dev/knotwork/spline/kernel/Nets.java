package dev.knotwork.spline.kernel;

import dev.knotwork.spline.Nurbs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Gives the evaluators the net of a spline. {@link Nurbs} is exported, so a public method of its own would be too. */
public final class Nets {
    private static final VarHandle NET = field();

    private Nets() {}

    public static ControlNet of(Nurbs<?> spline) {
        return (ControlNet) NET.get(spline);
    }

    private static VarHandle field() {
        try {
            return MethodHandles.privateLookupIn(Nurbs.class, MethodHandles.lookup())
                    .findVarHandle(Nurbs.class, "net", ControlNet.class);
        } catch (NoSuchFieldException | IllegalAccessException e) {
            throw new LinkageError("Nurbs has no net", e);
        }
    }
}
