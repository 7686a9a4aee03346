package dev.knotwork.report;

import java.util.Locale;

/** What {@link Limits} cap. The defaults lie well above real files. */
public enum Limit {
    /** The bytes of a file. */
    FILE_SIZE(32L << 30),

    /** The bytes of a gzip or zip file once it is unpacked. */
    UNPACKED_SIZE(32L << 30),

    /** How many times larger a file gets by unpacking, once that has given 16 MB. */
    PACKING_RATIO(200),

    /** How deep lists, references, subfigures, assemblies and external files are nested. */
    NESTING(100),

    /** Of a spline. */
    DEGREE(100),

    /**
     * The control points of a spline, the members that an entity counts, the pieces that a curve or a surface expands to,
     * and the faces, uses of edges and free items that flattening copies.
     */
    COUNT(50_000_000),

    /** The places of parts that an assembly or an array expands to. */
    PLACEMENTS(2_000_000);

    final long standard;

    Limit(long standard) {
        this.standard = standard;
    }

    /** As in {@code file size}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
