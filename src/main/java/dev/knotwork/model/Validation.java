package dev.knotwork.model;

import dev.knotwork.space.Vector3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the exporter says that a part measures, in millimetres and the part's own coordinates. Each may be absent.
 *
 * @param area of its solids; an exporter that states no area of the free surfaces may count those too
 * @param volume of its solids
 * @param centroid of its solids, or of whatever else it has if it has none
 * @param wetted whether the area leaves out the voids of the solids
 * @param surfaces the area and the centroid of the faces and surfaces that bound no solid
 * @param curves the length and the centroid of the free curves and wireframes
 * @param points the number and the centroid of the free points
 */
public record Validation(
        @Nullable Double area,
        @Nullable Double volume,
        @Nullable Vector3 centroid,
        boolean wetted,
        Independent surfaces,
        Independent curves,
        Independent points) {
    public static final Validation NONE = new Validation(null, null, null);

    /** With nothing stated of the geometry outside the solids. */
    public Validation(@Nullable Double area, @Nullable Double volume, @Nullable Vector3 centroid) {
        this(area, volume, centroid, false, Independent.NONE, Independent.NONE, Independent.NONE);
    }

    /**
     * What is stated of one kind of geometry that belongs to no solid.
     *
     * @param size an area, a length or a number of points
     */
    public record Independent(
            @Nullable Double size, @Nullable Vector3 centroid) {
        public static final Independent NONE = new Independent(null, null);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Independent that
                    && Objects.equals(size, that.size)
                    && Objects.equals(centroid, that.centroid);
        }

        @Override
        public int hashCode() {
            return Objects.hash(size, centroid);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Validation that
                && Objects.equals(area, that.area)
                && Objects.equals(volume, that.volume)
                && Objects.equals(centroid, that.centroid)
                && wetted == that.wetted
                && surfaces.equals(that.surfaces)
                && curves.equals(that.curves)
                && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, volume, centroid, wetted, surfaces, curves, points);
    }
}
