package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import java.lang.invoke.MethodHandles;

/** Gives other packages the bounds on a surface's derivatives. {@link Surface} is exported, so a method of its own would be too. */
public interface SurfaceBounds {
    /**
     * Upper bounds on the lengths of the derivatives over a rectangle, as [by u][by v]. One that is infinite or NaN is not
     * known, as none beyond the first is across a break.
     */
    double[][] over(Surface surface, Uv from, Uv to, int order);

    static SurfaceBounds of() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(Surface.class, MethodHandles.lookup());
            Class<?> owner = lookup.findClass(Surface.class.getPackageName() + ".DerivativeBounds");
            return (SurfaceBounds) lookup.findStaticVarHandle(owner, "SURFACES", SurfaceBounds.class)
                    .get();
        } catch (ClassNotFoundException | NoSuchFieldException | IllegalAccessException e) {
            throw new LinkageError("there are no bounds on derivatives", e);
        }
    }
}
