package dev.knotwork.normalize;

/** The kinds of change that normalizing counts. Each gives one diagnostic, however many items it reaches. */
enum Change {
    UNIT("parts in a new unit", "changed the unit of %s", "part"),
    OUTLINED_FACE("faces with new edges", "added the edges of %s that had none", "face"),
    SEWN_EDGE("sewn edges", "sewed %s", "edge"),
    SEWN_VERTEX("sewn vertices", "moved %s to close gaps", "vertex", "vertices"),
    SPLIT_EDGE("split edges", "split edges at %s", "T-junction"),
    DEGENERATE_EDGE("degenerate edges dropped", "removed %s of no length", "edge"),
    SPIKE("spikes removed", "removed %s of no width from the loops of faces", "spike"),
    STRAIGHTENED_EDGE("straightened edges", "replaced the curve of %s by a straight line", "short edge"),
    REVERSED_FACE("reversed faces", "reversed %s to agree with the rest of the shell", "face"),
    SOLID("solids made", "made %s from closed shells", "solid"),
    VOID("voids found", "found %s", "void"),
    SEAM("faces with new seams", "added a seam to %s", "face"),
    SPLINE_CURVE("curves made splines", "converted %s to NURBS", "curve"),
    SPLINE_SURFACE("surfaces made splines", "converted %s to NURBS", "surface"),
    NEW_PCURVES("edges with new pcurves", "fitted new pcurves to %s", "edge"),
    PCURVE_IN_SPACE("pcurves made curves in space", "converted %s to NURBS in space", "pcurve"),
    UNIT_KNOTS("splines with unit knots", "scaled the knots of %s to [0, 1]", "spline"),
    CLAMPED("clamped splines", "clamped the knots of %s", "spline"),
    EQUAL_WEIGHTS("splines without their equal weights", "removed the equal weights of %s", "spline"),
    SPARE_DEGREES("splines without their spare degrees", "lowered the degree of %s", "spline"),
    SPARE_KNOTS("splines without their spare knots", "removed redundant knots from %s", "spline"),
    FORM("splines in a new form or degree", "changed the form or degree of %s", "spline"),
    APPROXIMATED("approximated splines", "approximated %s", "spline");

    /** That of its diagnostic. Programs match on it, so it stays the same from release to release. */
    final String kind;

    private final String action;
    private final String singular;
    private final String plural;

    Change(String kind, String action, String singular) {
        this(kind, action, singular, singular + "s");
    }

    Change(String kind, String action, String singular, String plural) {
        this.kind = kind;
        this.action = action;
        this.singular = singular;
        this.plural = plural;
    }

    /** Such as "lowered the degree of 5 splines". */
    String describe(int count) {
        return action.replace("%s", count + " " + (count == 1 ? singular : plural));
    }
}
