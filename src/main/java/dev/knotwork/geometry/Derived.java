package dev.knotwork.geometry;

/** A surface that is made from another. */
public sealed interface Derived permits OffsetSurface, TrimmedSurface, BoundedSurface {
    Surface basis();
}
