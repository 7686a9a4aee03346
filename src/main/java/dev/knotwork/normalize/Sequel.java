package dev.knotwork.normalize;

/**
 * What becomes of a model after it is normalized.
 *
 * @param approximates whether its splines may be approximated, which takes some of the tolerance
 * @param keepsPcurves whether those who read it can count on its pcurves
 */
public record Sequel(boolean approximates, boolean keepsPcurves) {
    public static final Sequel NONE = new Sequel(false, true);
}
